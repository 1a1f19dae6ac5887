// The page of output.e2e.test.ts. It listens in on whatever is connected to the speakers.
import * as cocopix from 'cocopix';
import { loadDefaultSounds, SimpleAudioEngine } from 'cocopix/audio';
import { loadDefaultSkin } from 'cocopix/skin';

const contexts: AudioContext[] = [];
const sources = new Set<AudioScheduledSourceNode>();
const buffers: WeakRef<AudioBuffer>[] = [];
let analysers: AnalyserNode[] = [];
let splitter: ChannelSplitterNode;
let started = 0;

globalThis.AudioContext = class extends AudioContext {
  constructor() {
    super();
    contexts.push(this);
    if (probe.isStrict) holdUntilGesture(this);
    const stereo = new GainNode(this, { channelCount: 2, channelCountMode: 'explicit' });
    splitter = new ChannelSplitterNode(this, { numberOfOutputs: 2 });
    analysers = [0, 1].map((side) => splitter.connect(new AnalyserNode(this, { fftSize: 32_768 }), side));
    stereo.connect(splitter);
    after(AudioNode.prototype, 'connect', (node, to) => to === this.destination && node.connect(stereo));
  }
};

/** Safari's strictest rule: a context first starts only if it is resumed while a gesture's event is being handled. */
function holdUntilGesture(context: AudioContext) {
  const resume = context.resume.bind(context);
  void context.suspend();
  context.resume = () => {
    if (!(window.event?.isTrusted && /^(?:pointerup|touchend|click|keydown)$/.test(window.event.type))) {
      return new Promise(() => {});
    }
    context.resume = resume;
    return resume();
  };
}

function after(prototype, method: string, hook: (self, ...args) => unknown) {
  const original = prototype[method];
  prototype[method] = function (...args) {
    const result = original.apply(this, args);
    hook(this, ...args);
    return result;
  };
}

for (const { prototype } of [AudioBufferSourceNode, ConstantSourceNode]) {
  after(prototype, 'start', (source) => {
    // @pixi/sound starts one empty sample of its own.
    if (source.buffer?.length === 1) return;
    sources.add(source);
    if (!source.buffer) return;
    started++;
    buffers.push(new WeakRef(source.buffer));
  });
  after(prototype, 'disconnect', (source) => sources.delete(source));
}

/** The last seconds of the output. */
function samples(seconds: number, side = 0) {
  const all = new Float32Array(32_768);
  analysers[side]?.getFloatTimeDomainData(all);
  return all.subarray(-Math.round(seconds * (contexts[0]?.sampleRate ?? 48_000)));
}

const probe = {
  contexts,
  isStrict: false,
  /** As an app does that plays sounds of its own. */
  importPixiSound: () => import('@pixi/sound'),
  started: () => started,
  sounding: () => sources.size,
  buffersAlive: () => new Set(buffers.map((buffer) => buffer.deref()).filter(Boolean)).size,
  peak: (seconds = 0.1) => samples(seconds).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0),
  /** The largest step from one sample to the next. */
  step: () => samples(0.6).reduce((most, sample, i, all) => Math.max(most, Math.abs(sample - all[i && i - 1])), 0),
  /** The amplitude of one frequency in the last tenth of a second. */
  level(hertz: number, side = 0) {
    const recent = samples(0.1, side);
    const turn = (2 * Math.PI * hertz) / (contexts[0]?.sampleRate ?? 48_000);
    const sum = (wave) => recent.reduce((total, sample, i) => total + sample * wave(turn * i), 0);
    return (2 * Math.hypot(sum(Math.sin), sum(Math.cos))) / recent.length;
  },
  /** Waits on the audio clock, which a busy machine slows. */
  async wait(seconds: number) {
    const end = contexts[0].currentTime + seconds;
    while (contexts[0].currentTime < end) await new Promise((resolve) => setTimeout(resolve, 5));
  },
  /** A headless browser has no tab to hide. */
  hide(hidden: boolean) {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  },
  /** What `performance.now` gives, so that the machine's speed does not decide whether an effect is late. */
  now: 0,
};
performance.now = () => probe.now;

const audio = SimpleAudioEngine.get();
Object.assign(globalThis, { ...cocopix, loadDefaultSkin, loadDefaultSounds, probe, audio });
