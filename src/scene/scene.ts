import { WindowNode } from './window-node.js';

/** The root of one screen. It is as large as the window. Show it with `director.runWithScene` or `replaceScene`. */
export class CCScene extends WindowNode {
  /** @internal A scene always starts at the window's corner, with or without a layout. */
  protected override respectAnchorPoint(): void {}
}
