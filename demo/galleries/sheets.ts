import {
  type AssetSource,
  CCLabelBMFont,
  type CCNode,
  ccp,
  CCSprite,
  type CCSpriteFrame,
  type CCTexture2D,
  escapeTags,
  EventListener,
  ListView,
  loadAssets,
  type LoadedAssets,
  type LoadProgress,
  Row,
  Scrollbar,
  SpacerNode,
  type TaskEvent,
  TextArea,
} from 'cocopix';
import { Page } from '../parts/page.js';
import { label, textButton, well } from '../parts/pieces.js';

/** Builds the content of one row of the list. Only rows in view are built, so a sheet of any size is quick. */
type Entry = (width: number) => CCNode;

const CELL = 80;

export default class Sheets extends Page {
  readonly #status = label('', 0.7, 'chatFont.fnt').set({ id: 'status' });
  readonly #list: ListView<Entry>;
  readonly #loads = new EventListener<TaskEvent<LoadedAssets, LoadProgress>>(this);
  readonly #picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  #dropped: LoadedAssets | undefined;
  #onStage: AbortController | undefined;

  constructor() {
    super('Sheet viewer', { background: 'GJ_square02.png' });
    const { width, height } = this.body.getContentSize();
    this.#list = new ListView<Entry>([], {
      width: width - 14,
      height: height - 54,
      rowHeight: 'auto',
      rowColors: null,
      dividerColor: null,
      updateRow(row, entry) {
        const content = entry(width - 14);
        row.setContentHeight(content.getScaledContentHeight() + 4);
        row.addChildAtPosition(content, 'left', ccp(0, 0), ccp(0, 0.5));
      },
    }).set({ position: ccp(0, 36) });
    this.body.addChild(this.#list);
    this.body.addChild(Scrollbar.create(this.#list));
    this.body.addChildAtPosition(this.#status, 'top', ccp(0, -6));
    const hint = TextArea.create('Drop a <cy>sheet</c> or <cy>font</c> here, with its images.', {
      width: width - 110,
      scale: 0.7,
    });
    const footer = [hint, SpacerNode.create(), textButton('Pick files', () => this.#picker.click())];
    this.body.addChildAtPosition(Row.create({ width, padding: { start: 2 } }, footer), 'bottom', ccp(0, 15));

    this.#picker.addEventListener('change', () => {
      this.#load([...(this.#picker.files ?? [])]);
      this.#picker.value = '';
    });
    this.#load(['sheets/icons.plist']);
  }

  override onEnter(): void {
    super.onEnter();
    const { signal } = (this.#onStage = new AbortController());
    const onDrop = (event: DragEvent) => {
      event.preventDefault();
      this.#load([...(event.dataTransfer?.files ?? [])]);
    };
    addEventListener('dragover', (event) => event.preventDefault(), { signal });
    addEventListener('drop', onDrop, { signal });
  }

  override onExit(): void {
    super.onExit();
    this.#onStage?.abort();
    this.#dropped?.unload(); // It may have covered the demo's own art of the same names.
  }

  #load(sources: AssetSource[]): void {
    if (sources.length === 0) return;
    this.#list.setItems([]);
    this.#dropped?.unload();
    this.#dropped = undefined;
    this.#status.setString('Loading...');
    this.#loads.setFilter(loadAssets(sources, { keepGoing: true }));
    this.#loads.bind((event) => {
      if (event.kind === 'failed') this.#showErrors([event.getError()]);
      if (event.kind !== 'finished') return;
      if (sources[0] instanceof File) this.#dropped = event.getValue();
      this.#show(event.getValue());
    });
  }

  #showErrors(errors: Error[]): void {
    this.#status.setString('Nothing was loaded');
    this.#list.setItems(errors.map(errorEntry));
  }

  #show({ frames, textures, fonts, errors }: LoadedAssets): void {
    const counts = Object.entries({ frame: frames.size, font: fonts.size, image: textures.size, error: errors.length });
    const parts = counts
      .filter(([, count]) => count > 0)
      .map(([what, count]) => `${count} ${what}${count > 1 ? 's' : ''}`);
    this.#status.setString(parts.join(', ') || 'No pictures in these files');

    const entries = errors.map(errorEntry);
    for (const [name, { characters }] of fonts) entries.push((width) => fontSample(name, characters, width));
    const pictures = [...frames, ...textures];
    const columns = Math.floor(this.#list.getContentWidth() / (CELL - 2));
    for (let start = 0; start < pictures.length; start += columns) {
      entries.push((width) => pictureRow(pictures.slice(start, start + columns), width, width / columns));
    }
    this.#list.setItems(entries);
  }
}

function errorEntry(error: Error): Entry {
  return (width) => {
    const text = TextArea.create(`<cy>Could not load:</c> ${escapeTags(error.message)}`, {
      width: width - 50,
      scale: 0.7,
    }).set({ id: 'error' });
    return well(width, text.getContentHeight() + 20, [
      Row.create({ gap: 8 }, [new CCSprite('statusError_001.png'), text]),
    ]);
  };
}

function fontSample(font: string, characters: string, width: number): CCNode {
  const sample = CCLabelBMFont.create(Array.from(characters).slice(0, 200).join(''), font, width - 16);
  sample.setLineBreakWithoutSpace(true);
  return well(width, sample.getContentHeight() + 16, [sample]);
}

function pictureRow(pictures: [string, CCSpriteFrame | CCTexture2D][], width: number, step: number): CCNode {
  const box = well(width, CELL - 12);
  pictures.forEach(([name, source], index) => {
    const picture = new CCSprite(source);
    picture.setScale(Math.min(1.3, (step - 8) / picture.getContentWidth(), 44 / picture.getContentHeight()));
    const caption = label(name, 0.6, 'chatFont.fnt');
    caption.limitLabelWidth(step - 6, 0.6);
    box.addChildAtPosition(picture, 'bottom-left', ccp((index + 0.5) * step, 42));
    box.addChildAtPosition(caption, 'bottom-left', ccp((index + 0.5) * step, 10));
  });
  return box;
}
