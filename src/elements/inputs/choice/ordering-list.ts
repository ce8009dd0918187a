import { html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { part } from '../../../core/styles/parts.js';
import { accessibleName } from '../accessible-name.js';
import type { Choice } from '../choices.js';
import { valueList } from '../coercions.js';
import { fieldStyles } from '../styles.js';
import { ChoiceField } from './choice-field.js';
import { ItemDrag } from './item-drag.js';
import { listButton } from './list-button.js';
import { listStyles } from './list-styles.js';
import { Reorderer, valuesOf, type Move } from './moves.js';
import { MultiListbox } from './multi-listbox.js';
import { orderingListStyles } from './ordering-list-styles.js';

/**
 * A list whose items the user puts in order, with buttons, with keys or by dragging.
 *
 * @csspart list - The list.
 * @csspart header - The caption.
 * @csspart item - Each item.
 * @csspart button - Each button.
 */
export class OrderingList extends ChoiceField<readonly string[]> {
  static override tag = 'x-ordering-list';
  static override parts = ['list', 'header', 'item', 'button'];
  static override styles = [fieldStyles, listStyles, orderingListStyles];
  static override misplaced = 'label,input,button,x-ordering-list';

  /** The heading above the list. It also names a field that has no label. */
  @attr.string() caption?: string;

  /** How many items the list shows before it scrolls. */
  @attr.number({ min: 1, integer: true }) size = 7;

  /** Text for the button that moves the marked items to the top. By default the button shows only its icon. */
  @attr.string({ alias: 'up-top-text' }) moveFirstText = '';

  /** Text for the button that moves the marked items up. */
  @attr.string({ alias: 'up-text' }) moveUpText = '';

  /** Text for the button that moves the marked items down. */
  @attr.string({ alias: 'down-text' }) moveDownText = '';

  /** Text for the button that moves the marked items to the bottom. */
  @attr.string({ alias: 'down-bottom-text' }) moveLastText = '';

  /** The order that was last set. It may name items that have not arrived yet, and may leave items out. */
  #order: readonly string[] = [];
  #sorted?: { choices: readonly Choice[]; order: readonly string[]; values: readonly string[] };

  readonly #list: MultiListbox = new MultiListbox(this, {
    id: 'items',
    items: () => this.chosen,
    key: (event) => this.#reorderer.handleKey(event),
    decorate: (item, index) => this.#drag.decorate(item, index),
  });

  readonly #reorderer = new Reorderer(this, this.#list, {
    items: () => this.chosen,
    isLocked: () => this.isLocked,
    enter: (values) => this.enter(values),
  });

  readonly #drag = new ItemDrag(this, this.#list, {
    isLocked: () => this.isLocked,
    drop: (items, gap) => this.#reorderer.drop(items, gap),
  });

  /**
   * The values of all items, each submitted as a field, in order. The attribute is a JSON array or a list. Items that
   * it does not name follow in the order of the markup.
   */
  @attr.custom(valueList)
  get value(): readonly string[] {
    const [{ choices }, order] = [this, this.#order];
    if (this.#sorted?.choices !== choices || this.#sorted.order !== order) {
      const all = new Set(valuesOf(choices));
      this.#sorted = { choices, order, values: [...new Set([...order.filter((value) => all.has(value)), ...all])] };
    }
    return this.#sorted.values;
  }

  set value(order: readonly string[]) {
    this.#order = order;
  }

  protected override declaredValue(): unknown {
    return this.getAttribute('value');
  }

  protected controlView(): unknown {
    const { caption, isDisabled: disabled, readonly } = this;
    const name = accessibleName(this);
    const header = html`<div class="header" ${part(this, 'header')}><span id="items-header">${caption}</span></div>`;
    const button = (move: Move, label: string): unknown => {
      const possible = !this.isLocked && this.#reorderer.canMove(move);
      return listButton(this, move, { label, possible, disabled, act: () => this.#reorderer.move(move) });
    };
    return html`<div class="lists">
      <div class="side chosen">
        ${caption ? header : nothing}
        ${this.#drag.view(this.#list.view({ main: true, disabled, readonly, unheaded: !!name || !caption }))}
      </div>
      <div class="buttons" role="group" aria-label=${name || caption || nothing}>
        ${button('move-first', this.moveFirstText)}${button('move-up', this.moveUpText)}
        ${button('move-down', this.moveDownText)}${button('move-last', this.moveLastText)}
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.renderRoot.querySelector<HTMLElement>('.lists')!.style.setProperty('--rows', String(this.size));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-ordering-list': OrderingList;
  }
}
