import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import { AssetError, type AssetErrorCode } from '../errors.js';
import { DEFAULT_SIZE, type FontLook, type FontStyle } from './font-style.js';

const LARGEST = 2000;
const HALF_BLACK: ccColor4B = { r: 0, g: 0, b: 0, a: 128 };

function describe(value: unknown): string {
  try {
    return typeof value === 'number' ? String(value) : String(JSON.stringify(value)).slice(0, 80);
  } catch {
    return 'this object';
  }
}

/** The error for one wrong value in the description of a font. */
export function badFont(code: AssetErrorCode, font: string, what: string, expected: string, value: unknown): Error {
  const message = `The font "${font}": ${what} must be ${expected}, not ${describe(value)}.`;
  return new AssetError(code, message, { url: font });
}

/** Checks a style, and returns a copy that later changes to it do not reach. */
export function lookFrom(font: string, family: string, style: FontStyle, code: AssetErrorCode): FontLook {
  const need = (isRight: unknown, what: string, expected: string, value: unknown): void => {
    if (!isRight) throw badFont(code, font, what, expected, value);
  };
  const length = (what: string, value: number, least: number): number => {
    const isRight = typeof value === 'number' && value >= least && value <= LARGEST;
    need(isRight, what, `a number from ${least} to ${LARGEST}`, value);
    return value;
  };
  const colorOf = (what: string, value: ccColor3B | ccColor4B): ccColor4B => {
    const { r, g, b, a = 255 } = (value ?? {}) as ccColor3B & { a?: number };
    need([r, g, b, a].every(Number.isFinite), what, 'a colour such as ccc3(255, 220, 65)', value);
    return { r, g, b, a };
  };
  const { size = DEFAULT_SIZE, weight, color, gradient, stroke, shadow, lineHeight } = style;
  const look: FontLook = { family, size: length('size', size, 1), weight, italic: Boolean(style.italic) };
  if (weight !== undefined && weight !== 'normal' && weight !== 'bold') {
    const isNumber = typeof weight === 'number' && weight >= 1 && weight <= 1000;
    need(isNumber, 'weight', "'normal', 'bold' or a number from 1 to 1000", weight);
  }
  // A smaller one was surely meant as a multiple of the size.
  if (lineHeight !== undefined) look.lineHeight = length('lineHeight, in points,', lineHeight, size / 2);
  if (color !== undefined) look.color = colorOf('color', color);
  if (gradient !== undefined) {
    need(Array.isArray(gradient) && gradient.length > 1, 'gradient', 'a list of two or more colours', gradient);
    look.gradient = gradient.map((each) => colorOf('each colour of gradient', each));
  }
  if (stroke !== undefined) {
    need(stroke && typeof stroke === 'object', 'stroke', 'like { color, width: 2 }', stroke);
    const width = length('stroke.width', stroke.width, 0);
    look.stroke = { width, color: stroke.color === undefined ? undefined : colorOf('stroke.color', stroke.color) };
  }
  if (shadow !== undefined) {
    need(shadow && typeof shadow === 'object', 'shadow', 'like { color, offset: { x: 1, y: -1 }, blur: 2 }', shadow);
    const { offset = { x: size / 15, y: -size / 15 }, blur = 0, color: tint = HALF_BLACK } = shadow;
    look.shadow = {
      color: colorOf('shadow.color', tint),
      offset: { x: length('shadow.offset.x', offset?.x, -LARGEST), y: length('shadow.offset.y', offset.y, -LARGEST) },
      blur: length('shadow.blur', blur, 0),
    };
  }
  return look;
}
