// Reads the `rows` of a reply to a save.
import { toText } from '../../../../core/template/expression/conversions.js';
import { valueIn, type RowEdit } from '../../../../data/editing/row-edit.js';
import { withValues } from '../../../../data/editing/row-values.js';
import type { SavedRow, SentRow, Submission } from '../../../../data/editing/submission.js';
import { isObject } from '../../../../data/is-object.js';
import { isBlank } from '../../../../data/values.js';
import type { Editing } from '../editing/editing.js';
import { writeRows } from '../live-changes/write-rows.js';
import { keysOf } from './new-rows.js';
import { resemblance } from './twins.js';

const listIn = (result: unknown, name: string): unknown[] =>
  isObject(result) && Array.isArray(result[name]) ? result[name] : [];

/** Returns the rows of a reply, with their keys. */
export const rowsIn = ({ grid }: Editing, result: unknown): SavedRow[] =>
  listIn(result, 'rows')
    .filter(isObject)
    .map((data) => ({ key: grid.keyOf({ data, index: -1 }), data }));

/** Returns the keys of the rows that a reply says are gone. */
export const goneIn = (result: unknown): string[] => listIn(result, 'remove').map(toText);

/** Returns the key that the fields of a row give it. It is not its present one if the user has typed a key. */
export function typedKeyOf({ grid, table }: Editing, { key, data, change }: SentRow): string {
  if (table.keyField) {
    const typed = valueIn(data, table.keyField);
    return isBlank(typed) ? key : toText(typed);
  }
  return change === 'add' ? key : grid.keyOf({ data: withValues(data, []), index: -1 });
}

/**
 * Marks what was sent as saved, and shows the rows of the reply. A sent row is found there by its key. The new rows
 * whose keys the server has chosen are those that the table did not have, in the order in which they were sent.
 *
 * @param known - The source's rows at the time of sending.
 * @returns The new rows that the reply lacks.
 */
export function acceptReply(
  editing: Editing,
  submission: Submission,
  result: unknown,
  known: readonly unknown[],
): SentRow[] {
  const others = new Map(rowsIn(editing, result).map((row) => [row.key, row]));
  const saved = new Map<RowEdit, SavedRow>();
  const take = ({ row }: SentRow, key: string | undefined): boolean => {
    const found = key === undefined ? undefined : others.get(key);
    if (found) saved.set(row, found);
    return !!found && others.delete(found.key);
  };
  const unmatched = submission.rows.filter((sent) => !take(sent, typedKeyOf(editing, sent)) && !take(sent, sent.key));
  const added = unmatched.filter(({ change }) => change === 'add');
  let keys = [...others.keys()];
  if (added.length && keys.length > added.length) {
    const knownKeys = keysOf(editing, known);
    const resembles = resemblance(editing, submission);
    // Where the rows of that time are not known, the table may have got a new row since, by a push or a reload.
    const isOld = (key: string): boolean =>
      known.length ? knownKeys.has(key) : !!editing.table.entryOf(key) && !resembles(others.get(key)!.data);
    keys = keys.filter((key) => !isOld(key));
  }
  const lacking = added.filter((sent, at) => !take(sent, keys[at]));
  editing.table.accept(submission, saved);
  const remove = goneIn(result);
  if (others.size || remove.length)
    writeRows(editing.grid, { update: [...others.values()].map(({ data }) => data), remove });
  return lacking;
}
