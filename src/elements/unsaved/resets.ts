// A reset goes back to the markup, which after a refusal holds the refused text. This restores the saved values instead.
import { ownerOf } from '../../ajax/fields.js';
import { listen } from '../../core/dom/dom.js';
import { sameList } from '../shared/same-list.js';
import type { FieldEdits } from './field-edits.js';
import { resetField, snapshotOf } from './field-snapshot.js';

const isResetButton = (node: EventTarget): node is HTMLButtonElement | HTMLInputElement =>
  (node instanceof HTMLButtonElement || node instanceof HTMLInputElement) && node.type === 'reset';

/**
 * Follows the resets in a document or a shadow root, until the returned function is called.
 *
 * @param onReset - Is called after each reset, with the fields that the user had touched.
 */
export function watchResets(
  root: Node,
  fields: FieldEdits,
  onReset: (form: Element, touched: Element[]) => void,
): () => void {
  /** The form whose reset button is being pressed. */
  let pressed: Element | null | undefined;

  const notePress = (event: Event): void => {
    const button = event.composedPath().find(isResetButton);
    if (!button) return;
    pressed = button.form;
    setTimeout(() => (pressed = undefined));
  };

  /** Returns the function that restores a field once the browser has reset it. */
  const prepare = (field: Element, form: Element): (() => void) | undefined => {
    // A script resets a form to empty it, or to show the defaults that it has just set.
    const saved = form === pressed || fields.hasEditedMarkup(field) ? fields.savedOf(field) : undefined;
    if (!saved) return undefined;
    resetField(field);
    const { content } = snapshotOf(field);
    // A value that a script sets after the reset stays.
    return () => sameList(content, snapshotOf(field).content) && saved.restore();
  };

  const reset = (event: Event): void => {
    if (event.defaultPrevented) return;
    const form = event.target as Element;
    const touched = fields.resettable.filter((field) => ownerOf(field) === form);
    const restores = touched.map((field) => prepare(field, form));
    for (const field of touched) fields.endEdit(field);
    // The browser resets the values only after this event.
    setTimeout(() => {
      for (const restore of restores) restore?.();
      for (const field of touched) fields.endEdit(field);
      onReset(form, touched);
    });
  };

  const stops = [listen(root, 'click', notePress, true), listen(root, 'reset', reset)];
  return () => stops.forEach((stop) => stop());
}
