import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { observeChildren } from '../../../core/element/children.js';
import { setState } from '../../../core/element/element.js';
import { length } from '../../../core/element/length.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import type { PausableWork } from '../../../data/slices.js';
import { Job } from '../../shared/job.js';
import type { Choice } from '../choices.js';
import { accessibleName } from '../naming.js';
import { text as fieldText } from '../text.js';
import { listLayout, type ItemLayout } from './item-layout.js';
import { SelectKeys, type Keyed, type Start } from './keys.js';
import { ListField } from './list-field.js';
import { Listbox } from './listbox.js';
import { indexWhere, type ChoiceTest } from './search.js';
import { NOTHING, type Found } from './source.js';
import { comboboxStyles } from './styles.js';
import { text } from './text.js';

/** The `detail` of `selectitem`. */
export interface SelectItemDetail {
  value: string;
  label: string;
  /** The data that the choice was made from, or else its element. */
  item: unknown;
}

/**
 * A field with a list to choose from. By itself it cannot be typed into: that is `EditableCombobox`.
 *
 * @fires {CustomEvent<SelectItemDetail>} selectitem - The user chose an item, even the one that was chosen already.
 * @fires {CustomEvent} listshow - The list has opened.
 * @fires {CustomEvent} listhide - The list has closed.
 * @cssstate open - The list shows.
 * @csspart list - The popup.
 * @csspart item - A choice in the list. Its `selected-` look is for the one that the keys have reached.
 * @csspart group - The heading of an `<optgroup>`.
 * @csspart status - Says that the list is loading, has no match, or has failed.
 * @csspart button - Opens the list.
 */
export abstract class Combobox extends ListField {
  static override parts = ['list', 'item', 'button'];
  static override events = ['input', 'change', 'selectitem', 'listshow', 'listhide'];
  static override styles: CSSResultGroup = comboboxStyles;
  static override misplaced = 'label,input,textarea,select,button,:state(field)';

  /** The edge of the field that the list lines up with. In right-to-left text, left and right change places. */
  @attr.oneOf(['left', 'right']) listAlignment: 'left' | 'right' = 'left';

  /** The width of the list. By default that of the field, or of its items if they need more. */
  @attr.custom(length) listWidth?: string;

  /** The height beyond which the list scrolls. */
  @attr.custom(length) listHeight?: string;

  protected readonly list: Listbox = new Listbox(this, {
    pick: (choice) => this.choose(choice),
    load: () => this.#load(),
    dismiss: () => this.leave(),
  });

  /** What the keys may do. */
  protected readonly keyed: Keyed = {
    list: this.list,
    open: (start) => this.openByKey(start),
    move: (index) => this.moveTo(index),
    choose: (choice) => this.choose(choice),
    close: () => this.hidePopup(),
    retry: () => this.#load(),
  };

  readonly #keys = new SelectKeys(this.keyed);
  readonly #search = new Job((error) => this.listFailed(error));
  /** What the list was last asked to show. */
  #asked: [query: string, start: Start] = ['', 'none'];
  #laidOut = false;

  constructor() {
    super();
    observeChildren(this, 'template,x-column', () => this.relayout());
    whileConnected(this, () => () => this.hidePopup());
    this.addEventListener('focusout', () => this.leave());
  }

  /** Opens the whole list, and takes the focus. */
  showPopup(): void {
    this.focus();
    this.openList('', 'value');
  }

  /** Closes the list. */
  hidePopup(): void {
    this.#search.cancel();
    if (!this.needsAnswer && this.source.isQueried) this.source.server!.abort();
    if (!this.list.isOpen) return;
    this.list.close();
    setState(this, 'open', false);
    this.emit('listhide');
  }

  /** Whether a request must go on although the list closes. */
  protected get needsAnswer(): boolean {
    return false;
  }

  /** The value that it shows. */
  protected get shownValue(): string {
    return this.value;
  }

  protected get hasButton(): boolean {
    return true;
  }

  protected override get shownText(): string {
    return this.draft ?? this.format(this.shownValue);
  }

  /** What a choice must pass to be listed for a query. With none, all are. */
  protected testFor(_query: string): ChoiceTest | undefined {
    return undefined;
  }

  protected itemLayout(): ItemLayout {
    return listLayout(this);
  }

  /** Has the templates read again. */
  protected relayout(): void {
    this.#laidOut = false;
    this.requestUpdate();
  }

  /** Opens the list, or fills it anew. What it showed stays until the new choices are in. */
  protected openList(query: string, start: Start): void {
    if (this.isLocked || !this.isConnected) return;
    const { list } = this;
    const opens = !list.isOpen;
    // The choices may have changed since the last update.
    if (opens) this.performUpdate();
    if (opens) this.source.server?.expire();
    this.#asked = [query, start];
    list.isOpen = true;
    list.activate(-1);
    setState(this, 'open', true);
    this.#run(this.#find(query, start), ([found, at]) => {
      list.fill(found, at);
      const from = start === 'last' ? found.choices.length : start === 'first' || start === 'value-or-first' ? 0 : -1;
      if (at < 0 && from >= 0) list.activate(list.enabledAt(from, from ? -1 : 1));
      if (typeof start === 'function') start();
      if (!this.source.isQueried) this.fileArrived();
    });
    if (opens) this.emit('listshow');
  }

  protected openByKey(start: Start): void {
    this.openList('', start);
  }

  /** Drops the search that is under way, and leaves the list as it is. */
  protected interrupt(): void {
    this.#search.cancel();
    this.list.activate(-1);
  }

  protected moveTo(index: number): void {
    this.list.activate(index);
  }

  /** Takes a choice from the user. */
  protected choose(choice: Choice): void {
    const { value, label, item } = choice;
    this.remember(choice);
    this.take(choice);
    this.hidePopup();
    this.emit('selectitem', { detail: { value, label, item } satisfies SelectItemDetail });
  }

  protected take({ value }: Choice): void {
    this.enter(value);
  }

  /** Follows the loss of the focus, and a press outside. */
  protected leave(): void {
    this.hidePopup();
    this.commit();
  }

  protected listFailed(error: unknown): void {
    this.reportFailure(error);
    // Choices for an older query would pass for the answer to this one.
    if (!this.source.server?.known(this.#asked[0])) this.list.fill(NOTHING);
    this.list.status = 'load-failed';
    this.requestUpdate();
  }

  /** Acts on a key. Returns whether that used it up. */
  protected onKey(event: KeyboardEvent): boolean {
    return this.#keys.handle(event);
  }

  protected onBoxClick(_onButton: boolean): void {
    if (this.list.isOpen) this.hidePopup();
    else this.showPopup();
  }

  protected relisted(): void {
    const [query, start] = this.#asked;
    if (this.list.isOpen) this.openList(query, this.list.activeChoice ?? start);
  }

  protected override missing(): string {
    return this.isStrict ? fieldText(this, 'field.choose') : super.missing();
  }

  /** What takes the focus. */
  protected entryView(): unknown {
    const { shownText, isDisabled, list } = this;
    return html`<div
      class="control shown ${shownText ? '' : 'prompt'}"
      role="combobox"
      tabindex=${isDisabled ? nothing : 0}
      aria-controls="list"
      aria-expanded=${list.isOpen}
      aria-activedescendant=${list.activeId ?? nothing}
      aria-readonly=${this.readonly || nothing}
      aria-disabled=${isDisabled || nothing}
      ${part(this, 'input', { disabled: isDisabled })}
    >${shownText || this.promptText || nothing}</div>`; // prettier-ignore
  }

  /** What is in the frame, in order. */
  protected boxContent(): unknown[] {
    const button = html`<button
      class="opener"
      type="button"
      tabindex="-1"
      aria-label=${text(this, 'combobox.open')}
      aria-controls="list"
      aria-expanded=${this.list.isOpen}
      ?disabled=${this.isLocked}
      ${part(this, 'button', { disabled: this.isLocked })}
    >
      ${icon('M4 6l4 4 4-4')}
    </button>`;
    return [this.entryView(), this.hasButton ? button : nothing];
  }

  protected override controlView(): unknown {
    return html`<div class="frame">
      <div class="box" part="box" @keydown=${this.#keydown} @mousedown=${this.#pressed} @click=${this.#clicked}>
        ${this.boxContent()}
      </div>
      ${this.list.view(accessibleName(this), this.isPlain ? undefined : this.shownValue)}
    </div>`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.list.isOpen && this.isLocked) this.hidePopup();
    if (!this.list.isOpen || this.#laidOut) return;
    this.#laidOut = true;
    this.list.layout = this.itemLayout();
  }

  *#find(query: string, start: Start): PausableWork<[Found, number]> {
    const found = yield* this.source.find(query, this.testFor(query));
    const atValue = (start === 'value' || start === 'value-or-first') && !this.isPlain;
    const sought = typeof start === 'object' ? start.value : atValue ? this.shownValue : undefined;
    const isSought: ChoiceTest = ({ value, disabled }) => value === sought && !disabled;
    return [found, sought === undefined ? -1 : yield* indexWhere(found.choices, isSought)];
  }

  *#findMore(query: string): PausableWork<Found> {
    yield* this.source.server!.more(query);
    return yield* this.source.find(query, this.testFor(query));
  }

  /** Fetches the next page, or what could not be fetched. */
  #load(): void {
    const [query] = this.#asked;
    if (this.#search.isRunning) return;
    if (!this.list.found.more) this.openList(...this.#asked);
    else if (this.source.server?.known(query)) this.#run(this.#findMore(query), (found) => this.list.extend(found));
  }

  #run<Result>(steps: PausableWork<Result>, show: (result: Result) => void): void {
    const { list } = this;
    this.#search.run(steps, (result) => {
      list.status = undefined;
      show(result);
      if (list.isOpen && !list.found.choices.length) list.status = this.#asked[0] ? 'no-match' : 'no-data';
      this.requestUpdate();
    });
    if (this.#search.isRunning && this.source.server?.isBusy) list.status = 'loading';
    this.requestUpdate();
  }

  #keydown(event: KeyboardEvent): void {
    // Safari ends a composition before the key that ends it, which then has only this code to show for it.
    if (event.isComposing || event.keyCode === 229 || this.isLocked || !this.onKey(event)) return;
    // A table or a dialog around the field has its own use for the same keys.
    event.preventDefault();
    event.stopPropagation();
  }

  #pressed(event: Event): void {
    if (this.isDisabled || (event.target as Element).matches('.control')) return;
    event.preventDefault();
    this.focus();
  }

  #clicked({ target }: Event): void {
    if (!this.isLocked) this.onBoxClick(!!(target as Element).closest('.opener'));
  }
}
