/** A request, as a queue sees it. */
export interface Job {
  /** A job replaces the last one waiting if both have this. With none, it is always sent. */
  readonly group: unknown;
  readonly delay: number;
  /** Its delay is over. */
  onDelayElapsed(): void;
  /** A newer one took its place, and it will not run. */
  replace(): void;
  /** Sends it. Never rejects. */
  run(): Promise<void>;
}

/** Runs jobs one at a time, in order. */
export class Queue {
  readonly #waiting: Job[] = [];
  #running = false;
  /** Only the last job can be in its delay, since a job behind it ends that delay. */
  #timer?: ReturnType<typeof setTimeout>;

  add(job: Job): void {
    const last = this.#waiting.at(-1);
    if (last && job.group !== undefined && last.group === job.group) {
      this.remove(last);
      last.replace();
    } else this.#endDelay();
    this.#waiting.push(job);
    if (job.delay) this.#timer = setTimeout(() => (this.#endDelay(), this.#next()), job.delay);
    this.#next();
  }

  /** Takes out a job that has not started. Returns whether it was waiting. */
  remove(job: Job): boolean {
    const at = this.#waiting.indexOf(job);
    if (at < 0) return false;
    if (at === this.#waiting.length - 1) this.#timer = void clearTimeout(this.#timer);
    this.#waiting.splice(at, 1);
    return true;
  }

  /** The job that runs next. */
  get next(): Job | undefined {
    return this.#waiting[0];
  }

  #endDelay(): void {
    if (!this.#timer) return;
    this.#timer = void clearTimeout(this.#timer);
    this.#waiting.at(-1)?.onDelayElapsed();
  }

  #next(): void {
    if (this.#running || this.#waiting.length <= (this.#timer ? 1 : 0)) return;
    this.#running = true;
    void this.#waiting
      .shift()!
      .run()
      .finally(() => {
        this.#running = false;
        this.#next();
      });
  }
}

const queues = new Map<string, Queue>();

/** The queue of that name or, with none, the page's. */
export function queueNamed(name = ''): Queue {
  if (!queues.has(name)) queues.set(name, new Queue());
  return queues.get(name)!;
}
