import { html, nothing, type PropertyValues } from 'lit';
import { attr, declare } from '../../../core/element/attributes.js';
import type { Coercion } from '../../../core/element/coerce.js';
import type { FieldRule } from '../../../core/element/form-value.js';
import { announce } from '../../../core/overlay/announce.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { sameList } from '../../shared/same-list.js';
import { Field, type FieldState } from '../field.js';
import { fieldStyles } from '../styles.js';
import { acceptOf, createFileCheck, refusalText, typesText, type IncomingFile } from './checks.js';
import { watchDropAndPaste } from './drop-and-paste.js';
import type { FileRows } from './rows.js';
import { uploadStyles } from './styles.js';
import { sizeText, text } from './text.js';
import type { Entry } from './types.js';

const ADD_ICON = 'M8 10V2.5m-3 3 3-3 3 3M2.5 10v2A1.5 1.5 0 0 0 4 13.5h8a1.5 1.5 0 0 0 1.5-1.5v-2';

/** How many refused files a screen reader announces one by one. */
const MAX_ANNOUNCED = 3;

const fileList: Coercion = {
  allowed: 'an array of files, or a FileList',
  read(input) {
    const list = input instanceof FileList ? [...input] : input === '' ? [] : [input].flat();
    return list.every((each) => each instanceof File) ? list : undefined;
  },
};

const isAccepted = ({ status }: Entry): boolean => status.state !== 'refused';
const stop = (event: Event): void => event.stopPropagation();

/** A field that holds files. It takes them from the user, checks them and lists them. */
export abstract class FileField extends Field<readonly File[]> {
  static override styles = [fieldStyles, uploadStyles];

  static {
    declare(this.prototype, 'files', fileList, { attribute: false, alias: 'value' });
  }

  /**
   * The accepted files: extensions (`jpg, gif` or `.csv`) and media types (`image/*`). By default, any file is
   * accepted.
   */
  @attr.list({ alias: 'accept' }) acceptedTypes: readonly string[] = [];

  /** The most files that the list may hold. With 1, a new file replaces one that has not been uploaded. */
  @attr.number({ min: 0, integer: true }) maxFilesQuantity?: number;

  /** The maximum size of a file, in bytes. */
  @attr.number({ min: 0 }) maxFileSize?: number;

  /** Refuses a file whose name and size are those of one in the list. */
  @attr.boolean() noDuplicate = false;

  /** The text of the button that opens the file picker. */
  @attr.string() addLabel?: string;

  /** The text of the button that empties the list. */
  @attr.string() clearAllLabel?: string;

  /** The message for a file above `max-file-size`, or one that the server answers with 413. */
  @attr.string() sizeExceededLabel?: string;

  /** The same as `files`. */
  declare value: readonly File[];

  /** The rows of the list, with the refused files first. The array is replaced and never changed. */
  protected entries: readonly Entry[] = [];
  protected abstract readonly rows: FileRows;

  #files: readonly File[] = [];
  #announcements: string[] = [];

  constructor() {
    super();
    watchDropAndPaste(
      this,
      () => !this.isLocked,
      (incomingFiles) => this.#addFiles(incomingFiles),
    );
  }

  /** The files in the list. Files that a script sets are not checked, fire no event, and wait for `upload()`. */
  get files(): readonly File[] {
    return this.#files;
  }

  set files(files: readonly File[]) {
    const known = new Map(this.entries.filter(isAccepted).map((entry) => [entry.file, entry]));
    // A framework writes back the value that it has just received. That must not remove the refusals before the user
    // has read them.
    if (files.length && sameList(files, this.#files)) return;
    this.#list([...new Set(files)].map((file) => known.get(file) ?? { file, status: { state: 'ready' } }));
  }

  /** Always `file`, as for a native field. */
  get type(): 'file' {
    return 'file';
  }

  /** Empties the list, cancels the uploads that are under way, and fires `clear`. */
  clear(): void {
    const { files } = this;
    this.#list([]);
    if (files.length) this.emit('clear', { detail: { files } });
  }

  /** @internal */
  override patchState(rule: FieldRule, patchMarkup: () => void): void {
    super.patchState(this.sendsItself() ? 'keep' : rule, patchMarkup);
  }

  /** Returns whether the files are sent in their own requests, and not with the form. */
  protected abstract sendsItself(): boolean;

  /** Is called after the user has added files. */
  protected abstract added(entries: Entry[]): void;

  /** Is called after the user or a script has removed files. */
  protected abstract removed(entries: Entry[]): void;

  /** Returns the template of the area under the list, which includes the button that empties the list. */
  protected abstract footView(clearButton: unknown): unknown;

  /** Has a screen reader announce a sentence, together with any others from the same task. */
  protected queueAnnouncement(sentence: string): void {
    if (!this.isConnected) return;
    if (this.#announcements.push(sentence) === 1) setTimeout(() => announce(this.#announcements.splice(0).join(' ')));
  }

  /** Removes a row at the user's request. */
  protected dismiss(entry: Entry): void {
    this.#list(this.entries.filter((each) => each !== entry));
    this.queueAnnouncement(text(this, 'upload.removed', entry.file.name));
    if (!isAccepted(entry)) return;
    this.emit('clear', { detail: { files: [entry.file] } });
    this.fireEdit();
  }

  protected override submitted(): readonly File[] {
    if (this.sendsItself()) return [];
    return this.files.length ? this.files : [new File([], '', { type: 'application/octet-stream' })];
  }

  protected override isEmpty(): boolean {
    return this.sendsItself() ? !this.entries.some(({ status }) => status.state === 'done') : !this.files.length;
  }

  protected override missing(): string {
    return text(this, this.sendsItself() ? 'upload.required-sent' : 'upload.required');
  }

  protected override activate(): void {
    this.focus();
    if (!this.isLocked) this.renderRoot.querySelector('input')!.click();
  }

  protected override resetValue(): void {
    this.#list([]);
  }

  /** A file cannot be stored in markup or in the history, so there is no state to save. */
  protected override saveState(): FieldState {
    return {};
  }

  protected override controlView(): unknown {
    const single = this.maxFilesQuantity === 1;
    const clearButton = html`<button @click=${this.#clearAll}>
      ${this.clearAllLabel || text(this, 'upload.clear-all')}
    </button>`;
    return html`<div class="named" role="group">
      <div class="zone" ${part(this, 'drop-zone', { disabled: this.isLocked })} @click=${this.activate}>
        <button class="control" ?disabled=${this.isDisabled} aria-disabled=${this.readonly || nothing}>
          ${icon(ADD_ICON)}${this.addLabel || text(this, single ? 'upload.add-one' : 'upload.add')}
        </button>
        <span class="drop">${this.isLocked ? nothing : text(this, single ? 'upload.drop-one' : 'upload.drop')}</span>
        <span class="limits">${this.#limitsText() || nothing}</span>
      </div>
      <input
        type="file"
        hidden
        accept=${acceptOf(this).join()}
        ?multiple=${!single}
        @click=${stop}
        @input=${stop}
        @change=${this.#picked}
      />
      ${this.rows.list} ${this.footView(this.entries.length > 1 && !this.isLocked ? clearButton : nothing)}
    </div>`;
  }

  protected override update(changed: PropertyValues): void {
    const root = this.shadowRoot!;
    const hadFocus = !!root.activeElement;
    super.update(changed);
    this.rows.draw(this.entries, this.isLocked, changed.size > 0);
    // The button gets the description too, because the group's is not read again when a failed submit focuses the
    // button.
    const described = root.querySelector('.named')!.ariaDescribedByElements ?? [];
    this.control!.ariaDescribedByElements = [root.querySelector('.limits')!, ...described];
    if (hadFocus && !root.activeElement) this.control!.focus();
  }

  #limitsText(): string {
    const { maxFileSize: size, maxFilesQuantity: quantity = 0 } = this;
    const limits = [
      typesText(this),
      size !== undefined && text(this, 'upload.size-limit', sizeText(this, size)),
      quantity > 1 && text(this, 'upload.quantity-limit', quantity),
    ];
    return limits.filter(Boolean).join(' · ');
  }

  #picked({ target }: Event): void {
    const input = target as HTMLInputElement;
    const incomingFiles = [...input.files!].map((file) => ({ file }));
    // Clearing the input lets the user pick the same file again.
    input.value = '';
    if (incomingFiles.length && !this.isLocked) this.#addFiles(incomingFiles);
  }

  #addFiles(incomingFiles: IncomingFile[]): void {
    const replaces = this.maxFilesQuantity === 1;
    const stays = (entry: Entry): boolean =>
      isAccepted(entry) && (!replaces || /waiting|sending|done/.test(entry.status.state));
    const check = createFileCheck(
      this,
      this.entries.filter(stays).map(({ file }) => file),
    );
    const refused: Entry[] = [];
    let taken: Entry[] = [];
    for (const incoming of incomingFiles) {
      const { file } = incoming;
      const refusal = check(incoming);
      if (refusal) refused.push({ file, status: { state: 'refused', message: refusalText(refusal, this) } });
      else taken.push({ file, status: { state: 'ready' } });
      if (refusal === 'type' || refusal === 'size') this.emit(`${refusal}rejected`, { detail: { file } });
    }
    const files = taken.map(({ file }) => file);
    if (files.length && !this.emit('fileselect', { detail: { files }, cancelable: true })) taken = [];
    this.#list([...refused, ...this.entries.filter(taken.length ? stays : isAccepted), ...taken]);
    if (refused.length) void this.updateComplete.then(() => this.rows.list.scrollTo(0, 0));
    this.#announceAdded(taken, refused);
    if (!taken.length) return;
    this.fireEdit();
    // A listener may have removed some of the files again.
    const listed = new Set(this.entries);
    this.added(taken.filter((entry) => listed.has(entry)));
  }

  #announceAdded(taken: Entry[], refused: Entry[]): void {
    if (taken.length > 1) this.queueAnnouncement(text(this, 'upload.added-many', taken.length));
    else if (taken[0]) this.queueAnnouncement(text(this, 'upload.added', taken[0].file.name));
    for (const { file, status } of refused.slice(0, MAX_ANNOUNCED))
      this.queueAnnouncement(text(this, 'upload.not-added', file.name, status.message!()));
    if (refused.length > MAX_ANNOUNCED) this.queueAnnouncement(text(this, 'upload.not-added-many', refused.length));
  }

  #clearAll(): void {
    const had = this.files.length;
    this.clear();
    this.queueAnnouncement(text(this, 'upload.cleared'));
    if (had) this.fireEdit();
  }

  #list(entries: readonly Entry[]): void {
    const kept = new Set(entries);
    const gone = this.entries.filter((entry) => !kept.has(entry));
    this.entries = entries;
    this.#files = Object.freeze(entries.filter(isAccepted).map(({ file }) => file));
    this.removed(gone);
    this.stateChanged();
  }
}
