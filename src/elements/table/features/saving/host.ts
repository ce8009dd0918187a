import type { RequestDetail } from '../../../../ajax/types.js';
import type { EditChanges } from '../../../../data/editing/submission.js';
import type { EditingHost } from '../editing/editing.js';

/** The `x-cell-editing` tag, as far as saving depends on it. */
export interface SavingHost extends EditingHost {
  readonly name?: string;
  readonly fieldName?: string;
  readonly versionField?: string;
  readonly changedOnly: boolean;
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;
  readonly willValidate: boolean;
  readonly valueSettled?: Promise<boolean> | undefined;
  /** Makes the tag invalid because of a cell in the column with that label. An empty message ends that. */
  setCellError(message: string, label?: string): void;
}

/** The `detail` of `success` and `error` on `x-cell-editing`. */
export interface SaveDetail extends RequestDetail {
  /** The edits that were sent. */
  changes: EditChanges;
}
