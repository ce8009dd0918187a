import type { PropertyValues } from 'lit';
import { attr, callback } from '../../../core/element/attributes.js';
import { setState } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { textMatcher, type TextCondition } from '../../../data/match.js';
import type { PausableWork } from '../../../data/slices.js';
import { Job } from '../../shared/job.js';
import type { Choice } from '../choices.js';
import type { Fault } from '../field.js';
import type { InputAttributes } from '../typed-field.js';
import { Combobox } from './combobox.js';
import { restOf, wordAt } from './completion.js';
import { holdSubmitUntil } from './held-submit.js';
import { chooseActive, navigate, type Start } from './keys.js';
import { choiceNamed, type ChoiceTest } from './search.js';
import { text } from './text.js';

export const SUGGESTION_MODES = ['string-start', 'substring', 'string-end', 'all', 'none'] as const;

/** Which items are suggested for typed text. */
export type SuggestionMode = (typeof SUGGESTION_MODES)[number];

const CONDITIONS: Partial<Record<SuggestionMode, TextCondition>> = {
  'string-start': 'beginsWith',
  substring: 'contains',
  'string-end': 'endsWith',
};

/** Milliseconds without a key before a server is asked. */
const SERVER_DELAY = 200;

/** A combobox that suggests choices for what is typed into it. */
export abstract class EditableCombobox extends Combobox {
  /** Which items are suggested: those that start with the text, hold it or end with it; `all`; or `none`. */
  @attr.oneOf(SUGGESTION_MODES) suggestionMode: SuggestionMode = 'string-start';

  /** The fewest characters that bring suggestions. */
  @attr.number({ min: 0, integer: true, alias: 'min-chars' }) suggestionMinChars = 0;

  /** Milliseconds from the last key to the suggestions. By default 200 if the server must be asked, and else none. */
  @attr.number({ min: 0 }) suggestionDelay?: number;

  /** Completes the text with the first suggestion, selected so that typing goes on over it. */
  @attr.boolean({ alias: 'autofill' }) autoCompleteText = false;

  /** Makes the first suggestion active, so that Enter or leaving the field takes it. */
  @attr.boolean() selectFirst = false;

  /** Takes text that is not in the list as the value. Otherwise such text is invalid. */
  @attr.boolean() customValueAllowed = true;

  /** The most characters that can be typed. */
  @attr.number({ min: 0, integer: true }) maxlength?: number;

  /** Says whether to suggest an item for the typed text, in place of `suggestion-mode`. */
  @callback() clientFilterFunction?: (typed: string, label: string, item: never) => unknown;

  readonly #resolving = new Job((error) => this.#unresolved(error));
  #timer?: ReturnType<typeof setTimeout>;
  /** What inline completion shows after the typed text. */
  #completion = '';
  /** The selection to make once the text is drawn. */
  #selection?: [number, number];
  /** The text that was last refused, and whether that was for want of an answer. */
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
    // A field that takes any text has a value all along.
    if (!this.isStrict) return undefined;
    return this.#resolving.settled?.then(async (finished) => {
      await this.updateComplete;
      return finished;
    });
  }

  protected get isEditable(): boolean {
    return true;
  }

  /** The characters that part the text into words, each with suggestions of its own. */
  protected get separators(): string {
    return '';
  }

  protected override get isStrict(): boolean {
    return !this.isEditable || (!this.customValueAllowed && !this.separators);
  }

  protected override get needsAnswer(): boolean {
    return this.#resolving.isRunning;
  }

  protected override get shownText(): string {
    // The label of a choice for no value would be in the way of typing.
    const blank = this.isEditable && this.draft === undefined && !this.shownValue;
    return blank ? '' : super.shownText + this.#completion;
  }

  /** What choosing puts into the field. */
  protected textOf({ label }: Choice): string {
    return label;
  }

  protected override expected(): string {
    if (this.#resolving.isRunning) return text(this, 'combobox.checking');
    return text(this, this.#isRefused && this.#refused!.unchecked ? 'combobox.load-failed' : 'combobox.unlisted');
  }

  protected override fault(): Fault | undefined {
    // Until the user has left, an emptied field still has its old value, which must not be sent.
    return this.isStrict && this.draft === '' && this.value ? ['badInput', this.expected()] : super.fault();
  }

  protected override testFor(query: string): ChoiceTest | undefined {
    const { clientFilterFunction: accepts } = this;
    const condition = CONDITIONS[this.suggestionMode];
    if (!query) return undefined;
    if (accepts) return ({ label, item }) => !!accepts(query, label, item as never);
    const matches = condition && textMatcher(query, condition);
    return matches && (({ value, label }) => !!value && matches(label));
  }

  protected override typing(event: Event): void {
    const { isComposing, inputType = '' } = event as InputEvent;
    this.#resolving.cancel();
    this.#completion = '';
    this.#refused = undefined;
    this.interrupt();
    clearTimeout(this.#timer);
    if (this.isStrict) {
      // The value is not changing yet.
      event.stopPropagation();
      this.draft = this.input!.value;
      this.stateChanged();
    } else super.typing(event);
    if (!isComposing) this.#suggest(inputType.startsWith('insert'));
  }

  protected override finishTyping(): void {
    const typed = this.draft?.trim();
    if (typed === undefined || this.#resolving.isRunning || chooseActive(this.keyed)) return;
    if (this.isPlain) super.finishTyping();
    else if (!typed) this.#settle('');
    // Of several items with one label, the one that was chosen stays.
    else if (this.isStrict && typed === this.choiceController.labels.get(this.value)) this.#settle(this.value);
    else this.#resolving.run(this.#resolve(typed), (choice) => this.#resolved(choice));
    this.hidePopup();
    this.stateChanged();
    const settled = this.valueSettled;
    if (settled) holdSubmitUntil(this, settled);
  }

  protected override leave(): void {
    this.finishTyping();
    if (this.needsAnswer) this.hidePopup();
    else super.leave();
  }

  protected override dropDraft(): void {
    if (this.draft === undefined) return;
    this.#resolving.cancel();
    super.dropDraft();
    this.hidePopup();
  }

  protected override take(choice: Choice): void {
    if (!this.isPlain) return this.#settle(choice.value);
    const [start, end] = this.#word();
    const whole = this.draft ?? this.value;
    const head = whole.slice(0, start) + this.textOf(choice);
    this.#selection = [head.length, head.length];
    this.#settle(head + whole.slice(end));
  }

  protected override openList(query: string, start: Start): void {
    // The user is back, and the text is resolved on leaving again.
    this.#resolving.cancel();
    super.openList(query, start);
  }

  protected override openByKey(start: Start): void {
    clearTimeout(this.#timer);
    this.openList(this.draft !== undefined || this.separators ? this.#query() : '', start);
  }

  protected override moveTo(index: number): void {
    this.#completion = '';
    super.moveTo(index);
  }

  protected override onKey(event: KeyboardEvent): boolean {
    if (!this.isEditable) return super.onKey(event);
    const { list, keyed, draft } = this;
    const { key } = event;
    if (key === 'Tab') chooseActive(keyed);
    else if (key === 'Enter') {
      // Text that has yet to become a value must not be submitted by the key that confirms it.
      const used = chooseActive(keyed) || (this.isStrict && draft !== undefined);
      this.finishTyping();
      this.hidePopup();
      return used;
    } else if (key === 'Escape') {
      const used = list.isOpen || (this.isStrict && draft !== undefined);
      if (used && !list.isOpen) this.dropDraft();
      this.hidePopup();
      return used;
    } else if (/^(Arrow(Left|Right)|Home|End)$/.test(key)) {
      // The caret leaves the completion standing, so that is now as good as typed.
      if (this.#completion) this.input!.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      list.activate(-1);
    } else return navigate(keyed, event, true);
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
    // A search that is half typed cannot be submitted, but it is no mistake to point out.
    const searching = this.isStrict && this.draft !== undefined && !this.#isRefused;
    this.renderRoot.querySelector<HTMLElement>('.error')!.hidden = searching;
    if (!searching) return;
    setState(this, 'user-invalid', false);
    this.input?.removeAttribute('aria-invalid');
  }

  get #isRefused(): boolean {
    return !!this.#refused && this.#refused.text === this.draft;
  }

  #word(): [number, number] {
    const whole = this.draft ?? this.value;
    const caret = Math.min(this.input?.selectionStart ?? Infinity, whole.length);
    return this.separators ? wordAt(whole, caret, this.separators) : [0, whole.length];
  }

  #query(): string {
    return (this.draft ?? this.value).slice(...this.#word()).trim();
  }

  /** @param completes - The user added text, and did not delete it. */
  #suggest(completes: boolean): void {
    const query = this.#query();
    const { server, isQueried } = this.choiceController.source;
    if (this.suggestionMode === 'none' || query.length < this.suggestionMinChars) return this.hidePopup();
    if (isQueried) server!.turnTo(query);
    const delay = this.suggestionDelay ?? (isQueried && !server!.known(query) ? SERVER_DELAY : 0);
    const open = (): void => this.openList(query, () => query && this.#propose(completes));
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(open, delay);
    else open();
  }

  /** Makes the first suggestion active, and completes the text with it, as far as the author wants that. */
  #propose(completes: boolean): void {
    const { list, draft = '' } = this;
    const first = list.enabledAt(0, 1);
    if (first < 0) return;
    const inline = completes && this.autoCompleteText && this.input?.selectionStart === draft.length;
    this.#completion = inline ? restOf(this.textOf(list.found.choices.at(first)!), draft.slice(this.#word()[0])) : '';
    if (this.#completion) this.#selection = [draft.length, draft.length + this.#completion.length];
    if (this.#completion || this.selectFirst) list.activate(first);
  }

  *#resolve(typed: string): PausableWork<Choice | undefined> {
    const named = yield* choiceNamed((yield* this.choiceController.source.find(typed)).choices, typed);
    if (named || !this.selectFirst || !this.isStrict) return named;
    return (yield* this.choiceController.source.find(typed, this.testFor(typed))).choices.at(0);
  }

  #resolved(choice?: Choice, unchecked = false): void {
    this.#refused = { text: this.draft, unchecked };
    if (choice && !choice.disabled) this.choose(choice);
    // The text stays on screen, marked, and the old value no longer stands behind it.
    else if (this.isStrict) this.enter('');
    else super.finishTyping();
  }

  #unresolved(error: unknown): void {
    this.choiceController.reportFailure(error);
    this.#resolved(undefined, true);
  }

  #settle(value: string): void {
    this.#resolving.cancel();
    this.draft = undefined;
    this.enter(value);
  }
}
