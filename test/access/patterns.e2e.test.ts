import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, game, start, passFrames;
const pages = usePages();
const BOX = 'width:480px;height:320px';

/** A game between two of the page's own buttons. `build` runs in the page. */
async function open(build = () => {}, more = '') {
  const html = `<button>Before</button><div id="game" style="${BOX}"></div><button>After</button>${more}`;
  const page = await pages.open(html, { viewport: { width: 640, height: 480 } });
  await page.evaluate(async () => {
    await start({ parent: document.querySelector('#game') });
    game.button.setAccessibleName('Count');
    game.put = (node, x, y) => (node.setPosition(x, y), game.scene.addChild(node), node);
  });
  await page.evaluate(build);
  await page.getByRole('button', { name: 'Count' }).waitFor();
  return page;
}

const active = (page) => page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);

async function walk(page, ...keys: string[]) {
  const names: string[] = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    names.push(await active(page));
  }
  return names;
}

/** Runs in a page. Notes each text that is added to a live region which was in the page before, as a screen reader would. */
function listenAsScreenReader() {
  const heard: string[] = [];
  Object.assign(globalThis, { heard });
  new MutationObserver((records) => {
    const added = records.flatMap((record) => [...record.addedNodes]);
    for (const { target, addedNodes } of records) {
      const region = target as Element;
      const modal = document.querySelector('[aria-modal=true]');
      if (region.role !== 'status' || added.some((node) => node.contains(region))) continue;
      if (!modal || modal.contains(region)) heard.push(...[...addedNodes].map((node) => node.textContent!));
    }
  }).observe(document.body, { subtree: true, childList: true });
}

const PATIENCE = { timeout: 20_000 };

test("a radio group is named by its caption, and is one stop of the page's Tab order from both sides", async () => {
  const page = await open(() => {
    game.put(new cc.RadioGroup(['Low', 'Medium', 'High'], null, { selected: 1, axis: 'row' }), 240, 260);
    game.put(new cc.TextArea('Quality'), 240, 295);
  });
  await page.getByRole('radiogroup', { name: 'Quality' }).waitFor();
  await page.getByText('Before').focus();
  const keys = ['Tab', 'ArrowDown', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab'];
  expect(await walk(page, ...keys)).toEqual(['Medium', 'High', 'Count', 'After', 'Count', 'High', 'Before']);
  expect(await page.getByRole('radio', { checked: true }).textContent()).toBe('High');
});

test('Tab leaves a tab bar from a tab that is not selected, and comes back to the selected one', async () => {
  const page = await open(() => void game.put(new cc.TabBar(['One', 'Two', 'Three']), 240, 280));
  await page.getByRole('tablist').waitFor();
  await page.getByText('Before').focus();
  expect(await walk(page, 'Tab', 'End', 'Shift+Tab', 'Tab')).toEqual(['One', 'Three', 'Before', 'One']);
});

test('a check box that is clicked has its new state by the end of the click', async () => {
  const page = await open(() => {
    game.put(new cc.CheckBox('Music'), 240, 260);
    addEventListener('click', () => (game.state = document.querySelector('[role=checkbox]')!.ariaChecked));
  });
  await page.getByRole('checkbox').click();
  expect(await page.evaluate(() => game.state)).toBe('true');
});

test('a list says where each of its rows in view is among them all', async () => {
  const page = await open(() => {
    const items = Array.from({ length: 1000 }, (_, index) => `Row ${index + 1}`);
    game.put(new cc.ListView(items, { rowHeight: 40, width: 200, height: 80 }), 200, 150).scrollToIndex(499);
  });
  const rows = page.getByRole('list').getByRole('listitem');
  await rows.getByText('Row 500').waitFor();
  expect(await rows.evaluateAll((all) => all.map((it) => [it.textContent, it.ariaPosInSet, it.ariaSetSize]))).toEqual([
    ['Row 500', '500', '1000'],
    ['Row 501', '501', '1000'],
  ]);
});

test('a slider that a screen reader has focused rises with the up arrow, even after a walk with the arrows', async () => {
  const page = await open(() => void (game.slider = game.put(new cc.Slider({ max: 10, step: 1 }), 240, 260)));
  await page.getByRole('slider').waitFor();
  await page.getByRole('button', { name: 'Count' }).focus();
  await walk(page, 'ArrowUp', 'ArrowDown');
  await page.getByRole('slider').focus();
  await walk(page, 'ArrowUp');
  expect(await page.evaluate(() => game.slider.getValue())).toBe(1);
});

test.each([1, 200])('an alert is modal and is described by its text of %d sentences', async (count) => {
  const page = await open();
  await page.evaluate((times) => void new cc.FLAlertLayer('Sure?', 'It is <cr>gone</c>. '.repeat(times)).show(), count);
  const dialog = page.getByRole('dialog', { name: 'Sure?' });
  expect(await dialog.getAttribute('aria-modal')).toBe('true');
  const description = await dialog.evaluate((it) => it.ariaDescribedByElements?.[0].textContent);
  expect(description).toBe('It is gone. '.repeat(count));
});

test('a popup holds the input of a field that is edited from its first frame', async () => {
  const page = await open();
  await page.evaluate(() => {
    const field = new cc.TextInput(100, 'Name');
    new cc.Popup(300, 200).show().mainLayer.addChildAtPosition(field, 'center');
    field.focus();
  });
  await page.getByRole('textbox').waitFor();
  expect(await page.getByRole('dialog').ariaSnapshot()).toContain('textbox "Name"');
});

test('the focus returns from a popup to the button that a screen reader pressed', async () => {
  const page = await open(() => game.button.setCallback(() => new cc.FLAlertLayer('Info', 'Text').show()));
  await page.getByRole('button', { name: 'Count' }).evaluate((it) => it.click());
  await page.getByRole('button', { name: 'OK' }).evaluate((it) => it.click());
  await page.getByRole('button', { name: 'Count' }).waitFor();
  expect(await active(page)).toBe('Count');
});

test('a popup neither takes the focus nor hides the page while the player reads that page', async () => {
  const page = await open(undefined, '<p>Article</p>');
  await page.getByText('Article').click();
  await page.evaluate(() => void new cc.FLAlertLayer('Info', 'Text').show());
  expect(await page.getByRole('dialog').getAttribute('aria-modal')).toBe('false');
  expect(await page.evaluate(() => document.activeElement!.localName)).toBe('body');
  await page.getByRole('button', { name: 'OK' }).focus();
  await page.locator('[aria-modal=true]').waitFor();
});

test('a click on the page takes the ring and the focus away for good', async () => {
  const page = await open(undefined, '<p>Article</p>');
  await page.getByRole('button', { name: 'Count' }).focus();
  await page.getByText('Article').click();
  await page.evaluate(() => game.button.setAccessibleName('Renamed'));
  await page.getByRole('button', { name: 'Renamed' }).waitFor();
  const state = () => [document.activeElement!.localName, game.director.$engine.input.focus.isShown];
  expect(await page.evaluate(state)).toEqual(['body', false]);
});

test.each(['announce', 'toast'])('the live region is in the page before its first text, from %s', async (kind) => {
  const page = await pages.open();
  await page.evaluate(listenAsScreenReader);
  await page.evaluate(async (how) => {
    const director = await cc.CCDirector.create();
    await (globalThis as { loadDefaultSkin?(): unknown }).loadDefaultSkin!();
    director.runWithScene(new cc.CCScene());
    if (how === 'toast') new cc.Notification('Welcome', { time: 0 }).show();
    else director.announce('Welcome');
  }, kind);
  await expect.poll(() => page.evaluate('heard'), PATIENCE).toEqual(['Welcome']);
});

test('each announcement is heard once, also as a popup opens and closes', async () => {
  const page = await open();
  await page.evaluate(listenAsScreenReader);
  await page.evaluate(() => ['One', 'Two'].forEach((text) => game.director.announce(text)));
  await expect.poll(() => page.evaluate('heard'), PATIENCE).toEqual(['One', 'Two']);
  await page.evaluate(() => {
    game.alert = new cc.FLAlertLayer('Info', 'Text').show();
    game.director.announce('Opened');
    game.director.step(0);
  });
  await expect.poll(() => page.evaluate('heard'), PATIENCE).toEqual(['One', 'Two', 'Opened']);
  await page.evaluate(() => (game.alert.close(), game.director.announce('Closed'), game.director.step(0)));
  await expect.poll(() => page.evaluate('heard'), PATIENCE).toEqual(['One', 'Two', 'Opened', 'Closed']);
});

test.each([
  'canvas { padding: 10px 60px; border: 7px solid }',
  'canvas { scale: 0.8 0.5; translate: 9px 30px }',
  'canvas { transform: rotate(90deg); margin: 40px }',
  '#game { rotate: -90deg; scale: 0.7; padding: 20px 50px; direction: rtl }',
  'canvas { zoom: 0.8; position: relative; left: 40px } div { transition: all 9s }',
])('the mirror lies over its nodes under %s', async (css) => {
  const page = await open(undefined, `<style>${css}</style>`);
  const miss = async () => {
    const { x, y, width, height } = await page.getByRole('button', { name: 'Count' }).boundingBox();
    const want = await page.evaluate(() => game.director.convertToUI({ x: 100, y: 50 }));
    return Math.hypot(x + width / 2 - want.x, y + height / 2 - want.y);
  };
  await page.evaluate(() => passFrames());
  await expect.poll(miss, { timeout: 5000 }).toBeLessThan(1);
});
