// Packing writes only what has changed. Whatever happens to a tree, its picture must be the one that a 2D canvas paints.
import { CCClippingRectangleNode, CCLabelBMFont, CCLayerColor, CCNode, ccc3, CCSprite, loadAssets } from 'cocopix';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { filesOf, png } from '../fixtures/make.js';
import { redraw, usePixels } from '../nodes/pixels.js';
import { loadFont, opaque, put, WHITE } from '../nodes/support.js';

/** More than any GPU binds at once. */
const TEXTURES = 40;
const colourOf = (i) => [40 + ((i * 53) % 200), 40 + ((i * 97) % 200), 40 + ((i * 151) % 200)];

const stage = usePixels();
beforeEach(async () => {
  const images = Array.from({ length: TEXTURES }, (_, i) => [`${i}.png`, png(12, 8, () => opaque(colourOf(i)))]);
  await Promise.all([loadAssets(filesOf(Object.fromEntries(images))), loadFont()]);
});

/** The texture that each sprite was given. */
const shown = new WeakMap();

function show(sprite, i) {
  sprite.setDisplayFrame(`${i % TEXTURES}.png`);
  shown.set(sprite, i % TEXTURES);
  return sprite;
}

const KINDS = [
  (n) => show(new CCSprite(), n),
  (n) => show(new CCSprite(), n),
  () => CCNode.create(),
  (n) => CCLabelBMFont.create('a'.repeat(n % 7), 'test.fnt'),
  (n) => CCLayerColor.create(ccc3(255, n % 256, 0), 5 + (n % 30), 14),
  () => CCClippingRectangleNode.create({ width: 50, height: 40 }),
];

/** Each is given a node, another node and a number. They keep every edge on whole pixels. */
const CHANGES = {
  add: (node, _other, n) => put(node, KINDS[n % KINDS.length](n), n % 23, n % 17),
  addBehind: (node, _other, n) => CHANGES.add(node, node, n).setZOrder(-1),
  addMany(node, _other, n) {
    for (let i = 0; i < 5 + (n % 45); i++) put(node, KINDS[0](n + i), (i % 8) * 7 - 20, (i >> 3) * 5 - 10);
  },
  remove: (node) => node.removeFromParent(),
  empty: (node) => node.removeAllChildren(),
  reparent(node, other) {
    if (node === other || other.hasAncestor(node)) return;
    node.removeFromParent(false);
    other.addChild(node);
  },
  reorder: (node, _other, n) => node.setZOrder((n % 5) - 2),
  insert: (node, _other, n) => node.insertBefore(KINDS[1](n), null),
  swap(node, _other, n) {
    const children = node.getChildren();
    if (children.length > 1) node.swapChildIndices(children[n % children.length], children[0]);
  },
  toggle: (node) => node.setVisible(!node.isVisible()),
  move: (node, _other, n) => node.setPosition((n % 61) - 30, (n % 47) - 23),
  turn: (node, _other, n) => node.setRotation(90 * (n % 4)),
  mirror: (node) => node.setScaleX(-node.getScaleX()),
  fade: (node, _other, n) => node.setOpacity([255, 170, 0][n % 3]),
  tint: (node, _other, n) => node.setColor(255, n % 2 ? 128 : 255, n % 3 ? 0 : 255),
  cascade: (node, _other, n) => (node.setCascadeColorEnabled(n % 2 > 0), node.setCascadeOpacityEnabled(n % 3 > 0)),
  redraw(node, _other, n) {
    if (node instanceof CCSprite) show(node, n);
    else if (node instanceof CCLabelBMFont) node.setString('a'.repeat(n % 40));
    else node.setContentSize(n % 60, n % 50);
  },
  view: (node) => node.view,
};

function paint(context, node) {
  if (!node.isVisible()) return;
  const { a, b, c, d, tx, ty } = node.nodeToWorldTransform();
  const { width, height } = node.getContentSize();
  const place = () => context.setTransform(a, -b, c, -d, tx, 160 - ty);
  const fill = ([red, green, blue], ...box) => {
    const { r, g, b: bl } = node.getDisplayedColor();
    place();
    context.fillStyle = `rgb(${(red * r) / 255} ${(green * g) / 255} ${(blue * bl) / 255})`;
    context.globalAlpha = node.getDisplayedOpacity() / 255;
    context.fillRect(...box);
  };
  context.save();
  if (node instanceof CCClippingRectangleNode) {
    place();
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
  }
  const children = node.getChildren();
  for (const child of children) if (child.getZOrder() < 0) paint(context, child);
  if (node instanceof CCSprite) fill(colourOf(shown.get(node)), 0, 0, 12, 8);
  if (node instanceof CCLayerColor) fill(WHITE, 0, 0, width, height);
  if (node instanceof CCLabelBMFont) for (let i = 0; i < node.getString().length; i++) fill(WHITE, 10 * i, 6, 8, 10);
  for (const child of children) if (child.getZOrder() >= 0) paint(context, child);
  context.restore();
}

/** How many pixels differ from the 2D canvas's by more than rounding explains, and how many are lit. */
function compare() {
  const context = new OffscreenCanvas(200, 160).getContext('2d', { willReadFrequently: true })!;
  context.fillRect(0, 0, 200, 160);
  paint(context, stage.scene);
  const wanted = context.getImageData(0, 0, 200, 160).data;
  const { data, count } = redraw(stage);
  let wrong = 0;
  for (let i = 0; i < data.length; i++) if (Math.abs(data[i] - wanted[i]) > 6) wrong++;
  return { wrong, lit: count((r, g, b) => r + g + b > 0) };
}

const below = (node) => node.getChildren().flatMap((child) => [child, ...below(child)]);

test('after any changes to a tree, over several frames, the picture is that of the tree as it is', () => {
  const number = fc.noBias(fc.nat(9999));
  const name = fc.noBias(fc.constantFrom('add', 'add', 'add', 'move', 'redraw', 'toggle', ...Object.keys(CHANGES)));
  const frame = fc.array(fc.tuple(name, number, number, number), { minLength: 1, maxLength: 6 });
  let litFrames = 0;
  const holds = fc.property(fc.array(frame, { maxLength: 16, size: 'max' }), (frames) => {
    stage.scene.removeAllChildren();
    const root = put(stage.scene, CCNode.create(), 90, 70);
    for (let i = 0; i < KINDS.length; i++) CHANGES.add(root, root, 7 * i);
    // Removed nodes stay in the pool, so that they change off stage and come back.
    const pool = new Set(below(root));
    for (const changes of frames) {
      for (const [change, first, second, n] of changes) {
        const nodes = [...pool].filter((node, i) => !(node instanceof CCSprite) || i % 4 === 0);
        CHANGES[change](nodes[first % nodes.length], second % 2 ? root : nodes[second % nodes.length], n);
        for (const node of below(root)) pool.add(node);
      }
      const { wrong, lit } = compare();
      expect(wrong).toBe(0);
      if (lit > 100) litFrames++;
    }
  });
  fc.assert(holds, { seed: 13, numRuns: 150 });
  expect(litFrames).toBeGreaterThan(800);
}, 120_000);
