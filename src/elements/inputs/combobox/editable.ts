import type { PropertyValues } from 'lit';
import { attr, callback } from '../../../core/element/attributes.js';
import { setState } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import type { PausableWork } from '../../../data/slices.js';
import { Job } from '../../shared/job.js';
import type { Choice } from '../choices.js';
import type { Fault } from '../field.js';
import type { InputAttributes } from '../typed-field.js';
import { Combobox } from './combobox.js';
import { restOf, wordAt } from './completion.js';
import { holdSubmitUntil } from './held-submit.js';
import { chooseActive, navigate, type InitialChoice } from './keys.js';
import { choiceNamed, type ChoiceTest } from './search.js';
import { SUGGESTION_MODES, suggestionTest, type SuggestionMode } from './suggestion-mode.js';
import { text } from './text.js';

export { SUGGESTION_MODES, type SuggestionMode };

/** How many milliseconds must pass after the last key before the server is asked. */
const SERVER_DELAY = 200;

/** A combobox that suggests choices for what is typed into it. */
export abstract class EditableCombobox extends Combobox {
  /** Which items are suggested: those that start with the text, contain it or end with it; `all`; or `none`. */
  @attr.oneOf(SUGGESTION_MODES) suggestionMode: SuggestionMode = 'string-start';

  /** The minimum number of characters to type before suggestions appear. */
  @attr.number({ min: 0, integer: true, alias: 'min-chars' }) suggestionMinChars = 0;

  /**
   * The milliseconds between the last key and the suggestions. The default is 200 if the server must be asked, and
   * otherwise 0.
   */
  @attr.number({ min: 0 }) suggestionDelay?: number;

  /** Completes the text with the first suggestion. The added text is selected, so further typing replaces it. */
  @attr.boolean({ alias: 'autofill' }) autoCompleteText = false;

  /** Makes the first suggestion active, so that Enter or leaving the field chooses it. */
  @attr.boolean() selectFirst = false;

  /** Accepts text that is not in the list as the value. Otherwise such text is invalid. */
  @attr.boolean() customValueAllowed = true;

  /** The most characters that can be typed. */
  @attr.number({ min: 0, integer: true }) maxlength?: number;

  /** Returns whether to suggest an item for the typed text. This function overrides `suggestion-mode`. */
  @callback() clientFilterFunction?: (typed: string, label: string, item: never) => unknown;

  readonly #resolving = new Job((error) => this.#unresolved(error));
  #timer?: ReturnType<typeof setTimeout>;
  /** The text that inline completion shows after the typed text. */
  #completion = '';
  /** The range to select once the text has been rendered. */
  #selection?: [number, number];
  /** The text that was last rejected. `unchecked` is true if the list could not be loaded to check it. */
  #refused?: { text?: string; unchecked: boolean };

  constructor() {
    super();
    this.addEventListener('compositionend', () => this.draft !== undefined && this.#suggest(false));
    whileConnected(this, () => () => this.#resolving.cancel());
  }

  override hidePopup(): void {
    clearTimeout(this.#timer);
    this.#completion = '';
    super.hidePopup();
  }

  /** @internal */
  get valueSettled(): Promise<boolean> | undefined {
    // A field that accepts any text always has a value, so there is nothing to wait for.
    if (!this.isStrict) return undefined;
    return this.#resolving.settled?.then(async (finished) => {
      await this.updateComplete;
      return finished;
    });
  }

  protected get isEditable(): boolean {
    return true;
  }

  /** The characters that split the text into words. Each word gets its own suggestions. */
  protected get separators(): string {
    return '';
  }

  protected override get isStrict(): boolean {
    return !this.isEditable || (!this.customValueAllowed && !this.separators);
  }

  protected override get needsResponse(): boolean {
    return this.#resolving.isRunning;
  }

  protected override get hasPendingText(): boolean {
    return !!this.draft;
  }

  protected override get shownText(): string {
    // The label of a choice with an empty value is not shown, since the user would have to delete it before typing.
    const blank = this.isEditable && this.draft === undefined && !this.shownValue;
    return blank ? '' : super.shownText + this.#completion;
  }

  /** Returns the text that choosing an item puts into the field. */
  protected textOf({ label }: Choice): string {
    return label;
  }

  protected override expected(): string {
    if (this.#resolving.isRunning) return text(this, 'combobox.checking');
    return text(this, this.isRefused && this.#refused!.unchecked ? 'combobox.load-failed' : 'combobox.unlisted');
  }

  protected override fault(): Fault | undefined {
    // An emptied field keeps its old value until the user leaves it, and that value must not be submitted.
    return this.isStrict && this.draft === '' && this.value ? ['badInput', this.expected()] : super.fault();
  }

  protected override testFor(query: string): ChoiceTest | undefined {
    return suggestionTest(this, query);
  }

  /** Returns whether the first suggestion becomes active as the user types. */
  protected activatesFirst(_first: Choice): boolean {
    return this.selectFirst;
  }

  protected override interrupt(): void {
    clearTimeout(this.#timer);
    this.#completion = '';
    super.interrupt();
  }

  protected override typing(event: Event): void {
    const { isComposing, inputType = '' } = event as InputEvent;
    this.#resolving.cancel();
    this.#refused = undefined;
    this.interrupt();
    if (this.isStrict || this.heldValues) {
      // The value does not change yet, so the page must not get this `input` event.
      event.stopPropagation();
      this.draft = this.input!.value;
      this.stateChanged();
    } else super.typing(event);
    if (!isComposing) this.#suggest(inputType.startsWith('insert'));
  }

  protected override finishTyping(): void {
    const typed = this.draft?.trim();
    if (typed === undefined || this.#resolving.isRunning || chooseActive(this.keyActions)) return;
    if (this.isPlain) super.finishTyping();
    else if (!typed) this.#setValue('');
    // If several items have this label, the one that was chosen stays chosen.
    else if (this.isStrict && typed === this.choiceController.labels.get(this.value)) this.#setValue(this.value);
    else this.#resolving.run(this.#resolve(typed), (choice) => this.#resolved(choice));
    this.hidePopup();
    this.stateChanged();
    const settled = this.valueSettled;
    if (settled) holdSubmitUntil(this, settled);
  }

  protected override leave(): void {
    this.finishTyping();
    if (this.needsResponse) this.hidePopup();
    else super.leave();
  }

  protected override dropDraft(): void {
    if (this.draft === undefined) return;
    this.#resolving.cancel();
    super.dropDraft();
    this.hidePopup();
  }

  protected override take(choice: Choice): void {
    if (!this.isPlain) return this.#setValue(choice.value);
    const [start, end] = this.#word();
    const fullText = this.draft ?? this.value;
    const head = fullText.slice(0, start) + this.textOf(choice);
    this.#selection = [head.length, head.length];
    this.#setValue(head + fullText.slice(end));
  }

  protected override openList(query: string, start: InitialChoice): void {
    // The user has returned to the field. The text is matched against the choices again when the user leaves.
    this.#resolving.cancel();
    super.openList(query, start);
  }

  protected override openByKey(start: InitialChoice): void {
    clearTimeout(this.#timer);
    this.openList(this.draft !== undefined || this.separators ? this.#query() : '', start);
  }

  protected override moveTo(index: number): void {
    this.#completion = '';
    super.moveTo(index);
  }

  protected override onKey(event: KeyboardEvent): boolean {
    if (!this.isEditable) return super.onKey(event);
    const { list, keyActions, draft } = this;
    const { key } = event;
    if (key === 'Tab') chooseActive(keyActions);
    else if (key === 'Enter') {
      // The Enter that turns typed text into a value must not also submit the form.
      const used = chooseActive(keyActions) || (this.isStrict && draft !== undefined);
      this.finishTyping();
      this.hidePopup();
      return used;
    } else if (key === 'Escape') {
      const used = list.isOpen || (this.isStrict && draft !== undefined);
      if (used && !list.isOpen) this.dropDraft();
      this.hidePopup();
      return used;
    } else if (/^(Arrow(Left|Right)|Home|End)$/.test(key)) {
      // Moving the caret keeps the completion in the input, so the completion now counts as typed text.
      if (this.#completion) this.input!.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      list.activate(-1);
    } else return navigate(keyActions, event, true);
    return false;
  }

  protected override onBoxClick(onButton: boolean): void {
    if (onButton || !this.isEditable) super.onBoxClick(onButton);
  }

  protected override entryView(): unknown {
    return this.isEditable ? this.inputView() : super.entryView();
  }

  protected override inputAttributes(): InputAttributes {
    const suggests = this.suggestionMode !== 'none';
    return {
      role: 'combobox',
      'aria-controls': 'list',
      'aria-expanded': String(this.list.isOpen),
      'aria-activedescendant': this.list.activeId,
      'aria-autocomplete': suggests ? (this.autoCompleteText ? 'both' : 'list') : 'none',
      autocapitalize: 'none',
      spellcheck: 'false',
      maxlength: this.maxlength,
    };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.#selection) this.input?.setSelectionRange(...this.#selection);
    this.#selection = undefined;
    // A half-typed search cannot be submitted, but it is not shown as an error either.
    const searching = this.isStrict && this.draft !== undefined && !this.isRefused;
    this.renderRoot.querySelector<HTMLElement>('.error')!.hidden = searching;
    if (!searching) return;
    setState(this, 'user-invalid', false);
    this.input?.removeAttribute('aria-invalid');
  }

  /** Whether the text in the input has been looked up, and names no choice. */
  protected get isRefused(): boolean {
    return !!this.#refused && this.#refused.text === this.draft;
  }

  #word(): [number, number] {
    const fullText = this.draft ?? this.shownValue;
    const caret = Math.min(this.input?.selectionStart ?? Infinity, fullText.length);
    return this.separators ? wordAt(fullText, caret, this.separators) : [0, fullText.length];
  }

  #query(): string {
    return (this.draft ?? this.shownValue).slice(...this.#word()).trim();
  }

  /** @param completes - True if the user has added text, and false after a deletion. */
  #suggest(completes: boolean): void {
    const query = this.#query();
    const { server, isQueried } = this.choiceController.source;
    if (this.suggestionMode === 'none' || query.length < this.suggestionMinChars) return this.hidePopup();
    if (isQueried) server!.abortUnlessUseful(query);
    const delay = this.suggestionDelay ?? (isQueried && !server!.cached(query) ? SERVER_DELAY : 0);
    const open = (): void => this.openList(query, () => query && this.#propose(completes));
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(open, delay);
    else open();
  }

  /** Applies `select-first` and `auto-complete-text` to the first suggestion. */
  #propose(completes: boolean): void {
    const { list, draft = '' } = this;
    const first = list.enabledAt(0, 1);
    if (first < 0) return;
    const choice = list.found.choices.at(first)!;
    const inline = completes && this.autoCompleteText && this.input?.selectionStart === draft.length;
    this.#completion = inline ? restOf(this.textOf(choice), draft.slice(this.#word()[0])) : '';
    if (this.#completion) this.#selection = [draft.length, draft.length + this.#completion.length];
    if (this.#completion || this.activatesFirst(choice)) list.activate(first);
  }

  *#resolve(typed: string): PausableWork<Choice | undefined> {
    const named = yield* choiceNamed((yield* this.choiceController.source.find(typed)).choices, typed);
    if (named || !this.selectFirst || !this.isStrict) return named;
    return (yield* this.choiceController.source.find(typed, this.testFor(typed))).choices.at(0);
  }

  #resolved(choice?: Choice, unchecked = false): void {
    this.#refused = { text: this.draft, unchecked };
    if (choice && !choice.disabled) this.choose(choice);
    // The text stays in the field and is marked as invalid, and the old value is cleared.
    else if (this.isStrict) this.enter('');
    else super.finishTyping();
  }

  #unresolved(error: unknown): void {
    this.choiceController.reportFailure(error);
    this.#resolved(undefined, true);
  }

  #setValue(value: string): void {
    this.#resolving.cancel();
    this.draft = undefined;
    this.enter(value);
  }
}
