import { type Effect, type InstructionSet, type Renderer, Ticker } from 'pixi.js';
import { warn } from '../../diagnostics/warn.js';
import type { AlphaTest } from '../packing/write.js';
import { type Run, RUN_PIPE } from './run.js';

export const EFFECT_PIPE = 'cocopixEffect';

/** An effect that writes its own instructions around a container's, so that a renderer need know nothing of it. */
export interface OwnEffect extends Effect {
  push(renderer: Renderer, instructions: InstructionSet): void;
  pop(renderer: Renderer, instructions: InstructionSet): void;
}

/** What applies to the objects whose instructions are being written now. */
export const collecting: { alphaTest?: AlphaTest; renderer?: Renderer } = {};

/** Teaches a renderer to draw runs and effects. It also works on one that is already running. */
export function installPipes(renderer: Renderer): void {
  const runs = {
    addRenderable: (run: Run, instructions: InstructionSet) => run.enlist(renderer, instructions, collecting.alphaTest),
    // A run is one instruction whatever it holds, and brings itself up to date as it draws.
    validateRenderable: () => false,
    updateRenderable() {},
    execute: (run: Run) => run.draw(renderer),
  };
  const effects = {
    push: (effect: OwnEffect, _container: unknown, instructions: InstructionSet) => effect.push(renderer, instructions),
    pop: (effect: OwnEffect, _container: unknown, instructions: InstructionSet) => effect.pop(renderer, instructions),
  };
  Object.assign(renderer.renderPipes, { [RUN_PIPE]: runs, [EFFECT_PIPE]: effects });
}

/** Only a game that has filters should download them. Without them, a filtered view is drawn plainly. */
export function standInForFilters(renderer: Renderer): void {
  const push = (): void => {
    const remedy = `Add "import 'pixi.js/filters'" to the module that creates the director.`;
    warn('no-filters', `A view has filters, and is drawn without them. ${remedy}`);
  };
  if (!('filter' in renderer.renderPipes)) Object.assign(renderer.renderPipes, { filter: { push, pop() {} } });
}

/**
 * A renderer asks for every animation frame, only to see whether its garbage collection is due. This stops that, and
 * returns a function to call before each draw instead.
 */
export function takeOverHousekeeping(renderer: Renderer): () => void {
  const scheduler = renderer.scheduler as unknown as { _update: () => void };
  Ticker.system.remove(scheduler._update, scheduler);
  return () => scheduler._update();
}
