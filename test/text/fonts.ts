import arabic from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import devanagari from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import emoji from '@fontsource/noto-color-emoji/files/noto-color-emoji-emoji-400-normal.woff2?url';
import hebrew from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2?url';
import japanese from '@fontsource/kosugi-maru/files/kosugi-maru-japanese-400-normal.woff2?url';
import khmer from '@fontsource/noto-sans-khmer/files/noto-sans-khmer-khmer-400-normal.woff2?url';
import korean from '@fontsource/gowun-dodum/files/gowun-dodum-korean-400-normal.woff2?url';
import lao from '@fontsource/noto-sans-lao/files/noto-sans-lao-lao-400-normal.woff2?url';
import latin from '@fontsource/nunito/files/nunito-latin-400-normal.woff2?url';
import myanmar from '@fontsource/noto-sans-myanmar/files/noto-sans-myanmar-myanmar-400-normal.woff2?url';
import thai from '@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff2?url';
import { beforeAll } from 'vitest';

export const FONT_URLS = { latin, arabic, hebrew, thai, lao, khmer, myanmar, devanagari, japanese, korean, emoji };

/** A CSS list of families that covers every text of these tests, so that the machine's own fonts play no part. */
export const WORLD = Object.keys(FONT_URLS)
  .map((name) => `world-${name}`)
  .join(', ');

/** Adds the families of `WORLD` to the page, for one test file. */
export function useWorldFonts() {
  beforeAll(async () => {
    const faces = Object.entries(FONT_URLS).map(([name, url]) => new FontFace(`world-${name}`, `url(${url})`));
    for (const face of await Promise.all(faces.map((each) => each.load()))) document.fonts.add(face);
    return () => faces.forEach((face) => document.fonts.delete(face));
  });
}
