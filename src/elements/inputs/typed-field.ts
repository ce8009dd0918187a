import { html, nothing, type CSSResultGroup } from 'lit';
import { live } from 'lit/directives/live.js';
import { attr } from '../../core/element/attributes.js';
import { part } from '../../core/styles/parts.js';
import { Field, type Fault, type FieldState } from './field.js';
import { boxStyles, fieldStyles } from './styles.js';

/** Attributes for the inner `<input>`. One that is `undefined` or false is left out. */
export type InputAttributes = Record<string, string | number | boolean | undefined>;

/**
 * A field with a text input. Typed text is kept apart from the value, and a formatted value is never parsed again.
 *
 * @csspart input - The text input.
 * @csspart box - The frame around the input.
 */
export abstract class TypedField<Value> extends Field<Value> {
  static override parts = ['input'];
  static override styles: CSSResultGroup = [fieldStyles, boxStyles];

  /** The text to show while the field is empty. */
  @attr.string({ alias: 'default-label placeholder' }) promptText?: string;

  /** The text that the user has typed, until the formatted value replaces it. */
  protected draft?: string;

  #given: InputAttributes = {};

  constructor() {
    super();
    // The browser fires no `change` if the text ends as it began, although the value may have been emptied in between.
    this.addEventListener('focusout', () => this.draft !== undefined && this.finishTyping());
  }

  /** Formats a value for the input. */
  protected abstract format(value: Value): string;

  /** Parses typed text. Returns the empty value for empty text, and `undefined` for text that cannot be read. */
  protected abstract parse(text: string): Value | undefined;

  /** Returns the message that tells the user which format the text must have. */
  protected expected(): string {
    return '';
  }

  /** Returns attributes for the `<input>`, which add to the default ones or override them. */
  protected inputAttributes(): InputAttributes {
    return {};
  }

  /** The text that the input shows while it is empty. */
  protected get prompt(): string | undefined {
    return this.promptText;
  }

  protected get shownText(): string {
    return this.draft ?? this.format(this.value);
  }

  protected get input(): HTMLInputElement | null {
    return this.shadowRoot?.querySelector('.typed') ?? null;
  }

  protected get isUnreadable(): boolean {
    return this.draft !== undefined && this.parse(this.draft) === undefined;
  }

  protected override fault(): Fault | undefined {
    return this.isUnreadable ? ['badInput', this.expected()] : undefined;
  }

  protected override dropDraft(): void {
    if (this.draft === undefined) return;
    this.draft = undefined;
    this.stateChanged();
  }

  protected override saveState(forHistory?: boolean): FieldState {
    return { ...super.saveState(forHistory), draft: this.draft };
  }

  protected override restoreState(state: FieldState): void {
    this.draft = state.draft as string | undefined;
    super.restoreState(state);
  }

  /** Handles the input's `input` event. The native event then bubbles on as the field's own. */
  protected typing(event: Event): void {
    const value = this.parse((this.draft = (event.target as HTMLInputElement).value));
    this.enter(value === undefined ? this.parse('')! : value, 'none');
  }

  /** Is called on Enter, and when the field loses the focus. */
  protected finishTyping(): void {
    if (!this.isUnreadable) this.dropDraft();
    this.commit();
  }

  protected inputView(): unknown {
    return html`<input
      class="control typed"
      .value=${live(this.shownText)}
      ?disabled=${this.isDisabled}
      placeholder=${this.prompt ?? nothing}
      ${part(this, 'input', { disabled: this.isDisabled })}
      @input=${this.typing}
      @change=${this.finishTyping}
    />`;
  }

  protected override controlView(): unknown {
    return html`<div class="box" part="box">${this.inputView()}</div>`;
  }

  protected override update(...input: Parameters<Field<Value>['update']>): void {
    super.update(...input);
    const attributes: InputAttributes = { autocomplete: 'off', readonly: this.readonly, ...this.inputAttributes() };
    for (const name in { ...this.#given, ...attributes }) {
      const value = attributes[name] ?? false;
      const text = value === true ? '' : String(value);
      if (value === false) this.input?.removeAttribute(name);
      else if (this.input?.getAttribute(name) !== text) this.input?.setAttribute(name, text);
    }
    this.#given = attributes;
  }
}
