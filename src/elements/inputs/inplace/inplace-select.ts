import { attr } from '../../../core/element/attributes.js';
import type { Choice } from '../choices.js';
import { Combobox } from '../combobox/combobox.js';
import { comboboxStyles } from '../combobox/styles.js';
import { Inplace } from './inplace.js';
import { inplaceStyles } from './styles.js';

/**
 * Text that becomes a list to choose from when it is clicked.
 *
 * @cssstate editing - The field is being edited.
 * @cssstate unsaved - The request to save the value has failed. Saving the edit again repeats the request.
 * @csspart label - The text that is shown while the field is not being edited.
 * @csspart changed - The same text, while the value differs from the one in the markup.
 * @csspart save - The button that saves.
 * @csspart cancel - The button that cancels.
 */
export class InplaceSelect extends Inplace(Combobox) {
  static override tag = 'x-inplace-select';
  static override parts = ['label', 'changed'];
  static override styles = [comboboxStyles, inplaceStyles];

  /** Whether the list opens as an edit starts. */
  @attr.boolean() openOnEdit = true;

  /** Whether choosing an item saves the edit. If not, Enter, the button or leaving the field saves it. */
  @attr.boolean() saveOnSelect = true;

  override edit(): void {
    const starts = !this.isEditState();
    super.edit();
    if (starts && this.openOnEdit) this.showPopup();
  }

  /** Starts an edit, and opens the list. */
  override showPopup(): void {
    super.edit();
    if (this.isEditState()) super.showPopup();
  }

  override save(): void {
    this.hidePopup();
    super.save();
  }

  override cancel(): void {
    this.hidePopup();
    super.cancel();
  }

  protected override get shownValue(): string {
    return this.held ?? this.value;
  }

  protected override take(choice: Choice): void {
    super.take(choice);
    if (this.saveOnSelect) this.save();
  }

  protected override onKey(event: KeyboardEvent): boolean {
    const { isOpen } = this.list;
    // These keys are left for the editor, which ends the edit. If nothing is chosen, Escape closes the list and cancels
    // at once.
    if (event.key === 'Enter' && !isOpen && this.held !== undefined) return false;
    if (event.key === 'Escape' && this.held === undefined) {
      this.hidePopup();
      return false;
    }
    return super.onKey(event);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-inplace-select': InplaceSelect;
  }
}
