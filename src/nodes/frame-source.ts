import type { Texture } from 'pixi.js';
import { explainMiss, findFrame, findTexture, requireFrame } from '../assets/lookup.js';
import { frameOfPixi } from '../assets/pixi-frame.js';
import { isPixiTexture } from '../assets/pixi-objects.js';
import { CCSpriteFrame } from '../assets/sprite-frame.js';
import { CCTexture2D } from '../assets/texture.js';
import { AssetError } from '../assets/errors.js';

/** A picture: the name of a loaded frame or image file, a frame or texture itself, or a texture of PixiJS. */
export type FrameSource = string | CCSpriteFrame | CCTexture2D | Texture;

/** Throws on a miss. */
export function toFrame(source: FrameSource): CCSpriteFrame {
  if (source instanceof CCSpriteFrame) return source;
  if (isPixiTexture(source)) return frameOfPixi(source);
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
