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

/** `null` reaches a setter as the default, `on`. Anything else comes in an array, so that the two can be told apart. */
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
 * A checkbox, with two states or three. Its content is its label.
 *
 * @slot - The label.
 * @slot selected - A picture in place of the ticked box.
 * @slot unselected - A picture in place of the empty box.
 * @slot undefined - A picture in place of the box in its third state.
 * @csspart item - The box with its label.
 * @csspart box - The box.
 * @cssstate checked - It is ticked.
 * @cssstate indeterminate - It is in the third state.
 */
export class SelectBooleanCheckbox extends Field<string | boolean | null> {
  static override tag = 'x-select-boolean-checkbox';
  static override parts = ['item', 'box'];
  static override styles = [fieldStyles, tickStyles, styles];
  static override misplaced = 'label,input,button,x-select-boolean-checkbox';

  /** Whether it is ticked. The attribute is what a reset goes back to. */
  @attr.boolean() checked = false;

  /** Shows the third state, a dash, whatever `checked` is. */
  @attr.boolean() indeterminate = false;

  /** Lets the user choose the third state too, which submits empty text. */
  @attr.boolean() triStateAllowed = false;

  /** The states that presses go through, in order: of `selected`, `unselected` and `undefined`. */
  @attr.custom(coerce.list(coerce.oneOf(STATES))) stateList?: readonly ('selected' | 'unselected' | 'undefined')[];

  #text = 'on';
  /** `value` was last given a state, and so gives the state back. */
  #bound = false;

  constructor() {
    super();
    observeOwnText(this, () => this.requestUpdate());
  }

  /**
   * Text is what it submits while it is ticked: by default `on`. A boolean sets the state instead, as does `null` or `''`
   * for the third, and the property then gives the state.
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

  /** The attribute `checked`, which is what a reset goes back to. */
  get defaultChecked(): boolean {
    return coerce.toBoolean(this.getAttribute('checked'));
  }

  set defaultChecked(checked: boolean) {
    this.toggleAttribute('checked', coerce.toBoolean(checked));
  }

  /**
   * Rules see whether it is ticked, as with a native one.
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
    // A name from outside must not hide the words that the user sees.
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

  /** Whether the dash is an answer. On a box with two states it is only a look, as on a native one. */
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
