import { sendKeys } from '@web/test-runner-commands';
import { $, $$, settled, show, textOf } from './page.js';

export * from './page.js';
export { grab, moveTo, release, said } from './drag.js';

export const on = (time, day = '2026-06-11') => `${day}T${time}`;
export const event = (name, from, to, more) => ({ id: name, name, start: on(from), end: on(to), ...more });
export const ROOMS = `resources='[{"id":1,"name":"Red"},{"id":2,"name":"Blue"}]'`;

/** Of an attribute that is written twice the first counts, so `attributes` go before the usual ones. */
export const markup = (attributes = '', children = '') =>
  `<x-day-table ${attributes} day="2026-06-11" time-zone="Europe/Berlin" time-pattern="HH:mm" start-time="08:00"
    end-time="14:00">${children}</x-day-table>`;

export async function dayTable(attributes, events, children, css) {
  const table = await show(markup(attributes, children), css);
  if (events) table.events = events;
  await settled();
  return table;
}

export const inside = (selector) => $(selector, $('x-day-table').shadowRoot);
export const allInside = (selector) => $$(selector, $('x-day-table').shadowRoot);
export const focused = () => $('x-day-table').shadowRoot.activeElement;
export const opener = (name) => inside(`.opener[aria-label^="${name},"]`);
export const boxOf = (name) => opener(name).closest('.event').getBoundingClientRect();
/** The events, as a screen reader has them. */
export const listed = () => allInside('.opener').map(({ ariaLabel }) => ariaLabel);
export const problems = () => allInside('[role=alert]').map(textOf);
export const field = (name) => inside(`.editor [name=${name}]`);

/** The point of a column at so many hours from the top, in a table that shows `of` hours. */
export function pointAt(hours, column = 0, of = 6) {
  const { x, y, width, height } = inside(`[data-column="${column}"]`).getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + (height * hours) / of)];
}

export async function fill(name, text) {
  field(name).focus();
  field(name).select();
  await sendKeys({ type: text });
}
