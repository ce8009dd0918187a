import { html, nothing, type CSSResultGroup } from 'lit';
import { live } from 'lit/directives/live.js';
import { attr } from '../../core/element/attributes.js';
import { part } from '../../core/styles/parts.js';
import { Field, type Fault, type FieldState } from './field.js';
import { boxStyles, fieldStyles } from './styles.js';

/** Attributes for the inner `<input>`. One that is `undefined` or false is left out. */
export type InputAttributes = Record<string, string | number | boolean | undefined>;

/**
 * A field that is typed into. What the user types is kept apart from the value, and the value's own text is never read back.
 *
 * @csspart input - What is typed into.
 * @csspart box - The frame around it.
 */
export abstract class TypedField<Value> extends Field<Value> {
  static override parts = ['input'];
  static override styles: CSSResultGroup = [fieldStyles, boxStyles];

  /** What it shows while it is empty. */
  @attr.string({ alias: 'default-label placeholder' }) promptText?: string;

  /** What the user has typed, until that gives way to the value's own text. */
  protected draft?: string;

  #given: InputAttributes = {};

  constructor() {
    super();
    // The browser fires no `change` for text that ends as it began, though the value may have been emptied on the way.
    this.addEventListener('focusout', () => this.draft !== undefined && this.finishTyping());
  }

  /** The text of a value. */
  protected abstract format(value: Value): string;

  /** The value of some text: the empty value for none, and `undefined` if it cannot be read. */
  protected abstract parse(text: string): Value | undefined;

  /** Tells the user what form the text must have. */
  protected expected(): string {
    return '';
  }

  /** More attributes for the `<input>`, or others in place of the usual ones. */
  protected inputAttributes(): InputAttributes {
    return {};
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

  /** Follows each key. The native event goes on from here, as the field's own. */
  protected typing(event: Event): void {
    const value = this.parse((this.draft = (event.target as HTMLInputElement).value));
    this.enter(value === undefined ? this.parse('')! : value, 'none');
  }

  /** Follows Enter, and the loss of the focus. */
  protected finishTyping(): void {
    if (!this.isUnreadable) this.dropDraft();
    this.commit();
  }

  protected inputView(): unknown {
    return html`<input
      class="control typed"
      .value=${live(this.shownText)}
      ?disabled=${this.isDisabled}
      placeholder=${this.promptText ?? nothing}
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
