import { describe, expect, test } from 'vitest';
import { installGamepad } from '../access/fake-gamepad.js';
import { usePages } from '../support/page.js';

declare const cc, game, start, passFrames, pad, plug, findParent;

const pages = usePages();
const VIEWPORT = { width: 800, height: 500 };
const SIZE = 'width: 480px; height: 320px';
const ARTICLE = '<article style="height: 3000px">Text <button id="other">Other</button></article>';
const IN_ARTICLE = `<div id="game" style="${SIZE}"></div>${ARTICLE}`;
const byId = () => document.querySelector('#game') ?? undefined;

/** A game whose scene also has a slider, and a layer that notes keys. `find` runs in the page and gives the parent. */
async function open(html: string, find: () => unknown = byId) {
  const page = await pages.open(`<style>body { margin: 0 }</style>${html}`, { viewport: VIEWPORT });
  await page.evaluate(installGamepad);
  await page.evaluate(`globalThis.findParent = ${find.toString()}; undefined`);
  await page.evaluate(async () => {
    await start({ parent: await findParent() });
    const layer = cc.CCLayer.create();
    game.keys = [];
    layer.keyDown = (key) => void game.keys.push(key);
    layer.keyUp = (key) => void game.keys.push(`${key} up`);
    layer.setKeyboardEnabled(true);
    game.slider = cc.Slider.create();
    game.slider.setPosition(300, 250);
    game.button.setAccessibleName('Buy');
    for (const node of [layer, game.slider]) game.scene.addChild(node);
    await passFrames();
  });
  await page.waitForFunction(() => game.director.$engine.stage.isDirty === false);
  return page;
}

/** What has happened since it was last asked. */
const outcome = (page) =>
  page.evaluate(async () => {
    await passFrames();
    const { taps, keys } = game;
    Object.assign(game, { taps: 0, keys: [] });
    return { taps, keys: keys.filter((key) => !key.endsWith(' up')) };
  });
const NOTHING = { taps: 0, keys: [] };

async function press(page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
  return outcome(page);
}

/** Presses the gamepad's down and confirm buttons, which focuses the first control and then the button, and fires it. */
async function playPad(page) {
  await page.evaluate(async () => {
    plug(true);
    while (game.director.$engine.untilNeeded() > 0) await passFrames(1);
    for (const index of [13, 13, 0]) {
      for (const pressed of [true, false]) {
        pad.buttons[index].pressed = pressed;
        await passFrames();
      }
    }
  });
  return outcome(page);
}
const PLAYED = { taps: 1, keys: ['ArrowDown', 'ArrowDown', 'Enter'] };

const scrollPage = (page, y) => page.evaluate((top) => (scrollTo(0, top), passFrames(5)), y);

describe('a game in an article', () => {
  test('leaves the keys to the page once it is scrolled out of sight', async () => {
    const page = await open(IN_ARTICLE);
    await page.mouse.click(400, 150);
    expect((await press(page, 'ArrowDown', 'ArrowDown', 'Space')).taps).toBe(1);
    expect(await page.evaluate('scrollY')).toBe(0);
    await scrollPage(page, 600);
    expect(await press(page, 'Enter')).toEqual(NOTHING);
    await page.mouse.click(400, 400);
    expect(await press(page, 'ArrowDown', 'Space')).toEqual(NOTHING);
    await page.waitForFunction('scrollY > 900');
  });

  test('has the keys from a press on it until a press on the text', async () => {
    const page = await open(IN_ARTICLE);
    expect(await press(page, 'a')).toEqual(NOTHING);
    await page.mouse.click(400, 150);
    expect((await press(page, 'a')).keys).toEqual(['a']);
    await page.mouse.click(400, 400);
    expect([await press(page, 'a'), await playPad(page)]).toEqual([NOTHING, NOTHING]);
    await page.mouse.click(400, 150);
    expect(await playPad(page)).toEqual(PLAYED);
  });

  test('has the keys once Tab has led into it', async () => {
    const page = await open(IN_ARTICLE);
    await page.getByRole('button', { name: 'Buy' }).waitFor();
    expect((await press(page, 'Tab', 'Tab', 'Space')).taps).toBe(1);
  });

  test('takes a key that comes in the very frame in which the focus has scrolled it back into sight', async () => {
    const page = await open(IN_ARTICLE);
    await page.getByRole('button', { name: 'Buy' }).waitFor();
    await scrollPage(page, 600);
    const taps = await page.getByRole('button', { name: 'Buy' }).evaluate((button) => {
      button.focus();
      const key = { key: 'Enter', code: 'Enter', bubbles: true, cancelable: true };
      for (const type of ['keydown', 'keyup']) button.dispatchEvent(new KeyboardEvent(type, key));
      return game.taps;
    });
    expect(taps).toBe(1);
  });

  test('has the keys while its parent has the focus', async () => {
    const page = await open(IN_ARTICLE);
    await page.evaluate(() => Object.assign(game.director.canvas.parentNode, { tabIndex: -1 }).focus());
    expect((await press(page, 'a')).keys).toEqual(['a']);
  });

  test('lets go of what is held as it leaves, and fires nothing', async () => {
    const page = await open(IN_ARTICLE);
    await page.mouse.click(400, 150);
    await press(page, 'ArrowDown', 'ArrowDown');
    await page.keyboard.down('Enter');
    await scrollPage(page, 600);
    expect(await page.evaluate('game.keys')).toEqual(['Enter', 'Enter up']);
    await page.keyboard.up('Enter');
    expect((await outcome(page)).taps).toBe(0);
  });

  test.each([
    ['scrolled away', 'scrollTo(0, 600)', 'scrollTo(0, 0)'],
    ['not displayed', 'box.hidden = true', 'box.hidden = false'],
    ['invisible', "box.style.visibility = 'hidden'", "box.style.visibility = ''"],
    ['inert', 'box.inert = true', 'box.inert = false'],
    ['behind a modal dialog', 'over.showModal()', 'over.close()'],
  ])('hears no key or gamepad while it is %s', async (_name, hide, show) => {
    const page = await open(`<div id="box">${IN_ARTICLE}</div><dialog id="over">Wait</dialog>`);
    expect(await playPad(page)).toEqual(PLAYED);
    await page.evaluate(`${hide}; passFrames(5)`);
    expect([await playPad(page), await press(page, 'a', 'Enter')]).toEqual([NOTHING, NOTHING]);
    await page.evaluate(`${show}; passFrames(5)`);
    expect((await playPad(page)).taps).toBe(1);
  });
});

test('a gamepad button that went down while the game was hidden does not fire as it shows', async () => {
  const page = await open(`<div id="box">${IN_ARTICLE}</div>`);
  expect(await playPad(page)).toEqual(PLAYED);
  for (const step of [
    'box.inert = true',
    'pad.buttons[0].pressed = true',
    'box.inert = false',
    'pad.buttons[0].pressed = false',
  ]) {
    await page.evaluate(`${step}; passFrames(5)`);
  }
  expect(await outcome(page)).toEqual(NOTHING);
});

describe('keys need no click', () => {
  test.each([
    ['in a full window', ''],
    ['in a parent that fills the window', `<div id="game" style="height: 100vh"></div>${ARTICLE}`],
    ['in a page that does not scroll', `<div id="game" style="${SIZE}"></div>`],
  ])('%s', async (_name, html) => {
    expect((await press(await open(html), 'ArrowDown', 'ArrowDown', 'Space')).taps).toBe(1);
  });

  test("after the page's Play button has made way", async () => {
    const page = await open(`<div id="game" style="${SIZE}"></div><button onclick="this.remove()">Play</button>`);
    await page.getByText('Play').click();
    expect((await press(page, 'a')).keys).toEqual(['a']);
  });

  test("but a full-window game leaves alone the page's controls and dialogs", async () => {
    const page = await open('<input style="position: fixed; z-index: 1"><dialog id="over">Wait</dialog>');
    await page.locator('input').focus();
    expect([await press(page, 'a'), await playPad(page)]).toEqual([NOTHING, PLAYED]);
    await page.evaluate('over.showModal()');
    expect([await press(page, 'a'), await playPad(page)]).toEqual([NOTHING, NOTHING]);
  });
});

const inShadow = (mode) => `() => {
  const root = document.querySelector('#host').attachShadow({ mode: '${mode}' });
  root.innerHTML = '<div style="${SIZE}"></div><input>';
  return root.firstChild;
}`;
const HOST = `<main tabindex="-1"><div id="host"></div>${ARTICLE}</main>`;
const frameWith = (body) =>
  `<iframe style="${SIZE}; border: 0" srcdoc="<body style='margin: 0'>${body}"></iframe>${ARTICLE}`;
const inFrame = () => {
  const { body } = document.querySelector('iframe')!.contentDocument!;
  return body.querySelector('div') ?? body;
};

describe.each([
  ['a div', IN_ARTICLE, byId],
  ['an open shadow root', HOST, inShadow('open')],
  ['a closed shadow root', HOST, inShadow('closed')],
  ['a div in an iframe', frameWith("<div style='height: 320px'></div>"), inFrame],
  ['the body of an iframe', frameWith(''), inFrame],
])('in %s', (_name, html, find) => {
  test('a game is clicked, dragged and given keys, and is left alone out of sight', async () => {
    const page = await open(html, find as never);
    await page.mouse.click(100, 270);
    // A press on the bare canvas gives the focus to what is around it.
    await page.mouse.click(400, 150);
    expect(await press(page, 'a')).toEqual({ taps: 1, keys: ['a'] });

    await page.mouse.move(300, 70);
    await page.mouse.down();
    await page.mouse.move(700, 70, { steps: 4 });
    await page.mouse.up();
    expect(await page.evaluate('game.slider.getValue()')).toBe(1);

    await page.evaluate(() => void (game.alert = cc.FLAlertLayer.create('Title', 'Text').show()));
    await outcome(page);
    await press(page, 'Escape');
    expect(await page.evaluate('game.alert.isOpen()')).toBe(false);

    await scrollPage(page, 600);
    expect(await press(page, 'a')).toEqual(NOTHING);
  });
});

test.each(['open', 'closed'])(
  "keys typed into the page's field in the same %s shadow root are left alone",
  async (mode) => {
    const page = await open(HOST, inShadow(mode) as never);
    await page.mouse.click(400, 150);
    await page.evaluate(() => game.director.canvas.getRootNode().querySelector('input').focus());
    expect(await press(page, 'a')).toEqual(NOTHING);
  },
);

test('a director outlives the iframe that it was in', async () => {
  const page = await open(frameWith("<div style='height: 320px'></div>"), inFrame);
  const left = await page.evaluate(async () => {
    const { canvas } = game.director;
    document.querySelector('iframe')!.remove();
    game.director.step();
    await cc.Task.delay(0.05);
    game.director.destroy();
    return canvas.parentNode;
  });
  expect(left).toBeNull();
});
