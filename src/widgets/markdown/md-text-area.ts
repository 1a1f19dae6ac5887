import type { MarkedToken } from 'marked';
import { catchRejection } from '../../diagnostics/report.js';
import type { ccColor3B } from '../../geometry/color.js';
import type { CCSize } from '../../geometry/rect.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import type { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import { checkText } from '../../nodes/text/checks.js';
import { FontWatch } from '../../nodes/text/font-watch.js';
import { checkCallback } from '../../scene/checks.js';
import { presize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import type { Stage } from '../../scene/stage/stage.js';
import { fromStart, isMirrored } from '../../text/direction.js';
import { checkSize } from '../scroll/checks.js';
import { ListView } from '../scroll/list-view.js';
import { Scrollbar } from '../scroll/scrollbar.js';
import type { Scroller } from '../scroll/scroller.js';
import { darkened, Styling, unscaled } from '../styling.js';
import { lookOfDocument } from './look.js';
import { drawLine } from './draw-line.js';
import { lex } from './lex.js';
import type { Line, Look } from './model.js';
import { typeset } from './typeset.js';

/** Hears a tapped link, with its address as it was written. Return false to have an http(s) one opened as usual. */
export type LinkCallback = (address: string) => unknown;

/** Options of an `MDTextArea`. */
export interface MDTextAreaOptions {
  /** The theme's `bodyFont` by default. */
  font?: string;
  /** The theme's `labelFont` by default, or the text's font if that is not loaded. */
  headingFont?: string;
  /** Without one, the text's font is thickened. */
  boldFont?: string;
  /** Without one, the text's font is slanted. */
  italicFont?: string;
  /** The text's font by default. */
  codeFont?: string;
  /** The size of the text, as a multiple of the font's. 0.75 by default. */
  scale?: number;
  /** White by default. */
  color?: ccColor3B;
  /** Light cyan by default. */
  linkColor?: ccColor3B;
  /** A nine-slice picture, or null for none. By default the theme's `plainBackground`, tinted black. */
  background?: string | null;
  /** With true, a single newline ends a line instead of being a space. */
  breaks?: boolean;
  /** Without one, http(s) links open in a new tab and others do nothing. */
  onLink?: LinkCallback;
}

const [PADDING, BAR] = [8, 6];
/** Round the text inside its clip, for slanted letters and pressed links. */
const BLEED = 3;

function openInNewTab(address: string): void {
  if (/^https?:\/\/\S/i.test(address) && typeof open === 'function') open(address, '_blank', 'noopener,noreferrer');
}

/** Markdown on a panel that scrolls. Only the lines in view are built. Anchored at its centre. */
export class MDTextArea extends CCNode {
  /** The panel, or null. */
  readonly background: CCScale9Sprite | null;
  /** What scrolls the text. */
  readonly scrollLayer: Scroller;
  /** It shows only while the text does not fit. */
  readonly scrollbar: Scrollbar;
  readonly #list: ListView<Line>;
  readonly #panel: ArtPanel | null;
  readonly #options: MDTextAreaOptions;
  #look: Look;
  readonly #breaks: boolean;
  readonly #fonts = new FontWatch(() => this.#reflow(this.#scrolledShare));
  #onLink: LinkCallback | null;
  #markdown = '';
  #tokens: MarkedToken[] = [];

  /** After the size come the options; or, as in Geode, whether a single newline ends a line. */
  constructor(markdown: string, size: CCSize = { width: 300, height: 180 }, options: MDTextAreaOptions | boolean = {}) {
    super();
    const given = typeof options === 'boolean' ? { breaks: options } : options;
    this.#options = { ...given };
    this.background = this.#panel = given.background === null ? null : new ArtPanel();
    this.#look = this.#dress();
    this.#breaks = given.breaks ?? false;
    this.#onLink = given.onLink === undefined ? null : checkCallback(this, 'onLink', given.onLink);

    this.background?.setAnchorPoint(0, 0);
    this.scrollLayer = this.#list = new ListView<Line>([], {
      rowHeight: (line) => line.height,
      rowColors: null,
      dividerColor: null,
      updateRow: (row, line) => {
        const inset = new CCNode();
        inset.setPositionX(BLEED);
        drawLine(inset, line, (address) => this.#follow(address));
        row.addChild(inset);
      },
    });
    this.scrollbar = new Scrollbar(this.#list, { thickness: BAR });
    for (const part of [this.background, this.#list, this.scrollbar]) if (part) super.addChild(part);
    // Written directly, so that no override runs yet.
    presize(this, checkSize(this, size), 0.5);
    this.#fit();
    this.#setString(markdown);
  }

  /** The Markdown. */
  getString(): string {
    return this.#markdown;
  }

  /** The text as it is shown, line by line as it wraps, without marks or pictures. */
  getPlainString(): string {
    const lines = this.#list.getItems().filter(({ pieces }) => pieces.length > 0);
    return lines
      .map(({ pieces }) => pieces.map(({ text, isFirst }, i) => (isFirst && i > 0 ? ` ${text}` : text)).join(''))
      .join('\n');
  }

  /** Shows other Markdown, from its top. */
  setString(markdown: string): void {
    this.#setString(markdown);
  }

  /** Sets what hears a tapped link. With null, http(s) links open in a new tab. */
  setLinkCallback(callback: LinkCallback | null): void {
    this.#onLink = callback === null ? null : checkCallback(this, 'the callback', callback);
  }

  protected override onThemeChanged(): void {
    const share = this.#scrolledShare;
    this.#look = this.#dress();
    this.#reflow(share);
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    const list = this.#list;
    const [width, share] = [list.getContentWidth(), this.#scrolledShare];
    this.#fit();
    if (list.getContentWidth() !== width) this.#reflow(share);
  }

  /** @internal */
  protected override followDirection(): void {
    this.#fit();
  }

  /** @internal */
  protected override attachToStage(stage: Stage): void {
    this.#fonts.attach(stage);
  }

  /** @internal */
  protected override detachFromStage(stage: Stage): void {
    this.#fonts.detach(stage);
  }

  get #scrolledShare(): number {
    return this.#list.getScrollOffset() / (this.#list.getMaxScrollOffset() || 1);
  }

  #dress(): Look {
    const styling = new Styling(this, 'markdown');
    const look = lookOfDocument(this, styling, this.#options);
    const { background } = this.#options;
    const usual = () => darkened(styling.picture('plainBackground'), 75);
    this.#panel?.setArt(background === undefined ? styling.art('background', usual) : unscaled(background));
    return look;
  }

  #reflow(share: number): void {
    this.#typeset();
    this.#list.scrollTo(share * this.#list.getMaxScrollOffset());
  }

  #follow(address: string): void {
    if (!this.#onLink || catchRejection(this.#onLink(address)) === false) openInNewTab(address);
  }

  #setString(markdown: string): void {
    const text = checkText(this, markdown);
    this.#tokens = lex(text, this.#breaks);
    this.#markdown = text;
    this.#typeset();
  }

  #typeset(): void {
    this.#list.setItems(typeset(this.#tokens, this.#look, Math.max(0, this.#list.getContentWidth() - 2 * BLEED)));
  }

  #fit(): void {
    const { width, height } = this.getContentSize();
    const [left, bottom] = [PADDING - BLEED, PADDING - BLEED];
    this.background?.setContentSize(width, height);
    this.#list.setPosition(isMirrored() ? left + BAR + 2 : left, bottom);
    this.#list.setContentSize(Math.max(0, width - 2 * left - BAR - 2), Math.max(0, height - 2 * bottom));
    this.scrollbar.setPosition(fromStart(width - left - BAR / 2, width), height / 2);
  }
}
