import { InputNumberSpinner } from './input-number-spinner.js';

/** A number field with step buttons, under its OpenFaces name. */
export class Spinner extends InputNumberSpinner {
  static override tag = 'x-spinner';
}

declare global {
  interface HTMLElementTagNameMap {
    'x-spinner': Spinner;
  }
}
