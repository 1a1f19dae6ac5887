import { Button, CCSprite, Column, Row, SpacerNode, TextArea } from 'cocopix';
import { picture } from './_page.js';

await picture(320, 180, (scene) => {
  const line = (name, price) =>
    Row.create({ gap: 6 }, [
      new CCSprite('GJ_starsIcon_001.png'),
      TextArea.create(name),
      SpacerNode.create(),
      TextArea.create(`${price}`),
    ]);
  const grow = { layoutOptions: { grow: 1 } };
  const panel = Column.create({ width: 240, padding: 14, gap: 8, align: 'stretch', background: 'GJ_square01.png' }, [
    TextArea.create('Your basket', { alignment: 'center' }),
    line('Top hat', 40),
    line('Crown', 120),
    Row.create({ gap: 8 }, [Button.create('Back').set(grow), Button.create('Buy').set(grow)]),
  ]);
  scene.addChildAtPosition(panel, 'center');
});
