import { css, html } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { observeChildren } from '../../core/element/children.js';
import { Mask } from '../../data/formats/mask.js';
import { mask, pattern } from './coercions.js';
import type { Fault, FieldState } from './field.js';
import { MaskTyping } from './mask-typing.js';
import { PlainText } from './plain-text.js';
import { boxStyles, fieldStyles } from './styles.js';
import { text } from './text.js';
import type { InputAttributes } from './typed-field.js';

const TYPES = ['text', 'password', 'email', 'url', 'tel', 'search'] as const;

const styles = css`
  /* A mask's text runs from left to right in every language, as a telephone number does. */
  :host(:dir(rtl)) .typed[dir='ltr'] {
    text-align: right;
  }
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

const masks = new Map<string, Mask>();

function maskOf(pattern: string): Mask {
  if (!masks.has(pattern)) masks.set(pattern, new Mask(pattern));
  return masks.get(pattern)!;
}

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

  /**
   * Formats the text as the user types, as in `(999) 999-9999`. `9` stands for a digit, `a` for a letter and `*` for
   * either. `A` and `#` do the same in capitals. What follows `?` is optional, and `\` makes the next character literal.
   */
  @attr.custom(mask) mask?: string;

  /** Leaves the mask's own characters out of the value, so that `(555) 123-4567` is submitted as `5551234567`. */
  @attr.boolean() unmask = false;

  readonly #maskTyping = new MaskTyping();

  /** A detached input that applies the browser's rules for each type. It is available before the first render. */
  readonly #probe = document.createElement('input');

  constructor() {
    super();
    observeChildren(this, ':not(*)', () => this.requestUpdate());
  }

  protected override format(value: string): string {
    const content = this.#mask?.read(value);
    return content ? this.#mask!.write(content)! : value;
  }

  protected override parse(typed: string): string {
    return (this.unmask && this.#mask?.read(typed)) || typed;
  }

  protected override typing(event: Event): void {
    // An input method would lose its place if the text changed under it. Its text is formatted when it has finished.
    if (this.#mask && !(event as InputEvent).isComposing)
      this.#maskTyping.format(this.#mask, event.target as HTMLInputElement, this.shownText, event);
    super.typing(event);
  }

  protected override submitted(): string[] {
    return this.#native ? [] : [this.#updatedProbe().value];
  }

  protected override fault(): Fault | undefined {
    const mask = this.#mask;
    if (mask && this.value && !mask.isComplete(mask.read(this.value) ?? ''))
      return ['patternMismatch', this.title || text(this, 'field.mask', mask.outline)];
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
    const attributes: InputAttributes = { ...super.inputAttributes(), type: this.type, size: this.size };
    if (!this.#mask) return attributes;
    const inputmode = attributes.inputmode ?? (this.#mask.isNumeric ? 'numeric' : undefined);
    return { ...attributes, inputmode, dir: 'ltr', maxlength: undefined };
  }

  protected override controlView(): unknown {
    return html`<div
      class="box"
      part="box"
      @keydown=${this.#travel}
      @beforeinput=${this.#travel}
      @compositionend=${this.#finishComposing}
    >
      <slot name="start"></slot>${this.#native ? html`<slot></slot>` : this.inputView()}<slot name="end"></slot>
    </div>`;
  }

  protected override get prompt(): string | undefined {
    return super.prompt ?? this.#mask?.outline;
  }

  #travel(event: KeyboardEvent | InputEvent): void {
    if (this.#mask && event.target === this.input) this.#maskTyping.travel(event);
  }

  #finishComposing({ target }: Event): void {
    if (this.#mask && target === this.input)
      this.input!.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  get #mask(): Mask | undefined {
    return this.mask ? maskOf(this.mask) : undefined;
  }

  get #native(): HTMLInputElement | null {
    return this.querySelector(':scope>input:not([slot])');
  }

  #updatedProbe(): HTMLInputElement {
    const probe = Object.assign(this.#probe, { type: this.type, value: this.parse(this.format(this.value)) });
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
