import { launch } from 'puppeteer-core';
import { type Browser, type Launch, VIEWPORT } from './browser.js';

/** Puppeteer's profile already turns off updates, telemetry and safe browsing. These are the services that remain. */
const QUIET = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

/** Starts an ordinary Firefox, which Puppeteer can drive. Playwright needs a patched build of its own. */
export async function launchFirefox({ path, env, proxy }: Launch): Promise<Browser> {
  const browser = await launch({
    browser: 'firefox',
    timeout: 120_000,
    defaultViewport: VIEWPORT,
    executablePath: path,
    headless: false,
    // Without this variable, a release build ignores `services.settings.server`.
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      ...QUIET,
      'network.proxy.type': 1,
      'network.proxy.http': proxy.hostname,
      'network.proxy.http_port': Number(proxy.port),
      'network.proxy.ssl': proxy.hostname,
      'network.proxy.ssl_port': Number(proxy.port),
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
    },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return {
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async stroke(first, ...others) {
      await page.mouse.move(...first);
      await page.mouse.down();
      for (const point of others) await page.mouse.move(...point);
      await page.mouse.up();
    },
    async wheel(at, pixels) {
      await page.mouse.move(...at);
      await page.mouse.wheel({ deltaY: pixels });
    },
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}
