import { attr } from '../../../core/element/attributes.js';
import { EditableCombobox } from './editable.js';

/**
 * A field for choosing one value from a list. The choices come from `<option>` or `x-select-item` children, from
 * `items`, or from `src`.
 */
export class Select extends EditableCombobox {
  static override tag = 'x-select';

  /** Lets the user type to filter the list. */
  @attr.boolean({ alias: 'typing-allowed' }) enableManualInput = false;

  /** Whether to show the button that opens the list. */
  @attr.boolean() showButton = true;

  /** With `enable-manual-input`, accepts text that is not in the list as the value. Otherwise such text is invalid. */
  override customValueAllowed = false;

  protected override get isEditable(): boolean {
    return this.enableManualInput;
  }

  protected override get hasButton(): boolean {
    return this.showButton;
  }

  protected override onBoxClick(onButton: boolean): void {
    if (onButton || !this.isEditable) return super.onBoxClick(onButton);
    if (this.list.isOpen || this.draft !== undefined) return;
    this.showPopup();
    // Select the label, so that typing starts a new search and does not add to it.
    if (this.input?.selectionStart === this.input?.selectionEnd) this.input?.select();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select': Select;
  }
}
