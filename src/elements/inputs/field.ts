import { html, type CSSResultGroup, type PropertyDeclaration, type PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, internalsOf, setState } from '../../core/element/element.js';
import { dropFalseFlag, type FieldRule, type FieldSnapshot, type OwnField } from '../../core/element/form-value.js';
import { fetchModule } from '../../core/element/fetch-module.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { afterPress } from '../../core/input/after-press.js';
import { ARIA_ATTRIBUTES } from './accessible-name.js';
import { Feedback } from './feedback.js';
import { FormValueController, type Fault } from './form-value-controller.js';
import { submitOnEnter } from './implicit-submit.js';
import { sameSnapshot, sameValue, snapshot } from './same-value.js';
import { unpackState } from './saved-state.js';
import { fieldStyles } from './styles.js';
import { text } from './text.js';

/** The page's validation. Only a field with `client-validation` needs it, and the first such field fetches it. */
let validation: typeof import('../validation/watch.js') | undefined;

export type { Fault };

/** Everything that the user has changed in a field. It must be serialisable as JSON. */
export type FieldState = Record<string, unknown>;

/**
 * The base class of form fields. A subclass declares `value`, draws `controlView()`, and calls `enter()` when the user
 * changes the value. The element in its view with the class `control` takes the focus. That element also gets the
 * accessible name, unless another has the class `named`.
 *
 * @fires {Event} input - The user is changing the value. The event bubbles.
 * @fires {Event} change - The user has changed the value. The event bubbles.
 * @cssstate user-invalid - The field is invalid, and the user has edited it or tried to submit.
 * @csspart error - The message that says why the typed text is not accepted.
 */
export abstract class Field<Value> extends FacetryElement implements OwnField {
  static formAssociated = true;
  static override kind: typeof FacetryElement.kind = 'widget';
  static override events = ['input', 'change'];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = fieldStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ARIA_ATTRIBUTES];
  }

  /** The name under which the value is submitted. */
  @attr.string() name = '';

  /** The field's name for screen readers and messages, if it has no `<label>`. This text is not shown. */
  @attr.string() label?: string;

  /** Disables the field, and leaves it out of the submitted data. */
  @attr.boolean() disabled = false;

  /** Stops the user from changing the value. The value is still submitted. */
  @attr.boolean() readonly = false;

  /** Makes the field invalid while it is empty. */
  @attr.boolean() required = false;

  /** The message to show when the field is required and empty. */
  @attr.string() requiredMessage?: string;

  /** When the field is validated. This overrides `x-client-validation-support`. */
  @attr.oneOf(['on-submit', 'on-demand', 'off']) clientValidation?: 'on-submit' | 'on-demand' | 'off';

  abstract value: Value;

  /** @internal */
  whenChanged?: () => void;

  /** True while the value is being set for the user, and not by a script or an attribute. */
  #entering = false;
  #edited = false;
  /** A snapshot of the value before the edit that is under way. `commit()` compares the value with it. */
  #beforeEdit?: { value: unknown };
  /** The value that the field's children declared when they were last read. */
  #declared: unknown = null;
  readonly #formValue: FormValueController = new FormValueController(this, {
    entries: () => this.submitted(),
    parts: () => this.submittedParts(),
    historyState: () => (this.#edited || this.hasPendingText ? this.saveState(true) : undefined),
    fault: () => this.fault() ?? this.#missingFault(),
    anchor: () => this.control,
    isDeferred: () => this.defersValue,
  });
  #hasJoinedValidation = false;
  readonly #feedback: Feedback = new Feedback(this);

  constructor() {
    super();
    setState(this, 'field', true);
    submitOnEnter(this);
    this.addEventListener('click', (event) => event.composedPath()[0] === this && !this.isDisabled && this.activate());
    // Nothing reports a new or changed label, so the name is read again when the field gets the focus.
    this.addEventListener('focusin', () => this.requestUpdate());
    whileConnected(this, () => watchRerender(this, { after: () => this.requestUpdate() }));
  }

  /** The field's form. Assigning an id sets the attribute `form`. */
  get form(): HTMLFormElement | null {
    return internalsOf(this).form;
  }

  // React assigns to a property whenever one exists, so this one needs a setter.
  set form(id: string | null | undefined) {
    this.#setAttribute('form', id);
  }

  /** The attribute `value`, which a reset restores. An array is written as JSON. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string | number | readonly (string | number)[] | null | undefined) {
    this.#setAttribute('value', Array.isArray(value) ? JSON.stringify(value) : value?.toString());
  }

  /** The `<label>` elements that name the field. */
  get labels(): NodeList {
    return internalsOf(this).labels;
  }

  /** Whether the field is valid and, if not, which constraint it fails. */
  get validity(): ValidityState {
    return this.#formValue.current().validity;
  }

  /** The message that tells the user why the field is invalid. */
  get validationMessage(): string {
    return this.#formValue.current().validationMessage;
  }

  /** Whether the field is validated. A disabled or read-only field is not. */
  get willValidate(): boolean {
    return internalsOf(this).willValidate;
  }

  /** Returns `value`. */
  getValue(): Value {
    return this.value;
  }

  /** Sets `value`, and discards any text that is half typed. No event is fired. */
  setValue(value: Value): void {
    this.value = value;
    this.dropDraft();
  }

  /** Returns whether the field is valid, and fires `invalid` if it is not. */
  checkValidity(): boolean {
    return this.#formValue.current().checkValidity();
  }

  /** Works like `checkValidity()`, and also shows the user why the field is invalid. */
  reportValidity(): boolean {
    if (this.#formValue.isStarted) this.performUpdate();
    return this.#formValue.current().reportValidity();
  }

  /** Makes the field invalid with that message. An empty message clears the error. */
  setCustomValidity(message: string): void {
    if (this.#formValue.setCustomError(message)) this.stateChanged();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    if (this.#formValue.isStarted && !this.hasUpdated) this.performUpdate();
    if (this.control) this.control.focus(options);
    else super.focus(options);
  }

  /** @internal */
  patchState(rule: FieldRule, patchMarkup: () => void): void {
    const kept = this.saveState();
    const [value, beforeEdit] = [this.value, this.#beforeEdit];
    patchMarkup();
    this.followMarkup();
    if (rule === 'take') {
      this.resetValue();
      if (this.validity.badInput) this.dropDraft();
    } else if (rule === 'keep') {
      this.#asUser(() => this.restoreState(kept));
      this.#beforeEdit = beforeEdit;
    }
    if (String(value) !== String(this.value)) this.#feedback.setTouched(false);
  }

  /** @internal */
  takeSnapshot(): FieldSnapshot {
    const state = this.saveState();
    const restore = (): void => {
      this.dropDraft();
      if (Object.keys(state).length) this.restoreState(state);
      else this.resetValue();
      this.#beforeEdit = undefined;
      this.#edited = false;
      this.#feedback.setTouched(false);
      this.stateChanged();
    };
    return { content: [this.validity.badInput, ...this.submitted()], restore };
  }

  /** @internal */
  present(describedBy?: Element[], invalid?: boolean, styled?: boolean): void {
    this.#feedback.present(describedBy, invalid, styled);
  }

  formResetCallback(): void {
    this.#edited = false;
    this.#feedback.setTouched(false);
    this.resetValue();
    this.dropDraft();
    this.stateChanged();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  formAssociatedCallback(): void {
    this.#formValue.current();
  }

  formStateRestoreCallback(packed: unknown, mode: 'restore' | 'autocomplete'): void {
    const state = unpackState(this, packed);
    if (mode === 'autocomplete' && typeof packed === 'string') this.enter(packed as Value);
    else if (state) this.#asUser(() => this.restoreState(state as FieldState));
    this.#edited ||= !!state;
    this.stateChanged();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A field inside a template that a framework has filled has no render root, and stays inactive.
    if (!this.renderRoot) return;
    this.formAssociatedCallback();
    if (this.hasUpdated) return;
    whenParsed(() => {
      this.followMarkup();
      this.requestUpdate();
    });
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    dropFalseFlag(this, name, value);
    if (ARIA_ATTRIBUTES.includes(name)) this.requestUpdate();
  }

  /** A form can read its fields at any moment, so the form value is updated at once and not at the next render. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // Lit's constructor and the initialisers above call this method before the controller exists.
    if (typeof name !== 'string' || !(#formValue in this) || !this.#formValue) return;
    if (name === 'value' && !this.#entering) {
      // A framework writes back the value that it has just received. That must not discard what the user is typing.
      const changed = !sameValue(old, this.value);
      if (changed) this.#beforeEdit = undefined;
      if (changed && this.#formValue.isStarted) this.dropDraft();
    }
    this.#reflect(name);
    this.#formValue.update();
  }

  /** Whether the field is disabled, by its own attribute or by a `<fieldset>`. */
  protected get isDisabled(): boolean {
    return this.disabled || this.matches(':disabled');
  }

  /** Whether the field is read-only or disabled. */
  protected get isLocked(): boolean {
    return this.readonly || this.isDisabled;
  }

  /** The element that takes the focus. */
  protected get control(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.control') ?? null;
  }

  /** True while `value` is costly to read. The form then keeps the older value, and only the validity is updated. */
  protected get defersValue(): boolean {
    return false;
  }

  /** Whether the field holds typed text that has not been entered as a value. Back must restore that text too. */
  protected get hasPendingText(): boolean {
    return false;
  }

  /** Returns the template of the control that the user operates. */
  protected abstract controlView(): unknown;

  /** Returns the values to submit under the field's name. */
  protected submitted(): readonly (string | File)[] {
    return [this.value ?? ''].flat().map(String);
  }

  /** Returns the parts of the value that are submitted under names of their own, such as the ends of a range. */
  protected submittedParts(): [name: string, value: string][] {
    return [];
  }

  /** Returns whether the field is empty, which fails `required`. */
  protected isEmpty(): boolean {
    return this.submitted().every((each) => each === '');
  }

  /** Returns why the value is invalid. `required` is checked separately. */
  protected fault(): Fault | undefined {
    return undefined;
  }

  /** Returns the message for an empty required field that has no `required-message`. */
  protected missing(): string {
    return text(this, 'field.required');
  }

  /** Is called when the field's label is clicked. */
  protected activate(): void {
    this.focus();
  }

  /** Returns the value that the markup declares, which a reset restores. */
  protected declaredValue(): unknown {
    return this.getAttribute('value');
  }

  protected resetValue(): void {
    this.value = this.declaredValue() as Value;
  }

  /** Resets the value if the declared value has changed. Call this in a subclass whose children declare the value. */
  protected followMarkup(): void {
    const declared = snapshot(this.hasAttribute('value') ? null : this.declaredValue());
    if (!sameSnapshot(declared, this.#declared)) this.resetValue();
    this.#declared = declared;
  }

  /** Discards typed text that is not yet part of the value. */
  protected dropDraft(): void {}

  /**
   * Returns the state to keep across Back, and across a reply that is older than the user's edit. Return an empty
   * object to keep the state out of the history.
   */
  protected saveState(_forHistory?: boolean): FieldState {
    return { value: this.value };
  }

  protected restoreState(state: FieldState): void {
    if ('value' in state) this.value = state.value as Value;
  }

  /** Redraws the field and updates its form. Call this after changing state that is not a reactive property. */
  protected stateChanged(): void {
    this.requestUpdate();
    this.#formValue.update();
  }

  /**
   * Sets a value that the user has entered.
   *
   * @param events - `change` fires `input` and then `change`. With `none`, the caller lets a native `input` through.
   */
  protected enter(value: Value, events: 'change' | 'input' | 'none' = 'change'): void {
    const before = snapshot(this.value);
    this.#beforeEdit ??= { value: before };
    this.#edited = true;
    this.#asUser(() => (this.value = value));
    if (events !== 'none' && !sameSnapshot(snapshot(this.value), before)) this.#fire('input');
    if (events === 'change') this.commit();
  }

  /** Works like `enter()` for a field that defers its value: runs `change`, and fires `input` without reading the result. */
  protected enterUnread(change: () => void): void {
    this.#beforeEdit ??= { value: snapshot(this.value) };
    change();
    this.#fire('input');
  }

  /** Ends an edit, and fires `change` if the value differs from the one before the edit. */
  protected commit(): void {
    const changed = !!this.#beforeEdit && !sameSnapshot(this.#beforeEdit.value, snapshot(this.value));
    this.#beforeEdit = undefined;
    afterPress(this, () => this.#edited && this.#feedback.setTouched(true));
    this.requestUpdate();
    if (changed) this.#fire('change');
  }

  /** Fires `input` and `change` for an edit that was made without `enter()`, or that leaves an equal value. */
  protected fireEdit(): void {
    this.#fire('input');
    this.commit();
    this.#fire('change');
  }

  protected override view(): unknown {
    return html`${this.controlView()} ${this.#feedback.view(() => (this.isLocked ? undefined : this.fault()))}`;
  }

  protected override firstUpdated(): void {
    if (this.autofocus && native(document).activeElement === native(document).body) this.focus();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#feedback.updateControl(this.control);
    if (this.clientValidation) void this.#joinValidation();
  }

  /** Registers the field with the page's validation, once. */
  async #joinValidation(): Promise<void> {
    if (this.#hasJoinedValidation) return;
    this.#hasJoinedValidation = true;
    validation ??= await fetchModule(() => import('../validation/watch.js'));
    validation.registerField(this);
  }

  #setAttribute(name: string, text?: string | null): void {
    if (text == null) this.removeAttribute(name);
    else this.setAttribute(name, text);
  }

  #asUser(action: () => void): void {
    this.#entering = true;
    action();
    this.#entering = false;
  }

  /** Fires an event as a native field does. */
  #fire(type: 'input' | 'change'): void {
    this.#edited = true;
    this.stateChanged();
    this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  /**
   * The browser reads these attributes and not the properties, so a property that a script sets is copied to its
   * attribute.
   */
  #reflect(name: string): void {
    // The attributes have not been read yet while the initialisers run, so a default value must not overwrite them.
    if (!this.#formValue.isStarted && !Reflect.get(this, name)) return;
    if (name === 'disabled' || name === 'readonly') this.toggleAttribute(name, this[name]);
    else if (name === 'name' && this.name !== (this.getAttribute(name) ?? '')) this.setAttribute(name, this.name);
  }

  #missingFault(): Fault | undefined {
    return this.required && this.isEmpty() ? ['valueMissing', this.requiredMessage || this.missing()] : undefined;
  }
}
