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
    return !this.#first;
  }

  push(job: J): void {
    if (this.#last) this.#last.next = job;
    else this.#first = job;
    this.#last = job;
  }

  shift(): J | undefined {
    const job = this.#first;
    if (!job) return undefined;
    this.#first = job.next;
    if (job.next) job.next = undefined;
    else this.#last = undefined;
    return job;
  }
}
