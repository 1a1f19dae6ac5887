import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';

const CHARACTERS = '0123456789Score: Play';

function image(width, height, draw) {
  const canvas = createCanvas(width, height);
  draw(canvas.getContext('2d'));
  return canvas.toBuffer('image/png');
}

function rectangle(context, color, ...box) {
  context.fillStyle = color;
  context.fillRect(...box);
}

/** A 12x12 nine-slice with a border of one pixel. */
function panel(border, fill) {
  return image(12, 12, (context) => {
    rectangle(context, border, 0, 0, 12, 12);
    rectangle(context, fill, 1, 1, 10, 10);
  });
}

/** A 12x12 polygon on a clear ground. Its highlight is off centre, so that a turn shows. */
function icon(color, corners) {
  return image(12, 12, (context) => {
    for (let i = 0; i < corners; i++) {
      const angle = (2 * Math.PI * i) / corners;
      context.lineTo(6 + 5 * Math.sin(angle), 6 + 5 * Math.cos(angle));
    }
    context.fillStyle = color;
    context.fill();
    rectangle(context, '#fff', 4, 4, 2, 2);
  });
}

const WEB_FONT = '@fontsource/nunito/files/nunito-latin-700-normal.woff2';

/** A 4x4 sprite, panels, icons, a background and a font of 3x5 patterns, in forms that every engine reads. */
export function makeArt() {
  const codes = [...new Set(Array.from(CHARACTERS, (character) => character.charCodeAt(0)))];
  const glyph = (id, i) =>
    `<char id="${id}" x="${i * 6 + 1}" y="1" width="3" height="5" xoffset="0" yoffset="0" xadvance="4" page="0"/>`;
  return {
    'dot.png': image(4, 4, (context) => {
      rectangle(context, '#f80', 0, 0, 4, 4);
      rectangle(context, '#08f', 0, 0, 2, 2);
    }),
    'panel.png': panel('#080', '#040'),
    'frame.png': panel('#c96', '#421'),
    'row.png': panel('#eb7', '#953'),
    'coin.png': icon('#fc0', 8),
    'gem.png': icon('#3df', 4),
    'heart.png': icon('#f35', 3),
    'star.png': image(4, 4, (context) => rectangle(context, '#ffc', 1, 1, 2, 2)),
    'sky.png': image(256, 256, (context) => {
      for (let y = 0; y < 256; y++) rectangle(context, `rgb(20, ${20 + (y >> 2)}, ${80 + (y >> 1)})`, 0, y, 256, 1);
    }),
    'font.png': image(128, 8, (context) => {
      codes.forEach((code, i) => {
        for (let bit = 0; bit < 15 && code !== 32; bit++) {
          if (((code * 2_654_435) >> bit) & 1)
            rectangle(context, '#fff', i * 6 + 1 + (bit % 3), 1 + Math.floor(bit / 3), 1, 1);
        }
      });
    }),
    'web.woff2': readFileSync(new URL(import.meta.resolve(WEB_FONT))),
    'font.fnt': `<?xml version="1.0"?><font><info face="font" size="6"/><common lineHeight="6" base="6" scaleW="128" scaleH="8" pages="1"/><pages><page id="0" file="font.png"/></pages><chars count="${codes.length}">${codes.map(glyph).join('')}</chars></font>`,
  };
}
