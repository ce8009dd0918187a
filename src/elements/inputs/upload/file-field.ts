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
import { acceptOf, judge, typesText, wordsFor, type Offer } from './checks.js';
import { takeFiles } from './intake.js';
import type { Rows } from './rows.js';
import { uploadStyles } from './styles.js';
import { sizeText, text } from './text.js';
import type { Entry } from './types.js';

const ADD_ICON = 'M8 10V2.5m-3 3 3-3 3 3M2.5 10v2A1.5 1.5 0 0 0 4 13.5h8a1.5 1.5 0 0 0 1.5-1.5v-2';

/** How many refusals are read out one by one. */
const SPOKEN = 3;

const fileList: Coercion = {
  allowed: 'an array of files, or a FileList',
  read(input) {
    const list = input instanceof FileList ? [...input] : input === '' ? [] : [input].flat();
    return list.every((each) => each instanceof File) ? list : undefined;
  },
};

const isHeld = ({ standing }: Entry): boolean => standing.state !== 'refused';
const stop = (event: Event): void => event.stopPropagation();

/** A field that holds files: it takes them from the user, checks them and lists them. */
export abstract class FileField extends Field<readonly File[]> {
  static override styles = [fieldStyles, uploadStyles];

  static {
    declare(this.prototype, 'files', fileList, { attribute: false, alias: 'value' });
  }

  /** The files that it takes: extensions (`jpg, gif` or `.csv`) and media types (`image/*`). By default, any. */
  @attr.list({ alias: 'accept' }) acceptedTypes: readonly string[] = [];

  /** The most files that the list may hold. With 1, a new file replaces one that has not been uploaded. */
  @attr.number({ min: 0, integer: true }) maxFilesQuantity?: number;

  /** The size of the largest file that it takes, in bytes. */
  @attr.number({ min: 0 }) maxFileSize?: number;

  /** Refuses a file whose name and size are those of one in the list. */
  @attr.boolean() noDuplicate = false;

  /** The text of the button that opens the file picker. */
  @attr.string() addLabel?: string;

  /** The text of the button that empties the list. */
  @attr.string() clearAllLabel?: string;

  /** What to say of a file above `max-file-size`, or one that the server answers with 413. */
  @attr.string() sizeExceededLabel?: string;

  /** The same as `files`. */
  declare value: readonly File[];

  /** The lines of the list, refusals first. It is replaced and never changed. */
  protected entries: readonly Entry[] = [];
  protected abstract readonly rows: Rows;

  #files: readonly File[] = [];
  #news: string[] = [];

  constructor() {
    super();
    takeFiles(
      this,
      () => !this.isLocked,
      (offers) => this.#offer(offers),
    );
  }

  /** The files in the list. Those set from script are not checked, fire no event, and wait for `upload()`. */
  get files(): readonly File[] {
    return this.#files;
  }

  set files(files: readonly File[]) {
    const known = new Map(this.entries.filter(isHeld).map((entry) => [entry.file, entry]));
    // A framework writes back what it has just been told, and the user has yet to read the refusals.
    if (files.length && sameList(files, this.#files)) return;
    this.#list([...new Set(files)].map((file) => known.get(file) ?? { file, standing: { state: 'ready' } }));
  }

  /** Always `file`, as for a native field. */
  get type(): 'file' {
    return 'file';
  }

  /** Empties the list, and cancels what is on its way. It fires `clear`. */
  clear(): void {
    const { files } = this;
    this.#list([]);
    if (files.length) this.emit('clear', { detail: { files } });
  }

  /** @internal */
  override patchState(rule: FieldRule, patchMarkup: () => void): void {
    super.patchState(this.sendsItself() ? 'keep' : rule, patchMarkup);
  }

  /** Whether the files go in requests of their own, and not with the form. */
  protected abstract sendsItself(): boolean;

  /** Follows the user's adding of files. */
  protected abstract added(entries: Entry[]): void;

  /** Follows the removal of files, by the user or by script. */
  protected abstract removed(entries: Entry[]): void;

  /** What is under the list, around the button that empties it. */
  protected abstract footView(clearButton: unknown): unknown;

  /** Has a screen reader say a sentence, after the others of this moment. */
  protected say(sentence: string): void {
    if (!this.isConnected) return;
    if (this.#news.push(sentence) === 1) setTimeout(() => announce(this.#news.splice(0).join(' ')));
  }

  /** Takes a line out of the list, for the user. */
  protected dismiss(entry: Entry): void {
    this.#list(this.entries.filter((each) => each !== entry));
    this.say(text(this, 'upload.removed', entry.file.name));
    if (!isHeld(entry)) return;
    this.emit('clear', { detail: { files: [entry.file] } });
    this.fireEdit();
  }

  protected override submitted(): readonly File[] {
    if (this.sendsItself()) return [];
    return this.files.length ? this.files : [new File([], '', { type: 'application/octet-stream' })];
  }

  protected override isEmpty(): boolean {
    return this.sendsItself() ? !this.entries.some(({ standing }) => standing.state === 'done') : !this.files.length;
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

  /** No markup and no history can hold a file. */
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
    // The group's description is not read again when a failed submit focuses the button.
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
    const offers = [...input.files!].map((file) => ({ file }));
    // So that the same file can be picked again.
    input.value = '';
    if (offers.length && !this.isLocked) this.#offer(offers);
  }

  #offer(offers: Offer[]): void {
    const replaces = this.maxFilesQuantity === 1;
    const stays = (entry: Entry): boolean =>
      isHeld(entry) && (!replaces || /waiting|sending|done/.test(entry.standing.state));
    const check = judge(
      this,
      this.entries.filter(stays).map(({ file }) => file),
    );
    const refused: Entry[] = [];
    let taken: Entry[] = [];
    for (const offer of offers) {
      const { file } = offer;
      const refusal = check(offer);
      if (refusal) refused.push({ file, standing: { state: 'refused', words: wordsFor(refusal, this) } });
      else taken.push({ file, standing: { state: 'ready' } });
      if (refusal === 'type' || refusal === 'size') this.emit(`${refusal}rejected`, { detail: { file } });
    }
    const files = taken.map(({ file }) => file);
    if (files.length && !this.emit('fileselect', { detail: { files }, cancelable: true })) taken = [];
    this.#list([...refused, ...this.entries.filter(taken.length ? stays : isHeld), ...taken]);
    if (refused.length) void this.updateComplete.then(() => this.rows.list.scrollTo(0, 0));
    this.#tell(taken, refused);
    if (!taken.length) return;
    this.fireEdit();
    // A listener may have taken some out again.
    const listed = new Set(this.entries);
    this.added(taken.filter((entry) => listed.has(entry)));
  }

  #tell(taken: Entry[], refused: Entry[]): void {
    if (taken.length > 1) this.say(text(this, 'upload.added-many', taken.length));
    else if (taken[0]) this.say(text(this, 'upload.added', taken[0].file.name));
    for (const { file, standing } of refused.slice(0, SPOKEN))
      this.say(text(this, 'upload.not-added', file.name, standing.words!()));
    if (refused.length > SPOKEN) this.say(text(this, 'upload.not-added-many', refused.length));
  }

  #clearAll(): void {
    const had = this.files.length;
    this.clear();
    this.say(text(this, 'upload.cleared'));
    if (had) this.fireEdit();
  }

  #list(entries: readonly Entry[]): void {
    const kept = new Set(entries);
    const gone = this.entries.filter((entry) => !kept.has(entry));
    this.entries = entries;
    this.#files = Object.freeze(entries.filter(isHeld).map(({ file }) => file));
    this.removed(gone);
    this.stateChanged();
  }
}
