import { mkdirSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Bundle } from './source.js';

function declarationsOf(bundles: readonly Bundle[]): string {
  const frames = [...new Set(bundles.flatMap((bundle) => bundle.frames))].sort();
  const union = frames.map((frame) => `\n    | ${JSON.stringify(frame)}`).join('') || ' never';
  const members = bundles.map(({ name }) => `\n    readonly ${JSON.stringify(name)}: AssetBundle;`).join('');
  return `// Written by cocopix/vite from the art folder. Changes made here are lost.

// prettier-ignore
declare module "virtual:cocopix" {
  import type { AssetBundle } from "cocopix";

  /** The folders of art, for \`loadAssets\`. */
  export const bundles: {${members}
  };

  /** Returns the name that it is given, which the compiler checks against the art. */
  export function frame(name: FrameName): FrameName;

  /** The name of a picture in any bundle. */
  export type FrameName =${union};
}
`;
}

/** Writes the types of `virtual:cocopix`. A file that is up to date is left alone, so that watchers stay quiet. */
export function writeDeclarations(path: string, bundles: readonly Bundle[]): void {
  const text = declarationsOf(bundles);
  if (existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
