import * as cc from 'cocopix';

export const treeOf = (node) => [node, ...node.getChildren().flatMap(treeOf)];
export const labelsIn = (node) => treeOf(node).filter((each) => each instanceof cc.CCLabelBMFont);

/** One of each widget that a theme dresses. */
export const WIDGETS = {
  Button: () => cc.Button.create('Play'),
  CircleButtonSprite: () => cc.Button.create(cc.CircleButtonSprite.create(cc.TextArea.create('?'))),
  CheckBox: () => cc.CheckBox.create('Music', null, { checked: true }),
  RadioGroup: () => cc.RadioGroup.create(['Low', 'High']),
  TabBar: () => cc.TabBar.create(['Audio', 'Video']),
  Slider: () => cc.Slider.create({ value: 0.4 }),
  Switch: () => cc.Switch.create('Music', null, { checked: true }),
  Stepper: () => cc.Stepper.create({ max: 1000, value: 40 }),
  ChoiceStepper: () => cc.Stepper.create(['Low', 'Medium', 'High']),
  TextInput: () => cc.TextInput.create(120, 'Name', { label: 'Player', text: 'Ada' }),
  TextArea: () => cc.TextArea.create('Some <cg>text</c> that wraps', { width: 80 }),
  MDTextArea: () => cc.MDTextArea.create('# Title\n\n**Bold** and `code`\n\n> [link](x)', { width: 150, height: 60 }),
  ProgressBar: () => cc.ProgressBar.create({ progress: 30, showLabel: true }),
  SolidProgressBar: () => cc.ProgressBar.create({ style: 'solid', progress: 30, showLabel: true }),
  LoadingSpinner: () => cc.LoadingSpinner.create(),
  ListView: () => new cc.ListView(['a', 'b', 'c'], { width: 100, height: 60 }),
  GridView: () => new cc.GridView(['a', 'b', 'c'], { width: 150, height: 80 }),
  Dropdown: () => cc.Dropdown.create(['Low', 'High']),
  Scrollbar: () => {
    const [parent, layer] = [cc.CCNode.create(), cc.ScrollLayer.create({ width: 50, height: 50 })];
    for (const node of [layer, cc.Scrollbar.create(layer, { autoHide: false })]) parent.addChild(node);
    return parent;
  },
  PagedLayer: () =>
    cc.PagedLayer.create([cc.TextArea.create('1'), cc.TextArea.create('2')], { width: 150, height: 80 }),
  Toggler: () => cc.CCMenu.create(cc.CCMenuItemToggler.createWithStandardSprites()),
  Notification: () => cc.Notification.create('Saved', 'success'),
  Popup: () => cc.Popup.create(200, 120, { title: 'Title' }),
  HuggingPopup: () => cc.Popup.create({ title: 'Title', content: cc.Button.create('Resume') }),
  FLAlertLayer: () => cc.FLAlertLayer.create('Title', 'Text', 'No', 'Yes'),
  MDPopup: () => cc.MDPopup.create('Title', '# Text'),
  ColorPickPopup: () => cc.ColorPickPopup.create(cc.ccc4(200, 80, 40, 128)),
};

/** Where each part that shows is, and in what colour and font. */
export function looksOf(node) {
  if (!node.isVisible()) return [];
  const { x, y, width, height } = node.boundingBox();
  const box = [x, y, width, height].map((side) => Math.round(side * 1000) / 1000 + 0);
  const own = [
    node.constructor.name,
    box,
    node.getDisplayedColor(),
    node.getOpacity(),
    node.getFntFile?.(),
    node instanceof cc.CCSprite && node.getTextureRect(),
  ];
  return [JSON.stringify(own), ...node.getChildren().flatMap(looksOf)];
}
