// The keys and the clicks in an open editor.
import { directionOf } from '../../../../core/dom/direction.js';
import { focusedElement, listen } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import type { CellEditor } from './cell-editor.js';
import type { Move } from './moves.js';
import type { OpenEditor } from './open-editor.js';
import { insertText, isCommand, isComposing, isTextControl, sendKey } from './typing.js';

function arrowMove(key: string, element: Element): Move | undefined {
  if (key === 'ArrowDown' || key === 'ArrowUp') return { by: 'row', step: key === 'ArrowDown' ? 1 : -1 };
  if (key !== 'ArrowRight' && key !== 'ArrowLeft') return undefined;
  return { by: 'column', step: (key === 'ArrowRight' ? 1 : -1) * directionOf(element) };
}

/** Whether an event comes from a popup inside the editor, such as a calendar, which has keys of its own. */
function isInPopup(event: Event, box: Element): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(box)).some((node) => native(node).matches?.('[popover],dialog'));
}

const holdsSeveral = (field: Element): boolean => field.localName === 'x-select' && Reflect.get(field, 'multiple');

export function listenToEditor(editor: CellEditor, open: OpenEditor): void {
  const { box, field } = open;
  /** The field is getting a copy of Enter, with which it takes the active item of its list. */
  let isForwarding = false;
  const isOwn = (event: KeyboardEvent): boolean =>
    editor.open === open && !isForwarding && !isComposing(event) && !isInPopup(event, box);

  /** Enter and Tab are taken before the field sees them, because a closed list would open for Enter. */
  const onCommitKey = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (!isOwn(event) || (key !== 'Enter' && key !== 'Tab') || altKey) return;
    const control = focusedElement()!;
    if (key === 'Enter' && control.matches('button,a')) return;
    // In a field with chips, Enter adds the typed text or the active item, and the edit goes on.
    const hasChips = holdsSeveral(field.element);
    const adds =
      hasChips && (control.hasAttribute('aria-activedescendant') || (control as HTMLInputElement).value?.trim());
    if (adds && key === 'Enter' && !ctrlKey && !metaKey) return;
    event.stopPropagation();
    const { listSettled } = open;
    if (listSettled && !isTextControl(control)) {
      // What the user has typed chooses an item only once the items have come.
      event.preventDefault();
      return editor.heldKeys.until(
        listSettled.then(() => editor.open === open),
        event,
      );
    }
    if (control.matches('[role=combobox][aria-expanded=true]')) {
      isForwarding = true;
      sendKey(hasChips ? 'Tab' : 'Enter');
      isForwarding = false;
    }
    if (key === 'Enter') event.preventDefault();
    if (ctrlKey || metaKey) {
      // Ctrl+Enter has a meaning on the cell.
      editor.finish();
      if (key === 'Enter') sendKey(event);
      return;
    }
    // After the last editable cell, Tab goes on from that cell to whatever follows the table.
    if (editor.finishAndMove({ by: key === 'Tab' ? 'editable' : 'row', step: shiftKey ? -1 : 1 }))
      event.preventDefault();
  };

  /** A list would take Escape to close itself, and keep what was typed for the next commit. */
  const onEscapeInList = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !isOwn(event) || focusedElement()?.role !== 'combobox') return;
    event.preventDefault();
    event.stopPropagation();
    editor.cancel();
  };

  /** The only Enter that comes this far is Alt+Enter. */
  const onOtherKey = (event: KeyboardEvent): void => {
    if (!isOwn(event) || event.defaultPrevented) return;
    const { key, shiftKey } = event;
    const movesOn = open.isTyping && field.isPlainText && !shiftKey && !isCommand(event);
    const move = movesOn ? arrowMove(key, box) : undefined;
    if (move) editor.finishAndMove(move);
    else if (key === 'Escape') editor.cancel();
    else if (key === 'F2' && open.isTyping) open.isTyping = false;
    else if (key === 'F2') editor.finish();
    else if (key === 'Enter' && focusedElement() instanceof HTMLTextAreaElement) insertText('\n');
    else if (!field.handleKey?.(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };

  listen(box, 'keydown', onCommitKey, true);
  listen(box, 'keydown', onEscapeInList, true);
  listen(box, 'keydown', onOtherKey);
  // A phone's keyboard may send Enter as nothing but a line break.
  listen<InputEvent>(box, 'beforeinput', (event) => {
    if (event.inputType !== 'insertLineBreak' || editor.open !== open) return;
    event.preventDefault();
    editor.finishAndMove({ by: 'row', step: 1 });
  });
  listen(box, 'mousedown', (event) => {
    open.isTyping = false;
    if (event.target === box) event.preventDefault();
  });
  // An item that the user picks from a list is the whole edit, unless the field holds several.
  const onPick = (): void => {
    if (!isForwarding && !field.element.hasAttribute('tokens') && !holdsSeveral(field.element))
      queueMicrotask(() => editor.open === open && editor.finish());
  };
  listen(box, 'selectitem', onPick, true);
}
