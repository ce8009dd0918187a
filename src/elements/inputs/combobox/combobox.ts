import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { observeChildren } from '../../../core/element/children.js';
import { setState } from '../../../core/element/element.js';
import type { FieldRule } from '../../../core/element/form-value.js';
import { length } from '../../../core/element/length.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { ReadsFile } from '../../shared/file-attributes.js';
import { accessibleName } from '../accessible-name.js';
import { dataChoices, type Choice, type Choices, type ItemData, type ItemExpression } from '../choices.js';
import type { FieldState } from '../field.js';
import { SelectItem } from '../select-item.js';
import { SelectItems } from '../select-items.js';
import { text as fieldText } from '../text.js';
import { TypedField } from '../typed-field.js';
import { ChoiceController, LOADING_MODES, type LoadingMode } from './choice-controller.js';
import { listLayout, type ItemLayout } from './item-layout.js';
import { SelectKeys, type InitialChoice, type KeyActions } from './keys.js';
import { Listbox } from './listbox.js';
import { SearchController } from './search-controller.js';
import type { ChoiceTest } from './search.js';
import { comboboxStyles } from './styles.js';
import { openerView, shownView } from './views.js';

/** The `detail` of `selectitem`. */
export interface SelectItemDetail {
  value: string;
  label: string;
  /** The data item that the choice was made from, or else its element. */
  item: unknown;
}

/** The manifest's analyser cannot follow a base class that has a type argument inside a mixin, so this class names it. */
abstract class TextValuedField extends TypedField<string> {}

/**
 * A field with a list to choose from. The subclass `EditableCombobox` adds typing.
 *
 * @fires {CustomEvent<SelectItemDetail>} selectitem - The user chose an item, even the one that was chosen already.
 * @fires {CustomEvent} listshow - The list has opened.
 * @fires {CustomEvent} listhide - The list has closed.
 * @cssstate open - The list is open.
 * @csspart list - The popup.
 * @csspart item - A choice in the list. Its `selected-` style applies to the choice that the arrow keys have reached.
 * @csspart group - The heading of an `<optgroup>`.
 * @csspart status - The text that says that the list is loading, has no match, or has failed to load.
 * @csspart button - The button that opens the list.
 */
export abstract class Combobox extends ReadsFile(TextValuedField) {
  static override uses = [SelectItem, SelectItems];
  static override parts = ['list', 'item', 'button'];
  static override events = ['input', 'change', 'selectitem', 'listshow', 'listhide'];
  static override styles: CSSResultGroup = comboboxStyles;
  static override misplaced = 'label,input,textarea,select,button,:state(field)';

  /** The value of the chosen item. It may be set before the items have loaded. */
  @attr.string() value = '';

  /** Items to list after the field's children: plain values, or objects such as `{ value, label, disabled }`. */
  @attr.data() items?: ItemData;

  /** The address of more items, as JSON, JSON Lines, CSV or xlsx. */
  @attr.string() src?: string;

  /**
   * How `src` is requested. `client` loads all items at once, and `lazy-client` on first use. `ajax` sends each typed
   * text, and `cached-ajax` sends it only if the last reply cannot be filtered instead.
   */
  @attr.oneOf(LOADING_MODES) mode?: LoadingMode;

  /** How many items to request from `src` at a time. More are fetched as the user scrolls the list. */
  @attr.number({ min: 0, integer: true }) pageSize = 0;

  /** In `ajax` mode, requests the same text only once. */
  @attr.boolean() cachingAllowed = false;

  /** The name of an item in the expressions and the template. The default is `item`. */
  @attr.string() var?: string;

  /** The value of an item: a field, an expression or a function. The default is the item's `value` or `id`. */
  @attr.expression({ alias: 'fetch-value' }) itemValue?: ItemExpression;

  /** The text of an item. The default is the item's `label` or `name`. */
  @attr.expression() itemLabel?: ItemExpression;

  /** Whether an item cannot be chosen. The default is the item's `disabled`. */
  @attr.expression() itemDisabled?: ItemExpression;

  /** The edge of the field that the list lines up with. In right-to-left text, left and right change places. */
  @attr.oneOf(['left', 'right']) listAlignment: 'left' | 'right' = 'left';

  /** The width of the list. By default the list is as wide as the field, or wider if its items need more room. */
  @attr.custom(length) listWidth?: string;

  /** The height beyond which the list scrolls. */
  @attr.custom(length) listHeight?: string;

  protected readonly choiceController: ChoiceController = new ChoiceController(this, {
    mode: () => this.mode ?? this.usualMode(),
    items: () => this.givenItems(),
    isStrict: () => this.isStrict,
    values: () => this.heldValues ?? [this.value],
    drop: (values) => this.dropValues(values),
    beforeReload: () => this.followMarkup(),
    afterReload: () => this.#search.refresh(),
  });

  protected readonly list: Listbox = new Listbox(this, {
    pick: (choice) => this.choose(choice),
    load: () => this.#search.loadMore(),
    dismiss: () => this.leave(),
  });

  /** The actions that the key handlers call. */
  protected readonly keyActions: KeyActions = {
    list: this.list,
    open: (start) => this.openByKey(start),
    move: (index) => this.moveTo(index),
    choose: (choice) => this.choose(choice),
    close: () => this.hidePopup(),
    retry: () => this.#search.loadMore(),
  };

  readonly #keys = new SelectKeys(this.keyActions);
  readonly #search: SearchController = new SearchController(this, this.list, this.choiceController, {
    testFor: (query) => this.testFor(query),
    currentValue: () => this.#currentValue,
    open: (query, start) => this.openList(query, start),
  });
  #laidOut = false;

  constructor() {
    super();
    observeChildren(this, 'template,x-column', () => this.relayout());
    whileConnected(this, () => () => this.hidePopup());
    this.addEventListener('focusout', () => this.leave());
  }

  /** Focuses the field, and opens the unfiltered list. */
  showPopup(): void {
    this.focus();
    this.openList('', 'value');
  }

  /** Closes the list. */
  hidePopup(): void {
    this.#search.cancel();
    const { source } = this.choiceController;
    if (!this.needsResponse && source.isQueried) source.server!.abort();
    if (!this.list.isOpen) return;
    this.list.close();
    setState(this, 'open', false);
    this.emit('listhide');
  }

  /**
   * While the list is being filled, this is a promise of whether that runs to its end.
   * @internal
   */
  get listSettled(): Promise<boolean> | undefined {
    return this.#search.settled;
  }

  /** @internal */
  override patchState(rule: FieldRule, patchMarkup: () => void): void {
    super.patchState(rule, () => {
      patchMarkup();
      this.choiceController.children.invalidate();
    });
    this.choiceController.afterRerender();
  }

  /** Whether the value must be the value of a choice. */
  protected get isStrict(): boolean {
    return true;
  }

  /** Whether the value is simply the text in the input. */
  protected get isPlain(): boolean {
    return false;
  }

  /** Whether the current request must continue after the list closes. */
  protected get needsResponse(): boolean {
    return false;
  }

  /** The value that the field displays. */
  protected get shownValue(): string {
    return this.value;
  }

  /** All the values, if the field holds several. `shownValue` is then empty, and the input is only for searching. */
  protected get heldValues(): readonly string[] | undefined {
    return undefined;
  }

  protected get hasButton(): boolean {
    return true;
  }

  protected override get shownText(): string {
    return this.draft ?? this.format(this.shownValue);
  }

  protected usualMode(): LoadingMode {
    return this.pageSize ? 'ajax' : 'client';
  }

  protected givenItems(): Choices {
    return dataChoices(this, 'items', this.items);
  }

  protected format(value: string): string {
    if (this.isPlain) return value;
    // An id means nothing to the user, so the field stays empty until the label has arrived.
    return (
      this.choiceController.labels.get(value) ?? (this.isStrict && this.choiceController.isLabelPending ? '' : value)
    );
  }

  protected parse(typed: string): string | undefined {
    return this.isStrict && typed ? undefined : typed;
  }

  protected override declaredValue(): unknown {
    return super.declaredValue() ?? this.choiceController.children.selected.at(-1) ?? null;
  }

  protected override saveState(forHistory?: boolean): FieldState {
    return { ...super.saveState(forHistory), label: this.choiceController.labels.get(this.value) };
  }

  protected override restoreState(state: FieldState): void {
    super.restoreState(state);
    if (typeof state.label === 'string') this.choiceController.labels.set(this.value, state.label);
  }

  /** Takes the values whose choices have been removed out of the field's value. */
  protected dropValues(_values: readonly string[]): void {
    this.value = '';
  }

  /** Returns the test that a choice must pass to be listed for a query. Without a test, every choice is listed. */
  protected testFor(_query: string): ChoiceTest | undefined {
    return undefined;
  }

  protected itemLayout(): ItemLayout {
    return listLayout(this);
  }

  /** Makes the next update read the item templates again. */
  protected relayout(): void {
    this.#laidOut = false;
    this.requestUpdate();
  }

  /** Opens the list, or fills it again. The list keeps its present choices until the new ones arrive. */
  protected openList(query: string, start: InitialChoice): void {
    if (this.isLocked || !this.isConnected) return;
    const { list } = this;
    const opens = !list.isOpen;
    // The choices may have changed since the last update.
    if (opens) this.performUpdate();
    if (opens) this.choiceController.source.server?.expire();
    list.isOpen = true;
    list.activate(-1);
    setState(this, 'open', true);
    this.#search.search(query, start);
    if (opens) this.emit('listshow');
  }

  protected openByKey(start: InitialChoice): void {
    this.openList('', start);
  }

  /** Cancels the search that is under way, and leaves the list's choices as they are. */
  protected interrupt(): void {
    this.#search.cancel();
    this.list.activate(-1);
  }

  protected moveTo(index: number): void {
    this.list.activate(index);
  }

  /** Accepts a choice that the user has made, and closes the list. */
  protected choose(choice: Choice): void {
    const { value, label, item } = choice;
    this.choiceController.remember(choice);
    this.take(choice);
    this.hidePopup();
    this.emit('selectitem', { detail: { value, label, item } satisfies SelectItemDetail });
  }

  protected take({ value }: Choice): void {
    this.enter(value);
  }

  /** Is called when the field loses the focus, and after a press outside it. */
  protected leave(): void {
    this.hidePopup();
    this.commit();
  }

  /** Handles a key. Returns true if the key was consumed. */
  protected onKey(event: KeyboardEvent): boolean {
    return this.#keys.handle(event);
  }

  protected onBoxClick(_onButton: boolean): void {
    if (this.list.isOpen) this.hidePopup();
    else this.showPopup();
  }

  protected override missing(): string {
    return this.isStrict ? fieldText(this, 'field.choose') : super.missing();
  }

  /** Returns the template of the element that takes the focus. */
  protected entryView(): unknown {
    return shownView(this, this.list, this.shownText, this.isDisabled);
  }

  /** Returns the contents of the frame, in order. */
  protected boxContent(): unknown[] {
    return [this.entryView(), this.hasButton ? openerView(this, this.list, this.isLocked) : nothing];
  }

  protected override controlView(): unknown {
    return html`<div class="frame">
      <div class="box" part="box" @keydown=${this.#keydown} @mousedown=${this.#pressed} @click=${this.#clicked}>
        ${this.boxContent()}
      </div>
      ${this.list.view(accessibleName(this), this.heldValues ?? this.#currentValue)}
    </div>`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isConnected) {
      this.choiceController.update(changed);
      if (this.heldValues || (this.draft === undefined && !this.isPlain)) this.choiceController.updateLabels();
    }
    if (this.list.isOpen && this.isLocked) this.hidePopup();
    if (!this.list.isOpen || this.#laidOut) return;
    this.#laidOut = true;
    this.list.layout = this.itemLayout();
  }

  /** The value of the choice that the list marks as chosen. */
  get #currentValue(): string | undefined {
    return this.isPlain ? undefined : this.shownValue;
  }

  #keydown(event: KeyboardEvent): void {
    // Safari ends a composition before it fires the key that ended it. Only the code 229 identifies that key.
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
