/** The contrast ratio of two colours, as WCAG 2 defines it. */
export function contrast(a, b) {
  const linear = (c) => (c / 255 <= 0.04045 ? c / 255 / 12.92 : ((c / 255 + 0.055) / 1.055) ** 2.4);
  const [low, high] = [a, b]
    .map((c) => 0.2126 * linear(c.r) + 0.7152 * linear(c.g) + 0.0722 * linear(c.b))
    .sort((x, y) => x - y);
  return (high + 0.05) / (low + 0.05);
}
