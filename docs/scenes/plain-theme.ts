import {
  Button,
  CCLayerColor,
  type CCNode,
  ccp,
  CheckBox,
  ProgressBar,
  RadioGroup,
  Slider,
  TabBar,
  TextInput,
} from 'cocopix';
import { plainColors, plainTheme } from 'cocopix/skin';
import { picture } from './_page.js';

await picture(560, 220, (scene) => {
  for (const [index, mode] of (['light', 'dark'] as const).entries()) {
    const half = new CCLayerColor(plainColors({ mode }).background, 280, 220);
    const put = (node: CCNode, x: number, y: number) =>
      half.addChildAtPosition(node, 'top-left', ccp(x, -y), ccp(0, 0.5));
    half.setPositionX(280 * index);
    half.setTheme(plainTheme({ mode }));
    scene.addChild(half);
    put(new TabBar(['Audio', 'Video', 'Controls']), 14, 26);
    put(new RadioGroup(['Low', 'Medium', 'High'], null, { selected: 1 }), 14, 88);
    put(new CheckBox('Music', null, { checked: true }), 130, 63);
    put(new Slider({ value: 0.6, width: 146 }), 124, 90);
    put(new ProgressBar({ progress: 40, width: 134 }), 130, 114);
    put(new TextInput(252, 'Your name'), 14, 151);
    put(new Button('Play'), 14, 192);
    put(new Button('Options', null, { variant: 'secondary' }), 92, 192);
    put(new Button('Delete', null, { variant: 'danger' }), 190, 192);
  }
});
