import { Button, CCLabelBMFont, ccp, type CCScene, CCSprite, FLAlertLayer, Popup, TextArea } from 'cocopix';
import { put } from './support.js';

/** An alert with colour tags and two buttons. */
export function alert(): void {
  const text = 'Delete <cy>Sky Steps</c> and all of its <cg>checkpoints</c>?\nThis <cr>cannot be undone</c>.';
  new FLAlertLayer('Delete level', text, 'Keep', 'Delete').show();
}

/** A popup that dims a scene and covers a part of it. */
export function popup(scene: CCScene): void {
  put(scene, new CCLabelBMFont('Main menu', 'goldFont.fnt'), 240, 290);
  put(scene, new CCSprite('GJ_playBtn2_001.png'), 100, 110);
  put(scene, new Button('Behind'), 360, 75);

  const { mainLayer } = new Popup(260, 160, { title: 'Difficulty' }).show();
  mainLayer.addChildAtPosition(new TextArea('Choose <cl>how hard</c> it is.'), 'center', ccp(0, 10));
  mainLayer.addChildAtPosition(new Button('Easy'), 'center', ccp(-55, -40));
  mainLayer.addChildAtPosition(new Button('Hard'), 'center', ccp(55, -40));
}
