/** A request, as a queue sees it. */
export interface Job {
  /** A job replaces the last one waiting if both have this group. With none, it is always sent. */
  readonly group: unknown;
  readonly delay: number;
  /** No user waits for this job. */
  readonly background: boolean;
  /** The job carries edits of the user's, which are lost if it is never sent. */
  readonly carriesEdits: boolean;
  /** Is called when the job's delay is over. */
  onDelayElapsed(): void;
  /** Is called when a newer job runs ahead of this one. */
  onOvertaken(): void;
  /** Is called when a newer job has taken this one's place, so that it will not run. */
  replace(): void;
  /** Returns true if this job is of no use once `newer` is there. */
  yieldsTo(newer: Job): boolean;
  /** Cancels the job, whether it waits or runs. */
  cancel(): void;
  /** Sends the request. Never rejects. */
  run(): Promise<void>;
}

/**
 * Runs jobs one at a time, in order. The exception is that a user's job never waits for a background job: it overtakes
 * those that wait, and runs beside one that is under way.
 */
export class Queue {
  readonly #waiting: Job[] = [];
  readonly #running = new Set<Job>();
  /** Only the last job can be in its delay, since a job behind it ends that delay. */
  #timer?: ReturnType<typeof setTimeout>;

  add(job: Job): void {
    const last = this.#waiting.at(-1);
    const merges = (other: Job): boolean => other === last && job.group !== undefined && other.group === job.group;
    for (const obsolete of this.#waiting.filter((other) => merges(other) || other.yieldsTo(job))) {
      this.remove(obsolete);
      obsolete.replace();
    }
    this.#endDelay();
    this.#waiting.push(job);
    if (job.delay) {
      this.#timer = setTimeout(() => {
        this.#endDelay();
        this.#runNext();
      }, job.delay);
    }
    this.cancelObsolete();
    this.#runNext();
  }

  /** Takes out a job that has not started. Returns whether it was waiting. */
  remove(job: Job): boolean {
    const at = this.#waiting.indexOf(job);
    if (at < 0) return false;
    if (at === this.#waiting.length - 1) this.#clearTimer();
    this.#waiting.splice(at, 1);
    return true;
  }

  /** Cancels the running jobs that yield to one that waits. */
  cancelObsolete(): void {
    for (const job of this.#running) if (this.#waiting.some((newer) => job.yieldsTo(newer))) job.cancel();
  }

  /** Cancels the jobs that have not started, and returns them. */
  cancelWaiting(): Job[] {
    const jobs = [...this.#waiting];
    for (const job of jobs) job.cancel();
    return jobs;
  }

  /** The job that has waited longest. */
  get next(): Job | undefined {
    return this.#waiting[0];
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #endDelay(): void {
    if (!this.#timer) return;
    this.#clearTimer();
    this.#waiting.at(-1)?.onDelayElapsed();
  }

  #runNext(): void {
    if ([...this.#running].some(({ background }) => !background)) return;
    const ready = this.#timer ? this.#waiting.slice(0, -1) : this.#waiting;
    const job = ready.find(({ background }) => !background) ?? (this.#running.size ? undefined : ready[0]);
    if (!job) return;
    const at = this.#waiting.indexOf(job);
    for (const overtaken of this.#waiting.slice(0, at)) overtaken.onOvertaken();
    this.#waiting.splice(at, 1);
    this.#running.add(job);
    void job.run().finally(() => {
      this.#running.delete(job);
      this.#runNext();
    });
  }
}

const queues = new Map<string, Queue>();

/** Returns the queue with that name or, without a name, the page's. */
export function queueNamed(name = ''): Queue {
  if (!queues.has(name)) queues.set(name, new Queue());
  return queues.get(name)!;
}

/** Cancels the jobs that wait in any queue, as the user is taken to another page. Returns them. */
export const dropWaitingJobs = (): Job[] => [...queues.values()].flatMap((queue) => queue.cancelWaiting());
