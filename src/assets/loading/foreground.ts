import { warn } from '../../diagnostics/warn.js';
import { Task } from '../../tasks/task.js';
import type { Outcome } from './load-sources.js';
import { abortable, type Job, loadingTask } from './job.js';

/** Seconds without a load after which sharpening starts. A game's next load often follows a frame after its last. */
const QUIET = 0.2;

let waitedFor = 0;

/** Runs a load that the player waits for. Sharpening holds off meanwhile, so as not to slow it down. */
export async function inForeground<T>(work: () => Promise<T>): Promise<T> {
  waitedFor++;
  try {
    return await work();
  } finally {
    waitedFor--;
  }
}

function pause(signal: AbortSignal): Promise<void> {
  return abortable(signal, (resolve) => Task.delay(QUIET).listen(() => resolve()));
}

/**
 * Runs each of `loads` once no other load is under way, and puts what it brings in place of its `coarse` files. One that
 * fails leaves those as they are.
 */
export function sharpenLater(
  loads: readonly { coarse: readonly Outcome[]; load: (job: Job) => Promise<Outcome[]> }[],
): void {
  loadingTask<void, void>('sharpen the art', async (signal) => {
    do await pause(signal);
    while (waitedFor > 0);
    const sharpen = async ({ coarse, load }: (typeof loads)[number]): Promise<void> => {
      try {
        const [fine, { takeOver, withAssets }] = await Promise.all([
          load({ signal, progress() {} }),
          import('../replacing/take-over.js'),
        ]);
        signal.throwIfAborted();
        takeOver(withAssets(coarse), withAssets(fine), true);
      } catch (error) {
        if (!signal.aborted) warn('not-sharpened', `Some art stays in its lowest quality. ${(error as Error).message}`);
      }
    };
    await Promise.all(loads.map(sharpen));
  });
}
