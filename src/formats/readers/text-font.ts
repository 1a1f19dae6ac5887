import { FontBuilder } from '../fonts/font-builder.js';
import type { Input } from '../input.js';
import { asNumber } from '../syntax/value.js';
import type { Parsed, Steps } from '../types.js';

const TAG = /^\s*(info|common|page|chars|char|kernings|kerning|distanceField)(?:\s|$)/;
// Nothing is escaped, as in letter=""", so a quote ends a value only before a blank or the line's end.
const FIELD = /\s(\w+)=(?:"(.*?)(?:"(?=\s|$)|$)|(\S*))/gs;

function fieldsOf(line: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (let found; (found = FIELD.exec(line));) {
    if (!fields.has(found[1]!)) fields.set(found[1]!, found[2] ?? found[3]!);
  }
  return fields;
}

/** Reads BMFont's text encoding. */
export function* read(input: Input): Steps<Parsed> {
  const { text } = input;
  const lines = /[^\r\n]+/g;
  let start = 0;
  const builder = new FontBuilder(input, () => start);
  let isFont = false;
  /** How many more records the last `chars` or `kernings` line promises. */
  let promised = 0;
  let characters = 0;
  for (let line; (line = lines.exec(text));) {
    if (input.spend(4)) yield;
    start = line.index;
    const tag = TAG.exec(line[0])?.[1] ?? '';
    const fields = fieldsOf(tag && line[0]);
    isFont ||= fields.size > 0;
    if (tag === 'chars' || tag === 'kernings') promised = asNumber(fields.get('count')) || 0;
    else if (tag === 'char' || tag === 'kerning') promised--;
    if (tag === 'char') characters++;
    // Counts are often wrong, so one shows a cut only where the file also stops in the middle of a line.
    if (isFont && lines.lastIndex === text.length && line[0].trim() !== '') {
      if (promised > 1 || characters === 0 || (tag === 'char' && !fields.get('xadvance'))) input.truncated();
    }
    builder.add(tag, fields);
  }
  if (!isFont) input.fail('wrong-kind', 'it is not a property list, a JSON or XML sheet, an atlas or a BMFont file.');
  if (characters === 0 && promised > 0) input.truncated();
  if (promised > 1) input.warnings.push(`It has ${promised} fewer records than it says, so it may be cut short.`);
  return { kind: 'font', font: yield* builder.finish() };
}
