import { html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { languageOf } from '../../../core/i18n/messages.js';
import { announce } from '../../../core/overlay/announce.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import type { Choice } from '../choices.js';
import { valueList } from '../coercions.js';
import { fieldStyles } from '../styles.js';
import { ChoiceField } from './choice-field.js';
import { MultiListbox } from './multi-listbox.js';
import { text } from './text.js';
import { twoListStyles } from './two-list-styles.js';

const ICONS = {
  add: 'm6 4 4 4-4 4',
  'add-all': 'm3.5 4 4 4-4 4m5-8 4 4-4 4',
  remove: 'm10 4-4 4 4 4',
  'remove-all': 'm7.5 4-4 4 4 4m5-8-4 4 4 4',
  'move-up': 'm4 10 4-4 4 4',
  'move-down': 'm4 6 4 4 4-4',
  sort: 'M5 13V3M2.5 5.5 5 3l2.5 2.5M11 3v10m-2.5-2.5L11 13l2.5-2.5',
};

const valuesOf = (items: readonly Choice[]): string[] => items.map(({ value }) => value);
const enabled = (items: readonly Choice[]): Choice[] => items.filter(({ disabled }) => !disabled);
const sameOrder = (a: readonly Choice[], b: readonly Choice[]): boolean => a.every((item, at) => item === b[at]);

function without(items: readonly Choice[], unwanted: readonly Choice[]): Choice[] {
  const gone = new Set(unwanted);
  return items.filter((item) => !gone.has(item));
}

/** Returns the list with each of `moving` one position up (-1) or down (1), as far as there is room. */
function shifted(items: readonly Choice[], moving: readonly Choice[], step: 1 | -1): Choice[] {
  const moves = new Set(moving);
  const list = step < 0 ? [...items] : [...items].reverse();
  for (let at = 1; at < list.length; at++) {
    if (moves.has(list[at]!) && !moves.has(list[at - 1]!)) [list[at - 1], list[at]] = [list[at]!, list[at - 1]!];
  }
  return step < 0 ? list : list.reverse();
}

/**
 * Two lists between which the user moves choices. The value holds the choices in the second list, in order.
 *
 * @fires {CustomEvent} add - The user has moved choices to the second list. `detail.values` has their values.
 * @fires {CustomEvent} remove - The user has moved choices back. `detail.values` has their values.
 * @csspart list - Each of the two lists.
 * @csspart header - The heading of each list.
 * @csspart item - Each choice.
 * @csspart button - Each button.
 */
export class TwoListSelection extends ChoiceField<readonly string[]> {
  static override tag = 'x-two-list-selection';
  static override parts = ['list', 'header', 'item', 'button'];
  static override events = [...ChoiceField.events, 'add', 'remove'];
  static override styles = [fieldStyles, twoListStyles];
  static override misplaced = 'label,input,button,x-two-list-selection';

  /** The values in the second list, each submitted as a field, in order. The attribute is a JSON array or a list. */
  @attr.custom(valueList) value: readonly string[] = [];

  /** The heading of the list of available choices. */
  @attr.string() leftListboxHeader?: string;

  /** The heading of the list of chosen items. */
  @attr.string() rightListboxHeader?: string;

  /** How many items a list shows before it scrolls. */
  @attr.number({ min: 1, integer: true }) size = 7;

  /** Whether the user can move chosen items up and down. */
  @attr.boolean() reorderingAllowed = true;

  /** Shows a button that sorts the chosen items by their labels, and reverses them if they are sorted. */
  @attr.boolean() sortingAllowed = false;

  /** Whether there are buttons that move all items. */
  @attr.boolean() allowAddRemoveAll = true;

  /** The text of the button that adds the marked items. */
  @attr.string() addText?: string;

  /** The text of the button that adds all items. */
  @attr.string() addAllText?: string;

  /** The text of the button that removes the marked items. */
  @attr.string() removeText?: string;

  /** The text of the button that removes all items. */
  @attr.string() removeAllText?: string;

  /** The text of the button that moves the marked items up. */
  @attr.string() moveUpText?: string;

  /** The text of the button that moves the marked items down. */
  @attr.string() moveDownText?: string;

  readonly #left = new MultiListbox(this, {
    id: 'available',
    items: () => this.#available,
    act: (items) => this.#transfer('add', items),
  });

  readonly #right = new MultiListbox(this, {
    id: 'chosen',
    items: () => this.chosen,
    act: (items) => this.#transfer('remove', items),
    key: (event) => this.#chosenKey(event),
  });

  protected controlView(): unknown {
    const state = { disabled: this.isDisabled, readonly: this.readonly };
    const transfer = (action: 'add' | 'remove', items: Choice[], all: '' | '-all', label?: string): unknown =>
      all && !this.allowAddRemoveAll
        ? nothing
        : this.#button(`${action}${all}`, label, items.length > 0, () => this.#transfer(action, items));
    const { chosen } = this;
    const { marked } = this.#right;
    const move = (name: 'move-up' | 'move-down', step: 1 | -1, label?: string): unknown =>
      this.#button(name, label, !sameOrder(chosen, shifted(chosen, marked, step)), () => this.#shift(marked, step));
    return html`<div class="lists named" role="group">
      <div class="side">
        <div class="header" ${part(this, 'header')}>
          <span id="available-header">${this.leftListboxHeader ?? text(this, 'lists.available')}</span>
        </div>
        ${this.#left.view({ ...state, main: true })}
      </div>
      <div class="buttons across ${this.allowAddRemoveAll ? '' : 'short'}">
        ${transfer('add', this.#left.marked, '', this.addText)}
        ${transfer('add', enabled(this.#available), '-all', this.addAllText)}
        ${transfer('remove', marked, '', this.removeText)}
        ${transfer('remove', enabled(chosen), '-all', this.removeAllText)}
      </div>
      <div class="side chosen">
        <div class="header" ${part(this, 'header')}>
          <span id="chosen-header">${this.rightListboxHeader ?? text(this, 'lists.chosen')}</span>
          ${this.sortingAllowed ? this.#button('sort', undefined, chosen.length > 1, () => this.#sort()) : nothing}
        </div>
        ${this.#right.view({ ...state, main: false })}
      </div>
      ${
        this.reorderingAllowed
          ? html`<div class="buttons order">
              ${move('move-up', -1, this.moveUpText)}${move('move-down', 1, this.moveDownText)}
            </div>`
          : nothing
      }
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.renderRoot.querySelector<HTMLElement>('.lists')!.style.setProperty('--rows', String(this.size));
  }

  get #available(): Choice[] {
    return without(this.choices, this.chosen);
  }

  /** @param label - The author's text. With `''`, the button shows only its icon. */
  #button(name: keyof typeof ICONS, label: string | undefined, possible: boolean, act: () => void): unknown {
    const own = text(this, `lists.${name}`);
    const shown = name === 'sort' ? '' : (label ?? own);
    const disabled = this.isLocked || !possible;
    return html`<button
      aria-label=${shown ? nothing : own}
      title=${shown ? nothing : own}
      aria-disabled=${disabled}
      ?disabled=${this.isDisabled}
      @click=${() => disabled || act()}
      ${part(this, 'button', { disabled })}
    >
      ${icon(ICONS[name])}${shown}
    </button>`;
  }

  #chosenKey({ key, altKey }: KeyboardEvent): boolean {
    const step = altKey && this.reorderingAllowed && ({ ArrowUp: -1, ArrowDown: 1 } as const)[key];
    if (step) this.#shift(this.#right.targets, step);
    else if (key === 'Delete' || key === 'Backspace') this.#transfer('remove', this.#right.targets);
    else return false;
    return true;
  }

  #transfer(action: 'add' | 'remove', items: Choice[]): void {
    const [first, second] = items;
    if (!first || this.isLocked) return;
    const adds = action === 'add';
    const done = adds ? 'lists.added' : 'lists.removed';
    (adds ? this.#right : this.#left).goTo(first);
    this.enter(valuesOf(adds ? [...this.chosen, ...items] : without(this.chosen, items)));
    announce(second ? text(this, done, items.length) : text(this, `${done}-one`, first.label));
    this.emit(action, { detail: { values: valuesOf(items) } });
  }

  #shift(items: Choice[], step: 1 | -1): void {
    const order = shifted(this.chosen, items, step);
    if (this.isLocked || sameOrder(order, this.chosen)) return;
    const [first, second] = items as [Choice, Choice?];
    const place = [order.indexOf(first) + 1, order.length];
    this.#right.goTo(items.at(step < 0 ? 0 : -1)!);
    this.enter(valuesOf(order));
    announce(
      second ? text(this, 'lists.moved', items.length, ...place) : text(this, 'lists.moved-one', first.label, ...place),
    );
  }

  #sort(): void {
    const { compare } = new Intl.Collator(languageOf(this), { numeric: true });
    const order = this.chosen.sort((a, b) => compare(a.label, b.label));
    const reverses = sameOrder(order, this.chosen);
    this.enter(valuesOf(reverses ? order.reverse() : order));
    announce(text(this, reverses ? 'lists.sorted-descending' : 'lists.sorted-ascending'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-two-list-selection': TwoListSelection;
  }
}
