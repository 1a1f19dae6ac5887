import { readdirSync, readFileSync } from 'node:fs';
import { root } from '../entry-points.mjs';

/** The TypeScript blocks of one Markdown file. A block that starts with a comment naming a file has that name. */
export function samplesOf(file) {
  const text = readFileSync(root + file, 'utf8');
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => ({
    code,
    name: /^\/\/ ([\w.-]+\.ts)$/m.exec(code.split('\n')[0])?.[1] ?? `sample-${index + 1}.ts`,
  }));
}

export function manualPages() {
  const pages = readdirSync(`${root}docs`).filter((name) => name.endsWith('.md'));
  return ['README.md', ...pages.map((name) => `docs/${name}`)];
}
