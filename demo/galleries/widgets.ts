import {
  Button,
  ButtonSprite,
  ccc3,
  CCMenu,
  CCMenuItemLabel,
  CCMenuItemSpriteExtra,
  CCMenuItemToggler,
  type CCNode,
  ccp,
  type CCSize,
  CheckBox,
  CircleBaseColor,
  CircleButtonSprite,
  ColorPickPopup,
  Dropdown,
  FLAlertLayer,
  LazySprite,
  LoadingSpinner,
  MDPopup,
  MDTextArea,
  Notification,
  ProgressBar,
  RadioGroup,
  RowLayout,
  Slider,
  Stepper,
  Switch,
  Task,
  TextArea,
  TextInput,
  type Theme,
} from 'cocopix';
import { plainTheme } from 'cocopix/skin';
import { frame } from 'virtual:cocopix';
import { Page } from '../parts/page.js';
import { iconButton, lines, sprite } from '../parts/pieces.js';
import { scrollBox } from '../parts/scroll-box.js';

const MARKDOWN = `# Markdown
Text can be **bold**, *italic*, ~~struck~~, <cg>green</c> or \`code\`, with [links](demo:link) and pictures: ![star](frame:GJ_starsIcon_001.png?height=12)

- Lists
- [x] and task lists

> Quotes too.

| Level | Coins |
| --- | --- |
| Sky Steps | 10 |
| Ember Run | 16 |`;

const toast = (text: string) => Notification.create(text).show();

const textButton = (caption: string, onTap: () => unknown, variant?: string) =>
  Button.create(caption, onTap, { variant });

/** The page keeps its close button on the left, as the source button has the right. */
function plain(mode: 'light' | 'dark'): Partial<Theme> {
  const theme = plainTheme({ mode });
  return { ...theme, popup: { ...theme.popup, closeButtonAnchor: 'top-start', closeButtonOffset: ccp(24, -22) } };
}

const LOOKS: Record<string, Partial<Theme>> = {
  Classic: {},
  Light: plain('light'),
  Dark: plain('dark'),
};

export default class Widgets extends Page {
  /** The scene that it is on. Its theme reaches the alerts and toasts too. */
  #scene: CCNode | null = null;
  readonly #looks = RadioGroup.create(Object.keys(LOOKS), () => this.#restyle(), { axis: 'row' });

  constructor() {
    super('Widgets');
    this.addTabs({ Buttons: buttons, Values: values, Status: status, Text: text }, 30);
    this.body.addChildAtPosition(this.#looks.set({ accessibleName: 'Look' }), 'bottom', ccp(0, 11));
  }

  override onEnter(): void {
    super.onEnter();
    this.#scene = this.getParent();
    this.#restyle();
  }

  override onExit(): void {
    super.onExit();
    this.#scene?.setTheme(null);
  }

  #restyle(): void {
    this.#scene?.setTheme(null);
    this.#scene?.setTheme(Object.values(LOOKS)[this.#looks.getSelectedIndex()]!);
  }
}

function heading(title: string, size: CCSize): CCNode {
  return lines(size.width - 24, [TextArea.create(title)]);
}

function buttons(size: CCSize): CCNode {
  const toggler = CCMenuItemToggler.createWithStandardSprites((isOn) => toast(isOn ? 'On' : 'Off'));
  const menu = CCMenu.create(
    CCMenuItemSpriteExtra.create(ButtonSprite.create('Sprite'), () => toast('Sprite item')),
    toggler.set({ accessibleName: 'Toggler' }),
    CCMenuItemLabel.create(TextArea.create('Label'), () => toast('Label item')),
  ).set({ contentWidth: size.width - 24, layout: RowLayout.create({ gap: 14, autoScale: false }) });

  return scrollBox(size, [
    heading('Buttons', size),
    Button.create('Default', () => toast('Tapped')),
    textButton('Secondary', () => toast('A secondary button'), 'secondary'),
    textButton('Danger', () => toast('A dangerous button'), 'danger'),
    textButton('Disabled', () => {}).set({ enabled: false }),
    heading('Circles', size),
    ...Object.values(CircleBaseColor).map((color) =>
      iconButton(CircleButtonSprite.create('GJ_starsIcon_001.png', color), color, () => toast(color)),
    ),
    heading('A menu: hold and slide', size),
    menu,
  ]);
}

function values(size: CCSize): CCNode {
  const bar = ProgressBar.create({ style: 'solid', width: 220, progress: 40, showLabel: true });
  const slider = Slider.create({ max: 100, step: 1, value: 40, onChange: (value) => bar.updateProgress(value) });
  const password = TextInput.create(180, 'Password', { password: true });
  const swatch = sprite(frame('icon_11.png')).set({ id: 'swatch', color: ccc3(255, 200, 80) });
  return scrollBox(size, [
    heading('Slider and progress bar', size),
    slider.set({ accessibleName: 'Progress' }),
    bar,
    heading('Text input', size),
    TextInput.create(180, 'Digits only', { commonFilter: 'uint', maxCharCount: 8 }),
    password,
    heading('Choices', size),
    RadioGroup.create(['Easy', 'Normal', 'Hard'], (index) => toast(`Choice ${index + 1}`)),
    CheckBox.create('Show password', (isOn) => password.setPasswordMode(!isOn)),
    heading('Switch, stepper and drop-down', size),
    Switch.create('Hints', (isOn) => toast(isOn ? 'On' : 'Off')),
    Stepper.create({ min: 1, max: 9, value: 3 }).set({ accessibleName: 'Lives' }),
    Dropdown.create(['Low', 'Medium', 'High'], (index) => toast(`Choice ${index + 1}`)).set({
      accessibleName: 'Quality',
    }),
    heading('Colour picker', size),
    swatch,
    textButton('Pick a colour', () => ColorPickPopup.create(swatch.getColor()).set({ colorTarget: swatch }).show()),
  ]);
}

function status(size: CCSize): CCNode {
  const icons = ['success', 'warning', 'error', 'info'] as const;
  const avatar = LazySprite.create(36, { autoResize: true });
  avatar.loadFromUrl('avatars/5.png', { suffixes: [] });
  const story = 'A long text scrolls inside its alert. '.repeat(40);
  return scrollBox(size, [
    heading('Toasts', size),
    ...icons.map((icon) => textButton(icon, () => Notification.create(`A toast: ${icon}`, icon).show())),
    textButton('task', () => Notification.create('Waiting').follow(Task.delay(2), { success: () => 'Done' })),
    heading('Popups', size),
    textButton('Alert', () => FLAlertLayer.create('Alert', 'Text can be <cg>green</c>.', 'OK').show()),
    textButton('Long alert', () => FLAlertLayer.create('Long alert', story, 'OK').show()),
    textButton('Markdown', () => MDPopup.create('News', '**Four levels** are out.').show()),
    heading('Spinner and lazy sprite', size),
    LoadingSpinner.create(36),
    avatar,
    TextArea.create('<cr>Colour</c> <cy>tags</c> <cg>in a</c> <cj>TextArea</c>'),
  ]);
}

function text(size: CCSize): CCNode {
  return MDTextArea.create(MARKDOWN, size).set({ linkCallback: (address) => toast(`A link to ${address}`) });
}
