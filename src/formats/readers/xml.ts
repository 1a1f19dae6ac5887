import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { emptySheet } from '../sheets/frame-fields.js';
import { addPlistFrame, readPlist } from '../sheets/plist-sheet.js';
import { readXmlPlist } from '../syntax/xml-plist.js';
import { XmlTags } from '../syntax/xml.js';
import type { Parsed, Steps } from '../types.js';
import { read as readFont } from './xml-font.js';

/** Reads a sheet or particles from a property list, or a font that did not show as one at a glance. */
export function* read(input: Input): Steps<Parsed> {
  const tags = new XmlTags(input);
  tags.next();
  const root = tags.name;
  if (root === 'plist' || root === 'dict') {
    if (root === 'plist') tags.next();
    const sheet = emptySheet(input);
    const plist = yield* readXmlPlist(input, tags, (name, record) => addPlistFrame(input, sheet, name, record));
    return yield* readPlist(input, plist, sheet);
  }
  if (root !== 'font') input.fail('wrong-kind', `its root is ${quote(root)}, so it is not a sprite sheet or a font.`);
  return yield* readFont(input);
}
