import { FontBuilder } from '../fonts/font-builder.js';
import type { Input } from '../input.js';
import { XmlTags } from '../syntax/xml.js';
import type { Parsed, Steps } from '../types.js';

/** Reads BMFont's XML encoding. */
export function* read(input: Input): Steps<Parsed> {
  const tags = new XmlTags(input);
  tags.next();
  const builder = new FontBuilder(input, () => tags.start);
  for (tags.next(); !(tags.isClosing && tags.name === 'font'); tags.next()) {
    if (input.spend(2)) yield;
    if (tags.attributes) builder.add(tags.name, tags.attributes);
  }
  return { kind: 'font', font: yield* builder.finish() };
}
