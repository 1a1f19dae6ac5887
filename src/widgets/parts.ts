import type { ControlState } from '../scene/theme/art.js';
import { CCSprite } from '../nodes/sprite.js';
import { badArgument } from '../scene/checks.js';
import { CCNode } from '../scene/node.js';

/** Takes a picture for a widget: any node with no parent, or the name of a loaded frame or image. */
export function toPicture(widget: CCNode, what: string, picture: CCNode | string): CCNode {
  if (typeof picture === 'string') return new CCSprite(picture);
  if (!(picture instanceof CCNode)) throw badArgument(widget, what, 'a node or the name of a picture', picture);
  if (picture.getParent() && picture.getParent() !== widget) {
    throw badArgument(widget, what, 'a node with no parent', picture.toString());
  }
  return picture;
}

/** Puts the middle of a node at the middle of its parent. */
export function centre(node: CCNode, parent: CCNode): void {
  node.ignoreAnchorPointForPosition(false);
  node.setAnchorPoint(0.5, 0.5);
  node.setPosition(parent.getContentWidth() / 2, parent.getContentHeight() / 2);
}

/** Sets one scale for both axes so that a node fits `size`, from `minScale` up to at most `maxScale`. */
export function limitNodeSize(node: CCNode, size: { width: number; height: number }, maxScale = 1, minScale = 0): void {
  const { width, height } = node.getContentSize();
  const fit = Math.min(width > 0 ? size.width / width : Infinity, height > 0 ? size.height / height : Infinity);
  const scale = Math.max(minScale, Math.min(fit, maxScale));
  node.setScale(scale === Infinity ? 1 : scale);
}

/** A menu item's state, read without asking a subclass, whose fields do not exist while a constructor runs. */
export function stateOf(item: { isEnabled(): boolean; isSelected(): boolean }): ControlState {
  return {
    isDisabled: !item.isEnabled(),
    isPressed: item.isSelected(),
    isHovered: false,
    isFocused: false,
    isSelected: false,
  };
}

/** Tells a picture of a state, if it has looks for states. Returns the state that is left for its control to show. */
export function passState(picture: CCNode, state: ControlState): ControlState {
  const showsDisabled = (picture as { setControlState?(state: ControlState): boolean }).setControlState?.(state);
  return showsDisabled && state.isDisabled ? { ...state, isDisabled: false } : state;
}
