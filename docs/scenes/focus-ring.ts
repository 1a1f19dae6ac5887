import { Button, CCDirector, CheckBox, Slider } from 'cocopix';
import { picture } from './_page.js';

await picture(360, 110, (scene) => {
  const controls = [new Button('Play'), new CheckBox('Music', null, { checked: true }), new Slider({ value: 0.6 })];
  controls.forEach((control, index) => {
    control.setPosition([110, 240, 180][index]!, index < 2 ? 75 : 28);
    scene.addChild(control);
  });
  CCDirector.get().step(0);
  dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }));
});
