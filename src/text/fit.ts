import { type TextLayout, textLayout } from './layout.js';
import type { TextStyle } from './style.js';

/** Each halves the range in which the best scale lies. */
const SEARCH_STEPS = 9;

/** Finds the largest scale at which the text has few enough lines, and no word is broken or sticks out. */
function shrink(text: string, style: TextStyle, width: number, height: number): TextLayout {
  const whole: TextStyle = style.breaks === 'anywhere' ? style : { ...style, breaks: 'overflow' };
  const layout = textLayout.run(text, whole, 0);
  let low = Math.min(1, width / layout.width, height / layout.height);
  if (low < 1 && width < Infinity && (style.maxLines > 0 || height < Infinity)) {
    const mostLines = Math.max(style.maxLines || Infinity, layout.lineCount);
    let wrapWidth = 0;
    for (let step = 0, high = 1, scale = 1; step < SEARCH_STEPS && low < 1; step++, scale = (low + high) / 2) {
      layout.run(text, whole, width / scale);
      const fits = layout.lineCount <= mostLines && layout.width * scale <= width && layout.height * scale <= height;
      if (fits) wrapWidth = width / (low = scale);
      else high = scale;
    }
    layout.run(text, whole, wrapWidth);
  }
  layout.scale = low;
  return layout;
}

/** Lays a text out in a box, as its style's `overflow` says. A side of 0 sets no limit. */
export function fitText(text: string, style: TextStyle, width: number, height = 0): TextLayout {
  const { overflow, face } = style;
  if (overflow === 'shrink') return shrink(text, style, width || Infinity, height || Infinity);
  // A box that is too low shows the first lines, and at least one.
  const held = height > 0 ? Math.max(1, Math.floor(height / face.lineHeight + 1e-6)) : 0;
  const maxLines = held > 0 && style.maxLines > 0 ? Math.min(held, style.maxLines) : held || style.maxLines;
  return textLayout.run(text, style, width, maxLines, overflow === 'ellipsis');
}
