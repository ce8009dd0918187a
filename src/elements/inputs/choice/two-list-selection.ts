import { html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { languageOf } from '../../../core/i18n/messages.js';
import { announce } from '../../../core/overlay/announce.js';
import { part } from '../../../core/styles/parts.js';
import { sameList } from '../../shared/same-list.js';
import type { Choice } from '../choices.js';
import { valueList } from '../coercions.js';
import { fieldStyles } from '../styles.js';
import { ChoiceField } from './choice-field.js';
import { listButton, type ListAction } from './list-button.js';
import { listStyles } from './list-styles.js';
import { Reorderer, valuesOf, without, type Move } from './moves.js';
import { MultiListbox } from './multi-listbox.js';
import { text } from './text.js';
import { twoListStyles } from './two-list-styles.js';

const enabled = (items: readonly Choice[]): Choice[] => items.filter(({ disabled }) => !disabled);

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
  static override styles = [fieldStyles, listStyles, twoListStyles];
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

  readonly #reorderer: Reorderer = new Reorderer(this, this.#right, {
    items: () => this.chosen,
    isLocked: () => this.isLocked,
    enter: (values) => this.enter(values),
  });

  protected controlView(): unknown {
    const state = { disabled: this.isDisabled, readonly: this.readonly };
    const transfer = (action: 'add' | 'remove', items: Choice[], all: '' | '-all', label?: string): unknown =>
      all && !this.allowAddRemoveAll
        ? nothing
        : this.#button(`${action}${all}`, label, items.length > 0, () => this.#transfer(action, items));
    const { chosen } = this;
    const { marked } = this.#right;
    const move = (name: Move, label?: string): unknown =>
      this.#button(name, label, this.#reorderer.canMove(name), () => this.#reorderer.move(name));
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
          ${this.sortingAllowed ? this.#button('sort', '', chosen.length > 1, () => this.#sort()) : nothing}
        </div>
        ${this.#right.view({ ...state, main: false })}
      </div>
      ${
        this.reorderingAllowed
          ? html`<div class="buttons order">
              ${move('move-up', this.moveUpText)}${move('move-down', this.moveDownText)}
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

  #button(name: ListAction, label: string | undefined, possible: boolean, act: () => void): unknown {
    return listButton(this, name, { label, possible: possible && !this.isLocked, disabled: this.isDisabled, act });
  }

  #chosenKey(event: KeyboardEvent): boolean {
    if (this.reorderingAllowed && this.#reorderer.handleKey(event)) return true;
    if (event.key === 'Delete' || event.key === 'Backspace') this.#transfer('remove', this.#right.targets);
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

  #sort(): void {
    const { compare } = new Intl.Collator(languageOf(this), { numeric: true });
    const order = this.chosen.sort((a, b) => compare(a.label, b.label));
    const reverses = sameList(order, this.chosen);
    this.enter(valuesOf(reverses ? order.reverse() : order));
    announce(text(this, reverses ? 'lists.sorted-descending' : 'lists.sorted-ascending'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-two-list-selection': TwoListSelection;
  }
}
