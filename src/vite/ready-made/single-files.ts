import { readImageHeader, svgTagOf } from '../../assets/images/image-header.js';
import { extensionOf } from '../../assets/names.js';
import { readFontFile } from '../../formats/font-file.js';
import { Input } from '../../formats/input.js';
import { type ArtFile, faultIn, type Variant } from '../art-file.js';
import { outputFile, type Source } from '../source.js';

const copyOf = ({ path, bytes, hash }: ArtFile) => outputFile(path, bytes, hash);
/** The end of the root element, which a file that was cut short lacks. Comments may follow it. */
const SVG_END = /(?:<\/(?:\w+:)?svg\s*>|<svg[^<>]*\/>)(?:\s|<!--(?:(?!-->)[^])*-->)*$/;

/** A sound. Which formats play is up to the browser, so only an empty file is refused. */
export function soundSource(file: ArtFile): Source {
  if (file.bytes.length === 0) throw faultIn(file, 'is empty. Export it again.');
  return { name: file.name, qualities: [{ file: copyOf(file) }] };
}

/** A TTF, OTF, WOFF or WOFF2 font. */
export function fontSource(file: ArtFile): Source {
  readFontFile(file.bytes, file.shown);
  return { name: file.name, qualities: [{ file: copyOf(file) }] };
}

/** An SVG or BMP image, which the browser decodes. The units of an SVG are points unless it has a suffix. */
export function drawingSource(name: string, variants: readonly Variant[]): Source {
  const isSvg = extensionOf(name) === 'svg';
  const qualities = variants.map(({ file, scale }) => {
    const { bytes, shown } = file;
    const isWhole = isSvg
      ? svgTagOf(bytes) && SVG_END.test(new Input(bytes, shown).text)
      : readImageHeader(bytes, shown);
    if (!isWhole) throw faultIn(file, 'is not an image that can be read. Export it again.');
    return { file: copyOf(file), scale: isSvg ? (file.suffixScale ?? 1) : scale };
  });
  const { borders, smooth } = variants.at(-1)!.file.options;
  return { name, qualities, extras: { borders, smooth: smooth === false ? false : undefined } };
}
