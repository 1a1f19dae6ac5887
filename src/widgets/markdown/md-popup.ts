import type { CCSize } from '../../geometry/rect.js';
import { type AlertOptions, FLAlertLayer } from '../popups/alert-layer.js';
import { type LinkCallback, MDTextArea } from './md-text-area.js';

/** Options of an `MDPopup`. It is 400 wide and 280 high by default, as far as the window allows. */
export interface MDPopupOptions extends Omit<AlertOptions, 'plain'> {
  /** Without one, http(s) links open in a new tab and others do nothing. */
  onLink?: LinkCallback;
}

/** An alert whose text is Markdown. */
export class MDPopup extends FLAlertLayer {
  /** The text. `textArea` is empty. */
  readonly markdownArea: MDTextArea;

  constructor(
    title: string,
    markdown: string,
    button1 = 'OK',
    button2: string | null = null,
    options: MDPopupOptions = {},
  ) {
    const { width = 400, height = 280, font, textScale: scale, onLink } = options;
    super(title, '', button1, button2, { ...options, width, height });
    this.markdownArea = new MDTextArea(markdown, this.#room(), { font, scale, onLink });
    this.markdownArea.setID('markdown');
    this.mainLayer.addChildAtPosition(this.markdownArea, 'center', { x: 0, y: 3 });
  }

  /** @internal */
  protected override followWindowSize(): void {
    super.followWindowSize();
    this.markdownArea.setContentSize(this.#room());
  }

  #room(): CCSize {
    const { width, height } = this.mainLayer.getContentSize();
    return { width: Math.max(0, width - 50), height: Math.max(0, height - 100) };
  }
}
