import { warn } from '../../diagnostics/warn.js';
import type { CCPoint } from '../../geometry/point.js';
import type { CCSize } from '../../geometry/rect.js';
import { ArtPanel } from '../../nodes/art/art-panel.js';
import type { CCScale9Sprite } from '../../nodes/scale9-sprite.js';
import type { CCLabelBMFont } from '../../nodes/text/label-bmfont.js';
import { badArgument, checkNotNegative } from '../../scene/checks.js';
import { presize, resize } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';
import { type Art, type ByState, type ControlState, showsDisabled, valueForState } from '../../scene/theme/art.js';
import type { ButtonLook } from '../../scene/theme/looks.js';
import { DEFAULT_THEME } from '../../scene/theme/names.js';
import { Caption } from '../caption.js';
import { Control } from '../control/control.js';
import { centre, toPicture } from '../parts.js';
import { paddingOf, Styling, unscaled } from '../styling.js';
import { fitIcon } from './fit.js';

/** The look and size of a `ButtonSprite`. */
export interface ButtonSpriteOptions {
  /** One of the theme's variants of `button`. The built-in looks have `'primary'`, `'secondary'` and `'danger'`. */
  variant?: string;
  /** The caption's font. The theme's `buttonFont` by default. */
  font?: string;
  /** A nine-slice picture for all states, in place of the theme's. */
  background?: string;
  /** The scale of the caption or icon, before it is shrunk to fit. */
  scale?: number;
  /** The whole button's width. A longer caption shrinks. By default the width follows the caption. */
  width?: number;
  /** The least width, when it follows the caption. */
  minWidth?: number;
  /** The greatest width, when it follows the caption. A longer caption shrinks. */
  maxWidth?: number;
  /** The whole button's height. By default it follows the caption. */
  height?: number;
}

/** On each side of a caption, and of an icon. */
const TEXT_PADDING: CCPoint = { x: 10, y: 2 };
const ICON_PADDING: CCPoint = { x: 8, y: 6 };
/** The default skin's variants. */
const VARIANTS = new Map([
  ['primary', 'GJ_button_01.png'],
  ['secondary', 'GJ_button_04.png'],
  ['danger', 'GJ_button_06.png'],
]);
const LEAST_ICON_SIDE = 40;
const LEAST_HEIGHT = 24;

/** The picture of a button: a caption or an icon on a panel that fits it. Put it in a menu item, or use `Button`. */
export class ButtonSprite extends CCNode {
  /** The panel. */
  readonly background: CCScale9Sprite;
  /** The caption, or null if the button shows an icon. */
  readonly label: CCLabelBMFont | null;
  readonly #panel: ArtPanel;
  readonly #caption: Caption | undefined;
  readonly #face: CCNode;
  /** The scale that an icon came with. */
  readonly #faceScale: number;
  readonly #options: ButtonSpriteOptions;
  #look: ButtonLook = {};
  #state: Partial<ControlState> = {};

  /** After the caption or icon come the options; or, as in Geometry Dash, a scale, or a font, background and scale. */
  constructor(
    face: string | CCNode,
    options: ButtonSpriteOptions | string | number = {},
    background?: string,
    scale?: number,
  ) {
    super();
    // Geometry Dash's long forms put the width here, which would be taken for a huge scale.
    if (typeof options === 'number' && background !== undefined) {
      throw badArgument(
        this,
        'what follows the caption or icon',
        'options, such as { width, font, background }',
        options,
      );
    }
    this.#options =
      typeof options === 'object'
        ? { ...options }
        : typeof options === 'string'
          ? { font: options, background, scale }
          : { scale: options };
    for (const key of ['scale', 'width', 'minWidth', 'maxWidth', 'height'] as const) {
      checkNotNegative(this, key, this.#options[key] ?? 0);
    }
    const styling = this.#styling();
    this.background = this.#panel = new ArtPanel(this.#artOf(styling));
    this.#caption =
      typeof face === 'string' ? new Caption(face, this.#options.font ?? styling.font('buttonFont')) : undefined;
    this.label = this.#caption ?? null;
    this.#face = this.label ?? toPicture(this, 'the caption or icon', face);
    this.#faceScale = Math.abs(this.#face.getScale());
    this.#takeLook(styling.look);
    super.addChild(this.background);
    super.addChild(this.#face);
    presize(this, this.#naturalSize(), 0.5);
    this.#arrange();
  }

  /** The caption, or '' if the button shows an icon. */
  getString(): string {
    return this.label?.getString() ?? '';
  }

  /** Sets the caption. The button's size follows, and so does that of a menu item around it. */
  setString(caption: string): void {
    this.label?.setString(caption);
  }

  /** Changes the panel's picture. */
  updateBGImage(background: string): void {
    this.#panel.setArt(unscaled(background));
    this.#options.background = background;
  }

  /** The variant that it was given, or null. */
  getVariant(): string | null {
    return this.#options.variant ?? null;
  }

  /** Gives it one of the theme's variants of `button`, or with null the usual look. */
  setVariant(variant: string | null): void {
    this.#options.variant = variant ?? undefined;
    this.#restyle();
    if (this.isRunning()) this.attachToStage();
  }

  /** Shows the look of a state. A menu item around it calls this. Returns true if it shows by itself that it is disabled. */
  setControlState(state: Partial<ControlState>): boolean {
    const { textColor, textOffset } = this.#look;
    this.#state = state;
    this.#caption?.takeColor(valueForState(textColor, state));
    if (textOffset) this.#placeFace();
    return this.#panel.setControlState(state) || showsDisabled(textColor, state);
  }

  protected override onThemeChanged(): void {
    this.#restyle();
  }

  /** @internal The height and scale of its kind of button, where neither its options nor the theme give them. */
  protected get usualSize(): { height?: number; scale?: number } | undefined {
    return undefined;
  }

  /** @internal Only now is its theme known. */
  protected override attachToStage(): void {
    const { variant } = this.#options;
    if (variant === undefined || VARIANTS.has(variant)) return;
    const known = Object.keys(this.#styling().theme.button?.variants ?? {});
    const message = `${this.toString()} has the variant "${variant}", which is not among the theme's button.variants: ${known.join(', ') || 'none'}.`;
    if (!known.includes(variant)) warn('unknown-variant', message);
  }

  /** @internal */
  protected override onPartResized(child: CCNode): void {
    if (child === this.#face) this.#fit();
  }

  /** @internal */
  protected override fitPartsToSize(): void {
    this.#arrange();
  }

  #styling(): Styling<'button'> {
    const parent = this.getParent();
    return new Styling(this, 'button', this.#options.variant, parent instanceof Control ? parent : this);
  }

  #artOf(styling: Styling<'button'>): ByState<Art> {
    const { background, variant = styling.theme.button?.variant ?? '' } = this.#options;
    const usual = () => {
      const name = styling.picture('buttonBackground');
      return { normal: unscaled(name === DEFAULT_THEME.buttonBackground ? (VARIANTS.get(variant) ?? name) : name) };
    };
    return background === undefined ? styling.states(usual) : unscaled(background);
  }

  #takeLook(look: ButtonLook): void {
    this.#look = look;
    this.#panel.setTint(look.tint ?? null);
    this.#caption?.takeColor(valueForState(look.textColor, this.#state));
  }

  #restyle(): void {
    const styling = this.#styling();
    const font = this.#caption && (this.#options.font ?? styling.font('buttonFont'));
    const before = this.#naturalSize();
    this.#panel.setArt(this.#artOf(styling));
    this.#takeLook(styling.look);
    if (font) this.#caption!.takeFont(font);
    // A size that a user has set stays, unless the look needs another.
    const { width, height } = this.#naturalSize();
    if (width !== before.width || height !== before.height) resize(this, width, height);
    this.#arrange();
  }

  /** Both sides together. */
  get #padding(): CCSize {
    const { x, y } = paddingOf(this.#look.padding ?? (this.label ? TEXT_PADDING : ICON_PADDING));
    return { width: 2 * x, height: 2 * y };
  }

  get #scale(): number {
    return (
      this.#options.scale ?? this.#caption?.scaleFor(this.#look.fontSize) ?? this.usualSize?.scale ?? this.#faceScale
    );
  }

  #naturalSize(): CCSize {
    const look = this.#look;
    const { width, minWidth = 0, maxWidth = Infinity, height = look.height ?? this.usualSize?.height } = this.#options;
    const [scale, padding] = [this.#scale, this.#padding];
    const least = this.label ? LEAST_HEIGHT : (look.height ?? LEAST_ICON_SIDE);
    const faceHeight = Math.max(this.#caption?.typeface.lineHeight ?? 0, this.#face.getContentHeight());
    // A set height may shrink the caption, and then the width follows that.
    const fitted = height ? Math.min(scale, Math.max(0, height - padding.height) / (faceHeight || 1)) : scale;
    const narrowest = Math.max(least, minWidth, (this.label && look.minWidth) || 0);
    const natural = Math.max(narrowest, this.#face.getContentWidth() * fitted + padding.width);
    const tall = faceHeight * scale + padding.height;
    return { width: width || Math.min(natural, maxWidth), height: height || Math.max(least, tall) };
  }

  #fit(): void {
    const { width, height } = this.#naturalSize();
    resize(this, width, height);
    this.#arrange();
  }

  #arrange(): void {
    const { width, height } = this.getContentSize();
    const padding = this.#padding;
    const room = { width: Math.max(0, width - padding.width), height: Math.max(0, height - padding.height) };
    this.background.setContentSize(width, height);
    centre(this.background, this);
    fitIcon(this.#face, room, this.#scale);
    this.#placeFace();
  }

  #placeFace(): void {
    const face = this.#face;
    const { x, y } = valueForState(this.#look.textOffset, this.#state) ?? { x: 0, y: 0 };
    const drop = (this.#caption?.typeface.capitalsDrop ?? 0) * face.getScale();
    centre(face, this);
    face.setPosition(face.getPositionX() + x, face.getPositionY() + y + drop);
  }
}
