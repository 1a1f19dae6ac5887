import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { LIMITS } from '../limits.js';
import type { AtlasRecord } from '../syntax/atlas-records.js';
import { asNumber } from '../syntax/value.js';
import type { SheetFrameData } from '../types.js';
import { centreWithin } from './borders.js';

type Pair = [number, number];
type Quad = [number, number, number, number];

/** The fields of one region of a libGDX or Spine atlas. Their faults name the line and the region. */
export class AtlasRegion {
  readonly #input: Input;
  readonly #record: AtlasRecord;

  constructor(input: Input, record: AtlasRecord) {
    this.#input = input;
    this.#record = record;
  }

  /** Its place in an animation, or -1. */
  index(): number {
    const [index = -1] = this.#numbers('index', 1, Number.MAX_SAFE_INTEGER) ?? [];
    return index;
  }

  toFrame(image: number): SheetFrameData {
    const [x, y, width, height] = this.#quad('bounds') ?? [...this.#needed('xy'), ...this.#needed('size')];
    if (width < 0 || height < 0) this.#fail('bounds', `its size is negative: ${width} by ${height}.`);
    const [left, bottom, wide, high] = this.#quad('offsets') ?? [
      ...(this.#pair('offset') ?? ([0, 0] as const)),
      ...(this.#pair('orig') ?? ([0, 0] as const)),
    ];
    const originalSize = { width: Math.abs(wide) || width, height: Math.abs(high) || height };
    const offset = { x: left + (width - originalSize.width) / 2, y: bottom + (height - originalSize.height) / 2 };
    const turns = this.#quarterTurns();
    const frame: SheetFrameData = {
      rect: { x, y, width, height },
      rotated: turns % 2 === 1,
      offset,
      originalSize,
      image,
    };
    if (turns === 1 || turns === 2) frame.upsideDown = true;

    const split = this.#quad('split');
    if (split) frame.capInsets = centreWithin(originalSize, toBorders(split));
    // A padding of -1 means that the side has the width of its border.
    const pad = this.#quad('pad')?.map((side, at) => (side < 0 ? Math.max(0, split?.[at] ?? 0) : side));
    if (pad) frame.padding = toBorders(pad as Quad);
    return frame;
  }

  /** How far the pixels lie turned anticlockwise. */
  #quarterTurns(): number {
    const written = this.#record.fields.get('rotate')?.value.toLowerCase() ?? 'false';
    const degrees = written === 'true' ? 90 : written === 'false' ? 0 : asNumber(written);
    if (degrees % 90 === 0) return (((degrees / 90) % 4) + 4) % 4;
    this.#fail('rotate', `"rotate" must be true, false or a multiple of 90, not ${quote(written)}.`);
  }

  #needed(key: string): Pair {
    return this.#pair(key) ?? this.#fail(key, `it has neither "bounds" nor "${key}".`);
  }

  #pair(key: string): Pair | undefined {
    return this.#numbers(key, 2) as Pair | undefined;
  }

  #quad(key: string): Quad | undefined {
    return this.#numbers(key, 4) as Quad | undefined;
  }

  #numbers(key: string, count: number, most: number = LIMITS.pixels): number[] | undefined {
    const value = this.#record.fields.get(key)?.value;
    const numbers = value?.split(',', count + 1).map(asNumber);
    if (!numbers || (numbers.length === count && numbers.every((each) => Math.abs(each) <= most))) return numbers;
    const expected = count === 1 ? 'a number' : `${count} numbers up to ${most.toLocaleString('en')}`;
    this.#fail(key, `"${key}" must hold ${expected}, not ${quote(value!)}.`);
  }

  #fail(key: string, problem: string): never {
    const { fields, name, start } = this.#record;
    const { text } = this.#input;
    const at = fields.get(key)?.start;
    // An atlas has no end mark. A fault in a last line that does not end is most likely a cut.
    const last = at ?? [...fields.values()].at(-1)?.start ?? start;
    const rest = text.slice(last);
    if (!(at === undefined ? /[\r\n][^\r\n]*[\r\n]/ : /[\r\n]/).test(rest)) this.#input.truncated();
    this.#input.failAt(at ?? start, 'malformed', problem, name);
  }
}

function toBorders([left, right, top, bottom]: Quad) {
  return { top, right, bottom, left };
}
