import { CalendarDate } from '@internationalized/date';
import { html, type TemplateResult } from 'lit';
import { inlineStep } from '../../../core/input/roving.js';
import { localeNames, range } from '../../../data/formats/date-words.js';
import { dayOf } from '../../../data/formats/iso.js';
import { sharedFormat } from './date-rules.js';
import type { GridPicker } from './grid-picker.js';
import { cellDrawer, grid } from './grid.js';
import { pageNumber, PERIODS_SHOWN } from './pages.js';

const COLUMNS = 3;

/** With Shift, Page Up and Page Down turn this many pages. */
const LONG_TURN = 10;

/** Returns by how many cells a key moves the cursor from a column. */
function stepOf(event: KeyboardEvent, column: number): number | undefined {
  const page = PERIODS_SHOWN * (event.shiftKey ? LONG_TURN : 1);
  const inRow = { Home: -column, End: COLUMNS - 1 - column };
  const steps = { ...inRow, ArrowUp: -COLUMNS, ArrowDown: COLUMNS, PageUp: -page, PageDown: page };
  return inlineStep(event) || (steps as Record<string, number>)[event.key];
}

/** Draws the months of a day's year, or the twelve years around it. */
export function periodGrid(picker: GridPicker, page: CalendarDate, title: string): TemplateResult {
  const { host } = picker;
  const { precision: unit } = host;
  const { language: locale } = host.dates;
  const { months, digits } = localeNames(locale);
  const full = sharedFormat({ locale, dateStyle: 'long', unit });
  const draw = cellDrawer(picker, ({ year, month }, { details }) => {
    const name = full.format(details.date);
    if (unit === 'year') return { name, label: digits(String(year)) };
    // A screen reader says the full name, and not the abbreviation as well.
    return {
      name,
      content: html`<span aria-hidden="true">${(host.monthLabelsShort ?? months.short)[month - 1]}</span>`,
    };
  });

  const cell = (index: number): TemplateResult => {
    const day =
      unit === 'year'
        ? dayOf(pageNumber(page, unit) * PERIODS_SHOWN + index, 1, 1)
        : new CalendarDate(page.year, index + 1, 1);
    // The cells before the year 1 and after 9999 are empty.
    return day ? draw(day, index) : html`<td></td>`;
  };
  const row = (at: number): TemplateResult =>
    html`<tr>
      ${range(COLUMNS).map((column) => cell(at * COLUMNS + column))}
    </tr>`;
  const rows = html`<tbody>
    ${range(PERIODS_SHOWN / COLUMNS).map(row)}
  </tbody>`;

  return grid(picker, title, rows, (event, from) => {
    const step = stepOf(event, (unit === 'year' ? from.year : from.month - 1) % COLUMNS);
    return step === undefined ? undefined : from.add(unit === 'year' ? { years: step } : { months: step });
  });
}
