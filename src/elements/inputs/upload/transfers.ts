import { emit } from '../../../core/element/events.js';
import { sendFile, type Sender } from './send-file.js';
import type { Entry, EntryState, FileStatus, UploadCompleteDetail, UploadProgressDetail } from './types.js';

/** This is half of the connections that a browser opens to one server, so the page can still make other requests. */
const AT_ONCE = 3;

/** The numbers of the request queues that files are using, across all uploads. */
const busyQueues = new Set<number>();

export interface TransferHooks {
  /** Returns whether files may be sent. */
  isEnabled(): boolean;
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
  /** Performs a redirect. It waits for the end of the run, so that it does not abort the other files. */
  #navigate?: () => void;

  constructor(sender: Sender, hooks: TransferHooks) {
    this.#sender = sender;
    this.#hooks = hooks;
  }

  get isRunning(): boolean {
    return !!this.#end;
  }

  /** The progress of the run, from 0 to 1. */
  get share(): number {
    let [sent, total] = [0, 0];
    for (const { file, status } of this.#run) {
      // One byte is added to each size, so that empty files count too.
      total += file.size + 1;
      sent += status.state === 'waiting' ? 0 : (status.loaded ?? file.size + 1);
    }
    return total && sent / total;
  }

  /** Adds files to the run. The promise resolves when the run ends. */
  add(entries: readonly Entry[]): Promise<UploadCompleteDetail> {
    if (!entries.length) return this.#end?.promise ?? Promise.resolve({ uploaded: [], failed: [] });
    for (const entry of entries) {
      entry.status = { state: 'waiting' };
      this.#waiting.add(entry);
      this.#run.add(entry);
    }
    if (!this.#end) {
      let resolve!: (detail: UploadCompleteDetail) => void;
      this.#end = { promise: new Promise((keep) => (resolve = keep)), resolve };
    }
    // In a queue that the author has named, a second request would replace the first, so files are sent one at a time.
    const attached = this.#sender.querySelector<Element & { name?: string }>(':scope>x-attach-queue');
    const named = this.#sender.queue || attached?.name || attached?.hasAttribute('name');
    for (; this.#workers < (named ? 1 : AT_ONCE); this.#workers++) queueMicrotask(() => void this.#work());
    this.#hooks.changed();
    return this.#end.promise;
  }

  /** Cancels those of `entries` that are waiting or being sent. */
  cancel(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (this.#waiting.delete(entry)) entry.status = { state: 'cancelled' };
      this.#sending.get(entry)?.abort();
    }
    this.#hooks.changed();
  }

  /** Cancels the run, and any redirect that waits for its end. */
  stop(): void {
    this.#navigate = undefined;
    this.cancel([...this.#run]);
  }

  async #work(): Promise<void> {
    let queue = 0;
    while (busyQueues.has(queue)) queue++;
    busyQueues.add(queue);
    for (const entry of this.#waiting) {
      if (this.#hooks.isEnabled()) await this.#send(entry, `@upload ${queue}`);
      else this.#releaseWaiting();
    }
    busyQueues.delete(queue);
    if (!--this.#workers) this.#finish();
  }

  async #send(entry: Entry, queue: string): Promise<void> {
    const { file } = entry;
    const abort = new AbortController();
    const setStatus = (status: FileStatus): void => {
      entry.status = status;
      this.#hooks.changed();
    };
    this.#waiting.delete(entry);
    this.#sending.set(entry, abort);
    setStatus({ state: 'sending', loaded: 0 });
    const status = await sendFile(this.#sender, file, {
      signal: abort.signal,
      queue,
      progress: (loaded) => {
        setStatus({ state: 'sending', loaded });
        const detail: UploadProgressDetail = { file, loaded, total: file.size, overall: this.share };
        emit(this.#sender, 'progress', { detail });
      },
      hasWaitingFiles: () => this.#waiting.size > 0,
      navigate: (go) => (this.#navigate = go),
      expired: () => this.#releaseWaiting(),
    });
    this.#sending.delete(entry);
    setStatus(status);
    if (status.state === 'failed') this.#hooks.failed(entry);
  }

  /** Sets the waiting files back to `ready`, since their requests would fail too. */
  #releaseWaiting(): void {
    for (const entry of this.#waiting) {
      entry.status = { state: 'ready' };
      this.#run.delete(entry);
    }
    this.#waiting.clear();
  }

  #finish(): void {
    const filesIn = (state: EntryState): File[] =>
      [...this.#run].flatMap(({ file, status }) => (status.state === state ? file : []));
    const detail = { uploaded: filesIn('done'), failed: filesIn('failed') };
    const [end, navigate] = [this.#end, this.#navigate];
    this.#end = this.#navigate = undefined;
    this.#run.clear();
    this.#hooks.changed();
    this.#hooks.finished();
    emit(this.#sender, 'uploadcomplete', { detail });
    end?.resolve(detail);
    navigate?.();
  }
}
