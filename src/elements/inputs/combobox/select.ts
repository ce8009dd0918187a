import type { PropertyDeclaration, PropertyValues } from 'lit';
import { attr, declare } from '../../../core/element/attributes.js';
import { text as choiceText } from '../choice/text.js';
import type { Choice } from '../choices.js';
import { textOrList } from '../coercions.js';
import type { Fault, FieldState } from '../field.js';
import { sameValue } from '../same-value.js';
import type { InputAttributes } from '../typed-field.js';
import { chipStyles } from './chip-styles.js';
import type { SelectItemDetail } from './combobox.js';
import { EditableCombobox } from './editable.js';
import type { InitialChoice } from './keys.js';
import { MultipleController } from './multiple-controller.js';
import { SelectValue, type OneOrMany } from './select-value.js';
import { comboboxStyles } from './styles.js';

/** The type of an `x-select` that has `multiple`, whose value is an array. */
export type MultipleSelect = Omit<Select, 'value' | 'getValue' | 'setValue'> & {
  value: readonly string[];
  getValue(): readonly string[];
  setValue(value: readonly string[]): void;
};

/**
 * A field for choosing one value from a list or, with `multiple`, several. The choices come from `<option>` or
 * `x-select-item` children, from `items`, or from `src`.
 *
 * @csspart chip - With `multiple`, each chosen value.
 * @csspart chip-remove - The button that removes a chip.
 */
export class Select extends EditableCombobox {
  static override tag = 'x-select';
  static override parts = ['chip'];
  static override styles = [comboboxStyles, chipStyles];

  static {
    // The constructors of the base classes use `value` before the store exists.
    declare(this.prototype, 'value', textOrList, undefined, {
      get(this: Select) {
        return (#stored in this && this.#stored?.current) || '';
      },
      set(this: Select, value: OneOrMany) {
        if (#stored in this) this.#stored?.assign(value);
      },
    });
  }

  /**
   * The value of the chosen item. It may be set before the items have loaded. With `multiple` it is an array, and the
   * attribute is a JSON array or a list.
   */
  declare value: string;

  /** Lets the user choose several items, which are shown as chips and are each submitted. Typing searches the list. */
  @attr.boolean() multiple = false;

  /** Lets the user type to filter the list. */
  @attr.boolean({ alias: 'typing-allowed' }) enableManualInput = false;

  /** Whether to show the button that opens the list. */
  @attr.boolean() showButton = true;

  /**
   * With `enable-manual-input`, accepts text that is not in the list as the value. With `multiple`, accepts it as a
   * tag. Otherwise such text is invalid.
   */
  override customValueAllowed = false;

  readonly #stored = new SelectValue(this);
  readonly #controller = new MultipleController(this, this.list, this.choiceController, {
    values: () => this.heldValues ?? [],
    enter: (values, chosen) => {
      this.enter(asValue(values));
      for (const { value, label, item } of chosen)
        this.emit('selectitem', { detail: { value, label, item } satisfies SelectItemDetail });
    },
    draft: () => this.draft,
    setDraft: (draft) => {
      this.draft = draft;
      this.stateChanged();
    },
    testFor: (query) => this.testFor(query),
  });

  /** @internal */
  override get valueSettled(): Promise<boolean> | undefined {
    return this.#many ? this.#many.settled : super.valueSettled;
  }

  /** @internal */
  valueForRules(): string | readonly string[] {
    return this.#many?.entries ?? this.value;
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    if (name === 'multiple' && old === !this.multiple) this.#changeMode();
    super.requestUpdate(name, old, options);
  }

  protected override get heldValues(): readonly string[] | undefined {
    const { current } = this.#stored;
    return typeof current === 'string' ? undefined : current;
  }

  protected override get shownValue(): string {
    return this.#many ? '' : this.value;
  }

  protected override get isEditable(): boolean {
    return this.enableManualInput || this.multiple;
  }

  protected override get isRefused(): boolean {
    return this.#many ? this.#many.isRefused : super.isRefused;
  }

  protected override get hasPendingText(): boolean {
    return super.hasPendingText || !!this.#many?.isLookingUp;
  }

  protected override get hasButton(): boolean {
    return this.showButton && this.#hasList;
  }

  protected override submitted(): readonly (string | File)[] {
    return this.#many?.entries ?? super.submitted();
  }

  protected override fault(): Fault | undefined {
    return this.#many ? this.#many.fault : super.fault();
  }

  protected override missing(): string {
    return this.#many && this.isStrict ? choiceText(this, 'choice.at-least-one') : super.missing();
  }

  protected override declaredValue(): unknown {
    if (!this.#many) return super.declaredValue();
    const { selected } = this.choiceController.children;
    return this.getAttribute('value') ?? (selected.length ? selected : null);
  }

  protected override dropValues(values: readonly string[]): void {
    this.value = asValue(this.heldValues?.filter((value) => !values.includes(value)) ?? '');
  }

  protected override saveState(forHistory?: boolean): FieldState {
    return { ...super.saveState(forHistory), ...this.#many?.saveState() };
  }

  protected override restoreState(state: FieldState): void {
    super.restoreState(state);
    this.#many?.restoreState(state);
  }

  protected override dropDraft(): void {
    this.#controller.cancel();
    super.dropDraft();
  }

  protected override typing(event: Event): void {
    if (!(event as InputEvent).isComposing) this.#many?.takeEndedTags(this.input!);
    super.typing(event);
  }

  protected override finishTyping(): void {
    if (this.#many) this.#many.finishTyping();
    else super.finishTyping();
  }

  protected override activatesFirst(first: Choice): boolean {
    if (!this.heldValues) return super.activatesFirst(first);
    // Enter would remove a choice that is chosen already.
    return (this.selectFirst || this.isStrict) && !this.heldValues.includes(first.value);
  }

  protected override openList(query: string, start: InitialChoice): void {
    if (this.#hasList) super.openList(query, start);
  }

  protected override choose(choice: Choice): void {
    if (!this.#many) return super.choose(choice);
    const searched = !!this.draft;
    this.draft = undefined;
    this.#many.toggle(choice);
    if (!searched || !this.list.isOpen) return;
    // The search has served its purpose, and the whole list comes back for the next choice.
    this.interrupt();
    if (this.suggestionMinChars) this.hidePopup();
    else this.openList('', 'none');
  }

  protected override onKey(event: KeyboardEvent): boolean {
    return this.#many?.handleKey(event, this.keyActions.choose) ?? super.onKey(event);
  }

  protected override onBoxClick(onButton: boolean): void {
    if (onButton || !this.isEditable) return super.onBoxClick(onButton);
    if (this.list.isOpen || this.draft !== undefined) return;
    this.showPopup();
    // Select the label, so that typing starts a new search and does not add to it.
    if (this.input?.selectionStart === this.input?.selectionEnd) this.input?.select();
  }

  protected override entryView(): unknown {
    return this.#many ? this.#many.view(this.inputView(), this.isLocked) : super.entryView();
  }

  protected override inputAttributes(): InputAttributes {
    const attributes = this.#hasList ? super.inputAttributes() : { maxlength: this.maxlength };
    // The space lets the styles tell whether the input is empty.
    const placeholder = this.heldValues?.length ? ' ' : this.promptText;
    return { ...attributes, placeholder, 'aria-description': this.#many?.description };
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#stored.settle();
    super.willUpdate(changed);
  }

  /** The controller, while the field holds several values. */
  get #many(): MultipleController | undefined {
    return this.heldValues && this.#controller;
  }

  /** A tag input that has nothing to suggest is a plain text box. */
  get #hasList(): boolean {
    return !this.#many || this.isStrict || !!this.src || this.choiceController.source.loaded.length > 0;
  }

  #changeMode(): void {
    const before = this.value;
    const isLive = this.isConnected && !!this.renderRoot;
    const followsChildren = isLive && !this.hasAttribute('value') && sameValue(before, this.declaredValue());
    this.#stored.changeMode(this.choiceController.labels.has(before));
    const converted = this.value;
    // The selected options declare another value in the new mode. That counts only if the value was theirs before.
    if (isLive) this.followMarkup();
    if (!followsChildren && this.value !== converted) this.value = converted;
    super.requestUpdate('value', before);
  }
}

/** `value` is declared as a text, so that code which uses a single select needs no check of its type. */
const asValue = (value: OneOrMany): string => value as string;

declare global {
  interface HTMLElementTagNameMap {
    'x-select': Select;
  }
}
