/** Something that a poll runs. A job waits in at most one queue, which links it through `next`. */
export interface Job {
  next: Job | undefined;
  /** Never throws. */
  run(): void;
}

/** First in, first out, with no allocation. */
export class JobQueue<J extends { next: J | undefined } = Job> {
  #first: J | undefined;
  #last: J | undefined;

  get isEmpty(): boolean {
    return this.#first === undefined;
  }

  push(job: J): void {
    if (this.#last === undefined) this.#first = job;
    else this.#last.next = job;
    this.#last = job;
  }

  shift(): J | undefined {
    const job = this.#first;
    if (job === undefined) return undefined;
    this.#first = job.next;
    if (job.next === undefined) this.#last = undefined;
    else job.next = undefined;
    return job;
  }
}
