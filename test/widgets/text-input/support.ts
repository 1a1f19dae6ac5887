import { TextInput } from 'cocopix';
import type { HeadlessInput } from '../../../src/widgets/text-input/headless-input.js';

type Box = Pick<HeadlessInput, 'enter' | 'paste' | 'compose' | 'press'> & HTMLInputElement;

/** A field in the middle of the window, with what its callbacks were given. */
export function addField(parent, options = {}, width = 200) {
  const heard = { changes: [] as string[], submits: [] as string[], focus: [] as boolean[] };
  const field = new TextInput(width, 'Name', {
    onChange: (text) => heard.changes.push(text),
    onSubmit: (text) => heard.submits.push(text),
    onFocus: (isFocused) => heard.focus.push(isFocused),
    ...options,
  });
  field.setPosition(240, 160);
  parent.addChild(field);
  return { field, box: field.$element as Box, ...heard };
}

export const part = (field, id) => field.getChildByID('line').getChildByID(id);

/** Where the caret is drawn, in the window. */
export function caretOf(field) {
  const caret = part(field, 'caret');
  return caret.convertToWorldSpace({ x: caret.getContentWidth() / 2, y: caret.getContentHeight() / 2 });
}

/** The place in the window of the left side of a drawn shape, or of the text's end. */
export function placeOf(field, shape) {
  const label = part(field, 'text');
  const { xs, count } = label.$layOut();
  const x = shape < count ? xs[shape] : label.getContentWidth();
  return label.convertToWorldSpace({ x, y: label.getAnchorPointInPoints().y });
}

export const selected = (field) => field.getString().slice(field.getSelection().start, field.getSelection().end);
