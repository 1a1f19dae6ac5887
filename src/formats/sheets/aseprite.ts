import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { asDictionary, asList, asNumber, asText, type Dictionary } from '../syntax/value.js';
import type { SpriteSheetData, Steps } from '../types.js';

/** A frame in file order, which is what tags count by. */
export interface TimedFrame {
  name: string;
  /** NaN where the file gives none. */
  seconds: number;
}

const USUAL_SECONDS = 0.1;

function inPlayingOrder(range: TimedFrame[], direction: string): TimedFrame[] {
  if (direction.endsWith('reverse')) range.reverse();
  return direction.startsWith('pingpong') ? range.concat(range.slice(1, -1).reverse()) : range;
}

/** Makes an animation of each tag, or one of the whole file if it has durations and no tags. */
export function* readAsepriteTags(
  input: Input,
  sheet: SpriteSheetData,
  meta: Dictionary | undefined,
  timeline: TimedFrame[],
): Steps<void> {
  const add = (name: string, steps: TimedFrame[], loops: number): void => {
    const durations = steps.map(({ seconds }) => (seconds >= 0 && seconds < Infinity ? seconds : USUAL_SECONDS));
    sheet.animations.set(name, { frames: steps.map((step) => step.name), durations, loops });
  };
  const tags = asList(meta?.get('frameTags'));
  if (tags.length === 0 && timeline.some(({ seconds }) => seconds >= 0)) add(input.stem, timeline, 1);
  for (const value of tags) {
    const tag = asDictionary(value);
    const name = asText(tag?.get('name')) ?? '';
    const [from, to, repeat] = [asNumber(tag?.get('from')), asNumber(tag?.get('to')), asNumber(tag?.get('repeat'))];
    const range = from >= 0 && to >= from ? timeline.slice(from, to + 1) : [];
    if (input.spend(1 + range.length)) yield;
    if (range.length === 0) {
      input.warnings.push(`The tag ${quote(name)} covers no frame of the file, and is left out.`);
      continue;
    }
    const direction = asText(tag?.get('direction')) ?? '';
    // Aseprite counts each way of a ping-pong as one repeat.
    const loops = Math.ceil(repeat / (direction.startsWith('pingpong') ? 2 : 1));
    add(name, inPlayingOrder(range, direction), loops >= 1 && loops < Infinity ? loops : 1);
  }
}
