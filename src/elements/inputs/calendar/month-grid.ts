import { isSameMonth, startOfMonth, type CalendarDate } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { inlineStep } from '../../../core/input/roving.js';
import { localeNames, range, utcFormat } from '../../../data/formats/date-words.js';
import { asUtc } from '../../../data/formats/iso.js';
import { A_SUNDAY, placeInWeek, weekOf, weeksFrom } from '../../../data/formats/weeks.js';
import { sharedFormat, type DateHost } from './date-rules.js';
import type { DayContent } from './day-content.js';
import { DAYS_SHOWN } from './days.js';
import type { GridPicker } from './grid-picker.js';
import { cellDrawer, grid } from './grid.js';
import { text } from './text.js';

/** The most characters that fit over a column. */
const MAX_HEADING = 5;

function weekdayHeadings({ dates: { language }, weekDayLabelsShort }: DateHost): string[] {
  const { short } = localeNames(language).weekdays;
  if (weekDayLabelsShort || short.every(({ length }) => length <= MAX_HEADING)) return weekDayLabelsShort ?? short;
  const narrow = utcFormat(language, { weekday: 'narrow' });
  return range(7).map((days) => narrow.format(asUtc({ day: A_SUNDAY.add({ days }) })));
}

/** Returns the day to which a key moves the cursor. */
function destination(event: KeyboardEvent, from: CalendarDate, firstWeekday: number): CalendarDate | undefined {
  const place = placeInWeek(from, firstWeekday);
  const page = { PageUp: -1, PageDown: 1 }[event.key];
  if (page) return from.add({ months: event.shiftKey ? page * 12 : page });
  const days = inlineStep(event) || { ArrowUp: -7, ArrowDown: 7, Home: -place, End: 6 - place }[event.key];
  return days === undefined ? undefined : from.add({ days });
}

/**
 * Draws the month of a day. The grid always has six weeks, so its height is the same in every month. A field without a
 * `boundaryDatesMode` shows no days of the neighbouring months.
 */
export function monthGrid(picker: GridPicker, page: CalendarDate, title: string, content?: DayContent): TemplateResult {
  const { host } = picker;
  const { boundaryDatesMode, showWeeksBar, showWeekDaysBar = true } = host;
  const { language, firstWeekday } = host.dates;
  const { digits, weekdays } = localeNames(language);
  const full = sharedFormat({ locale: language, dateStyle: 'full' });
  const first = startOfMonth(page);
  const dayAt = (index: number): CalendarDate => first.add({ days: index - placeInWeek(first, firstWeekday) });
  const isShown = (day: CalendarDate): boolean => !!boundaryDatesMode || isSameMonth(day, page);
  const draw = cellDrawer(picker, (day, { details }, index) => ({
    name: full.format(details.date),
    label: digits(String(day.day)),
    content: content?.at(index, details),
    boundary: !isSameMonth(day, page),
  }));

  const cell = (index: number): TemplateResult => {
    const day = dayAt(index);
    // Date arithmetic stops at the years 1 and 9999, so the cells beyond them are empty.
    const exists = day.era === first.era && day.compare(first) === index - placeInWeek(first, firstWeekday);
    return exists && isShown(day) ? draw(day, index) : html`<td></td>`;
  };

  const week = (row: number): TemplateResult => {
    const number = showWeeksBar && digits(String(weekOf(dayAt(row * 7 + 6), weeksFrom(firstWeekday)).week));
    const isEmpty = row > 0 && !isShown(dayAt(row * 7));
    return html`<tr aria-hidden=${isEmpty ? 'true' : nothing}>
      ${number && !isEmpty ? html`<th scope="row" aria-label=${text(host, 'calendar.week-number', number)}>${number}</th>` : nothing}
      ${range(7).map((column) => cell(row * 7 + column))}
    </tr>`;
  };

  const headings = weekdayHeadings(host);
  const heading = (weekday: number): TemplateResult =>
    html`<th scope="col" abbr=${(host.weekDayLabels ?? weekdays.long)[weekday]!}>${headings[weekday]}</th>`;

  const rows = html`${
      showWeekDaysBar
        ? html`<thead>
            <tr>
              ${showWeeksBar ? html`<th scope="col"><span class="unseen">${text(host, 'calendar.week')}</span></th>` : nothing}
              ${range(7).map((column) => heading((firstWeekday + column) % 7))}
            </tr>
          </thead>`
        : nothing
    }
    <tbody>
      ${range(DAYS_SHOWN / 7).map(week)}
    </tbody>`;
  return grid(picker, title, rows, (event, from) => destination(event, from, firstWeekday));
}
