import { expect, test, vi } from 'vitest';
import { devtools, keyboard } from '../../support/browser.js';
import { useStage } from '../../support/stage.js';
import { addField, part, selected } from './support.js';

const stage = useStage({ skin: true });
const insert = (text) => devtools('Input.insertText', { text });

async function compose(...texts: string[]) {
  for (const text of texts) {
    await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    stage.step();
  }
}

function edit(options = {}) {
  const made = addField(stage.scene, options);
  made.field.focus();
  stage.step();
  return made;
}

const drawn = (field) => part(field, 'text').getString();

test('a callback that rewrites the text does not repeat what is being composed', async () => {
  const heard: string[] = [];
  const { field, box } = edit({ onChange: (text) => (heard.push(text), field.setString(text.toUpperCase())) });
  await compose('a', 'ab', 'abc');
  expect([field.getString(), drawn(field), box.value]).toEqual(['ABC', 'ABC', 'abc']);
  expect(part(field, 'composition').getChildrenCount()).toBe(1);
  await insert('abc');
  expect([field.getString(), drawn(field), box.value]).toEqual(['ABC', 'ABC', 'ABC']);
  expect(heard).toEqual(['a', 'Ab', 'ABc']);
  await insert(' ');
  await compose('t', 'te', 'teh');
  await insert('the');
  expect([field.getString(), box.value]).toEqual(['ABC THE', 'ABC THE']);
});

test('nor does a store that rewrites it a frame later', async () => {
  let publish;
  const { field, box } = edit({ onChange: (text) => publish(text.toUpperCase()) });
  const store = { subscribe: (hear) => ((publish = hear), hear(''), () => {}) };
  field.watch<string>(store, (text) => field.setString(text));
  await compose('n', 'ni', 'nih');
  expect(field.getString()).toBe('NIH');
  await insert('你好');
  stage.step();
  expect([field.getString(), box.value]).toEqual(['你好', '你好']);
});

test('a callback that drops characters leaves them in sight until they are committed', async () => {
  const { field, box } = edit({ text: '1', onChange: (text) => field.setString(text.replace(/\D/g, '')) });
  await compose('に', 'に2');
  expect([field.getString(), drawn(field)]).toEqual(['12', '1に2']);
  await insert('二2');
  expect([field.getString(), drawn(field), box.value]).toEqual(['12', '12', '12']);
});

test('a text that is set during a composition takes what is typed next, under the rules', async () => {
  const { field, box } = edit({ text: 'old ', maxCharCount: 6, commonFilter: 'name' });
  await compose('w');
  field.setString('new: ');
  expect([field.getString(), box.value]).toEqual(['new: ', 'old w']);
  await compose('w!', 'w!x', 'w!xy');
  await insert('w!xy');
  expect([field.getString(), box.value]).toEqual(['new: x', 'new: x']);
  await keyboard.press('Control+z');
  expect(field.getString()).toBe('new: x');
});

test('a text and a selection that are set during a composition are there when editing ends', async () => {
  const { field, box, changes } = edit();
  await compose('ab');
  field.setString('longer');
  field.setSelection(2, 5);
  expect([selected(field), box.value, box.selectionStart]).toEqual(['nge', 'ab', 2]);
  field.defocus();
  expect([selected(field), drawn(field), box.value, changes]).toEqual(['nge', 'longer', 'longer', ['ab']]);
});

test.each<[string, (field) => unknown]>([
  ['a filter', (field) => field.setFilter('abc')],
  ['a limit', (field) => field.setMaxCharCount(4)],
  ['keyboard hints', (field) => field.setKeyboardHints({ enterKeyHint: 'go' })],
  ['the same password mode', (field) => field.setPasswordMode(false)],
  ['the undo key', () => keyboard.press('Control+z')],
  [
    "the undo of the browser's menu",
    ({ $element }) => $element.dispatchEvent(new InputEvent('beforeinput', { inputType: 'historyUndo' })),
  ],
])('%s does not write to the input during a composition', async (_name, disturb) => {
  const { field, box } = edit();
  await keyboard.type('x');
  await compose('a', 'ab');
  const written = vi.spyOn(box, 'value', 'set');
  await disturb(field);
  await compose('abc');
  expect([written.mock.calls, box.value]).toEqual([[], 'xabc']);
  await insert('abc');
  expect(field.getString()).toBe('xabc');
});

test('hiding the text during a composition neither repeats nor loses it', async () => {
  const { field, box } = edit();
  await compose('a', 'ab');
  field.setPasswordMode(true);
  expect([field.isPasswordMode(), drawn(field).includes('a')]).toEqual([true, false]);
  await compose('abc');
  await insert('abc');
  expect([field.getString(), box.type]).toEqual(['abc', 'password']);
  field.setString('');
  expect(box.value).toBe('');
});
