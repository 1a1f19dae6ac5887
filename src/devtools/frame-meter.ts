import type { Engine } from '../director/engine.js';
import { element, setAttributes, setText, shape } from './dom.js';

const FRAMES = 60;
const GRAPH_HEIGHT = 30;
/** The milliseconds of a frame at 60 a second, which fill the graph. */
const BUDGET = 1000 / 60;
/** The milliseconds after which a frame no longer counts as recent. */
const RECENT = 1000;

interface Frame {
  readonly start: number;
  readonly work: number;
  readonly isDrawn: boolean;
}

/** Times the work of each frame. It wraps `step` on this one engine, so that a game without it pays nothing. */
export class FrameMeter {
  readonly element: HTMLElement;
  readonly #engine: Engine;
  readonly #frames: Frame[] = [];
  readonly #work = element('p');
  readonly #state = element('p');
  readonly #drawn = shape('path', { class: 'drawn' });
  readonly #skipped = shape('path', { class: 'skipped' });

  constructor(engine: Engine, afterDraw: () => void) {
    this.#engine = engine;
    const graph = shape('svg', { 'aria-hidden': true }, this.#skipped, this.#drawn);
    this.element = element('div', { class: 'meter' }, element('div', {}, this.#work, this.#state), graph);
    const step = engine.step.bind(engine);
    engine.step = (...args) => {
      const { draws } = engine;
      const start = performance.now();
      step(...args);
      const isDrawn = engine.draws !== draws;
      if (this.#frames.push({ start, work: performance.now() - start, isDrawn }) > FRAMES) this.#frames.shift();
      if (isDrawn) afterDraw();
    };
  }

  stop(): void {
    Reflect.deleteProperty(this.#engine, 'step');
  }

  refresh(): void {
    const frames = this.#frames;
    const works = frames.map(({ work }) => work);
    const mean = works.reduce((sum, work) => sum + work, 0) / works.length;
    const timing = `Work ${mean.toFixed(2)} ms a frame, worst ${Math.max(...works).toFixed(1)}`;
    setText(this.#work, frames.length > 0 ? timing : 'No frame yet');
    setText(this.#state, this.#describeState() + (this.#engine.isPaused ? ' · paused' : ''));
    const bars = (isDrawn: boolean): string =>
      frames
        .map((frame, i) => {
          const height = Math.max(1, Math.min(frame.work / BUDGET, 1) * GRAPH_HEIGHT);
          return frame.isDrawn === isDrawn ? `M${i + 0.5} ${GRAPH_HEIGHT}v-${height.toFixed(1)}` : '';
        })
        .join('');
    setAttributes(this.#drawn, { d: bars(true) });
    setAttributes(this.#skipped, { d: bars(false) });
  }

  #describeState(): string {
    const frames = this.#frames;
    const [first, last] = [frames[0], frames.at(-1)];
    if (!first || !last || performance.now() - last.start - last.work > RECENT)
      return 'No frames are running, as when the director sleeps';
    const drawn = frames.filter(({ isDrawn }) => isDrawn).length;
    const drawing = drawn > 0 ? `${drawn} of ${frames.length} drawn` : 'still, none drawn';
    if (first === last) return drawing;
    return `${((last.start - first.start) / (frames.length - 1)).toFixed(1)} ms apart · ${drawing}`;
  }
}
