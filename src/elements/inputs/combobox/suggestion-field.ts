import { attr } from '../../../core/element/attributes.js';
import type { LoadingMode } from './choice-controller.js';
import { EditableCombobox } from './editable.js';

/**
 * A text field whose list opens as the user types. If the text is an item's label, the value is that item's value.
 * Otherwise it is the text.
 */
export class SuggestionField extends EditableCombobox {
  static override tag = 'x-suggestion-field';

  /** Lets the arrow keys open the list before anything is typed. */
  @attr.boolean() manualListOpeningAllowed = false;

  /** The minimum number of characters to type before suggestions appear. */
  override suggestionMinChars = 1;

  protected override get hasButton(): boolean {
    return false;
  }

  protected override usualMode(): LoadingMode {
    return 'ajax';
  }

  protected override onKey(event: KeyboardEvent): boolean {
    const opens = !this.list.isOpen && /^Arrow(Up|Down)$/.test(event.key);
    return (!opens || this.manualListOpeningAllowed) && super.onKey(event);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-suggestion-field': SuggestionField;
  }
}
