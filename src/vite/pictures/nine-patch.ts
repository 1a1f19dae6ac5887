import type { CCRect } from '../../geometry/rect.js';
import { type ArtFile, faultIn } from '../art-file.js';
import { bytesOf, crop, type Pixels } from './pixels.js';

/**
 * Takes the frame of guides off an Android nine-patch. The black marks along the top and the left give the centre that
 * stretches, in pixels. A side with no mark stretches whole, and one with several from the first to the last.
 */
export function readNinePatch(file: ArtFile, framed: Pixels): { pixels: Pixels; centre: CCRect } {
  const [width, height] = [framed.width - 2, framed.height - 2];
  const fail = (problem: string): never => {
    throw faultIn(file, `is named as a nine-patch, but ${problem}. Mend its guides, or take ".9" out of its name.`);
  };
  if (width < 1 || height < 1) fail('has no room for a frame of guides');
  const bytes = bytesOf(framed);
  const isMark = (x: number, y: number): boolean => {
    const at = (y * framed.width + x) * 4;
    const colour = bytes.subarray(at, at + 3);
    // Some editors write the unmarked part in white.
    if (bytes[at + 3]! < 128 || Math.min(...colour) > 223) return false;
    return Math.max(...colour) < 32 || fail(`its pixel at ${x}, ${y} is neither black nor clear`);
  };
  const top = Array.from({ length: width }, (_, x) => isMark(x + 1, 0));
  const left = Array.from({ length: height }, (_, y) => isMark(0, y + 1));
  if (!top.includes(true) && !left.includes(true)) fail('has no black marks in its top row or left column');
  const span = (marks: boolean[]): [number, number] => {
    const start = marks.indexOf(true);
    return start < 0 ? [0, marks.length] : [start, marks.lastIndexOf(true) + 1 - start];
  };
  const [[x, wide], [y, high]] = [span(top), span(left)];
  return { pixels: crop(framed, { x: 1, y: 1, width, height }), centre: { x, y, width: wide, height: high } };
}
