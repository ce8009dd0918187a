// A form's reply does not say which keys the new rows were given. They are recognised among the rows that come next.
import { toText } from '../../../../core/template/expression/conversions.js';
import { valueIn } from '../../../../data/editing/row-edit.js';
import { acceptSubmission, type SavedRow, type SentRow } from '../../../../data/editing/submission.js';
import type { Editing } from '../editing/editing.js';

/** New rows that a server has saved, or may have. */
export interface AwaitedRows {
  readonly added: readonly SentRow[];
  /** The source's rows at the time of sending. None of them can be one of the new rows. */
  readonly known: readonly unknown[];
  /** The server has accepted the rows, so they are there even if it has changed their values. */
  readonly isAccepted?: boolean;
}

export const keysOf = ({ grid }: Editing, rows: readonly unknown[]): Set<string> =>
  new Set(rows.map((data, index) => grid.keyOf({ data, index })));

/** Returns a function that gives the same text for two rows in which the user would see the same editable cells. */
function signer({ columns, table }: Editing): (row: unknown) => string {
  const compared = [...columns.values()].filter(({ path }) => path !== table.keyField);
  return (row) => JSON.stringify(compared.map(({ path, codec }) => toText(codec.normalize(valueIn(row, path))).trim()));
}

function pair(
  editing: Editing,
  added: readonly SentRow[],
  fresh: SavedRow[],
  inOrder: boolean,
): Map<SentRow, SavedRow> {
  const signatureOf = signer(editing);
  const alike = new Map<string, SavedRow[]>();
  for (const row of fresh) {
    const signature = signatureOf(row.data);
    if (!alike.get(signature)?.push(row)) alike.set(signature, [row]);
  }
  const pairs = new Map<SentRow, SavedRow>();
  for (const sent of added) {
    const twin = alike.get(signatureOf(sent.data))?.shift();
    if (twin) pairs.set(sent, twin);
  }
  const taken = new Set(pairs.values());
  const [ours, theirs] = [added.filter((sent) => !pairs.has(sent)), fresh.filter((row) => !taken.has(row))];
  if (inOrder && ours.length === theirs.length) for (const [at, sent] of ours.entries()) pairs.set(sent, theirs[at]!);
  return pairs;
}

/** Gives the awaited rows that the source now has their real keys. What the user has typed in them since stays an edit. */
export function adoptNewRows(editing: Editing, { added, known, isAccepted = false }: AwaitedRows): void {
  const { grid, edits } = editing;
  const waiting = added.filter(({ row, key }) => row.key === key);
  if (!waiting.length || !grid.store) return;
  const knownKeys = keysOf(editing, known);
  const fresh = grid.store.rows.flatMap((data, index) => {
    const key = grid.keyOf({ data, index });
    return knownKeys.has(key) || edits.isTemporary(key) || edits.rows.get(key)?.change ? [] : { key, data };
  });
  const pairs = pair(editing, waiting, fresh, isAccepted);
  for (const [sent, saved] of pairs) {
    const { row } = sent;
    if (!isAccepted) acceptSubmission(edits, { rows: [sent], placements: [] }, new Map([[row, saved]]));
    else {
      edits.rekey(row, saved.key, saved.data);
      Object.assign(row, { isNew: false, isGone: false });
    }
  }
  if (pairs.size) edits.notify();
}
