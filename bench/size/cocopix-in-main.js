// The page of cocopix.js in the form of pixi.js. With no top-level await, the bundler makes fewer chunks.
import { Button, CCDirector, CCLabelBMFont, CCScene, CCSprite, loadAssets } from 'cocopix';

async function main() {
  const director = await CCDirector.create();
  await loadAssets(['dot.png', 'panel.png', 'font.fnt']);
  const scene = CCScene.create();
  const label = CCLabelBMFont.create('Score: 0', 'font.fnt');
  const button = Button.create('Play', () => label.setString('Score: 1'), {
    font: 'font.fnt',
    background: 'panel.png',
  });
  scene.addChildAtPosition(new CCSprite('dot.png'), 'left');
  scene.addChildAtPosition(label, 'top');
  scene.addChildAtPosition(button, 'center');
  director.runWithScene(scene);
  requestAnimationFrame(() => (document.title = 'ready'));
}

void main();
