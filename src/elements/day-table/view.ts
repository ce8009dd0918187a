import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ALERT_ICON, CLOSE_ICON } from '../../core/overlay/notice.js';
import { part } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { icon } from '../../core/styles/view.js';
import { BACK, FORWARD } from '../inputs/calendar/icons.js';
import type { Board, Refusal } from './board.js';
import type { Column, Shelf } from './columns.js';
import { editorView } from './editor-view.js';
import { draftView, eventView, variables } from './event-view.js';
import type { Pointer } from './pointer.js';
import { text } from './text.js';

const PLUS = 'M8 3.5v9M3.5 8h9';

/** Starts an event at the first labelled time in view. */
function create(board: Board): void {
  const { scale } = board;
  const { top, height } = board.find('.hours')!.getBoundingClientRect();
  const first = scale.atShare((board.find('.head')!.getBoundingClientRect().bottom - top) / height);
  board.createAt(scale.ticks.find(({ at, major }) => major && at >= first)?.at ?? first, 0);
}

function barView(board: Board): TemplateResult {
  const { host, day, source } = board;
  const step = (days: number, label: string, path: string): TemplateResult =>
    html`<button type="button" class="step" aria-label=${label} @click=${() => board.goTo(board.day.add({ days }))}>
      ${icon(path)}
    </button>`;
  const empty = !source.state && !board.shown.size;
  return html`<div class="bar">
    <div class="caption">
      <span id="title" aria-live="polite">${board.clock.title(day)}</span>
      <span class="status" role="status">
        ${source.state === 'loading' ? html`${spinner()}${text(host, 'day.loading')}` : nothing}
        ${empty ? text(host, 'day.no-data') : nothing}
      </span>
    </div>
    <div class="steps">
      ${step(-1, text(host, 'day.previous'), BACK)}
      <button type="button" class="today" @click=${() => board.goTo(board.today)}>${text(host, 'day.today')}</button>
      ${step(1, text(host, 'day.next'), FORWARD)}
    </div>
    ${
      board.editable
        ? html`<button type="button" class="create" aria-haspopup="dialog" @click=${() => create(board)}>
            ${icon(PLUS)}${text(host, 'day.new')}
          </button>`
        : nothing
    }
  </div>`;
}

function problemsView(board: Board): TemplateResult {
  const { host } = board;
  const action = (label: string, run: () => void): TemplateResult =>
    html`<button type="button" class="action" @click=${run}>${label}</button>`;
  const problem = (message: string, actions: unknown): TemplateResult =>
    html`<div class="problem">${icon(ALERT_ICON)}<span role="alert">${message}</span>${actions}</div>`;
  const refusalView = (refusal: Refusal): TemplateResult =>
    problem(
      refusal.message,
      html`${refusal.resume ? action(text(host, 'day.edit-again'), refusal.resume) : nothing}
        <button
          type="button"
          class="dismiss"
          aria-label=${text(host, 'day.dismiss')}
          @click=${() => board.dismiss((each) => each === refusal)}
        >
          ${icon(CLOSE_ICON)}
        </button>`,
    );
  const retry = action(text(host, 'day.retry'), () => host.refresh());
  return html`<div class="problems">
    ${board.source.state === 'failed' ? problem(text(host, 'day.load-failed'), retry) : nothing}
    ${repeat(board.refusals, (refusal) => refusal, refusalView)}
  </div>`;
}

function shelfView(board: Board, shelf: Shelf): unknown {
  if (!board.columns.some((column) => column[shelf].length)) return nothing;
  const cell = (column: Column, at: number): TemplateResult =>
    html`<div class="cell">
      ${repeat(
        column[shelf],
        ({ key }) => key,
        (entry) => eventView(board, entry, at),
      )}
    </div>`;
  return html`<div class="row shelf ${shelf}" role="group" aria-labelledby=${shelf}>
    <div class="gutter" id=${shelf}>${text(board.host, `day.${shelf}`)}</div>
    ${board.columns.map(cell)}
  </div>`;
}

function hoursView(board: Board): TemplateResult {
  const { host, scale, clock } = board;
  const { session } = board.editor;
  const draft = board.draft ?? (session?.newId && !board.shown.has(session.key) ? session.draft : undefined);
  const at = (instant: number): unknown => variables({ top: scale.shareOf(instant) });
  const label = (instant: number): TemplateResult => {
    const { time, zone } = clock.label(instant);
    return html`<div class="label" ${at(instant)}>${time} ${zone ? html`<small>${zone}</small>` : nothing}</div>`;
  };
  const columnView = ({ boxes }: Column, column: number): TemplateResult => {
    const name = board.columnName(column);
    return html`<div class="cell" data-column=${column} role=${name ? 'group' : nothing} aria-label=${name ?? nothing}>
      ${repeat(
        boxes,
        ({ item }) => item.entry.key,
        (placed) => eventView(board, placed.item.entry, column, placed),
      )}
      ${draft?.column === column ? draftView(board, draft) : nothing}
    </div>`;
  };
  const now = Date.now();
  return html`<div class="row hours" ${variables({ length: (scale.end - scale.start) * board.pitch })}>
    <div class="gutter" aria-hidden="true" ${part(host, 'time-scale')}>
      ${scale.ticks.map((tick) => (tick.major ? label(tick.at) : nothing))}
    </div>
    ${scale.ticks.slice(1).map((tick) => html`<div class=${tick.major ? 'line' : 'line minor'} ${at(tick.at)}></div>`)}
    ${board.columns.map(columnView)}
    ${now >= scale.start && now < scale.end ? html`<div class="now" ${at(now)}></div>` : nothing}
  </div>`;
}

export function boardView(board: Board, pointer: Pointer): TemplateResult {
  const { host, columns, resources } = board;
  const header = (_: Column, at: number): TemplateResult => html`<div class="cell">${board.columnName(at)}</div>`;
  const lanes = columns.map(({ boxes }) => boxes.reduce((most, { lanes }) => Math.max(most, lanes), 1));
  // Columns are equally wide, so that a drop does not shift them, until events would get too narrow to press.
  const tracks = lanes.map((count) => `minmax(${Math.max(resources.length > 1 ? 8 : 0, count * 3)}em,1fr)`).join(' ');
  return html`${barView(board)}
    <div class="body">
      <div
        class="scroller ${board.editable ? 'editable' : ''} ${board.draft ? 'dragging' : ''}"
        role="group"
        tabindex="0"
        aria-label=${[host.label, board.clock.title(board.day)].filter(Boolean).join(', ')}
        aria-busy=${board.source.state === 'loading'}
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
          ${shelfView(board, 'all-day')}${shelfView(board, 'earlier')}${hoursView(board)}${shelfView(board, 'later')}
        </div>
      </div>
      ${problemsView(board)}
    </div>
    <div id="hint" hidden>${text(host, 'day.hint')}</div>
    ${editorView(board)}`;
}
