// Real input for browser tests. These run in Node and take coordinates of the test's own frame.
const sessions = new WeakMap();

async function devtools({ page }) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  return sessions.get(page);
}

async function toPage({ frame }, { x, y }) {
  const testFrame = await frame();
  const box = await (await testFrame.frameElement()).boundingBox();
  const scale = box.width / (await testFrame.evaluate('innerWidth'));
  return { x: box.x + x * scale, y: box.y + y * scale };
}

export const commands = {
  async mouse(context, action, point, options?) {
    const { x, y } = await toPage(context, point);
    await context.page.mouse.move(x, y);
    if (action === 'wheel') await context.page.mouse.wheel(options.x, options.y);
    else if (action !== 'move') await context.page.mouse[action](options ?? {});
  },
  async touch(context, type, fingers) {
    const touchPoints = await Promise.all(fingers.map(async (at) => ({ id: at.id, ...(await toPage(context, at)) })));
    await (await devtools(context)).send('Input.dispatchTouchEvent', { type, touchPoints });
  },
  async key(context, action, key) {
    await context.page.keyboard[action](key);
  },
  async devtools(context, method, parameters) {
    return (await devtools(context)).send(method, parameters);
  },
};
