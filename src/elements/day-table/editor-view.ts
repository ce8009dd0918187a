import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { guardSaveButton } from '../../ajax/double-press.js';
import { trapFocus } from '../../core/input/focus.js';
import { ALERT_ICON } from '../../core/overlay/notice.js';
import { spinner } from '../../core/styles/spinner.js';
import { icon } from '../../core/styles/view.js';
import type { DayTableController } from './controller.js';
import type { EditorSession } from './editor.js';
import { text } from './text.js';
import { readFields } from './date-time-fields.js';

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** Keeps the editor's events from reaching a form around the table. Escape passes, because the layer stack needs it. */
const stopUnlessEscape = (event: Event): void => {
  if ((event as KeyboardEvent).key !== 'Escape') event.stopPropagation();
};

function dateTimeView(controller: DayTableController, session: EditorSession, edge: 'start' | 'end'): TemplateResult {
  const { host, formatter } = controller;
  const { values, faults, saving } = session;
  const [when, fault] = [values[edge], faults[edge]];
  const read = readFields(host, when, formatter);
  const input = (field: 'date' | 'time'): TemplateResult => {
    const typed = (event: Event): void => {
      // Changing the start date of an event within one day also changes its end date.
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
  const occurrenceSelect = (instants: number[]): TemplateResult =>
    html`<select
      name="${edge}-turn"
      aria-label=${text(host, 'day.repeated')}
      ?disabled=${saving}
      @change=${(event: Event) => (when.occurrence = +valueOf(event))}
    >
      ${instants.map(
        (instant, at) =>
          html`<option value=${at} .selected=${at === when.occurrence}>
            ${text(host, at ? 'day.second' : 'day.first', formatter.zoneName(instant))}
          </option>`,
      )}
    </select>`;
  return html`<div class="when" role="group" aria-labelledby="${edge}-label">
    <span id="${edge}-label">${text(host, `day.${edge}`)}</span>
    ${input('date')}${input('time')}${Array.isArray(read) && read.length > 1 ? occurrenceSelect(read) : nothing}
    <div class="fault" id="${edge}-fault" aria-live="polite">${fault?.message}</div>
  </div>`;
}

function resourceView(controller: DayTableController, { values, initial, saving }: EditorSession): unknown {
  if (!controller.resources.length) return nothing;
  const columns = new Set([...controller.resources.keys(), initial.column]);
  return html`<label>
    <span>${text(controller.host, 'day.resource')}</span>
    <select name="resource" ?disabled=${saving} @change=${(event: Event) => (values.column = +valueOf(event))}>
      ${[...columns].map(
        (at) => html`<option value=${at} .selected=${at === values.column}>${controller.columnName(at)}</option>`,
      )}
    </select>
  </label>`;
}

function formView(controller: DayTableController, session: EditorSession): TemplateResult {
  const { host, editor } = controller;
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
    ${dateTimeView(controller, session, 'start')}${dateTimeView(controller, session, 'end')}${resourceView(controller, session)}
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

/**
 * Renders the editor. Its form is in the shadow root, so a form around the table neither sends nor validates its
 * fields.
 */
export function editorView(controller: DayTableController): unknown {
  const { session } = controller.editor;
  if (!session) return nothing;
  return keyed(
    session,
    html`<div
      class="editor"
      role="dialog"
      popover="manual"
      tabindex="-1"
      aria-labelledby="editor-title"
      @input=${stopUnlessEscape}
      @click=${stopUnlessEscape}
      @keydown=${stopUnlessEscape}
      @keyup=${stopUnlessEscape}
    >
      ${trapFocus(formView(controller, session))}
    </div>`,
  );
}
