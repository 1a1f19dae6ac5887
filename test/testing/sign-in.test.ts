import { Button, ccp, FLAlertLayer, Popup, TextInput } from 'cocopix';
import { createTestDriver } from 'cocopix/testing';
import { expect, test } from 'vitest';

class SignIn extends Popup {
  constructor() {
    super(260, 160, { title: 'Sign in' });
    const name = TextInput.create(200, 'Name');
    const greet = () => FLAlertLayer.create('Welcome', `Hello, <cy>${name.getString()}</c>!`, 'OK').show();
    this.mainLayer.addChildAtPosition(name, 'center');
    this.mainLayer.addChildAtPosition(Button.create('Go', greet), 'center', ccp(0, -50));
  }
}

test('greets the player', async () => {
  const ui = await createTestDriver();
  SignIn.create().show();
  await ui.settle();

  ui.type(TextInput, 'Robin');
  ui.tap('Go');
  await ui.settle();
  expect(ui.texts()).toContain('Hello, Robin!');
  expect(() => ui.tap('Go')).toThrow('FLAlertLayer'); // The alert covers it.

  ui.press('Escape');
  await ui.settle();
  expect(ui.findAll(FLAlertLayer)).toEqual([]);
  ui.destroy();
}, 30_000);
