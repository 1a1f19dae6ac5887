import type { Spritesheet, Texture } from 'pixi.js';
import type { Steps } from '../../formats/types.js';
import { CCAnimation } from '../animation.js';
import type { Asset } from '../asset.js';
import { AssetError } from '../errors.js';
import { stemOf } from '../names.js';
import { frameOfPixi } from '../pixi-frame.js';
import { isPixiTexture } from '../pixi-objects.js';
import type { CCSpriteFrame } from '../sprite-frame.js';
import { inSlices, type Job } from './job.js';
import type { Request } from './sources.js';

const USUAL_FRAME_SECONDS = 0.1;
const FRAMES_A_STEP = 64;

/** A texture is found as an image file if it is all of its image and says nothing more, and else as a frame. */
function assetOfTexture(pixi: Texture, { file: { url }, names }: Request): Asset {
  if (url === '') {
    throw new AssetError('invalid-source', 'A PixiJS texture needs a label, which is the name that it is found by.');
  }
  const frame = frameOfPixi(pixi);
  const images = [{ texture: frame.getTexture() }];
  const isWhole = pixi.frame.width === pixi.source.width && pixi.frame.height === pixi.source.height;
  const isPlain = isWhole && !(pixi.rotate || pixi.trim || pixi.defaultAnchor || pixi.defaultBorders);
  return isPlain
    ? { kind: 'image', url, images }
    : { kind: 'sheet', url, images, frames: new Map(names.map((name) => [name, frame])) };
}

function* assetOfSheet(first: Spritesheet, { file: { url }, names }: Request): Steps<Asset> {
  const sheets = [...new Set([first, ...first.linkedSheets])];
  const frames = new Map<string, CCSpriteFrame>();
  for (const { textures, data } of sheets) {
    if (!textures || Object.keys(textures).length < Math.min(1, Object.keys(data.frames).length)) {
      const problem = textures ? 'has no textures yet. Wait for its parse() first' : 'has been destroyed';
      throw new AssetError('invalid-source', `The PixiJS sprite sheet "${url}" ${problem}.`, { url });
    }
    for (const [name, texture] of Object.entries(textures)) {
      if (frames.set(name, frameOfPixi(texture)).size % FRAMES_A_STEP === 0) yield;
    }
  }
  const animations = new Map<string, CCAnimation>();
  const sheetName = stemOf(names.at(-1) ?? '');
  // PixiJS's own lists have holes where a frame lies in another part of a multipack, so the names are looked up here.
  for (const [name, list] of sheets.flatMap(({ data }) => Object.entries(data.animations ?? {}))) {
    yield;
    const steps = list.flatMap((frame) => frames.get(frame) ?? []);
    if (steps.length === 0) continue;
    const animation = new CCAnimation(steps, USUAL_FRAME_SECONDS);
    animations.set(name, animation).set(`${sheetName}/${name}`, animation);
  }
  const used = new Set(Array.from(frames.values(), (frame) => frame.getTexture()));
  return { kind: 'sheet', url, images: Array.from(used, (texture) => ({ texture })), frames, animations };
}

/** Makes an asset of what PixiJS has loaded. Nothing is downloaded or decoded again. */
export async function loadPixi(pixi: Texture | Spritesheet, request: Request, job: Job): Promise<Asset> {
  if (isPixiTexture(pixi)) return assetOfTexture(pixi, request);
  return inSlices(assetOfSheet(pixi, request), `build ${request.file.url}`, job.signal);
}
