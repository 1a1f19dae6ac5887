/** Silence is counted in ticks, so that a busy main thread, which hears no answer either, adds only one. */
const TICK_MS = 50;
const PATIENCE_MS = 1000;
/** After one guess of a load has hung, and until another is answered, the next is likely to hang as well. */
const SHORT_PATIENCE_MS = 100;

const impatientLoads = /* @__PURE__ */ new WeakSet<object>();
/** The milliseconds that the latest answer took. */
let lag = 0;
/** Counts the chunks of all downloads. While any arrive, a request may only be waiting behind them. */
let chunks = 0;

/** Follows one request of a load, and calls `giveUp` if it is a guess and stays unanswered while the network is idle. */
export function watchSilence(load: object, isGuess: () => boolean, giveUp: () => void) {
  const start = performance.now();
  let provesServerAnswers = isGuess();
  let chunksSeen = chunks;
  let silentFor = 0;
  const timer = setInterval(() => {
    silentFor = chunks === chunksSeen ? silentFor + TICK_MS : 0;
    chunksSeen = chunks;
    if (!isGuess() || silentFor <= (impatientLoads.has(load) ? SHORT_PATIENCE_MS : PATIENCE_MS) + 2 * lag) return;
    provesServerAnswers = false;
    impatientLoads.add(load);
    giveUp();
  }, TICK_MS);
  return {
    hearAnswer(): void {
      lag = performance.now() - start;
    },
    hearBytes(): void {
      chunks++;
    },
    stop(): void {
      clearInterval(timer);
      if (provesServerAnswers) impatientLoads.delete(load);
    },
  };
}
