import { html, type Html } from '../../src/server/index.js';
import { callout, control, endSession } from './parts.js';
import { FIELDS, isRequired, LABELS, type CityValues, type Field } from './rules.js';
import type { StoredCity } from './store.js';

/** A city as the text of the editor's fields. */
export type Texts = Record<Field, string>;

/** What the editor shows. */
export interface Draft {
  texts: Texts;
  /** The stored city that it started from. A new one has none. */
  base?: { id: number; version: number; texts: Texts };
  /** What someone else has done to it meanwhile. */
  conflict?: Html;
}

export const textsOf = (read: (field: Field) => unknown): Texts =>
  Object.fromEntries(FIELDS.map((field) => [field, String(read(field) ?? '')])) as Texts;

export const draftOfNew = (city: Partial<CityValues>): Draft => ({ texts: textsOf((field) => city[field]) });

export function draftOf(city: StoredCity): Required<Omit<Draft, 'conflict'>> {
  const { texts } = draftOfNew(city);
  return { texts, base: { id: city.id, version: city.version, texts } };
}

const shown = (field: Field, text: string): string =>
  (field === 'population' && text ? Number(text).toLocaleString('en') : text) || '(empty)';

const warning = (title: string, content: Html): Html =>
  callout('caution', title, content, html`id="conflict" role="alert" tabindex="-1"`);

/** The user's changes, laid over the city as someone else has left it. What only the other changed is taken on. */
export function afterChange(mine: Texts, before: Texts, city: StoredCity, author: string): Draft {
  const { texts: theirs, base } = draftOf(city);
  const texts = textsOf((field) => (mine[field] === before[field] ? theirs : mine)[field]);
  const rows = FIELDS.filter((field) => theirs[field] !== before[field]).map(
    (field) =>
      html`<tr>
        <th scope="row">${LABELS[field]}</th>
        <td>${shown(field, before[field])}</td>
        <td>${shown(field, theirs[field])}</td>
        <td>${mine[field] === before[field] ? 'Untouched' : html`<b>${shown(field, mine[field])}</b>`}</td>
      </tr>`,
  );
  const changes = html`<table>
    <thead>
      <tr>
        <th scope="col">Field</th>
        <th scope="col">Before</th>
        <th scope="col">Theirs</th>
        <th scope="col">Yours</th>
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
  const conflict = warning(
    `${author} changed this city while you were editing it.`,
    html`${rows.length ? changes : ''}
      <p>Nothing of yours is saved yet. The form has what you typed, and their values for the rest.</p>`,
  );
  return { texts, base, conflict };
}

export const afterDeletion = (texts: Texts, author: string): Draft => ({
  texts,
  conflict: warning(
    `${author} deleted this city while you were editing it.`,
    html`<p>What you typed is still here, and you can save it as a new city.</p>`,
  ),
});

const field = (name: Field, input: Html, span = 1): Html =>
  html`<x-form-field label="${LABELS[name]}" span="${span}" required="${isRequired(name)}">${input}</x-form-field>`;

const number = (name: Field, texts: Texts, step: number): Html =>
  html`<x-spinner id="${name}" name="${name}" value="${texts[name]}" step="${step}"></x-spinner>`;

const hidden = (name: string, value: unknown): Html => html`<input type="hidden" name="${name}" value="${value}" />`;

function content({ texts, base, conflict }: Draft): Html {
  const label = !conflict ? 'Save' : base ? 'Save anyway' : 'Save as a new city';
  return html`${conflict}
    <x-validate-all id="city" src="/office/data/rules"
      ><x-form-layout columns="2">
        ${field('name', html`<x-input-text id="name" name="name" value="${texts.name}" autocomplete="off" autofocus></x-input-text>`, 2)}
        ${field('country', html`<x-select id="country" name="country" value="${texts.country}" src="/office/data/countries" enable-manual-input select-first></x-select>`)}
        ${field('population', number('population', texts, 1))} ${field('latitude', number('latitude', texts, 0.01))}
        ${field('longitude', number('longitude', texts, 0.01))}
      </x-form-layout></x-validate-all
    >
    ${base && [hidden('id', base.id), hidden('version', base.version), FIELDS.map((name) => hidden(`before.${name}`, base.texts[name]))]}
    ${endSession(html`slot="footer"`)}
    <button id="cancel" slot="footer" type="button">Cancel${control('editor', 'hide')}</button>
    <x-command-button id="save" slot="footer" render="editor" focus-target="conflict">${label}</x-command-button>`;
}

/** The server opens the editor by rendering it with a draft, and closes it by rendering it without. */
export const editor = (draft?: Draft): Html =>
  html`<x-modal-panel
    id="editor"
    header="${draft?.base ? `Edit ${draft.base.texts.name}` : 'New city'}"
    width="480"
    resizable="false"
    open="${!!draft}"
    show-when-rendered="${!!draft}"
    >${draft && content(draft)}</x-modal-panel
  >`;
