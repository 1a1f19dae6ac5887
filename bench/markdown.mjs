// Times `new MDTextArea` on repeated patterns of two lengths, in Chromium: node bench/markdown.mjs [name ...]
import { launchBrowser } from '../scripts/browser.mjs';
import { root } from '../scripts/entry-points.mjs';
import { bundle, machine, median, serve } from './support.mjs';

const LENGTHS = [15_000, 150_000];
const ROUNDS = 3;
/** Each has the part that repeats, the text before and after it, and the `breaks` option. */
const PATTERNS = {
  words: ['word '],
  'long word': ['a'],
  CJK: ['漢字かな。'],
  entities: ['&amp;&#33;'],
  colours: ['<cg>a</c>'],
  'open colours': ['<cg>a'],
  underscores: ['a_'],
  bold: ['**a** '],
  'open emphasis': ['*a ', '', 'a*'],
  'open strikes': ['~~a ', '', 'a~~'],
  asterisks: ['*', 'a', 'a*'],
  backticks: ['\\``a', '*'],
  brackets: ['['],
  links: ['[a](b) '],
  'open links': ['[a](b'],
  'open links in emphasis': ['[a](b', '*', '*'],
  'open comments': ['<!--', '*a ', '>'],
  'open instructions': ['<?a> ', '*'],
  'escaped brackets': ['\\[', '*['],
  addresses: ['www.a('],
  'address with stops': ['.', 'www.a.b/'],
  'e-mail': ['a@b.c '],
  'almost e-mail': ['a.b_', '', '@'],
  spaces: [' ', 'a', 'b', true],
  table: ['a|b\n', 'a|b\n-|-\n'],
  quotes: ['> a\nb\n'],
  'deep quotes': ['> '],
  list: ['- a\n'],
  'deep list': ['- '],
  'long item': ['  a\n', '- a\n'],
  'long unindented item': ['a\n', '- '],
  definitions: ['[a]: b\n'],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PATTERNS);
const server = await serve(await bundle(`${root}bench/markdown-page.js`));
const browser = await launchBrowser();
try {
  console.log(`${machine(browser)}\nMilliseconds for ${LENGTHS.join(' and ')} characters, the median of ${ROUNDS}`);
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.evaluate(() => window.ready);
  for (const name of names) {
    const [unit, before = '', after = '', breaks = false] = PATTERNS[name];
    const medians = [];
    for (const length of LENGTHS) {
      const markdown = before + unit.repeat(length / unit.length) + after;
      const times = [];
      while (times.length < ROUNDS)
        times.push(await page.evaluate((args) => window.timeOnce(...args), [markdown, breaks]));
      medians.push(median(times));
    }
    const columns = medians.map((time) => time.toFixed(0).padStart(7)).join('');
    console.log(`${name.padEnd(24)}${columns}   x ${(medians[1] / medians[0]).toFixed(1)}`);
  }
} finally {
  await browser.close();
  server.close();
}
