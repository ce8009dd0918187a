import { Directive, ElementRef, forwardRef, inject, Renderer2, type AfterContentChecked } from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';

/**
 * The members of a field that the accessor uses. In server-side rendering the element is a plain one, and has none of
 * them.
 */
interface FieldElement extends Element {
  value?: unknown;
  validity?: ValidityState;
  validationMessage?: string;
  willValidate?: boolean;
  formResetCallback?(): void;
}

const self = forwardRef(() => FacetryValueAccessor);

/**
 * Joins every Facetry field to `ngModel`, `formControl` and `formControlName`. Add it to a component's `imports`.
 *
 * What the field itself finds wrong is an error of the control, under the name of its flag in `ValidityState`:
 * `{ rangeOverflow: { message } }`.
 */
@Directive({
  // Angular's compiler reads this from the source, so it is written out. A test holds it to the manifest.
  selector: `x-autocomplete, x-calendar, x-date-chooser, x-date-range-chooser,
    x-drop-down-field, x-editor, x-file-upload, x-inplace-input,
    x-inplace-select, x-input-number-slider, x-input-number-spinner, x-input-text, x-input-textarea, x-select,
    x-select-boolean-checkbox, x-select-many-checkbox, x-select-one-radio, x-spinner, x-suggestion-field,
    x-tab-set, x-two-list-selection, x-ordering-list`,
  host: { '(input)': 'entered($event)', '(change)': 'followValidity()', '(focusout)': 'left($event)' },
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: self, multi: true },
    { provide: NG_VALIDATORS, useExisting: self, multi: true },
  ],
})
export class FacetryValueAccessor implements ControlValueAccessor, Validator, AfterContentChecked {
  readonly #field = inject<ElementRef<FieldElement>>(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  #changed?: (value: unknown) => void;
  #touched?: () => void;
  #revalidate?: () => void;
  #control?: AbstractControl;
  /** The errors that Angular was last told of, as JSON. */
  #reportedErrors = 'null';

  writeValue(value: unknown): void {
    // After `reset()` the field, too, must forget that it was edited, and any text that it could not read.
    if (this.#control?.pristine && this.#control.untouched) this.#field.formResetCallback?.();
    this.#renderer.setProperty(this.#field, 'value', value ?? null);
  }

  setDisabledState(disabled: boolean): void {
    this.#renderer.setProperty(this.#field, 'disabled', disabled);
  }

  registerOnChange(changed: (value: unknown) => void): void {
    this.#changed = changed;
  }

  registerOnTouched(touched: () => void): void {
    this.#touched = touched;
  }

  registerOnValidatorChange(revalidate: () => void): void {
    this.#revalidate = revalidate;
  }

  validate(control: AbstractControl): ValidationErrors | null {
    const errors = this.#errors();
    this.#control = control;
    this.#reportedErrors = JSON.stringify(errors);
    return errors;
  }

  /** A bound limit, or choices that come late, change the validity of a value that stays the same. */
  ngAfterContentChecked(): void {
    if (this.#control) queueMicrotask(() => this.followValidity());
  }

  protected entered({ target }: Event): void {
    if (target === this.#field) this.#changed?.(this.#field.value);
  }

  protected left({ relatedTarget }: FocusEvent): void {
    if (this.#field.contains(relatedTarget as Node | null)) return;
    this.#touched?.();
    this.followValidity();
  }

  protected followValidity(): void {
    const errors = JSON.stringify(this.#errors());
    if (errors === this.#reportedErrors) return;
    this.#reportedErrors = errors;
    this.#revalidate?.();
  }

  #errors(): ValidationErrors | null {
    const { validity, validationMessage: message, willValidate } = this.#field;
    if (!willValidate || !validity || validity.valid) return null;
    const errors: ValidationErrors = {};
    for (const flag in validity) if (validity[flag as keyof ValidityState]) errors[flag] = { message };
    return errors;
  }
}
