import { css, html, type PropertyValues } from 'lit';
import { hasContent } from '../../../core/dom/copies.js';
import { native } from '../../../core/dom/native.js';
import { attr, readAttribute } from '../../../core/element/attributes.js';
import * as coerce from '../../../core/element/coerce.js';
import { setState } from '../../../core/element/element.js';
import { labelText } from '../../../core/element/labels.js';
import { observeOwnText } from '../../../core/element/observe-content.js';
import { Field, type FieldState } from '../field.js';
import { fieldStyles } from '../styles.js';
import { text as fieldText } from '../text.js';
import { text } from './text.js';
import { tickStyles, tickView } from './tick.js';

const STATES = ['selected', 'unselected', 'undefined'] as const;
type State = (typeof STATES)[number];

/**
 * Wraps the value in an array. Assigning `null` passes the default, `on`, to the setter, which must tell that from an
 * assigned `on`.
 */
const wrapped: coerce.Coercion = {
  read: (input) => (typeof input === 'boolean' ? [input] : coerce.list(coerce.string).read([input])),
  allowed: 'text, true, false or null',
};

const styles = css`
  :host {
    vertical-align: middle;
  }
  .bare {
    display: none;
  }
`;

/**
 * A checkbox with two or three states. The tag's content is its label.
 *
 * @slot - The label.
 * @slot selected - A picture in place of the ticked box.
 * @slot unselected - A picture in place of the empty box.
 * @slot undefined - A picture in place of the box in its third state.
 * @csspart item - The box with its label.
 * @csspart box - The box.
 * @cssstate checked - The box is ticked.
 * @cssstate indeterminate - The box is in the third state.
 */
export class SelectBooleanCheckbox extends Field<string | boolean | null> {
  static override tag = 'x-select-boolean-checkbox';
  static override parts = ['item', 'box'];
  static override styles = [fieldStyles, tickStyles, styles];
  static override misplaced = 'label,input,button,x-select-boolean-checkbox';

  /** Whether the box is ticked. A reset restores the value of the attribute. */
  @attr.boolean() checked = false;

  /** Shows the third state, a dash, whatever `checked` is. */
  @attr.boolean() indeterminate = false;

  /** Lets the user choose the third state too, which submits empty text. */
  @attr.boolean() triStateAllowed = false;

  /** The states that clicks cycle through, in order. Choose from `selected`, `unselected` and `undefined`. */
  @attr.custom(coerce.list(coerce.oneOf(STATES))) stateList?: readonly ('selected' | 'unselected' | 'undefined')[];

  #text = 'on';
  /** True if `value` was last assigned a state and not text. The getter then returns the state. */
  #bound = false;

  constructor() {
    super();
    observeOwnText(this, () => this.requestUpdate());
  }

  /**
   * The text to submit while the box is ticked, by default `on`. Assigning a boolean sets the state instead, and `null`
   * or `''` sets the third state. The property then returns the state.
   */
  @attr.custom(wrapped)
  get value(): string | boolean | null {
    return this.#bound ? (this.#isOpen ? null : this.checked) : this.#text;
  }

  set value(input: string | boolean | null) {
    // Vue writes `''` for a model that is null.
    const given: string | boolean = Array.isArray(input) ? input[0] : '';
    this.#bound = typeof given === 'boolean' || given === '';
    if (!this.#bound) this.#text = given as string;
    else this.#state = given ? 'selected' : given === '' && this.#hasThird ? 'undefined' : 'unselected';
  }

  /** The attribute `checked`, which a reset restores. */
  get defaultChecked(): boolean {
    return coerce.toBoolean(this.getAttribute('checked'));
  }

  set defaultChecked(checked: boolean) {
    this.toggleAttribute('checked', coerce.toBoolean(checked));
  }

  /**
   * Rules see whether the box is ticked, as they do for a native checkbox.
   * @internal
   */
  valueForRules(): boolean | null {
    return this.#isOpen ? null : this.checked;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'value') return super.attributeChangedCallback(name, old, value);
    this.#text = value ?? 'on';
    this.stateChanged();
  }

  protected override submitted(): string[] {
    return this.#isOpen ? [''] : this.checked ? [this.#text] : [];
  }

  protected override isEmpty(): boolean {
    return this.#hasThird ? this.indeterminate : !this.checked;
  }

  protected override missing(): string {
    return this.#hasThird ? fieldText(this, 'field.choose') : text(this, 'choice.tick');
  }

  protected override activate(): void {
    this.focus();
    if (!this.readonly) this.#advance();
  }

  protected override resetValue(): void {
    for (const name of ['checked', 'indeterminate']) readAttribute(this, name);
  }

  protected override saveState(): FieldState {
    return { checked: this.checked, indeterminate: this.indeterminate };
  }

  protected override restoreState({ checked, indeterminate }: FieldState): void {
    Object.assign(this, { checked, indeterminate });
  }

  protected override controlView(): unknown {
    const state = this.#state;
    return tickView(this, {
      type: 'checkbox',
      checked: state === 'selected',
      mixed: state === 'undefined',
      disabled: this.isDisabled,
      readonly: this.readonly,
      main: true,
      slot: state,
      label: html`<span class=${hasContent(this.#content) ? '' : 'bare'}
        ><slot @slotchange=${() => this.requestUpdate()}></slot
      ></span>`,
      press: () => this.#advance(),
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'checked', this.#state === 'selected');
    setState(this, 'indeterminate', this.indeterminate);
    // An accessible name from outside the tag must still include the visible label.
    const [control, words] = [this.control!, labelText(this.#content, this)];
    if (control.ariaLabel && !control.ariaLabel.includes(words)) control.ariaLabel += ` ${words}`;
  }

  get #content(): Node[] {
    return [...this.childNodes].filter((node) => !native(node as Element).slot);
  }

  get #cycle(): readonly State[] {
    return this.stateList?.length ? this.stateList : STATES.slice(0, this.triStateAllowed ? 3 : 2);
  }

  get #hasThird(): boolean {
    return this.triStateAllowed || this.#cycle.includes('undefined');
  }

  /**
   * Whether the box is in a third state that is submitted. With two states the dash is only visual, as on a native
   * checkbox.
   */
  get #isOpen(): boolean {
    return this.indeterminate && this.#hasThird;
  }

  get #state(): State {
    return this.indeterminate ? 'undefined' : this.checked ? 'selected' : 'unselected';
  }

  set #state(state: State) {
    this.checked = state === 'selected';
    this.indeterminate = state === 'undefined';
  }

  #advance(): void {
    const [cycle, before] = [this.#cycle, this.#state];
    this.#state = cycle[(cycle.indexOf(before) + 1) % cycle.length]!;
    if (this.#state === before) this.requestUpdate();
    else this.fireEdit();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select-boolean-checkbox': SelectBooleanCheckbox;
  }
}
