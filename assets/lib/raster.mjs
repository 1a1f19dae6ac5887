// A picture is `{ width, height, draw(ctx) }` in points, y down. A bitmap is `{ width, height, data }` in RGBA pixels.
import { createCanvas } from '@napi-rs/canvas';

/** The file suffixes and their pixels a point. */
export const QUALITIES = [
  { suffix: '', scale: 1 },
  { suffix: '-hd', scale: 2 },
  { suffix: '-uhd', scale: 4 },
];

/** Pixels a point at which everything is drawn. Averaging down keeps stacked outlines from bleeding through. */
export const MASTER_SCALE = 8;

export const picture = (width, height, draw) => ({ width, height, draw });

export const blank = (width, height) => ({ width, height, data: new Uint8ClampedArray(width * height * 4) });

/** Draws a picture so that it fills the given number of pixels. */
export function rasterise(source, width, height) {
  const ctx = createCanvas(width, height).getContext('2d');
  ctx.scale(width / source.width, height / source.height);
  ctx.lineJoin = ctx.lineCap = 'round';
  source.draw(ctx);
  return { width, height, data: ctx.getImageData(0, 0, width, height).data };
}

/** Draws a picture at `scale` pixels a point. A fractional size is rounded down, so the art never outgrows it. */
export function render(source, scale) {
  const factor = Math.ceil(MASTER_SCALE / scale);
  const [width, height] = [source.width, source.height].map((points) => Math.floor(points * scale) * factor);
  return shrink(rasterise(source, width, height), factor);
}

/** Averages blocks of `factor` by `factor` pixels, weighting colour by opacity. */
export function shrink({ width, height, data }, factor) {
  const out = blank(width / factor, height / factor);
  for (let y = 0, to = 0; y < height; y += factor) {
    for (let x = 0; x < width; x += factor, to += 4) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let row = y; row < y + factor; row++) {
        for (let from = (row * width + x) * 4, end = from + factor * 4; from < end; from += 4) {
          const weight = data[from + 3];
          red += data[from] * weight;
          green += data[from + 1] * weight;
          blue += data[from + 2] * weight;
          alpha += weight;
        }
      }
      out.data[to + 3] = alpha / factor ** 2;
      if (out.data[to + 3] === 0) continue;
      out.data[to] = red / alpha;
      out.data[to + 1] = green / alpha;
      out.data[to + 2] = blue / alpha;
    }
  }
  return out;
}

/** The box around what is visible, widened by `margin` and out to multiples of `grid`. Null if nothing is. */
export function visibleBox({ width, height, data }, { margin = 0, grid = 1 }) {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[(y * width + x) * 4 + 3] < 4) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  if (right === 0) return null;
  const [x, y] = [left, top].map((edge) => Math.max(0, Math.floor((edge - margin) / grid) * grid));
  const end = (edge, limit) => Math.min(limit, Math.ceil((edge + margin) / grid) * grid);
  return { x, y, width: end(right, width) - x, height: end(bottom, height) - y };
}

export function crop(source, { x, y, width, height }) {
  const out = blank(width, height);
  paste(out, source, -x, -y);
  return out;
}

/** Copies the part of `source` that lands inside `target`. */
export function paste(target, source, x, y) {
  const [left, right] = [Math.max(0, -x), Math.min(source.width, target.width - x)];
  for (let row = Math.max(0, -y); row < Math.min(source.height, target.height - y); row++) {
    const line = source.data.subarray((row * source.width + left) * 4, (row * source.width + right) * 4);
    target.data.set(line, ((y + row) * target.width + x + left) * 4);
  }
}
