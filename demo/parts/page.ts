import { CCNode, ccp, type CCSize, Popup, TabBar } from 'cocopix';
import { goBack } from '../app/navigation.js';
import { isPortrait } from '../app/orientation.js';
import { sourceButton } from './pieces.js';

/** A popup that has a URL, with a button that shows its source. */
export class Page extends Popup {
  /** The room inside the frame and under the title. */
  readonly body = CCNode.create();

  constructor(title: string, { background, hasSource = true }: { background?: string; hasSource?: boolean } = {}) {
    const [width, height] = isPortrait() ? [292, 440] : [440, 284];
    super(width, height, { title, background });
    this.body.set({ contentSize: { width: width - 28, height: height - 52 }, position: ccp(14, 14) });
    this.mainLayer.addChild(this.body);
    if (hasSource) this.buttonMenu.addChildAtPosition(sourceButton(), 'top-end', ccp(-3, -3));
  }

  /** Fills the body with tabs. A tab's content is built when it is chosen, and removed when another is. `foot` stays free. */
  addTabs(tabs: Record<string, (size: CCSize) => CCNode>, foot = 0): void {
    const { width, height } = this.body.getContentSize();
    const size = { width, height: height - 28 - foot };
    const builders = Object.values(tabs);
    let content: CCNode | undefined;
    const show = (index: number) => {
      content?.removeFromParent();
      content = builders[index]!(size);
      this.body.addChildAtPosition(content, 'bottom-left', ccp(0, foot), ccp(0, 0));
    };
    const bar = TabBar.create(Object.keys(tabs), show, {
      gap: 2,
      tabWidth: Math.min(90, (width - 16) / builders.length),
    }).set({ id: 'tabs' });
    this.body.addChildAtPosition(bar, 'bottom', ccp(0, foot + size.height), ccp(0.5, 0));
    show(0);
  }

  /** The skin's tabs stand on the content, and a plain theme's float above it. */
  protected override onThemeChanged(): void {
    super.onThemeChanged();
    this.body.getChildByID('tabs')?.setAnchorPoint(0.5, this.getTheme().tab ? -0.16 : 0);
  }

  override onClose(): void {
    goBack(); // The router closes it.
  }
}
