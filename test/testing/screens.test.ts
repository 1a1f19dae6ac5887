import {
  Button,
  CCLabelBMFont,
  ccp,
  CheckBox,
  FLAlertLayer,
  ListView,
  MDPopup,
  Popup,
  RadioGroup,
  Slider,
  TextInput,
} from 'cocopix';
import { expect, test, vi } from 'vitest';
import { put, rows, start } from './support.js';

class Settings extends Popup {
  readonly values = { name: 'Guest', music: false, volume: 0, mode: 0 };

  constructor(onSave: (values: Settings['values']) => void) {
    super(320, 280, { title: 'Settings' });
    const { values } = this;
    const controls = [
      TextInput.create(200, 'Name', { text: values.name, onChange: (text) => (values.name = text) }),
      CheckBox.create('Music', (on) => (values.music = on)),
      Slider.create({ onChange: (value) => (values.volume = value) }),
      RadioGroup.create(['Easy', 'Hard'], (index) => (values.mode = index), { axis: 'row' }),
      Button.create('Save', () => onSave({ ...values })),
    ];
    controls.forEach((control, i) => this.mainLayer.addChildAtPosition(control, 'center', ccp(0, 75 - 45 * i)));
  }
}

test('a settings form is filled in by touch, also after a resize', async () => {
  const ui = await start();
  const onSave = vi.fn();
  Settings.create(onSave).show();
  await ui.settle();
  ui.type(TextInput, ' 2');
  expect(ui.texts()).toContain('Guest 2');
  ui.type(TextInput, '', { replace: true });
  ui.type('Name', 'Zoe');
  ui.type('Zoe', 'Zoë 🙂', { replace: true });
  ui.tap('Music');
  ui.resize(600, 1200);
  ui.drag(Slider, ccp(200, 0));
  ui.tap('Hard');
  ui.tap('Save');
  expect(onSave).toHaveBeenCalledExactlyOnceWith({ name: 'Zoë 🙂', music: true, volume: 1, mode: 1 });
});

test('of stacked popups the top one is meant, and its button rather than its title', async () => {
  const ui = await start();
  const answers: string[] = [];
  for (const name of ['first', 'second']) {
    FLAlertLayer.create('Quit', name, 'Stay', 'Quit', { onAnswer: (yes) => answers.push(`${name} ${yes}`) }).show();
  }
  await ui.settle();
  ui.tap('Quit');
  ui.press('Escape');
  expect(answers).toEqual(['second true', 'first false']);
  expect(ui.texts()).toEqual([]);
});

test('a list scrolls by drag and wheel', async () => {
  const ui = await start();
  const list = put(ui, ListView.create(rows(1000)), 50, 50);
  ui.drag('Row 2', ccp(0, 100));
  await ui.settle();
  expect(ui.texts()).not.toContain('Row 0');
  ui.wheel(list, 1e6);
  await ui.settle();
  expect(ui.texts().at(-1)).toBe('Row 999');
  ui.wheel('Row 999', -1e6);
  await ui.settle();
  expect(ui.texts()[0]).toBe('Row 0');
});

test('the same form is filled in by keyboard alone', async () => {
  const ui = await start();
  const onSave = vi.fn();
  Settings.create(onSave).show();
  await ui.settle();
  ui.press('Tab');
  expect(ui.focused()).toBe(ui.find(TextInput));
  for (const key of ['End', 'Space', '2', 'Tab']) ui.press(key);
  expect(ui.focused()).toBe(ui.find(CheckBox));
  ui.press('Tab', { shiftKey: true });
  expect(ui.focused()).toBe(ui.find(TextInput));
  for (const key of ['Tab', 'Space', 'ArrowDown', 'End', 'ArrowLeft', 'Tab', 'ArrowRight', 'Tab', 'Enter']) {
    ui.press(key);
  }
  const volume = expect.toSatisfy((value: number) => value > 0.5 && value < 1);
  expect(onSave).toHaveBeenCalledExactlyOnceWith({ name: 'Guest 2', music: true, volume, mode: 1 });
  ui.press('Escape');
  expect(ui.findAll(Settings)).toEqual([]);
});

test('a control goes by the label beside it, and a popup closes by its picture', async () => {
  const ui = await start();
  const popup = Popup.create(400, 200).show();
  const slider = put(ui, Slider.create(), 200, 80, popup.mainLayer);
  const caption = put(ui, CCLabelBMFont.create('Volume', 'bigFont.fnt'), 200, 120, popup.mainLayer);
  await ui.settle();
  expect(ui.find('Volume')).toBe(caption);
  ui.drag('Volume', ccp(200, 0));
  expect(slider.getValue()).toBe(1);
  ui.tap('Close');
  expect(popup.isOpen()).toBe(false);
});

test('bold Markdown reads once', async () => {
  const ui = await start();
  MDPopup.create('News', '**Bold**', 'OK').show();
  await ui.settle();
  expect(ui.texts()).toEqual(['News', 'Bold', 'OK']);
});

test('a class before a query finds the control, not its label', async () => {
  const ui = await start();
  const [play, field] = [
    put(ui, Button.create('Play')),
    put(ui, TextInput.create(100, '', { label: 'Name' }), 240, 60),
  ];
  put(ui, Button.create('Quit'), 240, 260);
  expect([ui.find(Button, 'Play') === play, ui.find(TextInput, /^Na/) === field]).toEqual([true, true]);
  expect(() => ui.find(TextInput, 'Play')).toThrow('the class TextInput and the text "Play"');
});
