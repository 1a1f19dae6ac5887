import { CCDirector } from 'cocopix';
import { afterEach, describe, expect, test } from 'vitest';

const RESET = '<style>header { height: 100px; flex: none } dialog { padding: 0; border: 0 }</style>';
let page: HTMLElement;

/** Makes a director in `#game`, in a page that is 900 pixels wide. */
async function open(html: string) {
  page = document.body.appendChild(document.createElement('div'));
  page.style.width = '900px';
  page.innerHTML = RESET + html;
  page.querySelector('dialog')?.showModal();
  await CCDirector.create({ parent: page.querySelector<HTMLElement>('#game')! });
}

afterEach(() => {
  CCDirector.get().destroy();
  page.remove();
});

/** The canvas's size in pixels, which must also be its size on the page. */
async function sizeOf() {
  for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
  const { width, height, clientWidth, clientHeight } = CCDirector.get().canvas;
  expect([clientWidth, clientHeight]).toEqual([width, height]);
  return [width, height];
}

const restyle = (selector, css) => (page.querySelector(selector).style.cssText += css);
const GAME = '<div id="game"></div>';
const cell = (css) => `<div id="game" style="${css}"></div>`;
const box = (css, ...inside) => `<main style="${css}">${inside.join('')}</main>`;
const HEADER = '<header></header>';
const SIDE = '<nav style="width: 60px; flex: none"></nav>';
const COLUMN = 'display: flex; flex-direction: column;';

describe('the canvas takes the size of a parent that the page sizes', () => {
  test.each([
    ['a flex column', box(`${COLUMN} height: 500px`, HEADER, cell('flex: 1')), [900, 400]],
    ['a flex column, from its content', box(`${COLUMN} height: 500px`, HEADER, cell('flex: auto')), [900, 400]],
    ['a flex column with a least height', box(`${COLUMN} min-height: 500px`, HEADER, cell('flex: 1')), [900, 400]],
    ['a flex row', box('display: flex; height: 300px', SIDE, cell('flex: 1')), [840, 300]],
    ['a flex row with a least height', box('display: flex; min-height: 500px', SIDE, cell('flex: 1')), [840, 500]],
    ['a narrow flex row', box('display: flex; height: 300px; width: 260px', SIDE, cell('flex: 1')), [200, 300]],
    [
      'a row in a column',
      box(`${COLUMN} height: 500px`, HEADER, box('display: flex; flex: 1', SIDE, cell('flex: 1'))),
      [840, 400],
    ],
    [
      'a percent of a flex item',
      box(`${COLUMN} height: 500px`, HEADER, box('flex: 1', cell('height: 100%'))),
      [900, 400],
    ],
    ['a grid row', box('display: grid; grid-template-rows: auto 1fr; height: 500px', HEADER, GAME), [900, 400]],
    [
      'a grid with a least height',
      box('display: grid; grid-template-rows: auto 1fr; min-height: 500px', HEADER, GAME),
      [900, 400],
    ],
    ['a narrow grid column', box('display: grid; grid: 300px / 60px 1fr; width: 260px', SIDE, GAME), [200, 300]],
    ['a dialog', '<dialog id="game" style="width: 600px; height: 200px"></dialog>', [600, 200]],
    [
      'a column in a dialog',
      `<dialog style="${COLUMN} width: 600px; height: 300px">${HEADER}${cell('flex: 1')}</dialog>`,
      [600, 200],
    ],
    ['a wide aspect ratio', cell('aspect-ratio: 3'), [900, 300]],
    ['a tall aspect ratio', cell('aspect-ratio: 1; width: 300px'), [300, 300]],
    ['an aspect ratio and a height', cell('aspect-ratio: 1; height: 200px'), [200, 200]],
    ['a percent height', box('height: 400px', cell('height: 50%')), [900, 200]],
    ['insets', cell('position: absolute; inset: 100px'), [760, 440]],
    ['a greatest height', cell('max-height: 300px'), [900, 300]],
  ])('%s', async (_name, html, size) => {
    await open(html);
    expect(await sizeOf()).toEqual(size);
  });

  test.each(['height', 'min-height'])('and follows it both ways, below a %s', async (property) => {
    await open(box(`${COLUMN} ${property}: 500px`, HEADER, cell('flex: 1')));
    for (const height of [300, 450]) {
      restyle('main', `${property}: ${height}px`);
      expect(await sizeOf()).toEqual([900, height - 100]);
    }
    restyle('header', 'height: 50px');
    expect(await sizeOf()).toEqual([900, 400]);
    restyle('main', `${property}: auto; width: 300px`);
    expect(await sizeOf()).toEqual([300, 200]);
  });

  test('also if the parent is shown later', async () => {
    await open(box(`${COLUMN} height: 500px; display: none`, HEADER, cell('flex: 1')));
    restyle('main', 'display: flex');
    expect(await sizeOf()).toEqual([900, 400]);
  });
});

describe("a parent with no size of its own gets the design's shape", () => {
  test.each([
    ['a block', cell('width: 600px'), [600, 400]],
    ['a block in a scrolling box', box('height: 100px; width: 600px; overflow: auto', GAME), [600, 400]],
    ['an inline block', cell('display: inline-block'), [480, 320]],
    ['a flex column with no height', box(`${COLUMN} width: 600px`, HEADER, cell('flex: 1')), [600, 400]],
    ['a flex item that does not grow', box(`${COLUMN} width: 300px; height: 500px`, GAME), [300, 200]],
    ['a flex row with no height', box('display: flex; width: 660px', SIDE, cell('flex: 1')), [600, 400]],
    ['a flex row beside a line of text', box('display: flex', '<p>Hi</p>', cell('width: 600px')), [600, 400]],
    [
      'a flex row with a small least height',
      box('display: flex; width: 600px; min-height: 40px', cell('flex: 1')),
      [600, 400],
    ],
    [
      'a least height in the middle of a grid',
      box('display: grid; place-items: center; min-height: 500px', cell('min-height: 50px')),
      [480, 320],
    ],
    [
      'a flex row beside a long text',
      box(
        'display: flex; align-items: start; min-height: 500px',
        '<p style="height: 900px"></p>',
        cell('width: 600px'),
      ),
      [600, 400],
    ],
    ['a grid with no height', box('display: grid; width: 600px', GAME), [600, 400]],
    ['the middle of a grid', box('display: grid; place-items: center; height: 500px', GAME), [480, 320]],
    [
      'the middle of a grid, with padding',
      box('display: grid; place-items: center; min-height: 500px', cell('padding: 9px')),
      [480, 320],
    ],
    ['a least height below that shape', cell('width: 600px; min-height: 50px'), [600, 400]],
    [
      'a titled box in a grid',
      box('display: grid; place-items: center; min-height: 500px', '<div id="game"><header></header></div>'),
      [480, 320],
    ],
    [
      'an article in a page that is a grid',
      box('display: grid; min-height: 500px; width: 600px', box('', HEADER, GAME)),
      [600, 400],
    ],
    ['a dialog', '<dialog id="game"></dialog>', [480, 320]],
  ])('%s', async (_name, html, size) => {
    await open(html);
    expect(await sizeOf()).toEqual(size);
  });
});

test('measuring the parent does not move a scrolled page', async () => {
  await open(box(`${COLUMN} width: 600px`, '<header style="height: 900px"></header>', cell('flex: 1')));
  scrollTo(0, 600);
  restyle('main', 'width: 630px');
  expect([await sizeOf(), scrollY]).toEqual([[630, 420], 600]);
});
