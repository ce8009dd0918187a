import { css, html } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { observeChildren } from '../../core/element/children.js';
import { pattern } from './coercions.js';
import type { Fault, FieldState } from './field.js';
import { PlainText } from './plain-text.js';
import { boxStyles, fieldStyles } from './styles.js';
import { text } from './text.js';
import type { InputAttributes } from './typed-field.js';

const TYPES = ['text', 'password', 'email', 'url', 'tel', 'search'] as const;

const styles = css`
  ::slotted([slot]) {
    flex: none;
    color: var(--x-muted-text-color);
  }
  ::slotted([slot='start']) {
    margin-inline: 0.625em -0.25em;
  }
  ::slotted([slot='end']) {
    margin-inline: -0.25em 0.625em;
  }
  ::slotted(input) {
    all: unset !important;
    flex: auto !important;
    align-self: stretch !important;
    min-width: 0 !important;
    padding: 0 calc(0.625 * var(--x-spacing)) !important;
  }
`;

/**
 * A field for one line of text.
 *
 * @attr inputmode - The kind of keyboard to show, as for a native field.
 * @slot start - An icon or a unit before the text.
 * @slot end - An icon or a unit after the text.
 * @slot - A native `<input>`, for password managers that do not look into shadow roots. That input is then the field, and this tag is only its frame.
 */
export class InputText extends PlainText {
  static override tag = 'x-input-text';
  static override styles = [fieldStyles, boxStyles, styles];
  static override misplaced = 'label,textarea,select,button:not([slot]),x-input-text';

  /** The kind of text. An `email` or a `url` is checked as in a native field. */
  @attr.oneOf(TYPES) type: (typeof TYPES)[number] = 'text';

  /** The width of the field, in characters. */
  @attr.number({ min: 1, integer: true }) size?: number;

  /** A regular expression that the whole text must match. Describe it for the user in `title`. */
  @attr.custom(pattern) pattern?: string;

  /** A detached input that applies the browser's rules for each type. It is available before the first render. */
  readonly #probe = document.createElement('input');

  constructor() {
    super();
    observeChildren(this, ':not(*)', () => this.requestUpdate());
  }

  protected override submitted(): string[] {
    return this.#native ? [] : [this.#updatedProbe().value];
  }

  protected override fault(): Fault | undefined {
    const { validity } = this.#updatedProbe();
    if (validity.typeMismatch) return ['typeMismatch', text(this, this.type === 'url' ? 'field.url' : 'field.email')];
    return validity.patternMismatch ? ['patternMismatch', this.title || text(this, 'field.pattern')] : super.fault();
  }

  protected override saveState(forHistory?: boolean): FieldState {
    return forHistory && (this.type === 'password' || this.autocomplete === 'off') ? {} : super.saveState();
  }

  protected override activate(): void {
    (this.#native ?? this).focus();
  }

  protected override inputAttributes(): InputAttributes {
    return { ...super.inputAttributes(), type: this.type, size: this.size };
  }

  protected override controlView(): unknown {
    return html`<div class="box" part="box">
      <slot name="start"></slot>${this.#native ? html`<slot></slot>` : this.inputView()}<slot name="end"></slot>
    </div>`;
  }

  get #native(): HTMLInputElement | null {
    return this.querySelector(':scope>input:not([slot])');
  }

  #updatedProbe(): HTMLInputElement {
    const probe = Object.assign(this.#probe, { type: this.type, value: this.value });
    if (this.pattern === undefined) probe.removeAttribute('pattern');
    else probe.pattern = this.pattern;
    return probe;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-input-text': InputText;
  }
}
