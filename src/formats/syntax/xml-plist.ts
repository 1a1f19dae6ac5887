import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { LIMITS } from '../limits.js';
import type { Steps } from '../types.js';
import { asNumber, type Dictionary, type Value } from './value.js';
import type { XmlTags } from './xml.js';

function readElement(tags: XmlTags): Value {
  const { name } = tags;
  if (name === 'dict') return new Map();
  if (name === 'array') return [];
  if (!/^(?:string|integer|real|true|false|data|date)$/.test(name)) {
    tags.fail(`a value is expected here, not the tag ${quote(name)}.`);
  }
  const content = tags.readContent();
  if (name === 'true' || name === 'false') return name === 'true';
  if (name !== 'integer' && name !== 'real') return content;
  // What is no number stays text, for the message of whatever needs it.
  const number = asNumber(content);
  return Number.isNaN(number) ? content : number;
}

/**
 * Reads the value whose opening tag `tags` is at. The entries of the root's "frames" dictionary go to `onFrame` as
 * they end, and are not kept: thousands of them would cost the garbage collector more than the reading does.
 */
export function* readXmlPlist(
  input: Input,
  tags: XmlTags,
  onFrame: (name: string, record: Value) => void,
): Steps<Value> {
  const open: (Dictionary | Value[])[] = [];
  let key: string | undefined;
  for (; ; tags.next()) {
    if (input.spend()) yield;
    const parent = open[open.length - 1];
    if (tags.isClosing) {
      if (!parent || tags.name !== (parent instanceof Map ? 'dict' : 'array')) {
        tags.fail(`the closing tag ${quote(tags.name)} does not match what is open.`);
      }
      if (key !== undefined) tags.fail(`the key ${quote(key)} has no value.`);
      open.pop();
      const [root, section] = open;
      if (!root) return parent;
      if (open.length === 2 && root instanceof Map && section instanceof Map && root.get('frames') === section) {
        section.forEach((record, name) => onFrame(name, record));
        section.clear();
      }
    } else if (parent instanceof Map && key === undefined) {
      if (tags.name !== 'key') tags.fail(`<key> is expected here, not the tag ${quote(tags.name)}.`);
      key = tags.readContent();
    } else {
      const value = readElement(tags);
      if (parent instanceof Map) parent.set(key!, value);
      else parent?.push(value);
      key = undefined;
      if ((value instanceof Map || Array.isArray(value)) && !tags.isEmpty) {
        input.limit(open.push(value), LIMITS.nesting, 'levels of nesting');
      } else if (!parent) return value;
    }
  }
}
