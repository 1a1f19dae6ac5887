import type { CCSpriteFrame } from '../../assets/sprite-frame.js';
import type { ccColor3B } from '../../geometry/color.js';
import { Mesh } from '../../render/mesh.js';
import { checkNotNegative } from '../../scene/checks.js';
import { resize, setDrawing } from '../../scene/kit.js';
import type { Stage } from '../../scene/stage/stage.js';
import { type Art, type ByState, type ControlState, valueForState } from '../../scene/theme/art.js';
import { startFrame, trianglesOfFrame } from '../frame-mesh.js';
import { CCSprite } from '../sprite.js';
import { Coat } from './coat.js';

function scaledMesh(frame: CCSpriteFrame, scale: number, flipX: boolean, flipY: boolean): Mesh {
  const mesh = new Mesh();
  const triangles = trianglesOfFrame(frame, flipX, flipY);
  startFrame(mesh, frame);
  mesh.addTriangles({ ...triangles, positions: triangles.positions.map((position) => position * scale) });
  return mesh.end();
}

/** Shows a theme's kind of art in its own proportions: a picture, a drawn shape or nothing. */
export class ArtSprite extends CCSprite {
  readonly #coat = new Coat(this);
  #height: number | undefined;
  /** What was last drawn, so that a picture which a user has set since stays until the art changes. */
  #drawn: string | undefined;

  /** With a `height`, the normal art is scaled to it, and that of the other states by as much. */
  constructor(art: ByState<Art> = null, height?: number) {
    const normal = valueForState(art, {});
    // A frame may bring an anchor point.
    super(typeof normal === 'string' ? normal : undefined);
    this.#take(art, height);
    this.#show(true);
  }

  /** Changes the art, and takes its size. */
  setArt(art: ByState<Art>, height?: number): void {
    this.#take(art, height);
    this.#show();
  }

  override setFlipX(flip: boolean): void {
    super.setFlipX(flip);
    this.#show();
  }

  override setFlipY(flip: boolean): void {
    super.setFlipY(flip);
    this.#show();
  }

  /** Sets a tint for each state, on top of the node's own colour. */
  setTint(tint: ByState<ccColor3B> | null): void {
    if ((tint ?? undefined) === this.#coat.tint) return;
    this.#coat.tint = tint ?? undefined;
    this.#show();
  }

  /** Shows the art of a state. Returns true if that is disabled, and it has art or a tint of its own for that. */
  setControlState(state: Partial<ControlState>): boolean {
    const coat = this.#coat;
    if (coat.setState(state)) this.#show();
    return coat.showsDisabled;
  }

  /** @internal Those of other states are in use too. */
  get framesOfStates(): Iterable<CCSpriteFrame> {
    return this.#coat.frames.values();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    this.#coat.followStage(stage);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#coat.followStage(stage);
  }

  /** @internal */
  protected override followPictures(since: number): void {
    const [frame, { width, height }] = [this.displayFrame(), this.getContentSize()];
    if (!frame?.$hasChanged(since)) return;
    // It may show a picture that a user has set.
    if (frame !== this.#coat.frames.get(this.#coat.picture?.picture ?? '')) return super.followPictures(since);
    this.#drawn = undefined;
    this.#show();
    if (frame.$resizedAt <= since) resize(this, width, height);
  }

  #take(art: ByState<Art>, height: number | undefined): void {
    if (height !== undefined) checkNotNegative(this, 'the height', height);
    this.#coat.setArt(art);
    this.#height = height;
  }

  #show(isNew = false): void {
    const coat = this.#coat;
    coat.isFlipped = this.isFlipX();
    const { width, height } = coat.sizeOf(coat.update());
    const usual = coat.sizeOf().height || height;
    const factor = this.#height === undefined ? 1 : this.#height / (usual || 1);
    const { picture } = coat;
    const scale = factor * (picture?.scale ?? 1);
    const drawn = picture && [picture.picture, scale, this.isFlipX(), this.isFlipY()].join();
    if (!picture || drawn !== this.#drawn) {
      const frame = picture ? coat.frames.get(picture.picture)! : null;
      this.takeFrame(frame);
      if (!frame) coat.drawShape();
      else if (scale !== 1) setDrawing(this, scaledMesh(frame, scale, this.isFlipX(), this.isFlipY()));
      resize(this, width * factor, height * factor, isNew);
    }
    this.#drawn = drawn;
    coat.placeIcon(scale);
  }
}
