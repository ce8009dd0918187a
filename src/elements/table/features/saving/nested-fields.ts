// Writes rows as the nested fields that Django's formsets, Rails' nested attributes and their like read.
import { report } from '../../../../core/element/report.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import { valueIn, type RowEdit } from '../../../../data/editing/row-edit.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';

export type FieldEntry = [name: string, value: string];

/** Django's default `DATA_UPLOAD_MAX_NUMBER_FIELDS`. */
const DJANGO_MAX_FIELDS = 1000;

/** What a `field-name` says about the server. */
export interface Naming {
  /** The name of the list alone, such as `lines` for `order[lines_attributes][{index}][{field}]`. */
  list: string;
  /** The prefix of a Django formset, if the names are of that form. */
  formset?: string | undefined;
  isRails: boolean;
  nameOf(index: number, field: string): string;
}

export function namingOf(host: SavingHost): Naming | undefined {
  const pattern = host.fieldName;
  if (!pattern) return undefined;
  if (!/\{index\}.*\{field\}/.test(pattern)) {
    report(host, 'field-name needs {index} and then {field}, as in "lines-{index}-{field}". No rows are submitted.');
    return undefined;
  }
  const formset = /^(.+)-\{index\}-\{field\}$/.exec(pattern)?.[1];
  const nests = pattern.includes('[{field}]');
  return {
    list: formset ?? /(\w*?)(?:_attributes)?\W*\{index\}/.exec(pattern)![1]!,
    formset,
    isRails: /_attributes\]?\[\{index\}/.test(pattern),
    nameOf: (index, field) =>
      pattern.replace('{index}', String(index)).replace('{field}', () => (nests ? field.replaceAll('.', '][') : field)),
  };
}

/** Django takes "0" for a ticked box, and PHP takes "false" for one. */
function textOf(value: unknown, { formset }: Naming): string {
  if (typeof value === 'boolean') return formset ? String(value) : String(Number(value));
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' && value ? JSON.stringify(value) : toText(value);
}

interface ListedRow {
  key: string;
  data: unknown;
  edit?: RowEdit | undefined;
}

/** Returns the rows to submit: the source's in their own order, and then the new ones, as Django requires. */
function listedRows({ grid, edits, host }: Editing, naming: Naming): ListedRow[] {
  const all = grid.source.unedited.dataset?.rows;
  const listed = (edit: RowEdit): ListedRow => ({ key: edit.key, data: edit.data, edit });
  const { unsaved } = edits;
  const added = unsaved.filter(({ isNew }) => isNew).map(listed);
  if (!all || grid.source.remote || naming.isRails || (host as SavingHost).changedOnly) {
    const changed = unsaved.filter(({ isNew }) => !isNew).sort((a, b) => a.sourceIndex - b.sourceIndex);
    return [...changed.map(listed), ...added];
  }
  const existing = all.map((data, index) => {
    const key = grid.keyOf({ data, index });
    const edit = edits.rows.get(key);
    return edit ? listed(edit) : { key, data };
  });
  // A saved row whose real key is not known yet would be an unknown record to the server.
  return [...existing.filter(({ key, edit }) => !edit?.isNew && (edit?.change || !edits.isTemporary(key))), ...added];
}

/** The fields that every row has: those of the columns, the row's place, and its version. */
function commonFields({ grid, columns, host }: Editing): string[] {
  const reordering = grid.features.find((each) => each instanceof Element && each.localName === 'x-row-reordering');
  const shown = grid.allColumns.filter(({ id, path }) => columns.has(id) || !path?.includes('.'));
  const position = (reordering as { field?: string } | undefined)?.field;
  return [...shown.map(({ path }) => path), position, (host as SavingHost).versionField].filter(
    (each) => !!each,
  ) as string[];
}

/** Returns the fields to submit, and the key of the row at each index. */
export function nestedFields(editing: Editing, naming: Naming): { entries: FieldEntry[]; keys: string[] } {
  const { host, table, columns } = editing;
  const { formset, nameOf } = naming;
  const { keyField = 'id' } = table;
  const rows = editing.isActive ? listedRows(editing, naming) : [];
  const common = commonFields(editing);
  const codecs = new Map([...columns.values()].map(({ path, codec }) => [path, codec]));
  const entries: FieldEntry[] = [];

  for (const [index, { key, data, edit }] of rows.entries()) {
    const put = (field: string, value: unknown): void => {
      const name = nameOf(index, field);
      if (!Array.isArray(value)) entries.push([name, textOf(value, naming)]);
      else if (!name.endsWith(']')) for (const item of value) entries.push([name, textOf(item, naming)]);
      else for (const item of value.length ? value : ['']) entries.push([`${name}[]`, textOf(item, naming)]);
    };
    const isNew = !!edit?.isNew;
    if (!isNew) put(keyField, key);
    // A removed row has the source's values, because an unreadable one must not keep it from being removed.
    const values = edit?.isRemoved ? edit.base : data;
    const own = [...(edit?.cells.keys() ?? []), ...(isNew ? Object.keys(edit!.base as object) : [])];
    for (const field of new Set([...common, ...own])) {
      const value = valueIn(values, field);
      const codec = codecs.get(field);
      if (field === keyField && !isNew) continue;
      // A field that a new row lacks is left to the server's default, unless the user sees it as empty or as "No".
      if (isNew && value === undefined && !codec) continue;
      put(field, codec && (value instanceof Date || (isNew && value == null)) ? codec.normalize(value) : value);
    }
    if (edit?.isRemoved) put(formset ? 'DELETE' : '_destroy', true);
  }

  if (formset) {
    const initial = rows.filter(({ edit }) => !edit?.isNew).length;
    entries.push([`${formset}-TOTAL_FORMS`, String(rows.length)], [`${formset}-INITIAL_FORMS`, String(initial)]);
    if (entries.length > DJANGO_MAX_FIELDS) {
      const limit = `the rows make more than ${DJANGO_MAX_FIELDS} fields, which Django refuses by default.`;
      report(host, `${limit} Set changed-only, or raise DATA_UPLOAD_MAX_NUMBER_FIELDS.`, 'warn');
    }
  }
  return { entries, keys: rows.map(({ key }) => key) };
}
