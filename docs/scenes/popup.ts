import { Button, ccp, Popup } from 'cocopix';
import { picture } from './_page.js';

await picture(320, 165, () => {
  const { mainLayer } = Popup.create(240, 120, { title: 'Difficulty' }).show();
  mainLayer.addChildAtPosition(Button.create('Easy'), 'center', ccp(-50, -12));
  mainLayer.addChildAtPosition(Button.create('Hard'), 'center', ccp(50, -12));
});
