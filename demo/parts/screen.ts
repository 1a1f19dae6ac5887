import { type ccColor3B, CCLayer, CCScene, SafeAreaNode } from 'cocopix';
import { goBack } from '../app/navigation.js';
import { Backdrop } from './backdrop.js';

/** A scene with a backdrop, on which Escape goes back. */
export class Screen extends CCScene {
  readonly backdrop: Backdrop;
  /** Covers the safe area: anchor buttons to it, and they stay clear of notches. */
  readonly ui = SafeAreaNode.create();

  constructor(color: ccColor3B) {
    super();
    this.backdrop = new Backdrop(color);
    this.addChild(this.backdrop, -1);
    this.addChild(this.ui, 1);

    const keys = CCLayer.create().set({ keypadEnabled: true });
    keys.keyBackClicked = () => this.onBack();
    this.addChild(keys);
  }

  onBack(): void {
    goBack();
  }
}
