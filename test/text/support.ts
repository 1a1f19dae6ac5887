import type { CCLabelBMFont } from 'cocopix';

/** The label that a `TextArea` draws with, or the label itself. */
export const labelOf = (node): CCLabelBMFont => (node.getFntFile ? node : node.getChildren()[0]);

/** What a label draws, in the order of its text. `start` and `end` are indices in the string. */
export function shapesOf(node) {
  const label = labelOf(node);
  const { count, indices, lines, lineEnds, xs, shapes, scale } = label.$layOut();
  return Array.from({ length: count }, (_, i) => ({
    start: indices[i],
    end: i + 1 < count && lines[i + 1] === lines[i] ? indices[i + 1] : lineEnds[lines[i]],
    drawn: shapes[i].text,
    line: lines[i],
    left: xs[i] * scale,
    right: (xs[i] + shapes[i].advance) * scale,
  }));
}

/** Each line in the order of the text, with any added hyphen or ellipsis. */
export function linesOf(node) {
  const label = labelOf(node);
  const lines = Array.from({ length: label.$layOut().lineCount }, () => '');
  for (const { start, end, drawn, line } of shapesOf(node)) lines[line] += label.getString().slice(start, end) || drawn;
  return lines;
}

/** What is drawn, without spaces, from left to right. */
export function seenOrder(node) {
  const shapes = shapesOf(node).filter(({ drawn }) => drawn.trim());
  return shapes.sort((a, b) => a.line - b.line || a.left - b.left).map(({ drawn }) => drawn);
}
