import type { RequestDetail } from '../../../ajax/types.js';

/** The `detail` of the events of an upload's request. */
export interface FileRequestDetail extends RequestDetail {
  /** The file that the request carries. */
  file: File;
}

/** The `detail` of an upload's `progress`. */
export interface UploadProgressDetail {
  file: File;
  /** The number of bytes of that file that have been sent. */
  loaded: number;
  /** The size of that file. */
  total: number;
  /** The share of all queued files that has been sent, from 0 to 1. */
  overall: number;
}

/** The `detail` of `uploadcomplete`. A file that was cancelled is in neither list. */
export interface UploadCompleteDetail {
  uploaded: File[];
  failed: File[];
}

/** A `refused` file has failed the checks. A `ready` file waits for the user, and a `waiting` file for its turn. */
export type EntryState = 'refused' | 'ready' | 'waiting' | 'sending' | 'done' | 'failed' | 'cancelled';

/** The status of a file. The object is replaced and never changed, which is how its row knows to redraw. */
export interface FileStatus {
  readonly state: EntryState;
  /** The number of bytes that have been sent. */
  readonly loaded?: number;
  /**
   * Returns a text to show instead of the state's usual one. It is a function so that it follows a change of language.
   */
  readonly message?: () => string;
}

/** One row of the list. */
export interface Entry {
  readonly file: File;
  status: FileStatus;
}
