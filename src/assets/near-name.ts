import { fileNameOf, stemOf, withoutSuffix } from './names.js';

const LONGEST_COMPARED = 200;

function core(name: string): string {
  return stemOf(withoutSuffix(fileNameOf(name.slice(-LONGEST_COMPARED)))).toLowerCase();
}

/** The edit distance, or more than `limit` as soon as that is certain. */
function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j]! + (a[i] === b[j] ? 0 : 1), row[j + 1]! + 1, next[j]! + 1));
    }
    if (Math.min(...next) > limit) return Infinity;
    row = next;
  }
  return row[b.length]!;
}

/** The name that was probably meant: the same but for case, folder, suffix or extension, or a few slips away. */
export function nearName(name: string, known: Iterable<string>): string | undefined {
  const wanted = core(name);
  let limit = Math.min(4, Math.floor(wanted.length / 3));
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const candidate of known) {
    const found = distance(wanted, core(candidate), limit);
    if (found > limit || (found === bestDistance && best !== undefined && candidate.length >= best.length)) continue;
    best = candidate;
    limit = bestDistance = found;
  }
  return best;
}
