import { html } from 'hono/html';
import { renderMarkdown } from './markdown.js';
import type { Markup } from './markup.js';
import type { Entry, Tag } from './tags.js';

interface Kind {
  title: string;
  /** One of them, as search and the anchors call it. */
  noun: string;
  note?: Markup;
  entries(tag: Tag): Entry[] | undefined;
  label?(entry: Entry): string;
  hasDefaults?: boolean;
}

/** Another name for an attribute has the property of the main one, and comes after it. */
const mainOf = (entry: Entry, all: Entry[]): Entry =>
  all.find(({ fieldName }) => fieldName && fieldName === entry.fieldName) ?? entry;

export const aliasesOf = (entry: Entry, { attributes = [] }: Tag): string[] =>
  attributes.filter((each) => each !== entry && mainOf(each, attributes) === entry).map(({ name }) => name);

const parameter = ({ name, optional, type, default: usual }: Entry): string =>
  `${name}${optional && !usual ? '?' : ''}${type ? `: ${type.text}` : ''}${usual ? ` = ${usual}` : ''}`;

const KINDS: Kind[] = [
  {
    title: 'Attributes',
    noun: 'attribute',
    note: html`Each has a property of the same name in camel case.
      <a href="/guides/elements#attributes">How values are read</a>.`,
    entries: ({ attributes }) => attributes?.filter((each) => mainOf(each, attributes) === each),
    hasDefaults: true,
  },
  {
    title: 'Properties',
    noun: 'property',
    note: html`These have no attribute.`,
    entries: ({ members }) => members?.filter(({ kind, attribute }) => kind === 'field' && !attribute),
  },
  {
    title: 'Methods',
    noun: 'method',
    entries: ({ members }) => members?.filter(({ kind }) => kind === 'method'),
    label: ({ name }) => `${name}()`,
  },
  { title: 'Events', noun: 'event', entries: ({ events }) => events },
  { title: 'Slots', noun: 'slot', entries: ({ slots }) => slots, label: ({ name }) => name || '(default)' },
  {
    title: 'Parts',
    noun: 'part',
    note: html`<a href="/guides/elements#styles">How to style a part</a>.`,
    entries: ({ cssParts }) => cssParts,
  },
  { title: 'States', noun: 'state', entries: ({ cssStates }) => cssStates, label: ({ name }) => `:state(${name})` },
  { title: 'Custom properties', noun: 'token', entries: ({ cssProperties }) => cssProperties },
];

export interface ApiSection extends Pick<Kind, 'title' | 'noun' | 'note' | 'hasDefaults'> {
  id: string;
  rows: { id: string; label: string; entry: Entry }[];
}

/** The tables that a tag has anything for. */
export const apiOf = (tag: Tag): ApiSection[] =>
  KINDS.flatMap(({ entries, label, ...kind }) => {
    // A subclass may describe anew what it inherits, and comes first.
    const own = entries(tag)?.filter(({ name }, at, all) => all.findIndex((each) => each.name === name) === at) ?? [];
    const rows = own.map((entry) => ({
      id: `${kind.noun}-${entry.name || 'default'}`,
      label: label?.(entry) ?? entry.name,
      entry,
    }));
    return rows.length ? { ...kind, id: `api-${kind.noun}`, rows } : [];
  });

function typeOf(entry: Entry): string | undefined {
  if (entry.kind === 'method')
    return `(${entry.parameters?.map(parameter).join(', ') ?? ''}) => ${entry.return?.type?.text ?? 'void'}`;
  const type = entry.type?.text.replace(/ \| undefined$/, '');
  return entry.readonly ? `${type ?? ''} (read-only)` : type;
}

/** Most members are inherited, so many tags have the same text. */
const descriptions = new Map<string, Markup>();

function describe({ description = '' }: Entry): Markup {
  if (!descriptions.has(description)) descriptions.set(description, renderMarkdown(description).markup);
  return descriptions.get(description)!;
}

function rowView({ id, label, entry }: ApiSection['rows'][number], tag: Tag, hasDefaults?: boolean): Markup {
  const [type, aliases] = [typeOf(entry), aliasesOf(entry, tag)];
  return html`<tr id="${id}">
    <th scope="row">
      <a href="#${id}"><code>${label}</code></a>
      ${aliases.map((name) => html`<small>or <code>${name}</code></small>`)}
    </th>
    <td>${describe(entry)} ${type && html`<code class="type">${type}</code>`}</td>
    ${hasDefaults ? html`<td class="default">${entry.default && html`<code>${entry.default}</code>`}</td>` : ''}
  </tr>`;
}

export const apiView = (tag: Tag): Markup[] =>
  apiOf(tag).map(
    ({ id, title, note, rows, hasDefaults }) =>
      html`<h2 id="${id}"><a href="#${id}">${title}</a></h2>
        ${note && html`<p class="hint">${note}</p>`}
        <div class="sheet">
          <table class="api" aria-labelledby="${id}">
            <thead>
              <tr>
                <th>Name</th>
                <th>Description${rows.some(({ entry }) => typeOf(entry)) ? ' and type' : ''}</th>
                ${hasDefaults ? html`<th>Default</th>` : ''}
              </tr>
            </thead>
            <tbody>
              ${rows.map((row) => rowView(row, tag, hasDefaults))}
            </tbody>
          </table>
        </div>`,
  );
