import { PlainText } from '../plain-text.js';
import { boxStyles, fieldStyles } from '../styles.js';
import { Inplace } from './inplace.js';
import { inplaceStyles } from './styles.js';

/**
 * Text that becomes a field when it is clicked. Enter saves the edit, and Escape cancels it.
 *
 * @cssstate editing - The field is being edited.
 * @cssstate unsaved - The request to save the value has failed. Saving the edit again repeats the request.
 * @csspart label - The text that is shown while the field is not being edited.
 * @csspart changed - The same text, while the value differs from the one in the markup.
 * @csspart save - The button that saves.
 * @csspart cancel - The button that cancels.
 */
export class InplaceInput extends Inplace(PlainText) {
  static override tag = 'x-inplace-input';
  static override parts = ['label', 'changed'];
  static override styles = [fieldStyles, boxStyles, inplaceStyles];
  static override misplaced = 'label,input,textarea,select,button,:state(field)';
}

declare global {
  interface HTMLElementTagNameMap {
    'x-inplace-input': InplaceInput;
  }
}
