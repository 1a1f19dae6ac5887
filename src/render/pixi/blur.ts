import {
  BlurFilter,
  type Container,
  FilterEffect,
  FilterPipe,
  FilterSystem,
  type InstructionSet,
  type Renderer,
} from 'pixi.js';
import { EFFECT_PIPE, type OwnEffect } from './pipes.js';

/** A renderer takes its systems as it starts, and ours leaves out the one for filters. */
interface Extensible {
  _addSystem(system: typeof FilterSystem, name: string): void;
  _addPipes(pipes: { name: string; value: typeof FilterPipe }[], adaptors: never[]): void;
}

/** A later blur covers an earlier one, and so goes around it. All go inside masks and filters, which have 0 and 1. */
let nextPriority = Number.MAX_SAFE_INTEGER;

/** Blurs all that a container draws before one of its children, with one filter however many siblings there are. */
export class BlurBehind {
  readonly #filter = new BlurFilter({ strength: 0, quality: 4, resolution: 'inherit' });
  readonly #effects: [Container, OwnEffect][];

  constructor(renderer: Renderer, parent: Container, child: Container) {
    if (!renderer.filter) {
      (renderer as unknown as Extensible)._addSystem(FilterSystem, 'filter');
      (renderer as unknown as Extensible)._addPipes([{ name: 'filter', value: FilterPipe }], []);
    }
    this.#filter.repeatEdgePixels = true;
    const blur = Object.assign(new FilterEffect(), { filters: [this.#filter] });
    let isOpen = false;
    const open = ({ renderPipes }: Renderer, instructions: InstructionSet): void => {
      isOpen = child.visible;
      if (isOpen) renderPipes.filter.push(blur, parent, instructions);
    };
    const close = ({ renderPipes }: Renderer, instructions: InstructionSet): void => {
      if (isOpen) renderPipes.filter.pop(blur, parent, instructions);
      isOpen = false;
    };
    const usual = { pipe: EFFECT_PIPE, destroy() {} };
    this.#effects = [
      [parent, { ...usual, priority: nextPriority--, push: open, pop: close }],
      [child, { ...usual, priority: -1, push: close, pop() {} }],
    ];
    for (const [container, effect] of this.#effects) container.addEffect(effect);
  }

  /** In the renderer's pixels. */
  setStrength(strength: number): void {
    this.#filter.strength = strength;
  }

  destroy(): void {
    for (const [container, effect] of this.#effects) container.removeEffect(effect);
    this.#filter.destroy();
  }
}
