import { explainMiss, findFrame, findTexture, requireFrame } from '../assets/lookup.js';
import { CCSpriteFrame } from '../assets/sprite-frame.js';
import { CCTexture2D } from '../assets/texture.js';
import { AssetError } from '../assets/errors.js';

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
