import { valueIn } from '../../../../data/editing/row-edit.js';
import { changesOf, type EditChanges, type Submission } from '../../../../data/editing/submission.js';
import type { Editing } from '../editing/editing.js';
import type { SavingHost } from './host.js';

export interface SentChanges extends EditChanges {
  /** With a `version-field`, the version of each changed or removed row, by its key. */
  versions?: Record<string, unknown>;
}

/** Returns the JSON that a server gets for some edits. */
export function sentChanges({ host, table }: Editing, submission: Submission): SentChanges {
  const changes = changesOf(submission, table.keyField);
  const { versionField } = host as SavingHost;
  if (!versionField) return changes;
  const versions = submission.rows
    .filter(({ change }) => change !== 'add')
    .map(({ key, data }) => [key, valueIn(data, versionField) ?? null]);
  return { ...changes, versions: Object.fromEntries(versions) as Record<string, unknown> };
}
