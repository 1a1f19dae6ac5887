import axe from 'axe-core';

declare const game, start;

/** A game after one of the page's own buttons. `build` runs in the page, and has `game.put(node, x, y)`. */
export async function openGame(pages, build: () => void, options = {}) {
  const html = '<button>Before</button><div id="game" style="width:480px;height:320px"></div>';
  const page = await pages.open(html, { viewport: { width: 640, height: 480 } });
  await page.evaluate(async (more) => {
    await start({ parent: document.querySelector('#game'), ...more });
    game.button.setAccessibleName('Count');
    game.put = (node, x, y) => (node.setPosition(x, y), game.scene.addChild(node), node);
  }, options);
  await page.evaluate(build);
  return page;
}

export async function violations(page) {
  await page.evaluate(axe.source);
  const results: axe.AxeResults = await page.evaluate(`axe.run('#game', { resultTypes: ['violations'] })`);
  return results.violations.map(({ id, nodes }) => `${id} at ${nodes[0].html}`);
}

export const press = async (page, ...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
