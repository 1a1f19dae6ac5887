// A shape is a function `(ctx, grow)` that covers its area, widened by `grow`, in the context's current style.
import { Path2D } from '@napi-rs/canvas';

/** The area inside an SVG path. `round` fattens it and so rounds its corners. */
export const area =
  (svg, round = 0) =>
  (ctx, grow) => {
    const path = new Path2D(svg);
    ctx.fill(path, 'evenodd');
    if (round + grow <= 0) return;
    ctx.lineWidth = 2 * (round + grow);
    ctx.stroke(path);
  };

/** A round-ended line along an SVG path. */
export const line = (svg, width) => (ctx, grow) => {
  ctx.lineWidth = width + 2 * grow;
  ctx.stroke(new Path2D(svg));
};

export const oval =
  (x, y, radiusX, radiusY, turn = 0) =>
  (ctx, grow) => {
    ctx.beginPath();
    ctx.ellipse(x, y, radiusX + grow, radiusY + grow, turn, 0, 2 * Math.PI);
    ctx.fill();
  };

export const disc = (x, y, radius) => oval(x, y, radius, radius);

/** A rounded rectangle. `radius` is one number, or four from the top left, clockwise. */
export const box = (x, y, width, height, radius) => (ctx, grow) => {
  const radii = [radius].flat().map((r) => Math.max(0, r + grow));
  ctx.beginPath();
  ctx.roundRect(x - grow, y - grow, width + 2 * grow, height + 2 * grow, radii);
  ctx.fill();
};

/** Text that starts at the origin, on its baseline. */
export const lettering = (text, font) => (ctx, grow) => {
  ctx.font = font;
  ctx.fillText(text, 0, 0);
  if (grow <= 0) return;
  ctx.lineWidth = 2 * grow;
  ctx.strokeText(text, 0, 0);
};

export const union =
  (...shapes) =>
  (ctx, grow) => {
    for (const shape of shapes) shape(ctx, grow);
  };

/** Only boxes, ovals and lines can grow by a negative amount. */
export const grown = (shape, by) => (ctx, grow) => shape(ctx, grow + by);

/** Scales, turns (in degrees, clockwise) and moves a shape. Its outlines keep their width. */
export const placed =
  (shape, x, y, scale = 1, turn = 0) =>
  (ctx, grow) => {
    ctx.save();
    ctx.translate(x, y);
    ctx.rotate((turn * Math.PI) / 180);
    ctx.scale(scale, scale);
    shape(ctx, grow / scale);
    ctx.restore();
  };

/** The point `radius` from the origin at `degrees` clockwise from straight up, as SVG text. */
export function polar(radius, degrees) {
  const angle = (degrees * Math.PI) / 180;
  return `${(radius * Math.sin(angle)).toFixed(3)} ${(-radius * Math.cos(angle)).toFixed(3)}`;
}

/** The SVG path of a circle round the origin. */
export const circlePath = (r) => `M0 ${-r}A${r} ${r} 0 0 1 0 ${r}A${r} ${r} 0 0 1 0 ${-r}Z`;
