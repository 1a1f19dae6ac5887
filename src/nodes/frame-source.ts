import { explainMiss, findFrame, findTexture, requireFrame } from '../assets/lookup.js';
import { CCSpriteFrame } from '../assets/sprite-frame.js';
import { CCTexture2D } from '../assets/texture.js';
import { AssetError } from '../assets/errors.js';
import type { CCRect } from '../geometry/rect.js';

/** A picture: the name of a loaded frame or image file, or a frame or texture itself. */
export type FrameSource = string | CCSpriteFrame | CCTexture2D;

/** Throws on a miss. */
export function toFrame(source: FrameSource): CCSpriteFrame {
  if (source instanceof CCSpriteFrame) return source;
  return source instanceof CCTexture2D ? CCSpriteFrame.$whole(source) : requireFrame(source);
}

/** Looks in one place only. */
export function findIn(kind: 'file' | 'frame', name: string): CCSpriteFrame | undefined {
  if (kind === 'frame') return findFrame(name);
  const texture = findTexture(name);
  return texture && CCSpriteFrame.$whole(texture);
}

export function requireIn(kind: 'file' | 'frame', name: string): CCSpriteFrame {
  const frame = findIn(kind, name);
  if (frame) return frame;
  throw new AssetError('not-loaded', explainMiss(name, kind), { url: name });
}

/** The part of a frame inside `rect`, which is measured from the untrimmed picture's top left. */
export function cropFrame(frame: CCSpriteFrame, rect: CCRect): CCSpriteFrame {
  if (![rect?.x, rect?.y, rect?.width, rect?.height].every(Number.isFinite) || rect.width < 0 || rect.height < 0) {
    const message = `A part of "${frame.getTexture().name}" needs a finite x, y, width and height, not ${JSON.stringify(rect)}.`;
    throw new AssetError('invalid-source', message, { url: frame.getTexture().name });
  }
  const trim = frame.$trim();
  const stored = frame.getRect();
  const within = (value: number, start: number, length: number): number => Math.min(Math.max(value - start, 0), length);
  const left = within(rect.x, trim.x, trim.width);
  const top = within(rect.y, trim.y, trim.height);
  const width = within(rect.x + rect.width, trim.x, trim.width) - left;
  const height = within(rect.y + rect.height, trim.y, trim.height) - top;
  const rotated = frame.isRotated();
  const x = stored.x + (rotated ? trim.height - top - height : left);
  const y = stored.y + (rotated ? left : top);
  const offset = {
    x: trim.x + left - rect.x + (width - rect.width) / 2,
    y: (rect.height - height) / 2 - (trim.y + top - rect.y),
  };
  return new CCSpriteFrame(frame.getTexture(), { x, y, width, height }, { rotated, offset, originalSize: rect });
}
