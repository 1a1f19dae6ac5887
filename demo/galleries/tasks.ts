import {
  type CCNode,
  type CCSize,
  EventListener,
  ListView,
  LoadingSpinner,
  ProgressBar,
  Task,
  type TaskEvent,
  TextInput,
} from 'cocopix';
import { WorkerPool } from 'cocopix/worker';
import { Page } from '../parts/page.js';
import { label, lines, textButton, well } from '../parts/pieces.js';
import { handle } from '../popups/comments.js';
import type { maths } from './sum.worker.js';

const LAST = 10_000_000;

const pool = new WorkerPool<typeof maths>(
  () => new Worker(new URL('./sum.worker.ts', import.meta.url), { type: 'module' }),
);

function* sum(): Generator<number, number> {
  let total = 0;
  for (let n = 1; n <= LAST; n++) {
    total += n;
    yield n / LAST; // Posts progress, and waits for the next frame once this one's budget is spent.
  }
  return total;
}

function* search(text: string): Generator<undefined, string[]> {
  const found: string[] = [];
  for (let n = 0; n < 100_000; n++) {
    if (handle(n).toLowerCase().includes(text.toLowerCase())) found.push(handle(n));
    yield;
  }
  return found;
}

/** There is no clean-up here: closing the popup removes the listeners, and that stops the work. */
export default class Tasks extends Page {
  constructor() {
    super('Tasks', { background: 'GJ_square02.png' });
    this.addTabs({ Sum: sumTab, Search: searchTab });
  }
}

function sumTab({ width, height }: CCSize): CCNode {
  const tab = well(width, height);
  const bar = ProgressBar.create({ style: 'solid', width: width - 40, showLabel: true });
  const status = label('Choose where to run it', 0.55, 'goldFont.fnt').set({ id: 'status' });

  let running: Task<number, number> | undefined;
  const events = new EventListener<TaskEvent<number, number>>(tab);
  events.bind((event) => {
    if (event.kind === 'finished') status.setString(event.getValue().toLocaleString('en'));
    if (event.kind === 'cancelled') status.setString('Cancelled');
    if (event.kind === 'failed') status.setString('The sum failed');
    cancel.setEnabled(event.kind === 'progress');
  });
  const start = (task: Task<number, number>) => {
    running = bar.follow(task);
    events.setFilter(task); // The task before has no listener left, so it stops.
    status.setString('Adding...');
    cancel.setEnabled(true);
  };
  const cancel = textButton('Cancel', () => running?.cancel(), 'GJ_button_06.png').set({ enabled: false });
  const worker = textButton('Worker', () => start(pool.run('sum', LAST)));
  const coroutine = textButton('Coroutine', () => start(Task.coroutine(sum, 'sum')));

  const buttons = lines(width - 8, [worker, coroutine, cancel], 6).set({ padding: { top: 10 } });
  const children = [label('1 + 2 + ... + 10,000,000', 0.6), LoadingSpinner.create(32), bar, status, buttons];
  return tab.set({ gap: 12, children });
}

function searchTab({ width, height }: CCSize): CCNode {
  const tab = well(width, height);
  const status = label('', 0.7, 'chatFont.fnt');
  const list = new ListView<string>([], { width: width - 16, height: height - 72, rowHeight: 26, rowColors: null });

  // Each key starts a new search. The one before is dropped, and its late result is never heard.
  const results = new EventListener<TaskEvent<string[], undefined>>(tab);
  results.bind((event) => {
    if (event.kind !== 'finished') return;
    list.setItems(event.getValue());
    status.setString(`${list.getItemCount().toLocaleString('en')} found`);
  });
  const onChange = (text: string) => {
    status.setString('Searching...');
    results.setFilter(Task.coroutine(() => search(text), 'search'));
  };
  onChange('');

  return tab.set({ gap: 4, children: [TextInput.create(width - 16, 'Search handles', { onChange }), status, list] });
}
