import { ancestry } from '../../core/dom/dom.js';
import { showNotice } from '../../core/overlay/notice.js';
import { fieldsIn, isGroup, labelOf, type Control } from './controls.js';
import { clientProblems, serverProblems } from './presentation.js';
import { isBlocking, sentenceOf } from './problem.js';
import { text } from './text.js';

/** The `invalid` events that Facetry has fired. Any other such event comes from the browser's own validation. */
export const ownEvents = new WeakSet<Event>();

/**
 * Fires `invalid` as the browser does, which makes tabs, panels and tables reveal the field. Returns false if the event
 * was cancelled.
 */
export function fireInvalid(field: Control): boolean {
  const event = new Event('invalid', { cancelable: true });
  ownEvents.add(event);
  return field.dispatchEvent(event);
}

function takeFocus(field: Control): boolean {
  for (const node of ancestry(field)) if (node instanceof HTMLDetailsElement) node.open = true;
  const target = isGroup(field) ? fieldsIn(field).find((each) => !isGroup(each) && each.checkVisibility()) : field;
  target?.focus({ preventScroll: true });
  if (!target?.matches(':focus-within')) return false;
  const { top, bottom } = target.getBoundingClientRect();
  // Leave room for the field's label above it and its message below it.
  const tight = top < 48 || bottom > innerHeight - 48;
  target.scrollIntoView({ block: tight ? 'center' : 'nearest', inline: 'nearest' });
  return true;
}

/**
 * Focuses the first of the invalid fields. If that one is hidden, the next visible one gets the focus, and a notice
 * gives the message.
 */
export function focusFirst(fields: readonly Control[]): void {
  const [first] = fields;
  if (!first || takeFocus(first)) return;
  // A table is about to draw the field's row again, because it has scrolled off screen.
  if (first.closest('.x-table-view') && !first.checkVisibility()) return;
  fields.some(takeFocus);
  const problem = [...clientProblems(first), ...serverProblems(first)].find(isBlocking);
  if (problem) showNotice(first, text(first, 'validation.labelled', labelOf(first), sentenceOf(problem)));
}
