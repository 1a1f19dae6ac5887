import { type CCNode, CCLayerColor, ccc3, loadAssets } from 'cocopix';
import { filesOf, plist, png, type Rgba } from '../fixtures/make.js';

export const [RED, GREEN, BLUE, YELLOW, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [255, 255, 255],
  [0, 0, 0],
];
export const CLEAR: Rgba = [0, 0, 0, 0];
export const rect = (x, y, width, height) => ({ x, y, width, height });
export const opaque = ([r, g, b]: number[]): Rgba => [r, g, b, 255];

/** Adds a node with its bottom left at a point. */
export function put<T extends CCNode>(parent: CCNode, node: T, x = 0, y = 0): T {
  node.setAnchorPoint(0, 0);
  node.setPosition(x, y);
  parent.addChild(node);
  return node;
}

export const sheetOf = ([r, g, b]: number[], width = 2000, height = width) =>
  CCLayerColor.create(ccc3(r, g, b), width, height);

/** Red and green above blue and yellow. */
const quarters = (x: number, y: number) => opaque([RED, GREEN, BLUE, YELLOW][(x < 20 ? 0 : 1) + (y < 10 ? 0 : 2)]);

/**
 * `loose.png` is 60x40, with 40x20 of four colours 4 from its left and 6 from its top. The frames `trimmed` and
 * `turned` are the same picture, packed among magenta. `disc.png` is a white disc 40 across.
 */
export function loadPictures() {
  const inside = (x, y, width, height) => x >= 0 && y >= 0 && x < width && y < height;
  const packing = { offset: [-6, 4] as [number, number], size: [60, 40] as [number, number] };
  return loadAssets(
    filesOf({
      'loose.png': png(60, 40, (x, y) => (inside(x - 4, y - 6, 40, 20) ? quarters(x - 4, y - 6) : CLEAR)),
      'disc.png': png(40, 40, (x, y) => (Math.hypot(x - 19.5, y - 19.5) < 20 ? opaque(WHITE) : CLEAR)),
      'sheet.png': png(70, 44, (x, y) => {
        if (inside(x - 2, y - 2, 40, 20)) return quarters(x - 2, y - 2);
        return inside(x - 46, y - 2, 20, 40) ? quarters(y - 2, 65 - x) : [255, 0, 255, 255];
      }),
      'sheet.plist': plist(
        { trimmed: { rect: [2, 2, 40, 20], ...packing }, turned: { rect: [46, 2, 40, 20], rotated: true, ...packing } },
        'sheet.png',
      ),
    }),
  );
}

/** Letters are solid, 8x10 and 10 apart, and a space takes 5. "W" is 14 wide, "j" starts 2 in, and "AV" kerns by -3. */
export function loadFont(name = 'test', characters = 'ABCVWabcdej.,?é0123456789', lineHeight = 20, color = WHITE) {
  const glyph = (character: string) =>
    `char id=${character.codePointAt(0)} x=1 y=1 width=${character === 'W' ? 14 : 8} height=10 ` +
    `xoffset=${character === 'j' ? 2 : 0} yoffset=4 xadvance=10 page=0 chnl=15`;
  const lines = [
    `info size=16\ncommon lineHeight=${lineHeight} base=14 scaleW=16 scaleH=12 pages=1\npage id=0 file="${name}.png"`,
    'char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=5 page=0 chnl=15',
    ...Array.from(characters, glyph),
    'kerning first=65 second=86 amount=-3\n',
  ];
  const page = png(16, 12, (x, y) => (x + y === 0 ? CLEAR : opaque(color)));
  return loadAssets(filesOf({ [`${name}.fnt`]: lines.join('\n'), [`${name}.png`]: page }));
}

/** A font whose "O" is a disc of radius 5 in the middle of a 16x16 cell. */
export function loadFieldFont(type: 'sdf' | 'msdf') {
  const page = png(16, 16, (x, y) => {
    const value = Math.max(0, Math.min(255, Math.round(127.5 + ((5 - Math.hypot(x - 7.5, y - 7.5)) / 4) * 255)));
    return type === 'sdf' ? [255, 255, 255, value] : [value, x < 8 ? 0 : 255, value, 255];
  });
  const font = `info size=16\ncommon lineHeight=16 base=14 scaleW=16 scaleH=16 pages=1\npage id=0 file="${type}-page.png"
char id=79 x=0 y=0 width=16 height=16 xoffset=0 yoffset=0 xadvance=16 page=0 chnl=15
distanceField fieldType=${type} distanceRange=4\n`;
  return loadAssets(filesOf({ [`${type}.fnt`]: font, [`${type}-page.png`]: page }));
}
