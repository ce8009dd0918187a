import { css, html, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { attr, readAttribute } from '../../../core/element/attributes.js';
import { observeChildren } from '../../../core/element/children.js';
import { rove } from '../../../core/input/roving.js';
import { part } from '../../../core/styles/parts.js';
import { ALIGNMENTS, SIDES } from '../../panels/sides.js';
import { panelStyles } from '../../panels/styles.js';
import { TabScroller } from '../../panels/tab-scroller.js';
import { tabStyles } from '../../panels/tab-styles.js';
import type { Choice } from '../choices.js';
import { SelectItem } from '../select-item.js';
import { SelectItems } from '../select-items.js';
import { fieldStyles } from '../styles.js';
import { ChoiceField } from './choice-field.js';
import { TabSetItem } from './tab-set-item.js';

const styles = css`
  :host {
    display: flex;
    min-width: 0;
  }
  .strip {
    flex: auto;
    min-height: 0;
    background: none;
  }
  .strip:is(.bottom, .right) {
    order: 0;
  }
  .strip:is(.left, .right) {
    width: fit-content;
    max-width: none;
  }
  :host(:state(user-invalid)) .strip::before {
    border-color: var(--x-error-color);
  }
`;

/**
 * A field that looks like a strip of tabs, and has no panels. Its tabs are `x-tab-set-item`s, or the choice tags that
 * other fields take.
 *
 * @csspart tab-list - The strip of tabs.
 * @csspart tab - Each tab in the strip.
 */
export class TabSet extends ChoiceField<string> {
  static override tag = 'x-tab-set';
  static override uses = [TabSetItem, SelectItem, SelectItems];
  static override parts = ['tab-list', 'tab'];
  static override styles = [fieldStyles, panelStyles, tabStyles, styles];
  static override misplaced = 'label,input,button,x-tab-set';
  // Manual assignment gives each item its own slot without writing an attribute to it.
  static override shadowRootOptions: ShadowRootInit = { ...ChoiceField.shadowRootOptions, slotAssignment: 'manual' };

  /**
   * The side of the content that the strip is on. `left` and `right` make the strip vertical, and swap in right-to-left
   * text.
   */
  @attr.oneOf(SIDES) placement: 'top' | 'bottom' | 'left' | 'right' = 'top';

  /** Where in the strip the tabs are: `left` (or `top-or-left`), `center` or `right` (or `bottom-or-right`). */
  @attr.oneOf(Object.keys(ALIGNMENTS))
  alignment: 'left' | 'center' | 'right' | 'top-or-left' | 'bottom-or-right' = 'left';

  /** The value or the index that was set last. Its tab may not exist yet. */
  #wanted: string | number = '';
  readonly #scroller = new TabScroller(this);

  constructor() {
    super();
    observeChildren(this, 'x-tab-set-item', () => this.choicesChanged());
  }

  /** The value of the selected tab. By default, the first enabled tab is selected. */
  @attr.string()
  get value(): string {
    return this.#selected?.value ?? (typeof this.#wanted === 'string' ? this.#wanted : '');
  }

  set value(value: string) {
    this.#wanted = value;
  }

  /** The index of the selected tab, from 0. With -1, no tab is selected. */
  @attr.number({ min: -1, integer: true })
  get selectedIndex(): number {
    if (typeof this.#wanted === 'number') return this.#wanted;
    return this.choices.length || this.#wanted ? this.choices.indexOf(this.#selected!) : 0;
  }

  set selectedIndex(index: number) {
    this.#wanted = index;
  }

  protected override get chosen(): Choice[] {
    return [this.#selected ?? []].flat();
  }

  protected override resetValue(): void {
    const byIndex = this.declaredValue() === null && this.matches('[selected-index],[selectedindex]');
    if (byIndex) readAttribute(this, 'selected-index');
    else super.resetValue();
  }

  protected controlView(): unknown {
    const vertical = this.placement === 'left' || this.placement === 'right';
    const enabled = this.choices.filter(({ disabled }) => !disabled);
    const selected = this.#selected;
    const stop = selected && !selected.disabled ? selected : enabled[0];
    const tab = (choice: Choice): unknown => {
      const disabled = choice.disabled || this.isDisabled;
      const key = (event: KeyboardEvent): void => {
        const next = rove(event, enabled, choice, vertical ? 'vertical' : 'horizontal');
        if (next) event.preventDefault();
        if (next) this.#choose(next);
      };
      return html`<button
        class="plain tab ${choice.disabled ? 'off' : ''} ${choice === stop ? 'control' : ''}"
        role="tab"
        tabindex=${choice === stop ? 0 : -1}
        aria-selected=${choice === selected}
        aria-disabled=${disabled || this.readonly}
        ?disabled=${disabled}
        @click=${() => this.#choose(choice)}
        @keydown=${key}
        ${part(this, 'tab', { selected: choice === selected, disabled })}
      >
        <span class="caption"><slot>${choice.label}</slot></span>
      </button>`;
    };
    return html`<div class="strip ${this.placement}" ${part(this, 'tab-list')}>
      ${this.#scroller.button(-1, vertical)}
      <div
        class="list named ${ALIGNMENTS[this.alignment]}"
        role="tablist"
        aria-orientation=${vertical ? 'vertical' : 'horizontal'}
        @scroll=${this.#scroller.scrolled}
      >
        ${repeat(this.choices, ({ value }) => value, tab)}
      </div>
      ${this.#scroller.button(1, vertical)}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.renderRoot.querySelectorAll('slot').forEach((slot, at) => {
      const item = this.choices[at]?.item;
      slot.assign(...(item instanceof TabSetItem ? [item] : []));
    });
  }

  get #selected(): Choice | undefined {
    const [wanted, choices] = [this.#wanted, this.choices];
    if (typeof wanted === 'number') return choices[wanted];
    return choices.find(({ value }) => value === wanted) ?? choices.find(({ disabled }) => !wanted && !disabled);
  }

  #choose(choice: Choice): void {
    this.renderRoot.querySelectorAll<HTMLElement>('.tab')[this.choices.indexOf(choice)]?.focus();
    if (!this.isLocked) this.enter(choice.value);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tab-set': TabSet;
  }
}
