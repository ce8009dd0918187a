import { html, type CSSResultGroup, type PropertyDeclaration, type PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, internalsOf, setState } from '../../core/element/element.js';
import { dropFalseFlag, type FieldRule, type OwnField } from '../../core/element/form-value.js';
import { lazy } from '../../core/element/lazy.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { afterPress } from '../../core/input/after-press.js';
import { NAMING } from './accessible-name.js';
import { Feedback } from './feedback.js';
import { FormValueController, type Fault } from './form-value-controller.js';
import { submitOnEnter } from './implicit-submit.js';
import { sameSnapshot, sameValue, snapshot } from './same-value.js';
import { unpackState } from './saved-state.js';
import { fieldStyles } from './styles.js';
import { text } from './text.js';

const validation = lazy(() => import('../validation/watch.js'));

export type { Fault };

/** All that the user has changed in a field, as JSON can hold it. */
export type FieldState = Record<string, unknown>;

/**
 * A field of a form. A subclass declares `value`, draws `controlView()`, and calls `enter()` for what the user does.
 * The element in its view with the class `control` takes the focus, and the name too unless another has the class `named`.
 *
 * @fires {Event} input - The user is changing the value. It bubbles.
 * @fires {Event} change - The user has changed the value. It bubbles.
 * @cssstate user-invalid - It is not valid, and the user has edited it or tried to submit.
 * @csspart error - Says why what was typed cannot be taken.
 */
export abstract class Field<Value> extends FacetryElement implements OwnField {
  static formAssociated = true;
  static override kind: typeof FacetryElement.kind = 'widget';
  static override events = ['input', 'change'];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = fieldStyles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING];
  }

  /** The name that its value is submitted under. */
  @attr.string() name = '';

  /** What screen readers and messages call it, where no `<label>` does. It is not shown. */
  @attr.string() label?: string;

  /** Turns it off, and leaves it out of what is submitted. */
  @attr.boolean() disabled = false;

  /** Keeps the user from changing it. It is still submitted. */
  @attr.boolean() readonly = false;

  /** Makes it invalid while it is empty. */
  @attr.boolean() required = false;

  /** What to say when it is required and empty. */
  @attr.string() requiredMessage?: string;

  /** When the page checks it, if not as `x-client-validation-support` says. */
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
    historyState: () => (this.#edited ? this.saveState(true) : undefined),
    fault: () => this.fault() ?? this.#missingFault(),
    anchor: () => this.control,
  });
  readonly #feedback: Feedback = new Feedback(this);

  constructor() {
    super();
    setState(this, 'field', true);
    submitOnEnter(this);
    this.addEventListener('click', (event) => event.composedPath()[0] === this && !this.isDisabled && this.activate());
    // No observer tells of a label that has come or changed.
    this.addEventListener('focusin', () => this.requestUpdate());
    whileConnected(this, () => watchRerender(this, { after: () => this.requestUpdate() }));
  }

  /** The form that it belongs to. Given an id, it sets the attribute `form`. */
  get form(): HTMLFormElement | null {
    return internalsOf(this).form;
  }

  // React sets a property wherever there is one.
  set form(id: string | null | undefined) {
    this.#setAttribute('form', id);
  }

  /** The attribute `value`, which is what a reset goes back to. An array is written as JSON. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string | number | readonly (string | number)[] | null | undefined) {
    this.#setAttribute('value', Array.isArray(value) ? JSON.stringify(value) : value?.toString());
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return internalsOf(this).labels;
  }

  /** Whether it is valid and, if not, in what way. */
  get validity(): ValidityState {
    return this.#formValue.current().validity;
  }

  /** Why it is not valid, in words for the user. */
  get validationMessage(): string {
    return this.#formValue.current().validationMessage;
  }

  /** Whether its validity counts: it is neither disabled nor read-only. */
  get willValidate(): boolean {
    return internalsOf(this).willValidate;
  }

  /** Gives `value`. */
  getValue(): Value {
    return this.value;
  }

  /** Sets `value`, in place of anything that is half typed. It fires no event. */
  setValue(value: Value): void {
    this.value = value;
    this.dropDraft();
  }

  /** Whether it is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.#formValue.current().checkValidity();
  }

  /** As `checkValidity()`, and shows the user why not. */
  reportValidity(): boolean {
    if (this.#formValue.isStarted) this.performUpdate();
    return this.#formValue.current().reportValidity();
  }

  /** Makes it invalid with that message, until the message is empty again. */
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
    if (String(value) !== String(this.value)) this.#feedback.touch(false);
  }

  /** @internal */
  present(describedBy?: Element[], invalid?: boolean, styled?: boolean): void {
    this.#feedback.present(describedBy, invalid, styled);
  }

  formResetCallback(): void {
    this.#edited = false;
    this.#feedback.touch(false);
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
    // Not in a template that a framework has filled.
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
    if (NAMING.includes(name)) this.requestUpdate();
  }

  /** A form reads its fields at any moment, so what it would read is brought up to date at once. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // Lit calls this method from its constructor, before the private fields exist.
    if (typeof name !== 'string' || !(#formValue in this)) return;
    if (name === 'value' && !this.#entering) {
      // A framework writes back the value that it has just been told, which must not cost the user what is typed.
      const changed = !sameValue(old, this.value);
      if (changed) this.#beforeEdit = undefined;
      if (changed && this.#formValue.isStarted) this.dropDraft();
    }
    this.#reflect(name);
    this.#formValue.update();
  }

  /** Whether it is disabled, by itself or by a `<fieldset>`. */
  protected get isDisabled(): boolean {
    return this.disabled || this.matches(':disabled');
  }

  /** Whether the user cannot change it. */
  protected get isLocked(): boolean {
    return this.readonly || this.isDisabled;
  }

  /** What takes the focus. */
  protected get control(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.control') ?? null;
  }

  /** The view of what the user operates. */
  protected abstract controlView(): unknown;

  /** What it submits under its name. */
  protected submitted(): readonly (string | File)[] {
    return [this.value ?? ''].flat().map(String);
  }

  /** Whether `required` fails. */
  protected isEmpty(): boolean {
    return this.submitted().every((each) => each === '');
  }

  /** What is wrong with the value, `required` aside. */
  protected fault(): Fault | undefined {
    return undefined;
  }

  /** What to say when `required` fails, if the author has not. */
  protected missing(): string {
    return text(this, 'field.required');
  }

  /** Follows a click on its label. */
  protected activate(): void {
    this.focus();
  }

  /** The value as the markup has it: what a reset goes back to. */
  protected declaredValue(): unknown {
    return this.getAttribute('value');
  }

  protected resetValue(): void {
    this.value = this.declaredValue() as Value;
  }

  /** Takes the declared value, if that has changed. For a subclass whose children declare it. */
  protected followMarkup(): void {
    const declared = snapshot(this.hasAttribute('value') ? null : this.declaredValue());
    if (!sameSnapshot(declared, this.#declared)) this.resetValue();
    this.#declared = declared;
  }

  /** Forgets what is typed and not yet part of the value. */
  protected dropDraft(): void {}

  /** What outlasts Back, and a reply that is older than the user's edit. With nothing, the history keeps none of it. */
  protected saveState(_forHistory?: boolean): FieldState {
    return { value: this.value };
  }

  protected restoreState(state: FieldState): void {
    if ('value' in state) this.value = state.value as Value;
  }

  /** Redraws, and tells the form, after a change of something that is no reactive property. */
  protected stateChanged(): void {
    this.requestUpdate();
    this.#formValue.update();
  }

  /**
   * Takes a value from the user.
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

  /** Ends an edit: fires `change`, if the value is not what it was before. */
  protected commit(): void {
    const changed = !!this.#beforeEdit && !sameSnapshot(this.#beforeEdit.value, snapshot(this.value));
    this.#beforeEdit = undefined;
    afterPress(this, () => this.#edited && this.#feedback.touch(true));
    this.requestUpdate();
    if (changed) this.#fire('change');
  }

  /** Fires `input` and `change` for an edit that `enter()` would miss, since it compares values as JSON. */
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
    this.#feedback.mark(this.control);
    if (this.clientValidation) validation(this)?.enrolField(this);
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

  /** The browser goes by these attributes, so a property that script has set must reach them. */
  #reflect(name: string): void {
    // While the initialisers run, the attributes are not read yet.
    if (!this.#formValue.isStarted && !Reflect.get(this, name)) return;
    if (name === 'disabled' || name === 'readonly') this.toggleAttribute(name, this[name]);
    else if (name === 'name' && this.name !== (this.getAttribute(name) ?? '')) this.setAttribute(name, this.name);
  }

  #missingFault(): Fault | undefined {
    return this.required && this.isEmpty() ? ['valueMissing', this.requiredMessage || this.missing()] : undefined;
  }
}
