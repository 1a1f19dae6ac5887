import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { crc32, deflateSync } from 'node:zlib';
import type { AssetBundle, AssetDescription, AssetQuality } from 'cocopix';
import { parseSpriteSheet } from 'cocopix/formats';
import { cocopix, type CocopixOptions } from 'cocopix/vite';
import UPNG from 'upng-js';
import { build, createLogger, type InlineConfig } from 'vite';
import { onTestFinished } from 'vitest';
import { root, sourceAliases } from '../../scripts/entry-points.mjs';

export type Color = readonly [number, number, number, number];
export type Files = Record<string, string | Uint8Array>;

export const RED: Color = [255, 0, 0, 255];
export const GREEN: Color = [0, 255, 0, 255];
export const BLUE: Color = [0, 0, 255, 255];
export const BLACK: Color = [0, 0, 0, 255];
export const CLEAR: Color = [0, 0, 0, 0];
export const WOFF2 = readFileSync(`${root}node_modules/@fontsource/nunito/files/nunito-latin-700-normal.woff2`);

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Written by hand, as encoders drop the colour of clear pixels. */
export function png(width: number, height: number, paint: Color | ((x: number, y: number) => Color) = RED): Uint8Array {
  const stride = width * 4 + 1;
  const rows = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) rows.set(typeof paint === 'function' ? paint(x, y) : paint, y * stride + 1 + x * 4);
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND', new Uint8Array())];
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks]);
}

/** Decodes with another library than the plugin's. */
export function readPng(bytes: Uint8Array) {
  const image = UPNG.decode(new Uint8Array(bytes).buffer);
  const data = new Uint8Array(UPNG.toRGBA8(image)[0]);
  const { width, height } = image;
  return { width, height, at: (x: number, y: number) => [...data.subarray((y * width + x) * 4).subarray(0, 4)] };
}

/** A user's project in a temporary folder, which lasts for one test. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'cocopix art ')));
  readonly logged: string[] = [];
  readonly options: CocopixOptions;

  constructor(files: Files, options: CocopixOptions = {}) {
    this.options = options;
    symlinkSync(`${root}node_modules`, this.path('node_modules'), 'junction');
    this.write({ 'entry.js': "export * from 'virtual:cocopix';", 'package.json': '{ "type": "module" }', ...files });
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  path(path: string): string {
    return join(this.folder, path);
  }

  write(files: Files): void {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), content);
    }
  }

  remove(path: string): void {
    rmSync(this.path(path), { recursive: true });
  }

  config(): InlineConfig {
    const log = (message: string): void => void this.logged.push(message);
    return {
      root: this.folder,
      configFile: false,
      cacheDir: this.path('cache'),
      base: './',
      logLevel: 'error',
      customLogger: { ...createLogger('silent'), warnOnce: log, error: log },
      resolve: { alias: sourceAliases },
      plugins: [cocopix(this.options)],
    };
  }

  /** Builds the project, and runs the built module. Its URLs are `file:` ones. */
  async bundles(): Promise<Record<string, AssetBundle>> {
    const rolldownOptions = { input: this.path('entry.js'), preserveEntrySignatures: 'strict' } as const;
    const result = await build({ ...this.config(), build: { rolldownOptions } });
    const [entry] = 'output' in result ? result.output : [];
    const code = readFileSync(this.path(`dist/${entry!.fileName}`), 'utf8');
    const url = JSON.stringify(pathToFileURL(this.path(`dist/${entry!.fileName}`)).href);
    const text = Buffer.from(code.replaceAll('import.meta.url', url)).toString('base64');
    return (await import(/* @vite-ignore */ `data:text/javascript;base64,${text}`)).bundles;
  }
}

export function bytesAt(url: unknown): Buffer {
  const text = String(url);
  return text.startsWith('data:') ? Buffer.from(text.split(',')[1], 'base64') : readFileSync(new URL(text));
}

/** Each source of a bundle that holds only sheets, as its qualities from the lowest up. */
export function sheetsOf({ assets }: AssetBundle) {
  return (assets as AssetDescription[]).map((source) =>
    [source as AssetQuality, ...(source.qualities ?? [])].map(({ url, images, scale }) => ({
      scale,
      frames: parseSpriteSheet(bytesAt(url)).frames,
      image: bytesAt(Object.values(images!)[0]),
    })),
  );
}
