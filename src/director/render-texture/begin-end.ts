import { CocopixError } from '../../diagnostics/errors.js';
import { report } from '../../diagnostics/report.js';
import { nameOf } from '../../scene/checks.js';
import { begun } from '../../scene/tree/visit.js';
import type { Engine } from '../engine.js';

type Texture = (typeof begun)[number];

function unbalanced(texture: Texture, problem: string): CocopixError {
  return new CocopixError('unbalanced-begin', `${nameOf(texture)}: ${problem}.`);
}

/** Ends what was left open, so that one mistake does not make every later `begin` fail. */
function endForgotten(): void {
  for (const texture of begun.splice(0)) report(unbalanced(texture, 'begin() had no end() before the frame was drawn'));
}

function forgetAll(): void {
  begun.length = 0;
}

export function checkNotBegun(texture: Texture): void {
  if (begun.includes(texture)) throw unbalanced(texture, 'begin() was called again before end()');
}

/** Makes a texture the one that `visit` draws into. Another may begin and end meanwhile. */
export function begin(texture: Texture, { stage, onDestroy }: Engine): void {
  checkNotBegun(texture);
  begun.push(texture);
  stage.afterLayout.add(endForgotten);
  onDestroy.add(forgetAll);
  stage.wake();
}

export function end(texture: Texture): void {
  if (!begun.includes(texture)) throw unbalanced(texture, 'end() was called without begin()');
  const latest = begun.at(-1)!;
  if (latest !== texture) throw unbalanced(texture, `${nameOf(latest)} began later, and has to end first`);
  begun.pop();
}
