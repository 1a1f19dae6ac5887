import { createCanvas } from '@napi-rs/canvas';
import { grown, placed } from './shapes.mjs';

export const white = (opacity) => `rgba(255,255,255,${opacity})`;
export const black = (opacity) => `rgba(0,0,0,${opacity})`;

export function paint(ctx, shape, style, grow = 0) {
  ctx.fillStyle = ctx.strokeStyle = style;
  shape(ctx, grow);
}

/** A vertical gradient from `top` to `bottom`. Each stop is a colour, evenly spaced, or `[fraction, colour]`. */
export function fade(ctx, top, bottom, stops) {
  return withStops(ctx.createLinearGradient(0, top, 0, bottom), stops);
}

export function withStops(gradient, stops) {
  stops.forEach((stop, i) => gradient.addColorStop(...(Array.isArray(stop) ? stop : [i / (stops.length - 1), stop])));
  return gradient;
}

/** Draws on a clear sheet and lays it on `ctx`, so that masks and opacity apply to the drawing as a whole. */
export function layer(ctx, draw, { opacity = 1, blur = 0, mode = 'source-over' } = {}) {
  const sheet = createCanvas(ctx.canvas.width, ctx.canvas.height).getContext('2d');
  const transform = ctx.getTransform();
  sheet.setTransform(transform);
  sheet.lineJoin = sheet.lineCap = 'round';
  draw(sheet);
  ctx.save();
  ctx.resetTransform();
  ctx.globalAlpha = opacity;
  ctx.globalCompositeOperation = mode;
  if (blur > 0) ctx.filter = `blur(${blur * Math.hypot(transform.a, transform.b)}px)`;
  ctx.drawImage(sheet.canvas, 0, 0);
  ctx.restore();
}

/** Draws only inside a shape. */
export function inside(ctx, shape, draw) {
  layer(ctx, (sheet) => {
    draw(sheet);
    layer(sheet, (mask) => paint(mask, shape, '#000'), { mode: 'destination-in' });
  });
}

export function erase(ctx, shape) {
  ctx.save();
  ctx.globalCompositeOperation = 'destination-out';
  paint(ctx, shape, '#000');
  ctx.restore();
}

/** Paints the edge that a shape uncovers when it moves down by `depth`: the top one, or the bottom one if negative. */
export function rim(ctx, shape, depth, colour, opacity = 1) {
  const draw = (sheet) => {
    paint(sheet, shape, colour);
    erase(sheet, placed(shape, 0, depth));
  };
  layer(ctx, draw, { opacity });
}

/** A soft shadow that falls to the lower right. */
export function shadow(ctx, shape, distance = 1) {
  const draw = (sheet) => paint(sheet, placed(shape, distance * 0.7, distance), '#000');
  layer(ctx, draw, { opacity: 0.4, blur: distance * 0.25 });
}

/** The skin's edge, all outside the shape: a black line, a thinner white one and a shadow. */
export function outline(ctx, shape, { dark = 1.75, light = 1.25, drop = 1.2 } = {}) {
  if (drop > 0) shadow(ctx, grown(shape, dark + light), drop);
  if (light > 0) paint(ctx, shape, '#fff', dark + light);
  paint(ctx, shape, '#000', dark);
}

/** An outlined, bevelled shape whose colour runs from light at `top` to deep at `bottom`. */
export function candy(ctx, shape, tone, [top, bottom], { bevel = 1, ...edge } = {}) {
  outline(ctx, shape, { light: 0, ...edge });
  inside(ctx, shape, (face) => {
    // The gradient is laid on its own, as a placed shape would carry it along.
    face.fillStyle = fade(face, top, bottom, [tone.light, tone.mid, tone.deep]);
    face.fillRect(-500, -500, 1000, 1000);
  });
  rim(ctx, shape, -bevel * 1.2, tone.dark, 0.75);
  rim(ctx, shape, bevel, '#fff', 0.65);
}
