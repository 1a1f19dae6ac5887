// The script of the page that the end-to-end tests drive.
import { CCDirector, CCLabelBMFont, CCScene, CCSprite, loadAssets, type CCNode } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';

const [WIDTH, HEIGHT] = [480, 200];
const director = await CCDirector.create({
  designSize: { width: WIDTH, height: HEIGHT },
  backgroundColor: { r: 70, g: 90, b: 130 },
  autoStart: false,
});
const scene = CCScene.create();
director.runWithScene(scene);

/** Draws nodes in a grid, each fitted to its cell, and returns the share of each cell that is not backdrop. */
function show(nodes: CCNode[]): number[] {
  const columns = Math.min(nodes.length, Math.ceil(Math.sqrt(2.4 * nodes.length)));
  const [width, height] = [Math.floor(WIDTH / columns), Math.floor(HEIGHT / Math.ceil(nodes.length / columns))];
  const corner = (index: number) => [(index % columns) * width, Math.floor(index / columns) * height] as const;
  scene.removeAllChildren();
  nodes.forEach((node, index) => {
    const [left, top] = corner(index);
    node.setAnchorPoint(0.5, 0.5);
    node.setPosition(left + width / 2, HEIGHT - top - height / 2);
    node.setScale(0.95 * Math.min(width / node.getContentWidth(), height / node.getContentHeight()));
    scene.addChild(node);
  });
  director.step(0);
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(director.canvas, 0, 0);
  return nodes.map((_node, index) => {
    const pixels = new Uint32Array(context.getImageData(...corner(index), width, height).data.buffer);
    return pixels.filter((pixel) => pixel !== 0xff825a46).length / pixels.length;
  });
}

const actions = {
  async showFile(url: string) {
    const loaded = await loadAssets(url);
    const [font] = loaded.fonts;
    const sprites = [...new Set(loaded.frames.values())].map((frame) => new CCSprite(frame));
    const has = (character: string) => character === '\n' || font[1].characters.includes(character);
    const text = () => Array.from('ABCD Wave "x=1" 中国\nThe quick brown fox').filter(has).join('');
    const inked = show(font ? [CCLabelBMFont.create(text(), font[0])] : sprites);
    loaded.unload();
    return { inked, frames: [...loaded.frames.keys()] };
  },
  async showSkin() {
    await loadDefaultSkin({ quality: 'medium' });
    return show([
      new CCSprite('GJ_playBtn2_001.png'),
      new CCSprite('GJ_button_01.png'),
      CCLabelBMFont.create('Hi', 'goldFont.fnt'),
    ]);
  },
};

export type Actions = typeof actions;
Object.assign(globalThis, { actions });
