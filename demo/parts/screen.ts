import { type ccColor3B, CCDirector, CCLayer, CCNode, CCScene } from 'cocopix';
import { goBack } from '../app/navigation.js';
import { fitToWindow } from '../app/orientation.js';
import { Backdrop } from './backdrop.js';

/** A scene with a backdrop, on which Escape goes back. */
export class Screen extends CCScene {
  readonly backdrop: Backdrop;
  /** Covers the safe area: anchor buttons to it, and they stay clear of notches. */
  readonly ui = CCNode.create();

  constructor(color: ccColor3B) {
    super();
    this.backdrop = new Backdrop(color);
    this.addChild(this.backdrop, -1);
    this.addChild(this.ui, 1);
    fitToWindow(this, () => {
      const { x, y, width, height } = CCDirector.get().getSafeAreaRect();
      this.ui.setPosition(x, y);
      this.ui.setContentSize(width, height);
    });

    const keys = CCLayer.create();
    keys.setKeypadEnabled(true);
    keys.keyBackClicked = () => this.onBack();
    this.addChild(keys);
  }

  onBack(): void {
    goBack();
  }
}
