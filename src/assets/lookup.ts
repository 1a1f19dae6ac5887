import type { BitmapFont } from './bitmap-font.js';
import { AssetError } from './errors.js';
import { nearName } from './near-name.js';
import { resetQuality } from './quality.js';
import { SKIN_RANK } from './registry.js';
import { CCSpriteFrame } from './sprite-frame.js';
import { animations, clearHooks, fonts, frames, freeTexture, textures } from './store.js';
import type { CCTexture2D } from './texture.js';

/** A loaded image file, by the URL given or its bare file name. */
export function findTexture(name: string): CCTexture2D | undefined {
  return textures.get(name)?.value;
}

/** A frame of a loaded sheet. A user's loose image stands in for the skin's frame of the same name. */
export function findFrame(name: string): CCSpriteFrame | undefined {
  const frame = frames.get(name);
  const replacement = frame?.rank === SKIN_RANK ? textures.get(name) : undefined;
  return replacement && replacement.rank !== SKIN_RANK ? CCSpriteFrame.$whole(replacement.value) : frame?.value;
}

/** Whether a frame or an image file of this name is loaded. */
export function hasPicture(name: string): boolean {
  return (findFrame(name) ?? findTexture(name)) !== undefined;
}

/** A loaded font, by the URL given or its bare file name. */
export function findFont(name: string): BitmapFont | undefined {
  return fonts.get(name)?.value;
}

const NOUNS = { file: 'image file', frame: 'sprite frame', image: 'sprite frame or image file', font: 'font' };
const USES = [
  [frames, 'a frame of a sprite sheet', 'CCSprite.createWithSpriteFrameName'],
  [textures, 'an image file', 'CCSprite.create'],
  [fonts, 'a font', 'CCLabelBMFont.create'],
] as const;

/** Says why a name was not found, and what to do. */
export function explainMiss(name: string, kind: 'file' | 'frame' | 'image' | 'font'): string {
  if (typeof name !== 'string') return `The name of the ${NOUNS[kind]} must be a string, not ${String(name)}.`;
  const miss = `No ${NOUNS[kind]} named "${name}" is loaded.`;
  const other = USES.find(([registry]) => registry.get(name));
  if (other) return `${miss} It is ${other[1]}: use ${other[2]}.`;

  const searched = { file: [textures], frame: [frames], image: [frames, textures], font: [fonts] }[kind];
  const known = searched.flatMap((registry) => [...registry.names()]);
  const near = nearName(name, known);
  if (near !== undefined) return `${miss} Did you mean "${near}"?`;

  const otherKind = kind === 'file' ? USES[0] : kind === 'frame' ? USES[1] : undefined;
  const nearOther = otherKind && nearName(name, otherKind[0].names());
  if (otherKind && nearOther) return `${miss} Did you mean "${nearOther}"? It is ${otherKind[1]}: use ${otherKind[2]}.`;

  if (frames.size + textures.size + fonts.size === 0) {
    return `${miss} Nothing is loaded yet: wait for loadAssets() or loadDefaultSkin() to finish first.`;
  }
  if (kind === 'font' && !name.includes('.')) return `${miss} Load it with loadAssets(), or name it with defineFont().`;
  return `${miss} Load ${kind === 'frame' ? 'its sheet' : 'it'} with loadAssets() and wait for that to finish.`;
}

/** A frame of a sheet, or else a whole image file. Throws on a miss. */
export function requireFrame(name: string): CCSpriteFrame {
  const frame = findFrame(name);
  if (frame) return frame;
  const texture = findTexture(name);
  if (texture) return CCSpriteFrame.$whole(texture);
  throw new AssetError('not-loaded', explainMiss(name, 'image'), { url: name });
}

/** A loaded font. Throws on a miss. */
export function requireFont(name: string): BitmapFont {
  const font = findFont(name);
  if (font) return font;
  throw new AssetError('not-loaded', explainMiss(name, 'font'), { url: name });
}

/** Cancels loads in flight, empties every cache, frees the textures and resets the settings. */
export function clearAssets(): void {
  const held = new Set<CCTexture2D>();
  for (const { value } of textures.entries()) held.add(value);
  for (const { value } of frames.entries()) held.add(value.getTexture());
  for (const hook of clearHooks) hook();
  for (const registry of [textures, frames, fonts, animations]) registry.clear();
  for (const texture of held) freeTexture(texture);
  resetQuality();
}
