import type { Span } from '../../data/instants.js';

/** Something in a day table. Any other fields stay with it, for the template and for listeners. */
export interface DayEvent {
  id?: string | number;
  name?: string;
  description?: string;
  /** ISO text, a `Date` or milliseconds. Text without an offset is meant in the table's `time-zone`. */
  start: string | number | Date;
  /** By default an hour after the start, or a day after a start that has no time. */
  end?: string | number | Date;
  /** The id of the resource in whose column it is. */
  resourceId?: string | number;
  /** Any CSS colour. */
  color?: string;
  /** With false, the user cannot change it. */
  editable?: boolean;
  [field: string]: unknown;
}

/** A column of a day table: a room, a person or a machine. */
export interface DayResource {
  id: string | number;
  name?: string;
  /** The colour of its events that have none. */
  color?: string;
}

/** The `detail` of `beforeeventchange` and `eventchange`. */
export interface EventChangeDetail {
  change: 'add' | 'update' | 'delete';
  /** The event after the change, or the one that is deleted. */
  event: DayEvent;
  /** The event before an update. */
  oldEvent?: DayEvent;
  /** Set it as you cancel `beforeeventchange`, to tell the user why. */
  message?: string;
}

/** The `detail` of `eventclick`. */
export interface EventClickDetail {
  event: DayEvent;
}

/** An event with its times read. The key stays the same when the server gives it another id. */
export interface Entry extends Span {
  key: string;
  event: DayEvent;
}

/** Where an event would be if the user let go now. One that is being created has no key. */
export interface Draft extends Span {
  key?: string;
  column: number;
}

/** How a change ended. One that is not kept has a `reason` if the user is to be told. */
export interface Verdict {
  kept: boolean;
  reason?: string;
  /** It was not sent, since an earlier change of its event was refused. */
  followed?: boolean;
}
