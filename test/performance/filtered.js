import { ccc3, CCDirector, CCLayerColor, CCScene } from 'cocopix';
import { AlphaFilter } from 'pixi.js';

async function main() {
  const director = await CCDirector.create({ autoStart: false });
  const [scene, red] = [CCScene.create(), CCLayerColor.create(ccc3(255, 0, 0))];
  red.view.filters = [new AlphaFilter({ alpha: 0.5 })];
  scene.addChild(red);
  director.runWithScene(scene);
  director.step();
  const gl = director.canvas.getContext('webgl2');
  const pixel = new Uint8Array(4);
  gl.readPixels(10, 10, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  globalThis.pixel = [...pixel];
}

void main();
