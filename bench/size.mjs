// The JavaScript that the smallest UI fetches: node bench/size.mjs
import { launchBrowser } from '../scripts/browser.mjs';
import { fetchedScript } from './size/measure.mjs';

const browser = await launchBrowser();
try {
  for (const engine of ['cocopix', 'cocopix-in-main', 'pixi']) {
    console.log(`${engine}: ${((await fetchedScript(browser, engine)) / 1000).toFixed(1)} kB of gzipped JavaScript`);
  }
} finally {
  await browser.close();
}
