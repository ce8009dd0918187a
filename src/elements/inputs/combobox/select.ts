import { attr } from '../../../core/element/attributes.js';
import { EditableCombobox } from './editable.js';

/** Chooses one value from a list: of `<option>` or `x-select-item` children, of `items`, or from `src`. */
export class Select extends EditableCombobox {
  static override tag = 'x-select';

  /** Lets the user type, to narrow the list down. */
  @attr.boolean({ alias: 'typing-allowed' }) enableManualInput = false;

  /** Whether it has the button that opens the list. */
  @attr.boolean() showButton = true;

  /** With `enable-manual-input`, takes text that is not in the list as the value. Otherwise such text is invalid. */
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
    // What is typed next is a search, and no addition to the label.
    if (this.input?.selectionStart === this.input?.selectionEnd) this.input?.select();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select': Select;
  }
}
