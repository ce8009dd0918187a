import type { Entry, Mask } from '../../data/formats/mask.js';

/**
 * Formats the text of an input while the user types. A browser forgets its undo history when a script changes the text,
 * so this class keeps its own.
 */
export class MaskTyping {
  #undo: Entry[] = [];
  #redo: Entry[] = [];
  /** The text after the last edit. If the next edit starts from other text, a script has set the value in between. */
  #last = '';

  /** Formats the input after an edit that started from the text `before`. */
  format(mask: Mask, input: HTMLInputElement, before: string, { inputType = '' }: Partial<InputEvent>): void {
    if (inputType.startsWith('history')) return;
    const entry = mask.edit(before, entryOf(input), inputType);
    if (before !== this.#last) this.#undo = [];
    if (entry.text !== before) {
      this.#undo.push({ text: before, caret: before.length });
      this.#redo = [];
    }
    this.#show(input, entry);
  }

  /** Carries out the undo or the redo that a key or a menu asks for, and fires `input` as the browser would. */
  travel(event: KeyboardEvent | InputEvent): void {
    const inputType = event instanceof InputEvent ? event.inputType : historyTypeOf(event);
    if (!inputType?.startsWith('history')) return;
    event.preventDefault();
    const input = event.target as HTMLInputElement;
    const [from, to] = inputType === 'historyUndo' ? [this.#undo, this.#redo] : [this.#redo, this.#undo];
    if (!from.length || input.readOnly || input.value !== this.#last) return;
    to.push(entryOf(input));
    this.#show(input, from.pop()!);
    input.dispatchEvent(new InputEvent('input', { inputType, bubbles: true, composed: true }));
  }

  #show(input: HTMLInputElement, { text, caret }: Entry): void {
    this.#last = text;
    if (input.value !== text) input.value = text;
    if (input.selectionStart !== null) input.setSelectionRange(caret, caret);
  }
}

const entryOf = ({ value, selectionEnd }: HTMLInputElement): Entry => ({
  text: value,
  caret: selectionEnd ?? value.length,
});

function historyTypeOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (key.toLowerCase() === 'z') return shiftKey ? 'historyRedo' : 'historyUndo';
  return key === 'y' && ctrlKey ? 'historyRedo' : undefined;
}
