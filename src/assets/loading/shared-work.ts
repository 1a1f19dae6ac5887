import { abortable, EXPECTED, GUESSED, type Job } from './job.js';

interface Run<T> {
  readonly controller: AbortController;
  readonly jobs: Set<Job>;
  readonly result: Promise<T>;
}

/** Work that is done once for all who ask for it meanwhile, and stopped when the last of them gives up. */
export class SharedWork<T> {
  readonly #runs = new Map<string, Run<T>>();

  join(key: string, job: Job, work: (job: Job) => Promise<T>): Promise<T> {
    return abortable<T>(job.signal, (resolve, reject) => {
      const run = this.#runs.get(key) ?? this.#start(key, work);
      const member = { ...job };
      run.jobs.add(member);
      run.result.then(resolve, reject);
      return () => {
        run.jobs.delete(member);
        if (run.jobs.size === 0) this.#end(key, run);
      };
    });
  }

  #start(key: string, work: (job: Job) => Promise<T>): Run<T> {
    const controller = new AbortController();
    const jobs = new Set<Job>();
    const progress = (fraction: number): void => jobs.forEach((job) => job.progress(fraction));
    const doubt = (): number => Math.min(GUESSED, ...[...jobs].map((job) => job.doubt?.() ?? EXPECTED));
    const result = work({ signal: controller.signal, progress, doubt }).finally(() => this.#end(key, run));
    const run: Run<T> = { controller, jobs, result };
    this.#runs.set(key, run);
    return run;
  }

  #end(key: string, run: Run<T>): void {
    if (this.#runs.get(key) === run) this.#runs.delete(key);
    run.controller.abort();
  }
}
