import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ALERT_ICON, CLOSE_ICON } from '../../core/overlay/notice.js';
import { part } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { icon } from '../../core/styles/view.js';
import { BACK, FORWARD } from '../inputs/calendar/icons.js';
import type { DayTableController, RejectedChange } from './controller.js';
import type { Column, SummaryRow } from './columns.js';
import { editorView } from './editor-view.js';
import { draftView, eventView, variables } from './event-view.js';
import type { Pointer } from './pointer.js';
import { text } from './text.js';

const PLUS = 'M8 3.5v9M3.5 8h9';

/** Opens the editor for a new event at the first labelled time in view. */
function create(controller: DayTableController): void {
  const { scale } = controller;
  const { top, height } = controller.find('.hours')!.getBoundingClientRect();
  const first = scale.atShare((controller.find('.head')!.getBoundingClientRect().bottom - top) / height);
  controller.createAt(scale.ticks.find(({ at, major }) => major && at >= first)?.at ?? first, 0);
}

function barView(controller: DayTableController): TemplateResult {
  const { host, day, source } = controller;
  const step = (days: number, label: string, path: string): TemplateResult =>
    html`<button
      type="button"
      class="step"
      aria-label=${label}
      @click=${() => controller.goTo(controller.day.add({ days }))}
    >
      ${icon(path)}
    </button>`;
  const empty = !source.state && !controller.shown.size;
  return html`<div class="bar">
    <div class="caption">
      <span id="title" aria-live="polite">${controller.formatter.title(day)}</span>
      <span class="status" role="status">
        ${source.state === 'loading' ? html`${spinner()}${text(host, 'day.loading')}` : nothing}
        ${empty ? text(host, 'day.no-data') : nothing}
      </span>
    </div>
    <div class="steps">
      ${step(-1, text(host, 'day.previous'), BACK)}
      <button type="button" class="today" @click=${() => controller.goTo(controller.today)}>
        ${text(host, 'day.today')}
      </button>
      ${step(1, text(host, 'day.next'), FORWARD)}
    </div>
    ${
      controller.editable
        ? html`<button type="button" class="create" aria-haspopup="dialog" @click=${() => create(controller)}>
            ${icon(PLUS)}${text(host, 'day.new')}
          </button>`
        : nothing
    }
  </div>`;
}

function problemsView(controller: DayTableController): TemplateResult {
  const { host } = controller;
  const action = (label: string, run: () => void): TemplateResult =>
    html`<button type="button" class="action" @click=${run}>${label}</button>`;
  const problem = (message: string, actions: unknown): TemplateResult =>
    html`<div class="problem">${icon(ALERT_ICON)}<span role="alert">${message}</span>${actions}</div>`;
  const refusalView = (refusal: RejectedChange): TemplateResult =>
    problem(
      refusal.message,
      html`${refusal.resume ? action(text(host, 'day.edit-again'), refusal.resume) : nothing}
        <button
          type="button"
          class="dismiss"
          aria-label=${text(host, 'day.dismiss')}
          @click=${() => controller.dismiss((each) => each === refusal)}
        >
          ${icon(CLOSE_ICON)}
        </button>`,
    );
  const retry = action(text(host, 'day.retry'), () => host.refresh());
  return html`<div class="problems">
    ${controller.source.state === 'failed' ? problem(text(host, 'day.load-failed'), retry) : nothing}
    ${repeat(controller.rejectedChanges, (refusal) => refusal, refusalView)}
  </div>`;
}

function summaryRowView(controller: DayTableController, summaryRow: SummaryRow): unknown {
  if (!controller.columns.some((column) => column[summaryRow].length)) return nothing;
  const cell = (column: Column, at: number): TemplateResult =>
    html`<div class="cell">
      ${repeat(
        column[summaryRow],
        ({ key }) => key,
        (entry) => eventView(controller, entry, at),
      )}
    </div>`;
  return html`<div class="row shelf ${summaryRow}" role="group" aria-labelledby=${summaryRow}>
    <div class="gutter" id=${summaryRow}>${text(controller.host, `day.${summaryRow}`)}</div>
    ${controller.columns.map(cell)}
  </div>`;
}

function hoursView(controller: DayTableController): TemplateResult {
  const { host, scale, formatter } = controller;
  const { session } = controller.editor;
  const draft = controller.draft ?? (session?.newId && !controller.shown.has(session.key) ? session.draft : undefined);
  const at = (instant: number): unknown => variables({ top: scale.shareOf(instant) });
  const label = (instant: number): TemplateResult => {
    const { time, zone } = formatter.label(instant);
    return html`<div class="label" ${at(instant)}>${time} ${zone ? html`<small>${zone}</small>` : nothing}</div>`;
  };
  const columnView = ({ boxes }: Column, column: number): TemplateResult => {
    const name = controller.columnName(column);
    return html`<div class="cell" data-column=${column} role=${name ? 'group' : nothing} aria-label=${name ?? nothing}>
      ${repeat(
        boxes,
        ({ item }) => item.entry.key,
        (placed) => eventView(controller, placed.item.entry, column, placed),
      )}
      ${draft?.column === column ? draftView(controller, draft) : nothing}
    </div>`;
  };
  const now = Date.now();
  return html`<div
    class="row hours"
    ${variables({ length: (scale.end - scale.start) * controller.heightPerMillisecond })}
  >
    <div class="gutter" aria-hidden="true" ${part(host, 'time-scale')}>
      ${scale.ticks.map((tick) => (tick.major ? label(tick.at) : nothing))}
    </div>
    ${scale.ticks.slice(1).map((tick) => html`<div class=${tick.major ? 'line' : 'line minor'} ${at(tick.at)}></div>`)}
    ${controller.columns.map(columnView)}
    ${now >= scale.start && now < scale.end ? html`<div class="now" ${at(now)}></div>` : nothing}
  </div>`;
}

export function dayTableView(controller: DayTableController, pointer: Pointer): TemplateResult {
  const { host, columns, resources } = controller;
  const header = (_: Column, at: number): TemplateResult => html`<div class="cell">${controller.columnName(at)}</div>`;
  const lanes = columns.map(({ boxes }) => boxes.reduce((most, { lanes }) => Math.max(most, lanes), 1));
  // Columns are equally wide, so that a drop does not shift them. A column widens only if its events would be too
  // narrow to press.
  const tracks = lanes.map((count) => `minmax(${Math.max(resources.length > 1 ? 8 : 0, count * 3)}em,1fr)`).join(' ');
  return html`${barView(controller)}
    <div class="body">
      <div
        class="scroller ${controller.editable ? 'editable' : ''} ${controller.draft ? 'dragging' : ''}"
        role="group"
        tabindex="0"
        aria-label=${[host.label, controller.formatter.title(controller.day)].filter(Boolean).join(', ')}
        aria-busy=${controller.source.state === 'loading'}
        @pointerdown=${pointer.down}
        @touchmove=${pointer.touchMove}
        @click=${pointer.click}
      >
        <div class="sheet" ${variables({ tracks })}>
          <div class="row head" aria-hidden="true">
            ${
              resources.length
                ? html`<div class="gutter"></div>
                    ${columns.map(header)}`
                : nothing
            }
          </div>
          ${summaryRowView(controller, 'all-day')}${summaryRowView(controller, 'earlier')}${hoursView(controller)}${summaryRowView(controller, 'later')}
        </div>
      </div>
      ${problemsView(controller)}
    </div>
    <div id="hint" hidden>${text(host, 'day.hint')}</div>
    ${editorView(controller)}`;
}
