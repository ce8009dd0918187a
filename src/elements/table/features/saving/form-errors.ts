// Reads the errors with which a server refuses a form, in the shapes of the usual frameworks.
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { isObject } from '../../../../data/is-object.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';
import { namingOf } from './nested-fields.js';
import { RowErrors } from './server-errors.js';

/** Whether a value holds messages by field or by row, and is not itself a message or a list of them. */
const isGroup = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value) && typeof (value.message ?? value.defaultMessage) !== 'string';

/**
 * Returns the errors that are about the table's rows. Those of the form's other fields are left out.
 *
 * @param keys - The key of the row at each index of the nested fields that were sent.
 */
export function formErrors(editing: Editing, result: unknown, keys: readonly string[]): RowErrors {
  const { edits, table } = editing;
  const host = editing.host as SavingHost;
  const naming = namingOf(host);
  const list = naming?.list ?? /(\w*)\W*$/.exec(host.name ?? '')![1]!;
  const escaped = list.replace(/\W/g, '\\$&');
  const own = new RegExp(`(?:^|[.[])${escaped}(?:_attributes)?\\]?(?:$|[-.[](.*))`);
  const errors = new RowErrors();

  const rowWith = (key: string | undefined): RowEdit | undefined => {
    const entry = key === undefined || edits.rows.has(key) ? undefined : table.entryOf(key);
    return entry ? table.track(entry) : edits.rows.get(key!);
  };

  const readList = (rows: unknown[]): void => {
    // Django leaves the forms that are marked for deletion out of `formset.errors`.
    const listed = rows.length < keys.length ? keys.filter((key) => !edits.rows.get(key)?.isRemoved) : keys;
    for (const [index, messages] of rows.entries())
      if (isGroup(messages) && Object.keys(messages).length) errors.add(rowWith(listed[index]), messages);
  };

  /** Reads the end of a name, such as `2-qty`, `2].qty` or `2][qty]`. With JSON, it starts with a key and a dot. */
  const readCell = (rest: string, messages: unknown): void => {
    const [, place, field = ''] =
      (naming ? /^(\d+)\]?(?:[-.[](.*?)\]?)?$/ : /^(.+?)\]?(?:[.[](.*?)\]?)?$/).exec(rest) ?? [];
    const row = rowWith(naming ? keys[Number(place)] : place);
    errors.add(row, field ? { [field.replaceAll('][', '.')]: messages } : messages);
  };

  const read = (given: unknown): void => {
    if (Array.isArray(given)) {
      const named = given.filter((each) => isObject(each) && typeof each.field === 'string') as { field: string }[];
      if (!named.length) return readList(given);
      for (const each of named) read({ [each.field]: [each] });
    } else if (isObject(given)) {
      for (const [name, value] of Object.entries(given)) {
        const [isOwn, rest] = own.exec(name) ?? [];
        if (rest) readCell(rest, value);
        else if (isOwn && [value].flat().some(isGroup)) read(value);
        else if (isOwn) errors.add(undefined, value);
        else if (edits.rows.has(name) || keys.includes(name)) errors.add(rowWith(name), value);
      }
    }
  };

  read(isGroup(result) && 'errors' in result ? result.errors : result);
  return errors;
}
