import { html, type ReactiveElement } from 'lit';
import { whileConnected } from '../../../core/element/lifetime.js';
import { afterPress } from '../../../core/input/after-press.js';
import { announce } from '../../../core/overlay/announce.js';
import { text as choiceText } from '../choice/text.js';
import { allChoices, type Choice } from '../choices.js';
import type { Fault, FieldState } from '../field.js';
import { Chips } from './chips.js';
import type { ChoiceController } from './choice-controller.js';
import { holdSubmitUntil } from './held-submit.js';
import type { Listbox } from './listbox.js';
import { NameLookup, type Named } from './name-lookup.js';
import type { ChoiceTest } from './search.js';
import type { SearchResult } from './source.js';
import { text } from './text.js';
import { LINE_BREAKS, SEPARATORS, splitList } from './typed-list.js';

interface Host extends ReactiveElement {
  form: HTMLFormElement | null;
  customValueAllowed: boolean;
  selectFirst: boolean;
  maxlength?: number;
  hidePopup(): void;
}

/** What the controller needs from the protected members of its field. */
export interface MultipleHooks {
  values(): readonly string[];
  /** Sets the values for the user. `chosen` has the choices that were added. */
  enter(values: string[], chosen: Choice[]): void;
  draft(): string | undefined;
  setDraft(draft?: string): void;
  testFor(query: string): ChoiceTest | undefined;
}

/** Text that names no choice, and the message that says so. */
interface Refusal {
  draft: string;
  message: string;
}

/** Makes a combobox hold several values: it adds and removes them, and turns typed and pasted text into values. */
export class MultipleController {
  readonly #chips: Chips;
  readonly #lookup: NameLookup;
  #refused?: Refusal;
  #searched?: SearchResult;

  constructor(
    private readonly host: Host,
    private readonly list: Listbox,
    private readonly choices: ChoiceController,
    private readonly hooks: MultipleHooks,
  ) {
    this.#lookup = new NameLookup(host, choices, (results, failed) => this.#addNamed(results, failed));
    this.#chips = new Chips(host, {
      values: hooks.values,
      labelOf: (value) => this.#labelOf(value),
      remove: (value) => this.#remove(value),
    });
    whileConnected(host, () => () => this.cancel());
  }

  /** While texts are being looked up, this is a promise of whether that runs to its end. */
  get settled(): Promise<boolean> | undefined {
    return this.#lookup.settled?.then(async (finished) => {
      await this.host.updateComplete;
      return finished;
    });
  }

  get isLookingUp(): boolean {
    return this.#lookup.pending.length > 0;
  }

  get isRefused(): boolean {
    return !!this.#refused && this.#refused.draft === this.hooks.draft();
  }

  /** The flag is not `badInput`, because the chips must be submitted whatever the text beside them is. */
  get fault(): Fault | undefined {
    if (this.host.customValueAllowed) return undefined;
    if (this.isLookingUp) return ['typeMismatch', text(this.host, 'combobox.checking')];
    return this.isRefused ? ['typeMismatch', this.#refused!.message] : undefined;
  }

  /** The values to submit. A tag that is still in the input counts too, since a script may submit at any moment. */
  get entries(): readonly string[] {
    const values = this.hooks.values();
    if (!this.host.customValueAllowed) return values;
    const typed = [...this.#lookup.pending, ...this.#split(this.hooks.draft() ?? '')];
    return [...new Set([...values, ...typed.filter((each) => !this.#isHeld(each, values))])];
  }

  /** The text that tells a screen reader in the input what the chips are. */
  get description(): string | undefined {
    const labels = this.hooks.values().map((value) => this.#labelOf(value));
    return labels.length ? text(this.host, 'combobox.chosen', labels.join(', ')) : undefined;
  }

  /** Adds a choice from the list, or removes it if it is chosen already. */
  toggle(choice: Choice): void {
    if (this.hooks.values().includes(choice.value)) this.#remove(choice.value);
    else if (choice.value) this.#addNamed([{ text: choice.label, choice }]);
  }

  /** Turns the text in the input into a value. With `takesNearest`, the first suggestion does for an unknown text. */
  finishTyping(takesNearest = this.host.selectFirst): void {
    const draft = this.hooks.draft();
    if (draft === undefined) return;
    this.#holdHeight();
    this.hooks.setDraft();
    this.host.hidePopup();
    this.#addTexts(this.#split(draft), takesNearest);
  }

  /** Adds the tags that a comma has ended, and leaves the rest in the input. */
  takeEndedTags(input: HTMLInputElement): void {
    const pieces = this.host.customValueAllowed ? input.value.split(SEPARATORS) : [];
    if (pieces.length < 2) return;
    input.value = pieces.pop()!.trimStart();
    this.hooks.setDraft(input.value);
    this.#addTexts(this.#split(pieces.join()));
  }

  /** Handles the keys that differ from those of a single value. Returns `undefined` for the others. */
  handleKey(event: KeyboardEvent, choose: (choice: Choice) => void): boolean | undefined {
    const { key } = event;
    const draft = this.hooks.draft();
    const active = this.list.activeChoice;
    if ((!draft || this.#chips.hasFocus) && this.#chips.handleKey(event)) {
      this.host.hidePopup();
      return true;
    }
    if (this.#chips.hasFocus) return false;
    if (key === 'Tab') {
      // Tab completes a search. It must not change a choice that the user has only passed with the arrow keys.
      if (draft?.trim() && active && !this.hooks.values().includes(active.value)) choose(active);
      return false;
    }
    if (active && (key === 'Enter' || (key === ' ' && !draft))) choose(active);
    else if (key === 'Enter' && draft?.trim()) this.finishTyping(true);
    else if (key === 'ArrowUp' && event.altKey && this.list.isOpen) this.host.hidePopup();
    else if (key === 'Escape' && draft && !this.list.isOpen) this.hooks.setDraft();
    else return undefined;
    return true;
  }

  /** Discards the texts that are being looked up. */
  cancel(): void {
    if (!this.isLookingUp) return;
    this.#lookup.cancel();
    this.hooks.setDraft(this.hooks.draft());
  }

  saveState(): FieldState {
    const labels = [...this.choices.labels].filter(([value]) => this.hooks.values().includes(value));
    return { labels, pending: this.#lookup.pending, refused: this.isRefused ? this.#refused : undefined };
  }

  restoreState(state: { labels?: [string, string][]; pending?: string[]; refused?: Refusal }): void {
    const { labels = [], pending = [], refused } = state;
    this.#refused = refused;
    for (const [value, label] of labels) this.choices.labels.set(value, label);
    this.#addTexts(pending);
  }

  /** The input comes first in the DOM, because the browser gives a field's focus to its first focusable element. */
  view(input: unknown, locked: boolean): unknown {
    this.#learnLabels();
    return html`<div class="entries" @paste=${locked ? undefined : this.#pasted}>
      ${input}${this.#chips.view(this.#lookup.pending, locked)}
    </div>`;
  }

  /** A chip that starts a new line must not move a button from under the pointer that is pressing it. */
  #holdHeight(): void {
    const entries = this.host.renderRoot.querySelector<HTMLElement>('.entries');
    if (!entries) return;
    Object.assign(entries.style, { height: getComputedStyle(entries).height, overflow: 'clip' });
    afterPress(this.host, () => Object.assign(entries.style, { height: '', overflow: '' }));
  }

  #labelOf(value: string): string {
    const { labels, isLabelPending } = this.choices;
    // An id means nothing to the user, so it is not shown while its label may still arrive.
    return labels.get(value) ?? (isLabelPending && !this.host.customValueAllowed ? '…' : value);
  }

  /** Takes the missing labels from the server's latest answer. */
  #learnLabels(): void {
    const { found } = this.list;
    if (found === this.#searched || !this.choices.source.isQueried) return;
    this.#searched = found;
    const unnamed = new Set(this.hooks.values().filter((value) => !this.choices.labels.has(value)));
    if (!unnamed.size) return;
    for (const choice of allChoices(found.choices)) if (unnamed.has(choice.value)) this.choices.remember(choice);
  }

  #split(typed: string): string[] {
    // A label may contain a comma, so the lookup decides which commas separate labels.
    if (!this.host.customValueAllowed) return splitList(typed, LINE_BREAKS);
    return splitList(typed, SEPARATORS)
      .map((each) => each.slice(0, this.host.maxlength))
      .filter(Boolean);
  }

  /** Whether one of the values, or its label, is the typed text in any case. */
  #isHeld(typed: string, values: readonly string[]): boolean {
    const wanted = typed.toLowerCase();
    return values.some((value) => value === typed || this.#labelOf(value).toLowerCase() === wanted);
  }

  #addTexts(texts: readonly string[], takesNearest = false): void {
    if (!texts.length) return;
    this.#lookup.add(texts, takesNearest && !this.host.customValueAllowed ? this.hooks.testFor : undefined);
    const { settled } = this;
    if (!settled) return;
    holdSubmitUntil(this.host, settled);
    this.hooks.setDraft(this.hooks.draft());
  }

  #addNamed(results: readonly Named[], failed = false): void {
    const { host, hooks } = this;
    const values = [...hooks.values()];
    const before = values.length;
    const chosen: Choice[] = [];
    const unknown: string[] = [];
    for (const { text: typed, choice } of results) {
      if (choice ? values.includes(choice.value) : this.#isHeld(typed, values)) continue;
      if (choice) this.choices.remember(choice);
      if (choice) chosen.push(choice);
      if (choice || host.customValueAllowed) values.push(choice?.value ?? typed);
      else unknown.push(typed);
    }
    // Text that names no choice goes back into the input, and is marked as invalid.
    const draft = unknown.length ? [...unknown, hooks.draft() || []].flat().join(', ') : hooks.draft();
    const message = text(host, failed ? 'combobox.load-failed' : 'combobox.unlisted');
    if (unknown.length) this.#refused = { draft: draft!, message };
    hooks.setDraft(draft);
    hooks.enter(values, chosen);
    const added = values.length - before;
    if (added > 1) announce(choiceText(host, 'lists.added', added));
    else if (added) announce(choiceText(host, 'lists.added-one', this.#labelOf(values.at(-1)!)));
    else if (!unknown.length) announce(text(host, 'combobox.duplicate', results[0]!.choice?.label ?? results[0]!.text));
  }

  #remove(value: string): void {
    const rest = this.hooks.values().filter((each) => each !== value);
    announce(choiceText(this.host, 'lists.removed-one', this.#labelOf(value)));
    this.hooks.enter(rest, []);
  }

  /** An input would turn the line breaks of a pasted list into spaces. */
  readonly #pasted = (event: ClipboardEvent): void => {
    const { target } = event;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!(target instanceof HTMLInputElement) || !SEPARATORS.test(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = target;
    this.hooks.setDraft(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!));
    this.finishTyping(false);
  };
}
