import { html, nothing, type TemplateResult } from 'lit';
import { icon, slot } from '../../../core/styles/view.js';
import { sharedFormat } from './date-rules.js';
import type { DayContent } from './day-content.js';
import { TimeEditor } from './editors.js';
import { CLOCK } from './icons.js';
import { pageGrid, pageHeader } from './page-view.js';
import type { Picker } from './picker.js';
import { text, textFor } from './text.js';

function timeButton(picker: Picker): TemplateResult {
  const { host } = picker;
  const { hour12, precision } = host.dates.formatter;
  const locale = new Intl.Locale(host.dates.language, { hourCycle: hour12 ? 'h12' : 'h23' }).toString();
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
    ${host.todayText ?? textFor(host, 'today')}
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
  const { hasTime } = host.dates.formatter;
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
  return html`${slot('optional-header')}${host.showHeader ? slot('header', pageHeader(picker)) : nothing}
    <div class="body">
      <div class="days" ?inert=${!!editor}>
        ${pageGrid(picker, picker.cursor, content)}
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
