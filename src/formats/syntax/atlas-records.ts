import type { Input } from '../input.js';

/** A line that holds a name, with the `key: value` lines below it. */
export interface AtlasRecord {
  readonly name: string;
  /** Where the name starts in the text. */
  readonly start: number;
  readonly followsBlank: boolean;
  /** Each value as written, and where its line starts. */
  readonly fields: Map<string, { value: string; start: number }>;
}

const KEY = /^(?:size|format|filter|repeat|pma|scale|rotate|xy|bounds|orig|offsets?|index|split|pad)$/;

/** Users may add keys of their own, and a name such as "ui:button" may hold a colon. */
function isField(line: string, key: string, value: string): boolean {
  return KEY.test(key) || /^\s/.test(line) || /^\s|^[-\d\s,.]+$/.test(value);
}

/** Splits a libGDX or Spine atlas into records. It gives undefined where its caller should pause. */
export function* atlasRecords(input: Input): Generator<AtlasRecord | undefined> {
  const { text } = input;
  const lines = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  let record: AtlasRecord | undefined;
  let followsBlank = true;
  for (let start = 0; start < text.length; start = lines.lastIndex) {
    if (input.spend(2)) yield;
    const line = lines.exec(text)![1]!;
    const trimmed = line.trim();
    const colon = trimmed.indexOf(':');
    const [key, value] = [trimmed.slice(0, colon).trim(), trimmed.slice(colon + 1)];
    if (trimmed === '') followsBlank = true;
    // Fields before the first page are a header, which says nothing of the frames.
    else if (colon > 0 && isField(line, key, value)) record?.fields.set(key, { value: value.trim(), start });
    else {
      if (record) yield record;
      record = { name: trimmed, start, followsBlank, fields: new Map() };
    }
    if (trimmed !== '') followsBlank = false;
  }
  if (record) yield record;
}
