import { makeTaskSelector, makeTaskSequence, Task, TaskScheduler } from 'cocopix/tasks';
import { WorkerPool } from 'cocopix/worker';

const scheduler = TaskScheduler.get();
const double = (n) => n * 2;
let total = 0;
const hear = (n) => void (total += n);

// Polled back to back with the default budget, so that the time is the work's and not the frames'.
function drain() {
  while (!scheduler.isIdle()) scheduler.poll();
}

const [add, mask, mix, flip, shift, scale] = [
  (n) => n + 1,
  (n) => n & 255,
  (n) => n ^ 85,
  (n) => ~n,
  (n) => n >> 2,
  (n) => n * 3,
];
const KEYS = ['add', 'mask', 'mix', 'flip', 'shift', 'scale'];
const state = { a: 0, b: 0 };
const stepA = (n) => void (state.a = (state.a + n) & 0xffff);
const stepB = (n) => void (state.b ^= n);
const stepC = (n) => (state.a ^ state.b) + n;

// A program has many selectors and sequences, and the engine's notes on their code are shared between them.
for (let other = 0; other < 8; other++) {
  const steps = [Math.abs, Math.sign, Math.floor, String, Number, Boolean, Math.ceil, Math.round, Math.sqrt, Math.cbrt];
  const select = makeTaskSelector(
    Object.fromEntries(KEYS.map((key, index) => [key + other, steps[(index + other) % 10]])),
  );
  const sequence = makeTaskSequence(...steps.slice(other, other + 3));
  for (let n = 0; n < 20_000; n++) sequence(select(KEYS[n % 6] + other, n));
}
const selector = makeTaskSelector({ add, mask, mix, flip, shift, scale }, double);
const sequence = makeTaskSequence(stepA, stepB, stepC);

function selectByHand(key, n) {
  switch (key) {
    case 'add':
      return add(n);
    case 'mask':
      return mask(n);
    case 'mix':
      return mix(n);
    case 'flip':
      return flip(n);
    case 'shift':
      return shift(n);
    case 'scale':
      return scale(n);
    default:
      return double(n);
  }
}

function sequenceByHand(n) {
  stepA(n);
  stepB(n);
  return stepC(n);
}

/** Each pair does the same work, which `total` proves. */
const pairs = {
  immediate: {
    ours(count) {
      for (let n = 0; n < count; n++) Task.immediate(n).map(double).listen(hear);
      drain();
    },
    async plain(count) {
      let last;
      for (let n = 0; n < count; n++) last = Promise.resolve(n).then(double).then(hear);
      await last;
    },
  },
  later: {
    ours(count) {
      const finishers = [];
      for (let n = 0; n < count; n++)
        Task.runWithCallback((finish) => finishers.push(finish))
          .map(double)
          .listen(hear);
      for (let n = 0; n < count; n++) finishers[n](n);
      drain();
    },
    async plain(count) {
      const finishers = [];
      let last;
      for (let n = 0; n < count; n++) last = new Promise((resolve) => finishers.push(resolve)).then(double).then(hear);
      for (let n = 0; n < count; n++) finishers[n](n);
      await last;
    },
  },
  selector: {
    ours(count) {
      let sum = 0;
      for (let n = 0; n < count; n++) sum = (sum + selector(KEYS[n % 6], n)) | 0;
      total = sum;
    },
    plain(count) {
      let sum = 0;
      for (let n = 0; n < count; n++) sum = (sum + selectByHand(KEYS[n % 6], n)) | 0;
      total = sum;
    },
  },
  sequence: {
    ours(count) {
      let sum = 0;
      for (let n = 0; n < count; n++) sum = (sum + sequence(n)) | 0;
      total = sum;
    },
    plain(count) {
      let sum = 0;
      for (let n = 0; n < count; n++) sum = (sum + sequenceByHand(n)) | 0;
      total = sum;
    },
  },
};

window.timeOnce = async (name, side, count) => {
  total = state.a = state.b = 0;
  const start = performance.now();
  await pairs[name][side](count);
  return { time: performance.now() - start, total };
};

const pool = new WorkerPool(() => new Worker(new URL('./sum.worker.js', import.meta.url), { type: 'module' }));
const sums = {
  worker: (last) => pool.run('sum', last),
  coroutine: (last) =>
    Task.coroutine(function* () {
      let sum = 0;
      for (let n = 1; n <= last; n++) {
        sum += n;
        yield n / last;
      }
      return sum;
    }),
};

window.sum = async (where, last) => {
  const { style } = document.getElementById('spinner');
  const start = performance.now();
  const task = sums[where](last);
  task.listen({ onProgress: (fraction) => (style.opacity = fraction) });
  let frames = 0;
  for (; task.isPending(); frames++) {
    style.rotate = `${frames * 6}deg`;
    await new Promise(requestAnimationFrame);
  }
  return { value: await task, frames, time: performance.now() - start };
};
