import { listenToText, textVersion } from '../../assets/fonts/changes.js';
import { guard } from '../../diagnostics/report.js';
import type { Stage } from '../../scene/stage/stage.js';

/**
 * Tells a node to lay its text out again, as when a web font has arrived or the direction has changed. It does so
 * before the next draw, or as the node enters the stage.
 */
export class FontWatch {
  readonly #onChange: () => void;
  #version = textVersion;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  attach(stage: Stage): void {
    listenToText(stage.wake);
    stage.beforeDraw.add(this);
    this.catchUpBeforeDraw();
  }

  detach(stage: Stage): void {
    stage.beforeDraw.delete(this);
  }

  catchUpBeforeDraw(): void {
    if (this.#version === textVersion) return;
    this.#version = textVersion;
    guard(this.#onChange);
  }
}
