import { type ccColor3B, packed, WHITE } from '../../geometry/color.js';
import type { CCNode } from '../../scene/node.js';
import { lookIn } from '../../scene/theme/resolve.js';
import { Typeface } from '../../text/typeface.js';
import { checkColor, checkPositive } from '../scroll/checks.js';
import type { Styling } from '../styling.js';
import type { Look } from './model.js';

/** The options of an `MDTextArea` that go before its theme. */
interface Given {
  font?: string;
  headingFont?: string;
  boldFont?: string;
  italicFont?: string;
  codeFont?: string;
  scale?: number;
  color?: ccColor3B;
  linkColor?: ccColor3B;
}

const SCALE = 0.75;

/** The fonts and colours of a document. Throws if a font is not loaded. */
export function lookOfDocument(area: CCNode, styling: Styling<'markdown'>, given: Given): Look {
  const { look, theme } = styling;
  const themed = (key: 'headingFont' | 'boldFont' | 'codeFont'): string | undefined =>
    given[key] ?? (look[key] === undefined ? undefined : styling.font('bodyFont', key));
  const { font = styling.font('bodyFont'), italicFont } = given;
  const headingFont = themed('headingFont') ?? (Typeface.exists(theme.labelFont) ? theme.labelFont : font);
  // The theme's bold font is the partner of the theme's own font, and of no other.
  const [boldFont, codeFont] = [given.font === undefined ? themed('boldFont') : given.boldFont, themed('codeFont')];
  for (const name of [font, headingFont, boldFont, italicFont, codeFont]) if (name !== undefined) Typeface.named(name);
  const own = (color: ccColor3B | undefined): ccColor3B | undefined => color && checkColor(area, color);
  const color = packed(own(given.color) ?? look.textColor ?? styling.plainTextColor);
  const usualScale = look.fontSize === undefined ? SCALE : look.fontSize / Typeface.named(font).size;
  return {
    font,
    headingFont,
    boldFont,
    italicFont,
    codeFont,
    scale: checkPositive(area, 'the scale', given.scale ?? usualScale),
    color,
    linkColor: packed(own(given.linkColor) ?? look.linkColor, 0x7ff4f4),
    codeColor: packed(look.codeColor, 0xffe0a8),
    codeBackground: { color: packed(look.codeBackgroundColor, 0), opacity: look.codeBackgroundColor?.a ?? 90 },
    quoteColor: packed(look.quoteColor, color === WHITE ? 0xd0d8e4 : color),
    ruleColor: packed(look.ruleColor),
    tagColors: lookIn(theme, 'text').tagColors,
  };
}
