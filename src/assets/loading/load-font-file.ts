import { FormatError } from '../../formats/errors.js';
import { type FontFile, readFontFile } from '../../formats/font-file.js';
import type { Asset } from '../asset.js';
import { fontOfLook } from '../bitmap-font.js';
import { AssetError } from '../errors.js';
import { lookFrom } from '../fonts/check-style.js';
import { faceNamedBy } from '../fonts/file-name.js';
import { Ruler } from '../fonts/ruler.js';
import { unescaped } from '../names.js';
import { clearHooks } from '../store.js';
import { isOpaque, shown } from './files.js';
import type { DataFile } from './find-image.js';

const faces = /* @__PURE__ */ new Set<FontFace>();
/** Labels go on showing a font that has been unloaded, so the browser keeps it until the last of them has gone. */
const unused = /* @__PURE__ */ new FinalizationRegistry(remove);

function remove(face: FontFace): void {
  if (faces.delete(face)) document.fonts.delete(face);
}

function removeAll(): void {
  faces.forEach(remove);
}

function read(bytes: Uint8Array, url: string): FontFile {
  try {
    return readFontFile(bytes, unescaped(shown(url)));
  } catch (cause) {
    throw cause instanceof FormatError ? new AssetError(cause.code, cause.message, { url, cause }) : cause;
  }
}

/** Hands a TTF, OTF, WOFF or WOFF2 file to the browser. In Node it is only checked. */
export async function loadFontFile(
  { file, request }: DataFile,
  bytes: Uint8Array,
  signal: AbortSignal,
): Promise<Asset> {
  const { url } = file;
  const name = shown(request.names.at(-1) ?? url);
  // A family of its own keeps the file from changing the page's text, or clashing with another copy of the library.
  const family = `cocopix-${Math.random().toString(36).slice(2)}`;
  // A bundler's hash hides the family and the weight in the URL, so a name that is a font's file name goes first.
  const named = faceNamedBy(/\.(?:[ot]tf|woff2?)$/i.test(name) ? name : isOpaque(url) ? '' : url);
  const { weight = named.weight, italic = named.isItalic } = request.style;
  const look = lookFrom(name, family, { ...request.style, weight, italic }, 'invalid-source');
  look.fileFamily = named.family;
  const { isVariable } = read(bytes, url);
  let face: FontFace | undefined;
  if (typeof FontFace === 'function') {
    // The file is taken to have the weight and slant that its description or its name gives, so the browser fakes neither.
    const range = isVariable ? '1 1000' : String(weight ?? 'normal');
    face = new FontFace(family, bytes.slice(), { weight: range, style: italic ? 'italic' : 'normal' });
    await face.load().catch((cause: unknown) => {
      const message = `Cannot read "${unescaped(shown(url))}": the browser refuses this font, so it is probably damaged.`;
      throw new AssetError('malformed', message, { url, cause });
    });
    signal.throwIfAborted();
    faces.add(face);
    clearHooks.add(removeAll);
    document.fonts.add(face);
  }
  const font = fontOfLook(name, look, new Ruler(look).lineHeight);
  if (face) unused.register(font, face);
  return { kind: 'font', url, images: [], font };
}
