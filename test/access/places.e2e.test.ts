import { describe, expect, test } from 'vitest';
import { usePages } from '../support/page.js';

declare const cc, pixi, game, start, place, passFrames;
const pages = usePages();
const PLACES = ['a div', 'an open shadow root', 'a closed shadow root', 'an iframe'];

/** A form in one of the places, between two of the page's buttons. `place.root` is its document or shadow root. */
async function open(where: string, { isHosted = false } = {}) {
  const html = '<input aria-label="Search"><main tabindex="-1"><div id="host"></div></main>';
  const page = await pages.open(html, { viewport: { width: 640, height: 480 } });
  await page.evaluate(
    async ([kind, hosted]) => {
      let holder: Element | ShadowRoot = document.querySelector('#host')!;
      if (kind.includes('shadow')) holder = holder.attachShadow({ mode: kind.includes('open') ? 'open' : 'closed' });
      if (kind.includes('iframe')) {
        const frame = Object.assign(document.createElement('iframe'), { width: 560, height: 420, srcdoc: '<body>' });
        await new Promise((resolve) => holder.appendChild(frame).addEventListener('load', resolve));
        holder = frame.contentDocument!.body;
      }
      holder.innerHTML = '<button>Before</button><div style="width:480px;height:320px"></div><button>After</button>';
      const parent = holder.querySelector('div')!;
      if (hosted) {
        const app = new pixi.Application();
        await app.init({ width: 480, height: 320 });
        parent.append(app.canvas);
        await start({ app });
      } else await start({ parent });
      const root = holder.getRootNode() as Document;
      const find = (text) =>
        [...root.querySelectorAll<HTMLElement>('button,[role]')].findLast((it) => it.textContent === text);
      Object.assign(globalThis, { place: { root, parent, find } });
      game.button.setAccessibleName('Count');
      game.field = new cc.TextInput(100, 'Name');
      game.field.setPosition(240, 260);
      game.scene.addChild(game.field);
    },
    [where, isHosted] as const,
  );
  await page.waitForFunction(() => place.root.querySelector('[aria-label=Name]'));
  return page;
}

const active = (page) =>
  page.evaluate(async () => {
    await passFrames(2);
    const element = place.root.activeElement;
    return element && element.localName !== 'body' ? (element.ariaLabel ?? element.textContent) : null;
  });

const hasRing = (page) => page.evaluate(() => game.director.$engine.input.focus.isShown);

async function click(page, node: 'field' | 'button') {
  const { x, y } = await page.evaluate((name) => {
    const at = game.director.convertToUI(game[name].getPosition());
    const frame = place.parent.ownerDocument.defaultView.frameElement;
    const box = frame?.getBoundingClientRect();
    return frame ? { x: at.x + box.x + frame.clientLeft, y: at.y + box.y + frame.clientTop } : at;
  }, node);
  await page.mouse.click(x, y);
}

describe.each(PLACES)('in %s', (where) => {
  test('the DOM focus follows Tab through the game and a popup, and the ring goes when it leaves', async () => {
    const page = await open(where);
    await page.evaluate(() => game.button.setCallback(() => new cc.FLAlertLayer('Info', 'Text').show()));
    await page.evaluate(() => place.find('Before').focus());
    const names: string[] = [];
    for (const key of ['Tab', 'a', 'Tab', 'Enter', 'Escape', 'Tab', 'Shift+Tab']) {
      await page.keyboard.press(key);
      names.push(await active(page));
    }
    expect(names).toEqual(['Name', 'Name', 'Count', 'OK', 'Count', 'After', 'Count']);
    expect(await page.evaluate(() => game.field.getString())).toBe('a');
    await page.evaluate(() => place.find('After').focus());
    expect(await hasRing(page)).toBe(false);
    await page.evaluate(() => place.find('Count').focus());
    await page.getByLabel('Search').focus();
    expect(await hasRing(page)).toBe(false);
  });

  test.each([false, true])(
    'a field takes typing across clicks, until the page gets the focus (hosted: %s)',
    async (isHosted) => {
      const page = await open(where, { isHosted });
      await click(page, 'field');
      await page.keyboard.type('a');
      await click(page, 'field');
      await page.keyboard.press('End');
      await page.keyboard.type('b');
      expect(await page.evaluate(() => [game.field.getString(), game.field.isFocused()])).toEqual(['ab', true]);
      await page.getByLabel('Search').click();
      await page.waitForFunction(() => !game.field.isFocused());
      await click(page, 'button');
      expect([await hasRing(page), await page.evaluate(() => game.taps)]).toEqual([false, 1]);
    },
  );

  test("a popup leaves the DOM focus on the page's own field, and takes it from an element around the game", async () => {
    const page = await open(where);
    const ask = async () => {
      await page.evaluate(() => void (game.alert?.close(), (game.alert = new cc.FLAlertLayer('Info', 'Text').show())));
      await page.evaluate(() => passFrames());
    };
    await page.getByLabel('Search').focus();
    await ask();
    expect(await page.evaluate(() => document.activeElement!.ariaLabel)).toBe('Search');
    await page.evaluate(() => Object.assign(place.parent, { tabIndex: -1 }).focus());
    await ask();
    expect(await active(page)).toBe('Info');
  });

  test('full screen fills the window, and keeps typing and the mirror', async () => {
    const page = await open(where);
    await page.evaluate(() => game.button.setCallback(() => (game.asked = cc.setFullScreen(!cc.isFullScreen()))));
    await click(page, 'button');
    expect(await page.evaluate(() => game.asked)).toBe(true);
    await page.waitForFunction(() => game.director.canvas.width === innerWidth);
    await page.evaluate(() => passFrames());
    await click(page, 'field');
    await page.keyboard.type('abc');
    await page.keyboard.press('Tab');
    expect([await page.evaluate(() => game.field.getString()), await active(page)]).toEqual(['abc', 'Count']);
    await page.keyboard.press('Enter');
    expect(await page.evaluate(async () => [await game.asked, document.fullscreenElement])).toEqual([false, null]);
  });
});

test('a game that fills the window goes full screen with its page, and leaves as its director ends', async () => {
  const page = await pages.open();
  await page.evaluate(() => start());
  expect(await page.evaluate(() => cc.setFullScreen(true))).toBe(true);
  expect(await page.evaluate(() => document.fullscreenElement!.localName)).toBe('html');
  await page.evaluate(() => game.director.destroy());
  await page.waitForFunction(() => !document.fullscreenElement && !cc.isFullScreen());
});

test('where full screen is not allowed, it gives false and a warning', async () => {
  const page = await pages.open('', {}, { 'permissions-policy': 'fullscreen=()' });
  await page.evaluate(() => start());
  expect(await page.evaluate(() => cc.setFullScreen(true))).toBe(false);
  await expect.poll(() => pages.problems).toEqual([expect.stringMatching(/allow="fullscreen".*full-screen-refused/)]);
  pages.problems.length = 0;
});

test('a canvas that is put full screen by itself is warned of', async () => {
  const page = await open('a div');
  await page.evaluate(() => game.director.canvas.requestFullscreen());
  await expect
    .poll(() => pages.problems, { timeout: 20_000 })
    .toEqual([expect.stringContaining('setFullScreen(true)')]);
  pages.problems.length = 0;
});
