import { build } from 'plist';
import { pack } from './atlas.mjs';
import { encodePng } from './png.mjs';
import { crop, QUALITIES, render, visibleBox } from './raster.mjs';

/** The format 3 plist and the image of a sheet at each quality, as `[file name, content]` pairs. */
export function sheetFiles(name, pictures) {
  return QUALITIES.flatMap(({ suffix, scale }) => {
    const sprites = Object.entries(pictures).map(([frame, source]) => trimmedSprite(frame, source, scale));
    const { page, places } = pack(
      sprites.map((sprite) => sprite.bitmap),
      scale,
    );
    const image = `${name}${suffix}.png`;
    const frames = Object.fromEntries(sprites.map((sprite, i) => [`${sprite.frame}.png`, record(sprite, places[i])]));
    const metadata = { format: 3, size: `{${page.width},${page.height}}`, textureFileName: image };
    return [
      [`${name}${suffix}.plist`, `${build({ frames, metadata }, { indent: '\t' })}\n`],
      [image, encodePng(page, 192)],
    ];
  });
}

function trimmedSprite(frame, source, scale) {
  const whole = render(source, scale);
  // A clear pixel around the art keeps its edge smooth when the sprite turns.
  const box = visibleBox(whole, { margin: 1 });
  if (!box) throw new Error(`The frame ${frame} is empty.`);
  return {
    frame,
    bitmap: crop(whole, box),
    offset: [box.x + (box.width - whole.width) / 2, (whole.height - box.height) / 2 - box.y],
    size: [source.width * scale, source.height * scale],
  };
}

function record({ offset, size }, { x, y, width, height }) {
  return {
    aliases: [],
    spriteOffset: `{${offset.join()}}`,
    spriteSize: `{${width},${height}}`,
    spriteSourceSize: `{${size.join()}}`,
    textureRect: `{{${x},${y}},{${width},${height}}}`,
    textureRotated: false,
  };
}
