import { expose, type WorkerContext } from 'cocopix/worker';

export const maths = expose({
  sum({ progress, hasBeenCancelled }: WorkerContext<number>, last: number) {
    let total = 0;
    for (let n = 1; n <= last && !hasBeenCancelled(); n++) {
      total += n;
      progress(n / last);
    }
    return total;
  },
});
