// This module is fetched when a date is first edited, because it brings the calendar.
import { defineElements } from '../../../../core/element/define.js';
import { Calendar } from '../../../inputs/calendar/calendar.js';
import type { EditableColumn } from '../editing/editable-column.js';

/** Puts a calendar's button after the text of a date, and keeps the two in step. */
export function addCalendarButton(
  input: HTMLInputElement | HTMLTextAreaElement,
  { codec, element: { min, max } }: EditableColumn,
  locale: string,
  picked: () => void,
): Calendar {
  defineElements([Calendar]);
  const calendar = document.createElement('x-calendar');
  Object.assign(calendar, { popup: true, showInput: false, keepTime: true, form: '', locale, min, max });
  const showTypedDay = (): void => {
    const value = codec.read(input.value);
    calendar.value = codec.check(value) ? '' : String(value ?? '');
  };
  showTypedDay();
  input.addEventListener('input', showTypedDay);
  calendar.addEventListener('change', () => {
    input.value = codec.write(calendar.value);
    // The calendar closes its popup after this event.
    queueMicrotask(picked);
  });
  // When the popup closes, the focus comes back to the button. The user goes on in the text.
  calendar.addEventListener(
    'keyup',
    ({ key }) => key === 'Escape' && !calendar.matches(':state(open)') && input.focus(),
  );
  input.after(calendar);
  return calendar;
}
