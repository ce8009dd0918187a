// If the reply to a save is lost, a new row may come from the server under its real key, and then shows twice.
import { toText } from '../../../../core/template/expression/conversions.js';
import { valueIn } from '../../../../data/editing/row-edit.js';
import type { Submission } from '../../../../data/editing/submission.js';
import type { Editing } from '../editing/editing.js';
import { useServerChanges } from '../live-changes/server-changes.js';
import { keysOf } from './new-rows.js';

/** Returns the source's rows or, if they are on a server, those that have been loaded or pushed. */
export function loadedRows({ grid }: Editing): readonly unknown[] {
  if (!grid.source.remote) return grid.store?.rows ?? [];
  const { model } = useServerChanges(grid);
  const seen = [...(model?.result?.sightings.entries() ?? [])].flatMap(([, { data }]) => data ?? []);
  return [...seen, ...(model?.patches.rows.values() ?? [])];
}

/** Returns a test of whether a row may be one of the new rows. Half of the cells suffice, since a server may change some. */
export function resemblance({ columns }: Editing, { rows }: Submission): (data: unknown) => boolean {
  const added = rows.filter(({ change }) => change === 'add');
  const filled = [...columns.values()].flatMap(({ path, codec }) => {
    const textIn = (data: unknown): string => toText(codec.normalize(valueIn(data, path))).trim();
    const texts = new Set(added.map(({ data }) => textIn(data)).filter(Boolean));
    return texts.size ? (data: unknown) => texts.has(textIn(data)) : [];
  });
  return (data) => 2 * filled.filter((matches) => matches(data)).length >= filled.length;
}

/** Returns a function that tells whether a row has come, other than the `known` ones, that resembles a new row. */
export function twinFinder(editing: Editing, submission: Submission, known: readonly unknown[]): () => boolean {
  let searched = known;
  let knownKeys: Set<string> | undefined;
  return () => {
    const rows = loadedRows(editing);
    if (rows === searched) return false;
    searched = rows;
    const keys = (knownKeys ??= keysOf(editing, known));
    const resembles = resemblance(editing, submission);
    return rows.some((data, index) => !keys.has(editing.grid.keyOf({ data, index })) && resembles(data));
  };
}
