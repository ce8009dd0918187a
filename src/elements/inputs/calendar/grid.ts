// What the grid of days and the grid of months or years have in common.
import type { CalendarDate } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { parts, type Part } from '../../../core/styles/parts.js';
import { dayStateReader, type DayState } from './days.js';
import type { GridPicker } from './grid-picker.js';

interface CellLook {
  /** The cell's name for screen readers. */
  name: string;
  label?: string;
  /** Content that replaces the label, such as the author's. */
  content?: Element | TemplateResult;
  /** The day belongs to a neighbouring month. */
  boundary?: boolean;
}

/** Returns a function that draws the cell of a day, a month or a year. */
export function cellDrawer(
  picker: GridPicker,
  lookOf: (day: CalendarDate, state: DayState, index: number) => CellLook,
): (day: CalendarDate, index: number) => TemplateResult {
  const { host } = picker;
  const { boundaryDatesMode, dates } = host;
  const [stateOf, marksOf] = [dayStateReader(host), picker.marksReader()];
  const cursor = dates.write(picker.cursor);
  const off = host.matches(':disabled');

  return (day, index) => {
    const state = stateOf(day);
    const { details, disabled, marked, title, extraParts } = state;
    const { name, label, content, boundary = false } = lookOf(day, state, index);
    const inactive = boundary && boundaryDatesMode === 'inactive';
    const isCursor = details.date === cursor;
    const flags = { ...marksOf(day), disabled, marked, boundary, weekend: details.isWeekend };
    const names: Part[] = Object.entries(flags).flatMap(([flag, on]) => (on ? flag : []));
    const onClick = (): void => {
      if (off || inactive || (boundary && disabled)) return;
      // A click that selects must not change the month first, since the choice may close the popup or be cancelled.
      if (!boundary || boundaryDatesMode === 'scroll' || picker.field.isLocked()) picker.moveTo(day);
      if (!boundary || boundaryDatesMode === 'select') picker.choose(day);
    };
    // An `aria-label` would hide the author's content from screen readers, so such a cell has the date as hidden text.
    return html`<td
      role="gridcell"
      class=${isCursor ? 'cursor' : nothing}
      tabindex=${off ? nothing : isCursor ? 0 : -1}
      title=${title || nothing}
      aria-label=${content ? nothing : name}
      aria-selected=${flags.selected}
      aria-disabled=${disabled || inactive ? 'true' : nothing}
      aria-current=${details.isToday ? 'date' : nothing}
      ${parts([[host, 'day'], ...(details.isToday ? [[host, 'today'] as const] : []), ...names, ...extraParts], flags, true)}
      @click=${onClick}
      @pointermove=${picker.point ? () => picker.point!(day) : nothing}
    >
      ${content ? html`<span class="unseen">${name}</span> ${content}` : label}
    </td>`;
  };
}

/** Draws a grid around its rows. `destination` returns where a key moves the cursor, if it does. */
export function grid(
  picker: GridPicker,
  title: string,
  rows: TemplateResult,
  destination: (event: KeyboardEvent, from: CalendarDate) => CalendarDate | undefined,
): TemplateResult {
  const { host } = picker;
  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const to = destination(event, picker.cursor);
    if (!to && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (to) picker.moveTo(to);
    else picker.choose(picker.cursor);
  };
  return html`<table
    role="grid"
    class=${host.precision === 'day' ? nothing : 'periods-grid'}
    aria-label=${title}
    aria-busy=${!!host.serverDays?.isLoading}
    aria-multiselectable=${picker.isMultiple ? 'true' : nothing}
    aria-readonly=${host.readonly ? 'true' : nothing}
    aria-disabled=${host.matches(':disabled') ? 'true' : nothing}
    @keydown=${onKey}
    @pointerleave=${() => picker.point?.()}
  >
    ${rows}
  </table>`;
}
