import { FontBuilder } from '../fonts/font-builder.js';
import type { Input } from '../input.js';
import { readJsonSheet } from '../sheets/json-sheet.js';
import { readJson } from '../syntax/json.js';
import { asDictionary, type Value } from '../syntax/value.js';
import type { Parsed, Steps } from '../types.js';

const FONT_MEMBERS = {
  info: 'info',
  common: 'common',
  distanceField: 'distanceField',
  pages: 'page',
  chars: 'char',
  kernings: 'kerning',
};

/** A list, one record, or either inside a wrapper such as `{ "char": [...] }`, as converters from XML write it. */
function recordsOf(member: Value | undefined, tag: string): Value[] {
  const inner = asDictionary(member)?.get(tag) ?? member ?? [];
  return Array.isArray(inner) ? inner : [inner];
}

/** Reads a JSON sheet, or BMFont's JSON encoding, or finds that the file is a manifest. */
export function* read(input: Input): Steps<Parsed> {
  const json = yield* readJson(input);
  const root = asDictionary(asDictionary(json)?.get('font')) ?? asDictionary(json);
  if (Array.isArray(root?.get('bundles')) && !root?.has('frames'))
    return { kind: 'manifest', root: root!, meter: input };
  if (!root?.has('chars')) return { kind: 'sheet', sheet: yield* readJsonSheet(input, json) };

  const builder = new FontBuilder(input);
  for (const [key, tag] of Object.entries(FONT_MEMBERS)) {
    for (const record of recordsOf(root.get(key), tag)) {
      if (input.spend(2)) yield;
      builder.add(tag, asDictionary(record) ?? new Map([['file', record]]));
    }
  }
  return { kind: 'font', font: yield* builder.finish() };
}
