/** Enough to keep Node's worker threads busy, and few enough that the decoded images fit in memory. */
const AT_ONCE = 8;

/** Maps a list with a few items under way at a time. It fails with the error of the first item in the list that does. */
export async function fewAtOnce<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: Promise<R>[] = [];
  let hasFailed = false;
  const lane = async (): Promise<void> => {
    while (!hasFailed && results.length < items.length) {
      const result = work(items[results.length]!);
      results.push(result);
      await result.catch(() => (hasFailed = true));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  return Promise.all(results);
}
