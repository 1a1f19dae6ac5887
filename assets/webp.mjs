// Writes the skin's lowest quality again as lossless WebP. The pixels are the same, and the first download is a fifth smaller.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

const [from, to] = ['art', 'webp'].map((name) => fileURLToPath(new URL(`../src/skin/${name}/`, import.meta.url)));

rmSync(to, { recursive: true, force: true });
mkdirSync(to);
for (const name of readdirSync(from).filter((each) => /(?<!-u?hd)\.png$/.test(each))) {
  await sharp(from + name)
    .webp({ lossless: true, effort: 6, quality: 100 })
    .toFile(to + name.replace(/png$/, 'webp'));
}
