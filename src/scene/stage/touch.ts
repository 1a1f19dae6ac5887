import type { CCPoint } from '../../geometry/point.js';

/** One finger, pen or mouse press, from when it goes down until it lifts. Locations are in world space. */
export class CCTouch {
  readonly #id: number;
  readonly #start: CCPoint;
  #previous: CCPoint;
  #location: CCPoint;

  /** @internal */
  constructor(id: number, location: CCPoint) {
    this.#id = id;
    this.#start = this.#previous = this.#location = { x: location.x, y: location.y };
  }

  /** Tells apart touches that are down at the same time. */
  getID(): number {
    return this.#id;
  }

  /** Where it is. */
  getLocation(): CCPoint {
    return { ...this.#location };
  }

  /** Where it was before its last move. */
  getPreviousLocation(): CCPoint {
    return { ...this.#previous };
  }

  /** Where it went down. */
  getStartLocation(): CCPoint {
    return { ...this.#start };
  }

  /** Its last move. */
  getDelta(): CCPoint {
    return { x: this.#location.x - this.#previous.x, y: this.#location.y - this.#previous.y };
  }

  /** @internal */
  $moveTo({ x, y }: CCPoint): void {
    this.#previous = this.#location;
    this.#location = { x, y };
  }
}
