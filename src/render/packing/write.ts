import type { BLEND_MODES, Matrix } from 'pixi.js';
import type { Cutout } from '../../assets/images/cutout.js';
import { multiplyColors, WHITE } from '../../geometry/color.js';
import { type Mesh, QUAD, type QuadWriter } from '../mesh.js';
import { MOVED, type Packable, PAINTED, REDRAWN, RELISTED, RENEWED } from '../packable.js';
import type { PixelGrid } from '../rounding/hooks.js';
import { RADIANS } from '../transform.js';
import { type QuadBuffer, QUAD_WORDS } from './quad-buffer.js';

/** Only the pixels whose alpha is above `threshold` are drawn. It is for stencils, whose colour does not matter. */
export interface AlphaTest {
  readonly cutout: Cutout;
  readonly threshold: number;
}

/** What all the figures of a run inherit from the PixiJS objects around it. */
export interface Surroundings {
  readonly matrix: Matrix;
  /** As 0xRRGGBB. */
  color: number;
  alpha: number;
  blendMode: BLEND_MODES;
  alphaTest: AlphaTest | undefined;
  /** Set if figures are drawn on whole pixels. */
  grid: PixelGrid | undefined;
}

/** Each depth of the walk has a matrix with y down, the alpha for its children, and the alpha of its own mesh. */
const LEVEL = 8;
const [ALPHA, OWN_ALPHA] = [6, 7];

// The walk keeps its fractions here and not in arguments, which the engine would put on the heap.
let stack = /* @__PURE__ */ new Float64Array(32 * LEVEL);
let buffer: QuadBuffer;
let around: Surroundings;

export function swapRedAndBlue(color: number): number {
  return ((color & 255) << 16) | (color & 0xff00) | (color >> 16);
}

/** Fills the stack's level at `to` from the one before it. */
function descend(figure: Packable, to: number): void {
  if (to + LEVEL > stack.length) {
    const old = stack;
    (stack = new Float64Array(2 * old.length)).set(old);
  }
  const levels = stack;
  const { transform } = figure;
  const { rotationX, rotationY } = transform;
  let a = transform.scaleX * transform.pulse;
  let d = transform.scaleY * transform.pulse;
  let b = 0;
  let c = 0;
  if (rotationX !== 0 || rotationY !== 0) {
    const sin = Math.sin(rotationY * RADIANS);
    const cos = Math.cos(rotationY * RADIANS);
    const isRigid = rotationX === rotationY;
    b = a * sin;
    a *= cos;
    c = -d * (isRigid ? sin : Math.sin(rotationX * RADIANS));
    d *= isRigid ? cos : Math.cos(rotationX * RADIANS);
  }
  if (transform.isSkewed) {
    const matrix = transform.matrix();
    a = matrix.a;
    b = -matrix.b;
    c = -matrix.c;
    d = matrix.d;
  }
  const pivotX = transform.anchorX * transform.width;
  const pivotY = transform.anchorY * transform.height;
  const x = (transform.ignoresAnchor ? transform.x + pivotX : transform.x) - a * pivotX + c * pivotY;
  const y = -(transform.ignoresAnchor ? transform.y + pivotY : transform.y) - b * pivotX + d * pivotY;
  const from = to - LEVEL;
  const outerA = levels[from]!;
  const outerB = levels[from + 1]!;
  const outerC = levels[from + 2]!;
  const outerD = levels[from + 3]!;
  levels[to] = a * outerA + b * outerC;
  levels[to + 1] = a * outerB + b * outerD;
  levels[to + 2] = c * outerA + d * outerC;
  levels[to + 3] = c * outerB + d * outerD;
  levels[to + 4] = x * outerA + y * outerC + levels[from + 4]!;
  levels[to + 5] = x * outerB + y * outerD + levels[from + 5]!;
  const alpha = (levels[to + OWN_ALPHA] = levels[from + ALPHA]! * (figure.opacity / 255));
  levels[to + ALPHA] = figure.cascadesOpacity ? alpha : levels[from + ALPHA]!;
}

/** Writes where a mesh's corners lie, from quad `start` on. For a figure that has only moved, nothing else changes. */
function writeCorners({ corners, count }: Mesh, start: number, level: number): void {
  const { floats } = buffer;
  const levels = stack;
  const a = levels[level]!;
  const b = levels[level + 1]!;
  const c = levels[level + 2]!;
  const d = levels[level + 3]!;
  const tx = levels[level + 4]!;
  const ty = levels[level + 5]!;
  for (let from = 0, at = start * QUAD_WORDS, last = count * QUAD; from < last; from += 4, at += 6) {
    const x = corners[from]!;
    const y = corners[from + 1]!;
    floats[at] = a * x + c * y + tx;
    floats[at + 1] = b * x + d * y + ty;
  }
}

/** Writes the rest of a mesh's vertices, in the format of PixiJS's batcher. Only a redrawn mesh can have new frames. */
function writeLook(figure: Packable, mesh: Mesh, start: number, level: number, tint: number, isRedrawn: boolean): void {
  const { floats, words } = buffer;
  const { corners, parts } = mesh;
  const { alphaTest } = around;
  const blendMode = figure.blendMode === 'inherit' ? around.blendMode : figure.blendMode;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    const end = mesh.endOfPart(index);
    if (end === part.first) continue;
    const cutout = alphaTest ? alphaTest.cutout : part.cutout;
    const slot = buffer.claim(start + part.first, start + end, part.source, blendMode, cutout);
    const rgb = part.untinted ? part.tint : multiplyColors(tint, part.tint);
    let color = swapRedAndBlue(rgb) | ((stack[level + OWN_ALPHA]! * part.alpha * 255) << 24);
    let detail = part.isSnapped ? 1 : part.isSoft ? 2 : 0;
    if (cutout) {
      const area = stack[level]! * stack[level + 3]! - stack[level + 1]! * stack[level + 2]!;
      detail = cutout.encode(part.field * Math.sqrt(Math.abs(area)));
    }
    if (alphaTest) color = alphaTest.threshold * 0xffff;
    detail |= slot << 16;
    if (isRedrawn) buffer.setFrames(start, part, end, corners);
    let at = (start + part.first) * QUAD_WORDS;
    for (let from = part.first * QUAD, last = end * QUAD; from < last; from += 4, at += 6) {
      floats[at + 2] = corners[from + 2]!;
      floats[at + 3] = corners[from + 3]!;
      words[at + 4] = color;
      words[at + 5] = detail;
    }
  }
}

/** Lets a mesh write its own vertices. */
function delegate(
  figure: Packable,
  writer: QuadWriter,
  start: number,
  level: number,
  tint: number,
  isRenewed: boolean,
) {
  const target = { buffer, stack, level, alpha: stack[level + OWN_ALPHA]!, alphaTest: around.alphaTest };
  writer.write(target, start, tint, figure.blendMode === 'inherit' ? around.blendMode : figure.blendMode, isRenewed);
}

/** `start` is the first quad of the figure's stretch. `inherited` are the changes of its ancestors that reach it. */
function writeFigure(figure: Packable, start: number, level: number, outerTint: number, inherited: number): void {
  const { mesh, changedCount } = figure;
  if (figure.room === 0 && figure.changes === 0) return;
  const changes = figure.changes | inherited;
  figure.changes = figure.changedCount = 0;
  descend(figure, level);
  const { grid } = around;
  grid?.roundFigure(figure.transform, stack, level, LEVEL);
  const shaded = figure.shade === WHITE ? outerTint : multiplyColors(outerTint, figure.shade);
  const ownTint = figure.color === WHITE ? shaded : multiplyColors(shaded, figure.color);
  const count = mesh ? mesh.count : 0;
  const ownStart = start + figure.ownOffset;
  const isRelisted = (changes & (RENEWED | RELISTED)) !== 0;
  const isRedrawn = isRelisted || (changes & REDRAWN) !== 0;
  if (mesh?.writer) {
    if (isRedrawn || changes & (MOVED | PAINTED)) delegate(figure, mesh.writer, ownStart, level, ownTint, isRelisted);
  } else if (count > 0 && (isRedrawn || changes & (MOVED | PAINTED))) {
    buffer.touch(ownStart, ownStart + count);
    if (isRedrawn || changes & MOVED) writeCorners(mesh!, ownStart, level);
    if (isRedrawn || changes & PAINTED || mesh!.hasField) writeLook(figure, mesh!, ownStart, level, ownTint, isRedrawn);
    grid?.roundMesh(mesh!, stack, level, buffer.floats, ownStart * QUAD_WORDS);
  }
  if (isRedrawn && count < figure.ownRoom) buffer.clear(ownStart + count, ownStart + figure.ownRoom);

  const tint = figure.cascadesColor ? ownTint : shaded;
  const passed = changes & (MOVED | PAINTED | RENEWED);
  const visitsAll = isRelisted || passed !== 0;
  const children = visitsAll ? figure.children() : figure.changed;
  let end = start;
  for (let i = 0, length = visitsAll ? children!.length : changedCount; i < length; i++) {
    const child = children![i]!;
    if (child.holder !== figure || !child.isVisible) continue;
    const childStart = start + child.offset;
    if (isRelisted && end < childStart) clearGap(end, childStart, ownStart, figure.ownRoom);
    if ((passed | child.changes) !== 0) writeFigure(child, childStart, level + LEVEL, tint, passed);
    end = childStart + child.room;
  }
  if (isRelisted && count < figure.room) clearGap(end, start + figure.room, ownStart, figure.ownRoom);
}

/** Empties the quads between two children, apart from their parent's own. */
function clearGap(from: number, to: number, ownStart: number, ownRoom: number): void {
  buffer.clear(from, Math.min(to, ownStart));
  buffer.clear(Math.max(from, ownStart + ownRoom), to);
}

/** The second pass of packing. It follows the trails of changes from a run's root, and writes what has changed. */
export function write(root: Packable, target: QuadBuffer, surroundings: Surroundings): void {
  const { matrix } = (around = surroundings);
  buffer = target;
  stack[0] = matrix.a;
  stack[1] = matrix.b;
  stack[2] = matrix.c;
  stack[3] = matrix.d;
  stack[4] = matrix.tx;
  stack[5] = matrix.ty;
  stack[ALPHA] = surroundings.alpha;
  writeFigure(root, 0, LEVEL, surroundings.color, 0);
  // A run that has gone must not be kept alive from here.
  buffer = around = undefined!;
}
