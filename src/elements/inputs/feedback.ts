import { html, nothing } from 'lit';
import { setState } from '../../core/element/element.js';
import { referredTo } from '../../core/element/labels.js';
import { accessibleName, setControlAria } from './accessible-name.js';
import type { Fault, Field } from './field.js';

/** Shows that a field is invalid, and sets the ARIA state of its control. */
export class Feedback {
  readonly #field: Field<unknown>;
  /** True once the user has edited the field or tried to submit. Errors are shown only from then on. */
  #touched = false;
  /** The state that the validation tags supply. While it is set, they show the messages and the field does not. */
  #presented?: { describedBy: Element[]; invalid: boolean; styled: boolean };

  constructor(field: Field<unknown>) {
    this.#field = field;
    field.addEventListener('invalid', () => this.setTouched(true));
  }

  setTouched(touched: boolean): void {
    this.#touched = touched;
    this.#field.requestUpdate();
  }

  present(describedBy?: Element[], invalid = false, styled = true): void {
    this.#presented = describedBy && { describedBy, invalid, styled };
    this.setTouched(invalid && this.#touched);
  }

  /**
   * Shows every error but a missing value, which the browser reports on submit. Rejected text must not look accepted
   * until then.
   */
  view(fault: () => Fault | undefined): unknown {
    const [flag, message] = (this.#touched && !this.#presented && fault()) || [];
    const shown = flag && flag !== 'valueMissing' ? message : nothing;
    return html`<div part="error" class="error" aria-live="polite">${shown}</div>`;
  }

  /** Updates the field's state and the control's ARIA attributes. The field calls this after each render. */
  updateControl(control: Element | null): void {
    const [field, presented] = [this.#field, this.#presented];
    const { validity, willValidate, renderRoot } = field;
    const required = field.required || field.ariaRequired === 'true';
    const invalid =
      (presented?.invalid ?? (this.#touched && willValidate && !validity.valid)) || field.ariaInvalid === 'true';
    const named = renderRoot.querySelector('.named') ?? control;
    const error = renderRoot.querySelector('.error')!;
    const reasons = presented?.describedBy ?? (error.textContent ? [error] : []);
    setState(field, 'user-invalid', invalid && presented?.styled !== false);
    if (!named) return;
    const describedBy = [...reasons, ...referredTo(field, 'aria-describedby')];
    setControlAria(named, { name: accessibleName(field), required, invalid, describedBy });
  }
}
