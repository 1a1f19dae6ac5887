/** A colour, each channel from 0 to 255. */
export interface ccColor3B {
  r: number;
  g: number;
  b: number;
}

/** A colour with an opacity `a`, each from 0 to 255. */
export interface ccColor4B extends ccColor3B {
  a: number;
}

/** Makes a colour. */
export function ccc3(r: number, g: number, b: number): ccColor3B {
  return { r, g, b };
}

/** Makes a colour with an opacity. */
export function ccc4(r: number, g: number, b: number, a: number): ccColor4B {
  return { r, g, b, a };
}

export const WHITE = 0xffffff;

/** Truncates and clamps to 0..255. */
export function toByte(value: number): number {
  return value <= 0 ? 0 : value >= 255 ? 255 : value | 0;
}

/** Packs channels as 0xRRGGBB. */
export function packColor(r: number, g: number, b: number): number {
  return (toByte(r) << 16) | (toByte(g) << 8) | toByte(b);
}

/** Packs a colour that may be left out, and is then `usual`. */
export function packed(color: ccColor3B | undefined, usual = WHITE): number {
  return color ? packColor(color.r, color.g, color.b) : usual;
}

export function unpackColor(rgb: number): ccColor3B {
  return { r: rgb >> 16, g: (rgb >> 8) & 255, b: rgb & 255 };
}

/** Tints one packed colour by another. The order of the channels does not matter. */
export function multiplyColors(a: number, b: number): number {
  if (a === WHITE) return b;
  if (b === WHITE) return a;
  return packColor(
    ((a >> 16) * (b >> 16)) / 255,
    (((a >> 8) & 255) * ((b >> 8) & 255)) / 255,
    ((a & 255) * (b & 255)) / 255,
  );
}
