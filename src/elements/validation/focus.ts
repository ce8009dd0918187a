import { ancestry } from '../../core/dom/dom.js';
import { showNotice } from '../../core/overlay/notice.js';
import { fieldsIn, isGroup, labelOf, type Control } from './controls.js';
import { foundIn, servedFor } from './presentation.js';
import { blocks, sentenceOf } from './problem.js';
import { text } from './text.js';

/** The `invalid` events that are ours, and no sign of the browser's own validation. */
export const ownEvents = new WeakSet<Event>();

/** Fires `invalid` as the browser does. Tabs, panels and tables open for it. Returns false if it was cancelled. */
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
  // With room for its label above and its message below.
  const tight = top < 48 || bottom > innerHeight - 48;
  target.scrollIntoView({ block: tight ? 'center' : 'nearest', inline: 'nearest' });
  return true;
}

/** Takes the user to the first of some invalid fields that can be shown. If none can, a notice says what is wrong. */
export function focusFirst(fields: readonly Control[]): void {
  const [first] = fields;
  if (!first || takeFocus(first)) return;
  // A table brings back a row that is off screen, which takes a moment.
  if (first.closest('.x-table-view') && !first.checkVisibility()) return;
  fields.some(takeFocus);
  const problem = [...foundIn(first), ...servedFor(first)].find(blocks);
  if (problem) showNotice(first, text(first, 'validation.labelled', labelOf(first), sentenceOf(problem)));
}
