import { type Bundle, describe, type OutputFile } from '../source.js';

/** What a game imports. */
export const MODULE_NAME = 'virtual:cocopix';
/** By Rollup's custom, the null character keeps other plugins off a module that has no file. */
export const MODULE_ID = `\0${MODULE_NAME}`;
/** The message that brings a page the bundles that have changed. */
export const UPDATE_EVENT = 'cocopix:update';

/** The content of that message. */
export interface Update {
  readonly changed: ReturnType<typeof describe>[];
  readonly removed: string[];
  /** The overlay shows an error in the art, which is now over. */
  readonly isMended: boolean;
}

/**
 * The page's side of an update. A bundle is changed in place, so that code which holds it loads the new files. This is
 * not one of Vite's own updates, as Vite reloads a page whose first update follows an error.
 */
export const HOT_CODE = `
import { replaceAssets } from 'cocopix';

import.meta.hot?.on('${UPDATE_EVENT}', ({ changed, removed, isMended }) => {
  if (isMended) for (const overlay of globalThis.document?.querySelectorAll('vite-error-overlay') ?? []) overlay.close();
  for (const next of changed) {
    if (Object.hasOwn(bundles, next.bundle)) bundles[next.bundle].assets = next.assets;
    else bundles[next.bundle] = next;
    replaceAssets(bundles[next.bundle]);
  }
  for (const bundle of removed) {
    delete bundles[bundle];
    replaceAssets({ bundle, assets: [] });
  }
});
`;

/** The code of `virtual:cocopix`. `expressionOf` gives the code for the URL of a file. */
export function moduleCode(bundles: readonly Bundle[], expressionOf: (file: OutputFile) => string): string {
  // An expression cannot be written as JSON, so a mark that no file name can hold stands in for it.
  const expressions: string[] = [];
  const mark = (file: OutputFile): string => `\0${expressions.push(expressionOf(file)) - 1}`;
  const members = bundles.map((bundle) => {
    const json = JSON.stringify(describe(bundle, mark));
    const code = json.replace(/"\\u0000(\d+)"/g, (_mark, index: string) => expressions[Number(index)]!);
    return `  [${JSON.stringify(bundle.name)}]: ${code},\n`;
  });
  return `export const bundles = {\n${members.join('')}};\nexport const frame = (name) => name;\n`;
}
