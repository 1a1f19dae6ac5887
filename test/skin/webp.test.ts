import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';

const folder = (name) => new URL(`../../src/skin/${name}/`, import.meta.url);

/** The colour of a clear pixel does not count. */
async function pixelsOf(url) {
  const bytes = await sharp(readFileSync(url)).ensureAlpha().raw().toBuffer();
  for (let at = 0; at < bytes.length; at += 4) if (bytes[at + 3] === 0) bytes.fill(0, at, at + 3);
  return bytes;
}

test("each picture of the skin's lowest quality is there as WebP, with exactly its pixels", async () => {
  const stems = readdirSync(folder('art')).flatMap((name) => /^(.*)(?<!-u?hd)\.png$/.exec(name)?.[1] ?? []);
  expect(readdirSync(folder('webp'))).toEqual(stems.map((stem) => `${stem}.webp`));
  for (const stem of stems) {
    const [png, webp] = [new URL(`${stem}.png`, folder('art')), new URL(`${stem}.webp`, folder('webp'))];
    expect([stem, (await pixelsOf(png)).equals(await pixelsOf(webp))]).toEqual([stem, true]);
  }
});
