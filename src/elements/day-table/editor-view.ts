import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { guardSaveButton } from '../../ajax/double-press.js';
import { trapFocus } from '../../core/input/focus.js';
import { ALERT_ICON } from '../../core/overlay/notice.js';
import { spinner } from '../../core/styles/spinner.js';
import { icon } from '../../core/styles/view.js';
import type { Board } from './board.js';
import type { Session } from './editor.js';
import { text } from './text.js';
import { readWhen } from './when.js';

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** What happens in the editor is no business of a form around the table. Escape is for the layer stack. */
const contain = (event: Event): void => void ((event as KeyboardEvent).key !== 'Escape' && event.stopPropagation());

function whenView(board: Board, session: Session, edge: 'start' | 'end'): TemplateResult {
  const { host, clock } = board;
  const { values, faults, saving } = session;
  const [when, fault] = [values[edge], faults[edge]];
  const read = readWhen(host, when, clock);
  const input = (field: 'date' | 'time'): TemplateResult => {
    const typed = (event: Event): void => {
      // An event within one day stays so.
      if (edge === 'start' && field === 'date' && values.end.date === when.date) values.end.date = valueOf(event);
      when[field] = valueOf(event);
      if (fault?.field === field) delete faults[edge];
      host.requestUpdate();
    };
    return html`<input
      name="${edge}-${field}"
      autocomplete="off"
      aria-label=${text(host, `day.${edge}-${field}`)}
      aria-invalid=${fault?.field === field}
      aria-describedby="${edge}-fault"
      ?readonly=${saving}
      .value=${live(when[field])}
      @input=${typed}
    />`;
  };
  const turns = (instants: number[]): TemplateResult =>
    html`<select
      name="${edge}-turn"
      aria-label=${text(host, 'day.repeated')}
      ?disabled=${saving}
      @change=${(event: Event) => (when.turn = +valueOf(event))}
    >
      ${instants.map(
        (instant, at) =>
          html`<option value=${at} .selected=${at === when.turn}>
            ${text(host, at ? 'day.second' : 'day.first', clock.zoneName(instant))}
          </option>`,
      )}
    </select>`;
  return html`<div class="when" role="group" aria-labelledby="${edge}-label">
    <span id="${edge}-label">${text(host, `day.${edge}`)}</span>
    ${input('date')}${input('time')}${Array.isArray(read) && read.length > 1 ? turns(read) : nothing}
    <div class="fault" id="${edge}-fault" aria-live="polite">${fault?.message}</div>
  </div>`;
}

function resourceView(board: Board, { values, initial, saving }: Session): unknown {
  if (!board.resources.length) return nothing;
  const columns = new Set([...board.resources.keys(), initial.column]);
  return html`<label>
    <span>${text(board.host, 'day.resource')}</span>
    <select name="resource" ?disabled=${saving} @change=${(event: Event) => (values.column = +valueOf(event))}>
      ${[...columns].map(
        (at) => html`<option value=${at} .selected=${at === values.column}>${board.columnName(at)}</option>`,
      )}
    </select>
  </label>`;
}

function formView(board: Board, session: Session): TemplateResult {
  const { host, editor } = board;
  const { values, saving, refusal, newId } = session;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (event.submitter) guardSaveButton(event.submitter, event.target as HTMLFormElement);
    void editor.save();
  };
  const remove = html`<button type="button" class="delete" aria-disabled=${!!saving} @click=${() => editor.delete()}>
    ${text(host, 'day.delete')}
  </button>`;
  return html`<form novalidate @submit=${submit}>
    <div id="editor-title" class="heading">${text(host, newId ? 'day.new' : 'day.edit')}</div>
    <label>
      <span>${text(host, 'day.name')}</span>
      <input
        name="name"
        autocomplete="off"
        ?readonly=${saving}
        .value=${live(values.name)}
        @input=${(event: Event) => (values.name = valueOf(event))}
      />
    </label>
    ${whenView(board, session, 'start')}${whenView(board, session, 'end')}${resourceView(board, session)}
    <label>
      <span>${text(host, 'day.description')}</span>
      <textarea
        name="description"
        rows="2"
        ?readonly=${saving}
        .value=${live(values.description)}
        @input=${(event: Event) => (values.description = valueOf(event))}
      ></textarea>
    </label>
    ${refusal ? html`<div class="problem" role="alert">${icon(ALERT_ICON)}<span>${refusal}</span></div>` : nothing}
    <div class="actions">
      ${newId ? nothing : remove}
      <button type="button" class="cancel" @click=${() => editor.close()}>
        ${text(host, saving ? 'day.close' : 'day.cancel')}
      </button>
      <button class="save" aria-disabled=${!!saving}>${saving ? spinner() : nothing}${text(host, 'day.save')}</button>
    </div>
  </form>`;
}

/** Its form is in the shadow root, so that none around the table sends or validates its fields. */
export function editorView(board: Board): unknown {
  const { session } = board.editor;
  if (!session) return nothing;
  return keyed(
    session,
    html`<div
      class="editor"
      role="dialog"
      popover="manual"
      tabindex="-1"
      aria-labelledby="editor-title"
      @input=${contain}
      @click=${contain}
      @keydown=${contain}
      @keyup=${contain}
    >
      ${trapFocus(formView(board, session))}
    </div>`,
  );
}
