import { Container } from 'pixi.js';
import { checkQuality, type Quality, qualityFor, setQuality } from '../assets/quality.js';
import { CocopixError } from '../diagnostics/errors.js';
import { applyTransform, invertTransform } from '../geometry/affine.js';
import type { CCPoint } from '../geometry/point.js';
import type { CCRect, CCSize } from '../geometry/rect.js';
import { installPipes } from '../render/pixi/pipes.js';
import { Run } from '../render/pixi/run.js';
import { Twin } from '../render/pixi/twin.js';
import { Rectangle } from '../render/rectangle.js';
import { roundings } from '../render/rounding/hooks.js';
import { Body } from '../scene/body.js';
import type { CCNode } from '../scene/node.js';
import { setWindow } from '../scene/stage/window.js';
import { type ClientBox, clientBoxOf } from './page.js';
import type { Surface } from './surface.js';
import { fitViewport, POLICIES, type Policy, toFractions, toPoints, type Viewport } from './viewport.js';

export interface Design {
  readonly designSize: CCSize;
  readonly policy: Policy;
  readonly quality: Quality | 'auto';
}

export function checkDesign({ designSize, policy, quality }: Design): Design {
  if (![designSize?.width, designSize?.height].every((side) => Number.isFinite(side) && side > 0)) {
    const given = JSON.stringify(designSize);
    throw new CocopixError('invalid-argument', `designSize needs a width and a height above 0, not ${given}.`);
  }
  if (!POLICIES.includes(policy)) {
    throw new CocopixError('invalid-argument', `The policy is one of ${POLICIES.join(', ')}; not "${policy}".`);
  }
  if (quality !== 'auto') checkQuality(quality);
  return { designSize: { width: designSize.width, height: designSize.height }, policy, quality };
}

/** The window as it lies on a surface: what is drawn, and how its points map to the page. */
export class Screen {
  readonly surface: Surface;
  /** Scales points to the surface. */
  readonly container = new Container({ label: 'cocopix' });
  /** World space. It holds the scenes and the notification node, and is no node itself. */
  readonly world = new Body<CCNode>(undefined!);
  design: Design;
  viewport: Viewport;
  /** Keeps the picture out of the bars. */
  readonly #mask = new Run();
  #hasHadRoom = false;
  #isPixelated = false;

  constructor(surface: Surface, design: Design) {
    this.surface = surface;
    this.design = design;
    this.viewport = fitViewport(design.designSize, design.designSize, design.policy);
    if (surface.renderer) {
      installPipes(surface.renderer);
      // Not when headless: a group lists what has changed until it is drawn, and so would keep removed nodes.
      this.container.enableRenderGroup();
    }
    this.container.addChild(Twin.of(this.world).group(), this.#mask);
    const round = roundings.get(surface.renderer!);
    if (round) Twin.of(this.world).outer.onRender = ({ resolution }) => round(this.container, resolution);
    this.fit();
  }

  get canvas(): HTMLCanvasElement | undefined {
    return this.surface.renderer?.canvas;
  }

  /** Follows the surface's size. Returns whether the window's size in points has changed. */
  fit(): boolean {
    const before = this.viewport.window;
    const { designSize, policy, quality } = this.design;
    const { size = this.viewport.surface, renderer, isShared } = this.surface;
    const resolution = renderer?.resolution ?? 1;
    this.viewport = fitViewport(size, designSize, policy, resolution);
    const { window, scale, origin } = this.viewport;
    this.container.scale.set(scale);
    this.container.position.copyFrom(origin);
    if (roundings.has(renderer!)) {
      const [x, y] = [origin.x, origin.y].map((units) => Math.round(units * resolution) / resolution);
      this.container.position.set(x, y);
    }
    if (renderer && !isShared) this.#setPixelated(renderer.canvas, policy === 'integer' || roundings.has(renderer));
    const hasBars = policy === 'show-all' || policy === 'integer';
    this.#mask.show(new Rectangle(), window.width, window.height);
    Twin.of(this.world).outer.mask = hasBars ? this.#mask : null;
    this.#mask.visible = hasBars;
    const pixelsPerPoint = scale * resolution;
    setWindow(window, pixelsPerPoint, () => this.safeArea());
    setQuality(quality === 'auto' ? qualityFor(this.#expectedDensity() ?? pixelsPerPoint) : quality);
    return window.width !== before.width || window.height !== before.height;
  }

  /** The canvas's picture in the browser's client coordinates. With no canvas, the surface itself. */
  clientRect(): ClientBox {
    const boxOf = this.surface.embedding?.turnedBoxOf ?? clientBoxOf;
    return this.canvas ? boxOf(this.canvas) : { x: 0, y: 0, ...this.viewport.surface };
  }

  fromClient({ x, y }: CCPoint, box = this.clientRect()): CCPoint {
    const at = { x: (x - box.x) / box.width, y: (y - box.y) / box.height };
    return toPoints(this.viewport, box.turn ? applyTransform(invertTransform(box.turn), at.x, at.y) : at);
  }

  toClient(point: CCPoint, box = this.clientRect()): CCPoint {
    const at = toFractions(this.viewport, point);
    const { x, y } = box.turn ? applyTransform(box.turn, at.x, at.y) : at;
    return { x: box.x + x * box.width, y: box.y + y * box.height };
  }

  /** The part of the window that no notch or system bar covers. */
  safeArea(): CCRect {
    const { width, height } = this.viewport.window;
    const page = this.canvas?.ownerDocument;
    if (!page || !(this.clientRect().width > 0)) return { x: 0, y: 0, width, height };
    const probe = page.documentElement.appendChild(page.createElement('div'));
    const sides = ['top', 'right', 'bottom', 'left'] as const;
    Object.assign(probe.style, { position: 'fixed', visibility: 'hidden' });
    for (const side of sides) probe.style[side] = `env(safe-area-inset-${side}, 0px)`;
    const style = getComputedStyle(probe);
    const [hasTop, hasRight, hasBottom, hasLeft] = sides.map((side) => parseFloat(style[side]) > 0);
    const box = probe.getBoundingClientRect();
    probe.remove();
    const low = this.fromClient({ x: box.left, y: box.bottom });
    const high = this.fromClient({ x: box.right, y: box.top });
    const within = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);
    const x = hasLeft ? within(low.x, 0, width) : 0;
    const y = hasBottom ? within(low.y, 0, height) : 0;
    const right = hasRight ? within(high.x, x, width) : width;
    const top = hasTop ? within(high.y, y, height) : height;
    return { x, y, width: right - x, height: top - y };
  }

  destroy(): void {
    Twin.of(this.world).outer.mask = null;
    this.world.setStage(undefined);
    this.#mask.unload();
    roundings.delete(this.surface.renderer!);
    this.surface.destroy();
    this.container.destroy();
    setWindow();
  }

  /** A canvas's box may end within a device pixel, and the browser would then blur the whole picture to fit it. */
  #setPixelated({ style }: HTMLCanvasElement, isPixelated: boolean): void {
    if (isPixelated !== this.#isPixelated) style.imageRendering = isPixelated ? 'pixelated' : '';
    this.#isPixelated = isPixelated;
  }

  /** Art may be loaded before the canvas is first shown. Until then it is taken to be as large as the browser's window. */
  #expectedDensity(): number | undefined {
    const page = this.canvas?.ownerDocument.defaultView;
    this.#hasHadRoom ||= this.surface.size !== undefined;
    if (this.#hasHadRoom || !page) return undefined;
    const ratio = page.devicePixelRatio;
    // A hidden iframe has no size either.
    const room = { width: page.innerWidth || innerWidth, height: page.innerHeight || innerHeight };
    return fitViewport(room, this.design.designSize, this.design.policy, ratio).scale * ratio;
  }
}
