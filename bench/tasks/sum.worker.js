import { expose } from 'cocopix/worker';

expose({
  sum({ progress, hasBeenCancelled }, last) {
    let total = 0;
    for (let n = 1; n <= last && !hasBeenCancelled(); n++) {
      total += n;
      progress(n / last);
    }
    return total;
  },
});
