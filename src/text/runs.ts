import { sliceJoined } from './characters.js';
import type { TextLayout } from './layout.js';

/** A stretch of one line that runs one way, and so can be drawn as a text of its own. Lengths are points. */
export interface TextRun {
  /** With any added hyphen or ellipsis, and with joiners where it is cut out of a word. */
  readonly text: string;
  /** Where it starts in the string. */
  readonly start: number;
  readonly x: number;
  readonly width: number;
  readonly isRightToLeft: boolean;
}

/**
 * The runs of one line, in the order of the text. Shapes for whose indices `groupOf` differs are kept apart.
 * `end` is the shape to stop before.
 */
export function runsOfLine(
  text: string,
  layout: TextLayout,
  line: number,
  groupOf: (index: number) => unknown = () => 0,
  end = layout.lineStarts[line + 1]!,
): TextRun[] {
  const { shapes, xs, indices } = layout;
  const lineEnd = layout.lineEnds[line]!;
  const runs: TextRun[] = [];
  for (let i = layout.lineStarts[line]!; i < end;) {
    const [start, level] = [indices[i]!, layout.levelOf(i)];
    const group = groupOf(start);
    let [left, right, added] = [Infinity, -Infinity, ''];
    for (; i < end && layout.levelOf(i) === level && groupOf(indices[i]!) === group; i++) {
      left = Math.min(left, xs[i]!);
      right = Math.max(right, xs[i]! + shapes[i]!.advance);
      if (indices[i]! >= lineEnd) added += shapes[i]!.text;
    }
    const stop = i < layout.lineStarts[line + 1]! ? indices[i]! : lineEnd;
    const own = stop > start ? sliceJoined(text, start, stop) : '';
    runs.push({ text: own + added, start, x: left, width: right - left, isRightToLeft: level % 2 === 1 });
  }
  return runs;
}
