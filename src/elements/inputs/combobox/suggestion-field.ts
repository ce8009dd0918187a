import { attr } from '../../../core/element/attributes.js';
import type { LoadingMode } from './choice-controller.js';
import { EditableCombobox } from './editable.js';

/** A text field whose list shows as the user types. Its value is that of the item that its text names, or else that text. */
export class SuggestionField extends EditableCombobox {
  static override tag = 'x-suggestion-field';

  /** Lets the arrow keys open the list, with nothing typed. */
  @attr.boolean() manualListOpeningAllowed = false;

  /** The fewest characters that bring suggestions. */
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
