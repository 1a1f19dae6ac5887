import { type ccColor3B, packed, WHITE } from '../../geometry/color.js';
import type { ColorRun } from '../../text/style.js';

export const TAG_COLORS: Readonly<Record<string, number>> = {
  a: 0x9632ff,
  b: 0x4a52e1,
  c: 0xffff96,
  d: 0xff96ff,
  f: 0x96ffff,
  g: 0x40e348,
  j: 0x32c8ff,
  l: 0x60abef,
  o: 0xffa54b,
  p: 0xff00ff,
  r: 0xff5a5a,
  s: 0xffdc41,
  y: 0xffff00,
  _: 0xff0000,
};

/** The colour that an opening tag such as `<cg>` or `<c-ff8800>` stands for. `own` has the theme's colours, by letter. */
export function colorOfTag(tag: string, own?: Record<string, ccColor3B>): number | undefined {
  const [, letter, hex] = /^<c(?:([a-z_])|[- ]([\da-fA-F]{6}))>$/.exec(tag) ?? [];
  const color = letter === undefined || !TAG_COLORS[letter] ? undefined : own?.[letter];
  if (color) return packed(color);
  return hex === undefined ? TAG_COLORS[letter ?? ''] : parseInt(hex, 16);
}

/** Splits tagged text into what is shown and its colours. What is not a known tag stays text. */
export function parseColorTags(
  markup: string,
  usual = WHITE,
  own?: Record<string, ccColor3B>,
): { text: string; runs: ColorRun[] } {
  const runs: ColorRun[] = usual === WHITE ? [] : [{ start: 0, color: usual }];
  const open: number[] = [];
  let removed = 0;
  const text = markup.replace(/<(?:c[^<>]{1,7}|\/c|lt)>/g, (tag: string, index: number) => {
    const color = colorOfTag(tag, own);
    const isClosing = tag === '</c>' && open.pop() !== undefined;
    if (color !== undefined) open.push(color);
    if (color !== undefined || isClosing) runs.push({ start: index - removed, color: open.at(-1) ?? usual });
    const shown = color !== undefined || isClosing ? '' : tag === '<lt>' ? '<' : tag;
    removed += tag.length - shown.length;
    return shown;
  });
  return { text, runs };
}

/** Makes a player's text safe to put inside tagged text: it shows exactly as it is, whatever tags it holds. */
export function escapeTags(text: string): string {
  return String(text).replaceAll('<', '<lt>');
}
