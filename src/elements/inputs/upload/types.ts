import type { RequestDetail } from '../../../ajax/types.js';

/** The `detail` of the events of an upload's request. */
export interface FileRequestDetail extends RequestDetail {
  /** The file that it carries. */
  file: File;
}

/** The `detail` of an upload's `progress`. */
export interface UploadProgressDetail {
  file: File;
  /** The bytes of that file that have left. */
  loaded: number;
  /** The size of that file. */
  total: number;
  /** The share of all the files in the queue that has left, from 0 to 1. */
  overall: number;
}

/** The `detail` of `uploadcomplete`. A file that was cancelled is in neither list. */
export interface UploadCompleteDetail {
  uploaded: File[];
  failed: File[];
}

/** A `refused` file never joined the others. A `ready` one waits for the user, and a `waiting` one for its turn. */
export type EntryState = 'refused' | 'ready' | 'waiting' | 'sending' | 'done' | 'failed' | 'cancelled';

/** How a file stands. It is replaced and never changed, which tells a row to redraw. */
export interface Standing {
  readonly state: EntryState;
  /** The bytes that have left. */
  readonly loaded?: number;
  /** Says it in other words than the state does. A function, so that it follows the language. */
  readonly words?: () => string;
}

/** A line of the list. */
export interface Entry {
  readonly file: File;
  standing: Standing;
}
