import { emit } from '../../../core/element/events.js';
import { sendFile, type Sender } from './send-file.js';
import type { Entry, EntryState, Standing, UploadCompleteDetail, UploadProgressDetail } from './types.js';

/** Half of the connections that a browser opens to one server, so that the page can still make its other requests. */
const AT_ONCE = 3;

/** The numbers of the request queues that files are using, across all uploads. */
const lanes = new Set<number>();

export interface TransferHooks {
  /** Whether files may leave. */
  isOpen(): boolean;
  changed(): void;
  failed(entry: Entry): void;
  finished(): void;
}

/** Sends files in order, a few at a time. A run lasts from the first file until none is left. */
export class Transfers {
  readonly #sender: Sender;
  readonly #hooks: TransferHooks;
  readonly #waiting = new Set<Entry>();
  readonly #sending = new Map<Entry, AbortController>();
  readonly #run = new Set<Entry>();
  #workers = 0;
  #end?: { promise: Promise<UploadCompleteDetail>; resolve(detail: UploadCompleteDetail): void };
  /** Follows a redirect, which must not cut off the other files. */
  #leave?: () => void;

  constructor(sender: Sender, hooks: TransferHooks) {
    this.#sender = sender;
    this.#hooks = hooks;
  }

  get isRunning(): boolean {
    return !!this.#end;
  }

  /** How far the run has come, from 0 to 1. */
  get share(): number {
    let [sent, total] = [0, 0];
    for (const { file, standing } of this.#run) {
      // One more, so that empty files count too.
      total += file.size + 1;
      sent += standing.state === 'waiting' ? 0 : (standing.loaded ?? file.size + 1);
    }
    return total && sent / total;
  }

  /** Adds files to the run. The promise is kept when that ends. */
  add(entries: readonly Entry[]): Promise<UploadCompleteDetail> {
    if (!entries.length) return this.#end?.promise ?? Promise.resolve({ uploaded: [], failed: [] });
    for (const entry of entries) {
      entry.standing = { state: 'waiting' };
      this.#waiting.add(entry);
      this.#run.add(entry);
    }
    if (!this.#end) {
      let resolve!: (detail: UploadCompleteDetail) => void;
      this.#end = { promise: new Promise((keep) => (resolve = keep)), resolve };
    }
    // In a queue that the author named, a second request of ours would take the place of the first.
    const attached = this.#sender.querySelector<Element & { name?: string }>(':scope>x-attach-queue');
    const named = this.#sender.queue || attached?.name || attached?.hasAttribute('name');
    for (; this.#workers < (named ? 1 : AT_ONCE); this.#workers++) queueMicrotask(() => void this.#work());
    this.#hooks.changed();
    return this.#end.promise;
  }

  /** Stops those of `entries` that wait or are on their way. */
  cancel(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (this.#waiting.delete(entry)) entry.standing = { state: 'cancelled' };
      this.#sending.get(entry)?.abort();
    }
    this.#hooks.changed();
  }

  /** Cancels the run, and follows no redirect. */
  stop(): void {
    this.#leave = undefined;
    this.cancel([...this.#run]);
  }

  async #work(): Promise<void> {
    let lane = 0;
    while (lanes.has(lane)) lane++;
    lanes.add(lane);
    for (const entry of this.#waiting) {
      if (this.#hooks.isOpen()) await this.#send(entry, `@upload ${lane}`);
      else this.#hold();
    }
    lanes.delete(lane);
    if (!--this.#workers) this.#finish();
  }

  async #send(entry: Entry, lane: string): Promise<void> {
    const { file } = entry;
    const abort = new AbortController();
    const stand = (standing: Standing): void => ((entry.standing = standing), this.#hooks.changed());
    this.#waiting.delete(entry);
    this.#sending.set(entry, abort);
    stand({ state: 'sending', loaded: 0 });
    const standing = await sendFile(this.#sender, file, {
      signal: abort.signal,
      lane,
      progress: (loaded) => {
        stand({ state: 'sending', loaded });
        const detail: UploadProgressDetail = { file, loaded, total: file.size, overall: this.share };
        emit(this.#sender, 'progress', { detail });
      },
      isFollowed: () => this.#waiting.size > 0,
      leave: (go) => (this.#leave = go),
      expired: () => this.#hold(),
    });
    this.#sending.delete(entry);
    stand(standing);
    if (standing.state === 'failed') this.#hooks.failed(entry);
  }

  /** Gives the waiting files back to the user, since they would be sent in vain. */
  #hold(): void {
    for (const entry of this.#waiting) {
      entry.standing = { state: 'ready' };
      this.#run.delete(entry);
    }
    this.#waiting.clear();
  }

  #finish(): void {
    const filesIn = (state: EntryState): File[] =>
      [...this.#run].flatMap(({ file, standing }) => (standing.state === state ? file : []));
    const detail = { uploaded: filesIn('done'), failed: filesIn('failed') };
    const [end, leave] = [this.#end, this.#leave];
    this.#end = this.#leave = undefined;
    this.#run.clear();
    this.#hooks.changed();
    this.#hooks.finished();
    emit(this.#sender, 'uploadcomplete', { detail });
    end?.resolve(detail);
    leave?.();
  }
}
