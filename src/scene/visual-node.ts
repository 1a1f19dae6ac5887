import { type ccColor3B, multiplyColors, packColor, toByte, unpackColor } from '../geometry/color.js';
import { checkFinite } from './checks.js';
import { SpatialNode } from './spatial-node.js';

/** The part of `CCNode` that can be hidden, tinted and faded. */
export abstract class VisualNode extends SpatialNode {
  /** Whether the node itself is visible. An ancestor may still hide it. */
  isVisible(): boolean {
    return this.$view.isVisible;
  }

  /** Shows or hides the node with its children. A hidden node gets no input, but its actions and timers run on. */
  setVisible(visible: boolean): void {
    if (this.$view.isVisible === Boolean(visible)) return;
    this.$view.setVisible(Boolean(visible));
    this.$boxChanged(false);
  }

  /** The node's own opacity, from 0 to 255. */
  getOpacity(): number {
    return this.$view.opacity;
  }

  /** Sets the opacity. It is cut to a whole number from 0 to 255. */
  setOpacity(opacity: number): void {
    const byte = toByte(checkFinite(this, 'the opacity', opacity));
    if (this.$view.opacity === byte) return;
    this.$view.opacity = byte;
    this.$view.paint();
  }

  /** The opacity that is drawn: the node's own times that of each ancestor that cascades. */
  getDisplayedOpacity(): number {
    let { opacity } = this.$view;
    for (let above = this.$view.parent; above; above = above.parent) {
      if (above.cascadesOpacity) opacity = (opacity * above.opacity) / 255;
    }
    return toByte(opacity);
  }

  /** The node's own tint. */
  getColor(): ccColor3B {
    return unpackColor(this.$view.color);
  }

  /** Sets the tint, which multiplies the colours of the art. White leaves them as they are. */
  setColor(color: ccColor3B): void;
  setColor(r: number, g: number, b: number): void;
  setColor(first: ccColor3B | number, g?: number, b?: number): void {
    const isObject = typeof first === 'object';
    const color = packColor(
      checkFinite(this, 'r of the colour', isObject ? first?.r : first),
      checkFinite(this, 'g of the colour', isObject ? first.g : g),
      checkFinite(this, 'b of the colour', isObject ? first.b : b),
    );
    if (this.$view.color === color) return;
    this.$view.color = color;
    this.$view.paint();
  }

  /** The tint that is drawn: the node's own times that of each ancestor that cascades. */
  getDisplayedColor(): ccColor3B {
    let color = multiplyColors(this.$view.color, this.$view.shade);
    for (let above = this.$view.parent; above; above = above.parent) {
      if (above.cascadesColor) color = multiplyColors(color, above.color);
      color = multiplyColors(color, above.shade);
    }
    return unpackColor(color);
  }

  /** Whether this node's opacity fades its descendants. */
  isCascadeOpacityEnabled(): boolean {
    return this.$view.cascadesOpacity;
  }

  /** Sets whether this node's opacity fades its descendants. On by default, except for sprites and colour layers. */
  setCascadeOpacityEnabled(enabled: boolean): void {
    this.$view.cascadesOpacity = enabled;
    this.$view.paint();
  }

  /** Whether this node's colour tints its descendants. */
  isCascadeColorEnabled(): boolean {
    return this.$view.cascadesColor;
  }

  /** Sets whether this node's colour tints its descendants. On by default, except for sprites and colour layers. */
  setCascadeColorEnabled(enabled: boolean): void {
    this.$view.cascadesColor = enabled;
    this.$view.paint();
  }
}
