import { Application, Assets, BitmapText, Container, NineSliceSprite, Sprite } from 'pixi.js';

async function main() {
  const app = new Application();
  await app.init({ resizeTo: window });
  document.body.append(app.canvas);
  await Assets.load(['dot.png', 'panel.png', 'font.fnt']);
  const style = { fontFamily: 'font' };
  const label = new BitmapText({ text: 'Score: 0', style });
  const button = new Container({ x: 100, y: 100, eventMode: 'static' });
  button.addChild(new NineSliceSprite(Assets.get('panel.png')), new BitmapText({ text: 'Play', style }));
  button.on('pointertap', () => (label.text = 'Score: 1'));
  app.stage.addChild(Sprite.from('dot.png'), label, button);
  requestAnimationFrame(() => (document.title = 'ready'));
}

void main();
