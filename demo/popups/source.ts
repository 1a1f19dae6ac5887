import {
  ccc3,
  CCLabelTTF,
  type CCNode,
  ccp,
  ListView,
  LoadingSpinner,
  Notification,
  Scrollbar,
  Task,
  TaskCancelledError,
} from 'cocopix';
import { Page } from '../parts/page.js';

/** Each file's text is a chunk of its own, fetched when it is asked for. */
const sources = import.meta.glob<string>('/demo/{screens,popups,galleries}/*.ts', { query: '?raw', import: 'default' });

export default class Source extends Page {
  constructor({ file }: { file: string }) {
    super(file, { background: 'GJ_square05.png', hasSource: false });
    // Its panel is dark under any theme.
    this.setTheme({ popup: { titleColor: { r: 255, g: 255, b: 255 } } });
    void Task.run(() => this.#load(file));
  }

  async #load(file: string): Promise<void> {
    const spinner = LoadingSpinner.create();
    this.body.addChildAtPosition(spinner, 'center');
    try {
      this.#show(await this.wait(sources[`/demo/${file}`]!()));
    } catch (error) {
      if (error instanceof TaskCancelledError) return; // The player has closed the popup.
      Notification.create((error as Error).message, { icon: 'error', time: 4 }).show();
      this.onClose();
    } finally {
      spinner.removeFromParent();
    }
  }

  #show(text: string): void {
    const { width, height } = this.body.getContentSize();
    const list = new ListView(['', ...text.split('\n')], {
      width: width - 14,
      height,
      rowHeight: 'auto',
      estimatedRowHeight: 12,
      rowColors: [ccc3(22, 26, 38)],
      dividerColor: null,
      updateRow: (row, line) => showLine(row, line, width - 14),
    }).set({ id: 'lines' });
    this.body.addChild(list);
    this.body.addChild(Scrollbar.create(list));
  }
}

/** A long line wraps at its own indent. */
function showLine(row: CCNode, line: string, width: number): void {
  const indent = 6 + 4 * Math.max(0, line.search(/\S/));
  const code = CCLabelTTF.create(line.trim() || ' ', 'monospace', 9, { width: width - indent - 4, height: 0 }, 'left');
  code.setColor(/^\s*(\/\/|\/?\*)/.test(line) ? ccc3(135, 215, 135) : ccc3(230, 235, 245));
  row.setContentHeight(code.getContentHeight());
  row.addChildAtPosition(code, 'left', ccp(indent, 0), ccp(0, 0.5));
}
