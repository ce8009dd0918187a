import { nothing } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { EditableCombobox } from './editable.js';

/**
 * A text field with a list to pick from. If the text is an item's label, the value is that item's value. Otherwise it
 * is the text.
 */
export class DropDownField extends EditableCombobox {
  static override tag = 'x-drop-down-field';

  /** The side that the button is on. In right-to-left text, left and right change places. */
  @attr.oneOf(['left', 'right']) buttonAlignment: 'left' | 'right' = 'right';

  /** Changes the value as the arrow keys move through the list. Escape then restores the earlier value. */
  @attr.boolean() changeValueOnSelect = false;

  /** The value and the typed text before the arrow keys changed them. */
  #before?: { value: string; draft?: string };

  override hidePopup(): void {
    const followed = this.#before && this.draft === undefined;
    this.#before = undefined;
    super.hidePopup();
    if (followed) this.commit();
  }

  protected override moveTo(index: number): void {
    super.moveTo(index);
    const choice = this.changeValueOnSelect && this.list.activeChoice;
    if (!choice) return;
    this.#before ??= { value: this.value, draft: this.draft };
    this.draft = undefined;
    this.choiceController.remember(choice);
    this.enter(choice.value, 'input');
  }

  protected override onKey(event: KeyboardEvent): boolean {
    if (event.key === 'Escape' && this.#before) {
      this.enter(this.#before.value, 'input');
      this.draft = this.#before.draft;
    }
    return super.onKey(event);
  }

  protected override typing(event: Event): void {
    this.#before = undefined;
    super.typing(event);
  }

  protected override boxContent(): unknown[] {
    const [entry, button] = super.boxContent();
    return this.buttonAlignment === 'left' ? [button, entry] : [nothing, entry, button];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drop-down-field': DropDownField;
  }
}
