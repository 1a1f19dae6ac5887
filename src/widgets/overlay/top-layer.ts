import { report } from '../../diagnostics/report.js';
import { bodyOf, NodeDelegate } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { KeyboardDelegate, KeyDetails } from '../../scene/stage/delegates.js';
import { inherit } from '../../scene/theme/scope.js';
import { presentEngine } from './attachments.js';

/** Above the scenes and the focus ring, and below toasts. */
const Z = 2.75;

/** Gives a node the theme of one that it belongs to but does not lie in. */
export function borrowTheme(node: CCNode, from: CCNode): void {
  for (const error of inherit(bodyOf(node), bodyOf(from).themeScope)) report(error);
}

/** Hears the keys that reach a node, before the focus does. */
export class KeyListener extends NodeDelegate implements KeyboardDelegate {
  readonly keyDown: (key: string, details: KeyDetails) => boolean;

  constructor(node: CCNode, keyDown: KeyListener['keyDown']) {
    super(node);
    this.keyDown = keyDown;
  }

  keyUp(): void {}
}

/** A tree that is drawn above every scene, popup and clip, in the window's space. It takes no input. */
export class TopLayer extends CCNode {
  protected readonly engine = presentEngine();

  protected open(): void {
    this.engine.onDestroy.add(this.close);
    this.engine.switcher.show(this, Z, true);
  }

  protected readonly close = (): void => {
    this.engine.onDestroy.delete(this.close);
    this.engine.switcher.hide(this, true);
  };
}
