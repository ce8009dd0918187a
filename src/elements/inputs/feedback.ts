import { html, nothing } from 'lit';
import { setState } from '../../core/element/element.js';
import { referredTo } from '../../core/element/labels.js';
import { accessibleName, nameControl } from './accessible-name.js';
import type { Fault, Field } from './field.js';

/** What a field shows of being invalid, and what its control tells a screen reader. */
export class Feedback {
  readonly #field: Field<unknown>;
  /** The user has edited it or tried to submit, and so is to be told. */
  #touched = false;
  /** What validation says, while that speaks for the field. */
  #presented?: { describedBy: Element[]; invalid: boolean; styled: boolean };

  constructor(field: Field<unknown>) {
    this.#field = field;
    field.addEventListener('invalid', () => this.touch(true));
  }

  touch(touched: boolean): void {
    this.#touched = touched;
    this.#field.requestUpdate();
  }

  present(describedBy?: Element[], invalid = false, styled = true): void {
    this.#presented = describedBy && { describedBy, invalid, styled };
    this.touch(invalid && this.#touched);
  }

  /** The browser says the rest as the form is submitted, but text that is not taken must not pass for taken until then. */
  view(fault: () => Fault | undefined): unknown {
    const [flag, message] = (this.#touched && !this.#presented && fault()) || [];
    const shown = flag && flag !== 'valueMissing' ? message : nothing;
    return html`<div part="error" class="error" aria-live="polite">${shown}</div>`;
  }

  /** Follows the drawing of the view. */
  mark(control: Element | null): void {
    const [field, presented] = [this.#field, this.#presented];
    const { validity, willValidate, required, renderRoot } = field;
    const invalid =
      (presented?.invalid ?? (this.#touched && willValidate && !validity.valid)) || field.ariaInvalid === 'true';
    const named = renderRoot.querySelector('.named') ?? control;
    const error = renderRoot.querySelector('.error')!;
    const reasons = presented?.describedBy ?? (error.textContent ? [error] : []);
    setState(field, 'user-invalid', invalid && presented?.styled !== false);
    if (!named) return;
    const describedBy = [...reasons, ...referredTo(field, 'aria-describedby')];
    nameControl(named, { name: accessibleName(field), required, invalid, describedBy });
  }
}
