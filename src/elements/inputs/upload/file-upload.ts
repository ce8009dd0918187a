import { html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { whenRemoved } from '../../../core/element/placement.js';
import { report } from '../../../core/element/report.js';
import { REQUEST_EVENTS, Requesting } from '../../ajax/request-attributes.js';
import { FileField } from './file-field.js';
import { FileRows } from './rows.js';
import { text } from './text.js';
import { Transfers } from './transfers.js';
import type { Entry, EntryState, UploadCompleteDetail } from './types.js';

const EVENTS = ['fileselect', 'filesubmit', 'progress', 'typerejected', 'sizerejected', 'uploadcomplete', 'clear'];

/**
 * Takes files that are picked, dropped or pasted. With `url`, it sends each file in its own request and shows the
 * progress. Without `url`, the files are submitted with the form.
 *
 * @fires {CustomEvent<{ files: File[] }>} fileselect - Files have passed the checks. Cancel the event to add none of them.
 * @fires {CustomEvent<{ file: File }>} typerejected - A file is not of the `accepted-types`.
 * @fires {CustomEvent<{ file: File }>} sizerejected - A file is above `max-file-size`.
 * @fires {CustomEvent<{ file: File }>} filesubmit - A file is about to be sent. Cancel the event to skip that file.
 * @fires {CustomEvent<UploadProgressDetail>} progress - More of a file has been sent.
 * @fires {CustomEvent<UploadCompleteDetail>} uploadcomplete - No file is left to send, however each one ended.
 * @fires {CustomEvent<{ files: File[] }>} clear - Files were taken out of the list.
 * @slot progress - Replaces the overall progress bar while files are sent.
 * @csspart drop-zone - The area around the button that opens the file picker.
 * @csspart item - A line of the list. It is also the part `refused`, `ready`, `waiting`, `sending`, `done`, `failed` or `cancelled`.
 * @cssstate dragover - Files are being dragged over the element.
 * @cssstate busy - A file is being sent.
 */
export class FileUpload extends Requesting(FileField) {
  static override tag = 'x-file-upload';
  static override parts = ['drop-zone', 'item'];
  static override events = ['input', 'change', ...EVENTS, ...REQUEST_EVENTS];
  static override misplaced = ':is(label,input,textarea,select,button,x-file-upload):not([slot])';

  /** Sends each file as soon as it is added, with no press of a button. */
  @attr.boolean() immediateUpload = false;

  /** The text of the button that sends the files. */
  @attr.string() uploadLabel?: string;

  /** The status text of a file that has been uploaded. */
  @attr.string() doneLabel?: string;

  /** The status text of a file that has failed, unless the server has given a reason in a 422 reply. */
  @attr.string() serverErrorLabel?: string;

  protected readonly rows: FileRows = new FileRows(this, {
    remove: (entry) => this.dismiss(entry),
    retry: (entry) => void this.#send([entry]),
    cancel: (entry) => {
      this.#transfers.cancel([entry]);
      this.queueAnnouncement(text(this, 'upload.stopped', entry.file.name));
    },
  });

  readonly #transfers: Transfers = new Transfers(this, {
    isEnabled: () => !!this.url && !this.isDisabled,
    changed: () => this.stateChanged(),
    failed: ({ file, status }) =>
      this.queueAnnouncement(text(this, 'upload.not-uploaded', file.name, status.message!())),
    finished: () => this.files.length && this.queueAnnouncement(this.#summary()),
  });

  constructor() {
    super();
    whenRemoved(this, () => this.#transfers.stop());
  }

  /**
   * Sends the files that have not been tried yet. The promise resolves to the detail of `uploadcomplete`, and never
   * rejects.
   */
  upload(): Promise<UploadCompleteDetail> {
    if (!this.url) report(this, 'upload() needs a url. Without one, the files go with the form.');
    return this.#send(this.url ? this.#inState('ready') : []);
  }

  protected sendsItself(): boolean {
    return !!this.url;
  }

  protected added(entries: Entry[]): void {
    if (this.url && this.immediateUpload) void this.#send(entries.filter(({ status }) => status.state === 'ready'));
  }

  protected removed(entries: Entry[]): void {
    this.#transfers.cancel(entries);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.immediateUpload && !this.url) report(this, 'immediate-upload needs a url to send the files to.');
  }

  protected footView(clearButton: unknown): unknown {
    const canSend = !!this.url && !this.isLocked;
    const [ready, failed] = [this.#inState('ready'), this.#inState('failed')];
    // The upload button stays while files are listed, so that it keeps the focus.
    const uploads = canSend && (this.immediateUpload ? ready : this.files).length > 0;
    const running = this.#transfers.isRunning;
    if (!uploads && !running && this.entries.length < 2) return nothing;
    const bar = html`<progress aria-label=${text(this, 'upload.overall')} value=${this.#transfers.share}></progress>`;
    const retry = html`<button @click=${() => this.#send(this.#inState('failed'))}>
      ${text(this, 'upload.retry-all')}
    </button>`;
    const upload = html`<button class="primary" aria-disabled=${!ready.length} @click=${this.upload}>
      ${this.uploadLabel || text(this, 'upload.upload')}
    </button>`;
    const several = this.files.length > 1;
    return html`<div class="foot">
      <div class="tally">
        <bdi>${several ? this.#summary() : nothing}</bdi>
        ${running ? html`<slot name="progress">${several ? bar : nothing}</slot>` : nothing}
      </div>
      ${clearButton}${canSend && failed.length > 1 ? retry : nothing}${uploads ? upload : nothing}
    </div>`;
  }

  #inState(state: EntryState): Entry[] {
    return this.entries.filter(({ status }) => status.state === state);
  }

  #summary(): string {
    const count = this.files.length;
    if (count > 1 && this.#inState('ready').length === count) return text(this, 'upload.count', count);
    const failed = this.#inState('failed').length;
    return text(this, failed ? 'upload.tally-failed' : 'upload.tally', this.#inState('done').length, count, failed);
  }

  #send(entries: Entry[]): Promise<UploadCompleteDetail> {
    if (entries.length && !this.#transfers.isRunning) this.queueAnnouncement(text(this, 'upload.started'));
    return this.#transfers.add(entries);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-file-upload': FileUpload;
  }
}
