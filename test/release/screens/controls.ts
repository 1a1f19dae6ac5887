import { ccp, CCScale9Sprite, type CCScene, CheckBox, RadioGroup, Slider, TabBar, TextInput } from 'cocopix';
import { put } from './support.js';

/** Tabs, check boxes, radio buttons, sliders and text fields. */
export function controls(scene: CCScene): void {
  const panel = put(scene, new CCScale9Sprite('GJ_square01.png'), 240, 200);
  panel.setContentSize(440, 166);
  const tabs = new TabBar(['Audio', 'Video', 'Controls'], null, { selected: 1 });
  tabs.setZOrder(-1);
  panel.addChildAtPosition(tabs, 'top', ccp(0, -3), ccp(0.5, 0));

  const boxes = [new CheckBox('Music', null, { checked: true }), new CheckBox('Effects'), new CheckBox('Voices')];
  boxes[0].setID('subject');
  boxes[2].setEnabled(false);
  boxes.forEach((box, i) => panel.addChildAtPosition(box, 'top-left', ccp(24, -28 - i * 34), ccp(0, 0.5)));
  const radios = new RadioGroup(['Low', 'Medium', 'High'], null, { selected: 1 });
  panel.addChildAtPosition(radios, 'top', ccp(20, -62), ccp(0, 0.5));
  put(panel, new Slider({ value: 0.65, width: 200 }), 126, 30);
  put(panel, new Slider({ value: 0.3, width: 140 }), 340, 30).setEnabled(false);

  const fields = [
    new TextInput(145, 'Level name', { label: 'Placeholder' }),
    new TextInput(145, 'Level name', { label: 'Selection', text: 'Sky Steps' }),
    new TextInput(145, 'Password', { label: 'Password', password: true, text: 'swordfish' }),
    new TextInput(145, 'Stars', { label: 'Disabled', text: '10', enabled: false }),
    new TextInput(145, 'Search', { label: 'Long text', alignment: 'left', text: 'The longest level ever made' }),
    new TextInput(145, 'Comment', { label: 'Another font', font: 'chatFont.fnt', text: 'Nice one!' }),
  ];
  fields.forEach((field, i) => put(scene, field, 85 + (i % 3) * 155, 80 - Math.floor(i / 3) * 54));
  fields[1].focus();
  fields[1].setSelection(4, 9);
}
