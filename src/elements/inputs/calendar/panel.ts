import { isSameMonth } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { spinner } from '../../../core/styles/spinner.js';
import { icon, slot } from '../../../core/styles/view.js';
import { localeNames } from '../../../data/formats/date-words.js';
import { sharedFormat } from './date-field.js';
import type { DayContent } from './day-content.js';
import { MonthEditor, TimeEditor } from './editors.js';
import { BACK, CLOCK, DOWN, FORWARD } from './icons.js';
import { monthGrid } from './month-grid.js';
import type { Picker } from './picker.js';
import { text } from './text.js';

function titleOf({ host, cursor }: Picker): string {
  const name = host.monthLabels?.[cursor.month - 1];
  return name
    ? text(host, 'calendar.month-of-year', name, localeNames(host.language).digits(String(cursor.year)))
    : localeNames(host.language).title(cursor);
}

function header(picker: Picker, title: string): TemplateResult {
  const { host, cursor, editor } = picker;
  const off = host.matches(':disabled');
  const editing = editor instanceof MonthEditor;
  const turn = (months: 1 | -1): TemplateResult => {
    const to = cursor.add({ months });
    const possible = !isSameMonth(to, cursor) && to.era === cursor.era && picker.allowsMonth(to);
    return html`<button
      class="turn"
      aria-label=${text(host, months > 0 ? 'calendar.next-month' : 'calendar.previous-month')}
      aria-disabled=${!possible}
      ?disabled=${off}
      ?inert=${!!editor}
      @click=${() => possible && picker.moveTo(to)}
    >
      ${icon(months > 0 ? FORWARD : BACK)}
    </button>`;
  };
  return html`<div class="header">
    <button
      class="title"
      title=${text(host, 'calendar.edit-month')}
      aria-expanded=${editing}
      ?disabled=${off}
      @click=${() => picker.edit(editing ? undefined : new MonthEditor(picker))}
    >
      <span aria-live="polite">${title}</span>${icon(DOWN)}
    </button>
    ${host.serverDays.isLoading ? spinner() : nothing}${turn(-1)}${turn(1)}
  </div>`;
}

function timeButton(picker: Picker): TemplateResult {
  const { host } = picker;
  const { hour12, precision } = host.formatter;
  const locale = new Intl.Locale(host.language, { hourCycle: hour12 ? 'h12' : 'h23' }).toString();
  const time = sharedFormat({ locale, timeStyle: precision === 'minute' ? 'short' : 'medium' }).format(
    `${picker.time}`,
  );
  return html`<button
    class="time"
    aria-label=${text(host, 'calendar.change-time', time)}
    ?disabled=${picker.field.isLocked()}
    @click=${() => picker.edit(new TimeEditor(picker))}
  >
    ${icon(CLOCK)}${time}
  </button>`;
}

function footer(picker: Picker): TemplateResult {
  const { host } = picker;
  const { todayControlMode: mode } = host;
  const today = html`<button
    class="quiet today"
    ?disabled=${host.matches(':disabled')}
    @click=${() => picker.today(mode === 'select')}
  >
    ${host.todayText ?? text(host, 'calendar.today')}
  </button>`;
  return html`${mode === 'hidden' ? nothing : today}
    <button class="quiet clear" ?disabled=${picker.field.isLocked()} @click=${() => picker.clear()}>
      ${host.noneText ?? text(host, 'calendar.clear')}
    </button>`;
}

/**
 * Draws the content of the calendar's frame. An editor covers the area under the header, so the frame keeps its size.
 */
export function panelContent(picker: Picker, content: DayContent): TemplateResult {
  const { host, editor, defers } = picker;
  const { hasTime } = host.formatter;
  const title = titleOf(picker);
  const retry = (): void => {
    picker.focus();
    host.serverDays.retry();
  };
  const failure = html`${text(host, 'calendar.load-failed')}
    <button class="quiet" @click=${retry}>${text(host, 'calendar.retry')}</button>`;
  const closer =
    defers || (hasTime && host.popup)
      ? html`<button class="main" @click=${() => picker.apply()}>
          ${text(host, defers ? 'calendar.apply' : 'calendar.done')}
        </button>`
      : undefined;
  return html`${slot('optional-header')}${host.showHeader ? slot('header', header(picker, title)) : nothing}
    <div class="body">
      <div class="days" ?inert=${!!editor}>
        ${monthGrid(picker, content, title)}
        <div class="failure" role="alert">${host.serverDays.hasFailed ? failure : nothing}</div>
        ${hasTime ? timeButton(picker) : nothing}
        ${
          host.showFooter || closer
            ? html`<div class="footer">${host.showFooter ? slot('footer', footer(picker)) : nothing}${closer}</div>`
            : nothing
        }
      </div>
      ${editor?.view()}
    </div>
    ${slot('optional-footer')}`;
}
