import type { CalendarDate } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { spinner } from '../../../core/styles/spinner.js';
import { icon } from '../../../core/styles/view.js';
import { localeNames, utcFormat } from '../../../data/formats/date-words.js';
import { asUtc } from '../../../data/formats/iso.js';
import { sharedFormat, type DateHost } from './date-rules.js';
import type { DayContent } from './day-content.js';
import { MonthEditor } from './editors.js';
import type { GridPicker } from './grid-picker.js';
import { BACK, DOWN, FORWARD } from './icons.js';
import { monthGrid } from './month-grid.js';
import { pageNumber, pageStart, PERIODS_SHOWN } from './pages.js';
import { periodGrid } from './period-grid.js';
import { text } from './text.js';

/** What the buttons beside the title turn by, at each precision. */
const TURNS = { day: 'month', month: 'year', year: 'years' } as const;

function titleOf(host: DateHost, page: CalendarDate): string {
  const { precision } = host;
  const { language: locale } = host.dates;
  if (precision === 'month') return sharedFormat({ locale, unit: 'year' }).format(page.toString());
  if (precision === 'year') {
    const last = page.set({ year: (pageNumber(page, precision) + 1) * PERIODS_SHOWN - 1 });
    const years = utcFormat(locale, { year: 'numeric' });
    return years.formatRange(asUtc({ day: pageStart(page, precision) }), asUtc({ day: last }));
  }
  const name = host.monthLabels?.[page.month - 1];
  const { digits, title } = localeNames(locale);
  return name ? text(host, 'calendar.month-of-year', name, digits(String(page.year))) : title(page);
}

/** Draws the title of one of the pages on display. The last page also has the buttons that turn the pages. */
export function pageHeader(picker: GridPicker, index = 0): TemplateResult {
  const { host, pages, editor } = picker;
  const off = host.matches(':disabled');
  const editing = editor instanceof MonthEditor && editor.index === index;
  const turn = (step: 1 | -1): TemplateResult => {
    const possible = picker.canTurn(pages.at(step > 0 ? -1 : 0)!, step);
    return html`<button
      class="turn"
      aria-label=${text(host, `calendar.${step > 0 ? 'next' : 'previous'}-${TURNS[host.precision]}`)}
      aria-disabled=${!possible}
      ?disabled=${off}
      ?inert=${!!editor}
      @click=${() => possible && picker.turn(step)}
    >
      ${icon(step > 0 ? FORWARD : BACK)}
    </button>`;
  };
  return html`<div class="header">
    <button
      class="title"
      title=${MonthEditor.labelFor(host)}
      aria-expanded=${editing}
      ?disabled=${off}
      @click=${() => picker.edit(editing ? undefined : new MonthEditor(picker, index))}
    >
      <span aria-live="polite">${titleOf(host, pages[index]!)}</span>${icon(DOWN)}
    </button>
    ${host.serverDays?.isLoading ? spinner() : nothing}${index === pages.length - 1 ? [turn(-1), turn(1)] : nothing}
  </div>`;
}

/** Draws the grid of a day's page, at the field's precision. */
export function pageGrid(picker: GridPicker, page: CalendarDate, content?: DayContent): TemplateResult {
  const title = titleOf(picker.host, page);
  return picker.host.precision === 'day' ? monthGrid(picker, page, title, content) : periodGrid(picker, page, title);
}
