import { badArgument } from '../../scene/checks.js';
import type { LogicalTextAlignment, TextOverflow } from '../../text/style.js';

export function checkText(node: object, text: string): string {
  if (typeof text === 'string') return text;
  if (typeof text === 'number') return String(text);
  throw badArgument(node, 'the text', 'a string', text);
}

export function checkAlignment<T extends LogicalTextAlignment>(node: object, alignment: T): T {
  if (/^(?:left|center|right|start|end)$/.test(alignment)) return alignment;
  throw badArgument(node, 'the alignment', "'left', 'center', 'right', 'start' or 'end'", alignment);
}

export function checkOverflow(node: object, overflow: TextOverflow): TextOverflow {
  if (overflow === 'wrap' || overflow === 'shrink' || overflow === 'ellipsis') return overflow;
  throw badArgument(node, 'the overflow', "'wrap', 'shrink' or 'ellipsis'", overflow);
}

export function checkMaxLines(node: object, lines: number): number {
  if (Number.isInteger(lines) && lines >= 0) return lines;
  throw badArgument(node, 'the number of lines', 'a whole number from 0 up', lines);
}
