import { CCScale9Sprite, CheckBox, RadioGroup, Slider, TabBar, ccp } from 'cocopix';
import { picture } from './_page.js';

await picture(400, 230, (scene) => {
  const panel = new CCScale9Sprite('GJ_square01.png');
  panel.setContentSize(380, 186);
  scene.addChildAtPosition(panel, 'center', ccp(0, -13));
  const tabs = new TabBar(['Audio', 'Video', 'Controls']);
  tabs.setZOrder(-1);
  panel.addChildAtPosition(tabs, 'top', ccp(0, -3), ccp(0.5, 0));
  const boxes = [new CheckBox('Music', null, { checked: true }), new CheckBox('Effects'), new CheckBox('Voices')];
  boxes[2]!.setEnabled(false);
  boxes.forEach((box, i) => panel.addChildAtPosition(box, 'top-left', ccp(24, -34 - i * 34), ccp(0, 0.5)));
  panel.addChildAtPosition(
    new RadioGroup(['Low', 'Medium', 'High'], null, { selected: 1 }),
    'top',
    ccp(20, -68),
    ccp(0, 0.5),
  );
  panel.addChildAtPosition(new Slider({ value: 0.65, width: 200 }), 'bottom-left', ccp(116, 36));
  const off = new Slider({ value: 0.3, width: 140 });
  off.setEnabled(false);
  panel.addChildAtPosition(off, 'bottom-right', ccp(-86, 36));
});
