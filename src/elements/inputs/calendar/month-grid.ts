import { isSameMonth, startOfMonth, type CalendarDate } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { inlineStep } from '../../../core/input/roving.js';
import { parts, type Part } from '../../../core/styles/parts.js';
import { localeNames, range, utcFormat } from '../../../data/formats/date-words.js';
import { asUtc } from '../../../data/formats/iso.js';
import { A_SUNDAY, placeInWeek, weekOf, weeksFrom } from '../../../data/formats/weeks.js';
import type { Calendar } from './calendar.js';
import { sharedFormat } from './date-field.js';
import type { DayContent } from './day-content.js';
import { DAYS_SHOWN, dayStateReader } from './days.js';
import type { Picker } from './picker.js';
import { text } from './text.js';

/** The most characters that fit over a column. */
const MAX_HEADING = 5;

function weekdayHeadings({ language, weekDayLabelsShort }: Calendar): string[] {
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

/** Draws the month of the picker's cursor. The grid always has six weeks, so its height is the same in every month. */
export function monthGrid(picker: Picker, content: DayContent, title: string): TemplateResult {
  const { host, cursor } = picker;
  const { language, firstWeekday, boundaryDatesMode, showWeeksBar } = host;
  const { digits, weekdays } = localeNames(language);
  const [stateOf, full] = [dayStateReader(host), sharedFormat({ locale: language, dateStyle: 'full' })];
  const chosen = host.read(picker.chosen).day;
  const off = host.matches(':disabled');
  const first = startOfMonth(cursor);
  const dayAt = (index: number): CalendarDate => first.add({ days: index - placeInWeek(first, firstWeekday) });

  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const to = destination(event, picker.cursor, firstWeekday);
    if (!to && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (to) picker.moveTo(to);
    else picker.choose(picker.cursor);
  };

  const cell = (index: number): TemplateResult => {
    const day = dayAt(index);
    // Date arithmetic stops at the years 1 and 9999, so the cells beyond them are empty.
    if (day.era !== first.era || day.compare(first) !== index - placeInWeek(first, firstWeekday))
      return html`<td></td>`;
    const { details, marked, title, extraParts, ...state } = stateOf(day);
    const boundary = !isSameMonth(day, cursor);
    const inactive = boundary && boundaryDatesMode === 'inactive';
    const [isCursor, selected] = [!day.compare(cursor), chosen?.compare(day) === 0];
    const flags = { selected, disabled: state.disabled, marked, boundary, weekend: details.isWeekend };
    const names: Part[] = Object.entries(flags).flatMap(([name, on]) => (on ? name : []));
    const onClick = (): void => {
      if (off || inactive || (boundary && state.disabled)) return;
      // A click that selects must not change the month first, since the choice may close the popup or be cancelled.
      if (!boundary || boundaryDatesMode === 'scroll' || picker.field.isLocked()) picker.moveTo(day);
      if (!boundary || boundaryDatesMode === 'select') picker.choose(day);
    };
    // An `aria-label` would hide the author's content from screen readers, so such a cell has the date as hidden text.
    const [name, own] = [full.format(details.date), content.at(index, details)];
    return html`<td
      role="gridcell"
      class=${isCursor ? 'cursor' : nothing}
      tabindex=${off ? nothing : isCursor ? 0 : -1}
      title=${title || nothing}
      aria-label=${own ? nothing : name}
      aria-selected=${selected}
      aria-disabled=${state.disabled || inactive ? 'true' : nothing}
      aria-current=${details.isToday ? 'date' : nothing}
      ${parts([[host, 'day'], ...(details.isToday ? [[host, 'today'] as const] : []), ...names, ...extraParts], flags, true)}
      @click=${onClick}
    >
      ${own ? html`<span class="unseen">${name}</span> ${own}` : digits(String(day.day))}
    </td>`;
  };

  const week = (row: number): TemplateResult => {
    const number = showWeeksBar && digits(String(weekOf(dayAt(row * 7 + 6), weeksFrom(firstWeekday)).week));
    return html`<tr>
      ${number ? html`<th scope="row" aria-label=${text(host, 'calendar.week-number', number)}>${number}</th>` : nothing}
      ${range(7).map((column) => cell(row * 7 + column))}
    </tr>`;
  };

  const headings = weekdayHeadings(host);
  const heading = (weekday: number): TemplateResult =>
    html`<th scope="col" abbr=${(host.weekDayLabels ?? weekdays.long)[weekday]!}>${headings[weekday]}</th>`;

  return html`<table
    role="grid"
    aria-label=${title}
    aria-busy=${host.serverDays.isLoading}
    aria-readonly=${host.readonly ? 'true' : nothing}
    aria-disabled=${off ? 'true' : nothing}
    @keydown=${onKey}
  >
    ${
      host.showWeekDaysBar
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
    </tbody>
  </table>`;
}
