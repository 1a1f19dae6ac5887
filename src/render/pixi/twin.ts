import { type Container, Sprite } from 'pixi.js';
import { multiplyColors, WHITE } from '../../geometry/color.js';
import type { Aspect, Figure, Follower } from '../figure.js';
import { Mesh } from '../mesh.js';
import { transforms } from '../rounding/hooks.js';
import { RADIANS, Transform } from '../transform.js';
import { FrameSprite } from './frame-sprite.js';
import { Group } from './group.js';
import { Run } from './run.js';

/** PixiJS has y down, so an object holds the mirror image of a transform. */
function writePlace(object: Container, { x, y, anchorX, anchorY, width, height, ignoresAnchor }: Transform): void {
  const [pivotX, pivotY] = [anchorX * width, anchorY * height];
  object.pivot.set(pivotX, 0 - pivotY);
  object.position.set(ignoresAnchor ? x + pivotX : x, 0 - (ignoresAnchor ? y + pivotY : y));
}

/** PixiJS's skew turns the axes, as `rotationX` and `rotationY` do. */
function writeShape(object: Container, transform: Transform): void {
  if (transform.isSkewed) {
    const { a, b, c, d } = transform.matrix();
    object.rotation = Math.atan2(-b, a);
    object.skew.set(object.rotation - Math.atan2(c, d), 0);
    object.scale.set(Math.hypot(a, b), Math.hypot(c, d));
  } else {
    const { rotationX, rotationY, scaleX, scaleY, pulse } = transform;
    object.rotation = rotationY * RADIANS;
    object.skew.set((rotationY - rotationX) * RADIANS, 0);
    object.scale.set(scaleX * pulse, scaleY * pulse);
  }
}

const objectOf = (figure: Figure): Container => Twin.of(figure).outer;

/**
 * The PixiJS objects of a figure that needs some: one whose `view` has been asked for, one that clips or hosts a
 * container, and every ancestor of those. A figure that draws something and has never had a child is one object.
 */
export class Twin implements Follower {
  /** The object that carries the transform. */
  outer!: Container;
  /** The object that shows the figure's own drawing. */
  content: Container | undefined;
  readonly #figure: Figure;
  #group: Group | undefined;
  #isHosting = false;

  private constructor(figure: Figure) {
    this.#figure = figure;
    figure.twin = this;
    figure.moveInto(undefined);
    this.#followDrawing();
    figure.touch();
  }

  /** Makes it on first use. */
  static of(figure: Figure): Twin {
    return (figure.twin as Twin | undefined) ?? new Twin(figure);
  }

  /** The outer object, with its children as they are now. */
  get view(): Container {
    this.#group?.settle();
    return this.outer;
  }

  /** Shows a PixiJS container in place of a drawing. In it, the figure's point (x, y) is (x, -y). */
  host(content: Container): void {
    this.#isHosting = true;
    this.#setContent(content);
  }

  /** The container for children, masks and the like. */
  group(): Container {
    if (!this.#group) {
      this.#group = new Group(this.#figure, objectOf);
      this.#setContent(this.content);
    }
    return this.outer;
  }

  follow(aspect: Aspect): void {
    const figure = this.#figure;
    if (aspect === 'position') writePlace(this.outer, figure.transform);
    else if (aspect === 'shape') writeShape(this.outer, figure.transform);
    else if (aspect === 'paint') this.#paint();
    else if (aspect === 'visible') this.outer.visible = figure.isVisible;
    else if (aspect === 'drawing') this.#followDrawing();
    else if (aspect === 'parent') this.#followParent();
    else if (aspect === 'children') {
      this.group();
      this.#group!.invalidate();
    } else {
      this.#group?.followStage();
      if (!figure.stage && this.content instanceof Run) this.content.unload();
    }
  }

  #followDrawing(): void {
    if (this.#isHosting) return;
    const { drawing, transform, blendMode } = this.#figure;
    const picture = drawing instanceof Mesh ? drawing.picture?.() : undefined;
    let content: Container | undefined;
    if (picture) {
      content = this.content instanceof Sprite ? this.content : new FrameSprite({ anchor: { x: 0, y: 1 } });
      (content as Sprite).texture = picture;
    } else if (drawing) {
      content = this.content instanceof Run ? this.content : new Run();
      (content as Run).show(drawing, transform.width, transform.height);
    }
    if (content && blendMode !== 'inherit') content.blendMode = blendMode;
    if (content !== this.content || !this.outer) this.#setContent(content);
  }

  #setContent(content: Container | undefined): void {
    const figure = this.#figure;
    if (this.content !== content && this.content instanceof Run) this.content.unload();
    this.content = content;
    if (!content || figure.list) this.#group ??= new Group(figure, objectOf);
    const [before, outer] = [this.outer as Container | undefined, this.#group ?? content!];
    if (outer !== before) {
      before?.removeFromParent();
      if (before) this.#place(before, new Transform(), true);
      this.#place((this.outer = outer), figure.transform, figure.isVisible);
      this.#followParent();
    }
    this.#group?.setContent(content);
    this.#paint();
  }

  #place(object: Container, transform: Transform, isVisible: boolean): void {
    writePlace(object, transform);
    writeShape(object, transform);
    object.visible = isVisible;
    transforms.set(object, transform);
  }

  #followParent(): void {
    const { parent } = this.#figure;
    if (!parent) return this.outer.removeFromParent();
    const twin = Twin.of(parent);
    twin.follow('children');
    twin.#group!.adopt(this.outer);
  }

  /** What cascades goes on the container, and what does not goes on the content alone. */
  #paint(): void {
    const { outer, content } = this;
    const { color, shade, opacity, cascadesColor, cascadesOpacity } = this.#figure;
    const alpha = opacity / 255;
    outer.alpha = cascadesOpacity || outer === content ? alpha : 1;
    outer.tint = multiplyColors(cascadesColor || outer === content ? color : WHITE, shade);
    if (!content || content === outer) return;
    content.alpha = cascadesOpacity ? 1 : alpha;
    content.tint = cascadesColor ? WHITE : color;
  }
}
