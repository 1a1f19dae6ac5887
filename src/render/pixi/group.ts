import { type Bounds, Container } from 'pixi.js';
import { nextArrival } from '../child-list.js';
import type { Figure } from '../figure.js';
import { Run } from './run.js';

/** The container of a figure that has children. It holds their runs and objects, and any that the user has added. */
export class Group extends Container {
  readonly #figure: Figure;
  readonly #objectOf: (child: Figure) => Container;
  readonly #runs: Run[] = [];
  /** The arrival of each child that the user has added, which keeps it above the nodes that were there before it. */
  readonly #guests = new Map<Container, number>();
  #content: Container | undefined;
  #isStale = true;
  #isArranging = false;

  /** `objectOf` gives the PixiJS object of a child that has one of its own. */
  constructor(figure: Figure, objectOf: (child: Figure) => Container) {
    super();
    this.#figure = figure;
    this.#objectOf = objectOf;
    this.on('childAdded', (child, _group, index) => {
      if (!this.#isArranging) this.#guests.set(child, index === 0 && this.children.length > 1 ? 0 : nextArrival());
    });
    this.on('childRemoved', (child) => this.#guests.delete(child));
    figure.stage?.unsettled.add(this);
  }

  /** Sets the object that shows the figure's own drawing. */
  setContent(content: Container | undefined): void {
    this.#content = content;
    if (content) this.adopt(content);
    this.invalidate();
  }

  /** Adds one of our own objects at once, so that it has its parent and its bounds. Its order follows at `settle`. */
  adopt(object: Container): void {
    this.#isArranging = true;
    if (object.parent !== this) this.addChild(object);
    this.#isArranging = false;
  }

  /** The figure's children have changed. */
  invalidate(): void {
    const { stage } = this.#figure;
    stage?.unsettled.add(this);
    // Off stage it may be long until the next `settle`, and the runs must not keep a removed child alive.
    if (!stage && !this.#isStale) for (const run of this.#runs) run.hold([]);
    this.#isStale = true;
  }

  /** The figure has gone on or off stage. */
  followStage(): void {
    if (this.#isStale) this.invalidate();
    if (!this.#figure.stage) for (const run of this.#runs) run.unload();
  }

  /** Brings the children of this container into line with those of the figure. */
  settle(): void {
    if (!this.#isStale || this.destroyed) return;
    this.#isStale = false;
    const wanted = this.#objectsInOrder();
    const { children } = this;
    if (wanted.length === children.length && wanted.every((object, i) => object === children[i])) return;
    const kept = new Set(wanted);
    for (const child of children.filter((each) => !kept.has(each))) this.removeChild(child);
    for (const object of wanted) this.adopt(object);
    wanted.forEach((object, i) => (children[i] = object));
    // Adding the last child again changes nothing, but tells PixiJS that the order is new.
    if (wanted.length > 0) this.addChild(wanted.at(-1)!);
  }

  override getBounds(skipUpdate?: boolean, bounds?: Bounds): Bounds {
    this.#catchUp();
    return super.getBounds(skipUpdate, bounds);
  }

  override getLocalBounds(): Bounds {
    this.#catchUp();
    return super.getLocalBounds();
  }

  #catchUp(): void {
    this.settle();
    for (const run of this.#runs) run.refreshBounds();
    for (const child of this.children) if (child instanceof Group) child.#catchUp();
  }

  /** Neighbouring children that have no object of their own share a run. */
  #objectsInOrder(): Container[] {
    const objects: Container[] = [];
    const guests = this.#guests.size > 0 ? this.children.filter((child) => this.#guests.has(child)) : [];
    let row: Figure[] = [];
    let runCount = 0;
    const add = (object: Container | undefined): void => {
      if (row.length > 0) {
        const run = (this.#runs[runCount++] ??= new Run());
        run.hold(row);
        objects.push(run);
        row = [];
      }
      if (object) objects.push(object);
    };
    const addGuestsBefore = (arrival: number): void => {
      while (guests.length > 0 && this.#guests.get(guests[0]!)! < arrival) add(guests.shift());
    };
    let content = this.#content;
    addGuestsBefore(1);
    for (const child of this.#figure.children()) {
      if (child.z >= 0) {
        if (content) add(content);
        content = undefined;
        addGuestsBefore(child.arrival);
      }
      if (child.twin) add(this.#objectOf(child));
      else row.push(child);
    }
    add(content);
    addGuestsBefore(Infinity);
    for (const spare of this.#runs.splice(runCount)) spare.destroy();
    return objects;
  }
}
