import type { Semantics } from './stage/semantics.js';
import type { Stage } from './stage/stage.js';

/** What a node's collaborators call on it. `CCNode` declares and describes these, most of them as `protected`. */
export interface NodeHooks {
  onEnter(): unknown;
  onEnterTransitionDidFinish(): unknown;
  onExitTransitionDidStart(): unknown;
  onExit(): unknown;
  cleanup(): unknown;
  update(dt: number): void;
  onContentSizeChanged(): unknown;
  onThemeChanged(): unknown;
  fitPartsToSize(): void;
  onPartResized(child: unknown): void;
  attachToStage(stage: Stage): void;
  detachFromStage(stage: Stage): void;
  stopOwnWork(): void;
  afterCleanup(): void;
  afterAdoption(): void;
  describeSemantics?(): Semantics;
  followWindowSize?(): void;
  followDirection?(): void;
  followPictures?(since: number): void;
  catchUpBeforeDraw?(): void;
  toString(): string;
}
