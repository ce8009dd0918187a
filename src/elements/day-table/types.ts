import type { Span } from '../../data/instants.js';

/** An event in a day table. Additional fields are preserved for the template and for listeners. */
export interface DayEvent {
  id?: string | number;
  name?: string;
  description?: string;
  /** ISO text, a `Date` or milliseconds. Text without an offset is read in the table's `time-zone`. */
  start: string | number | Date;
  /** By default an hour after the start, or a day after a start that has no time. */
  end?: string | number | Date;
  /** The id of the resource in whose column the event is shown. */
  resourceId?: string | number;
  /** Any CSS colour. */
  color?: string;
  /** If false, the user cannot change the event. */
  editable?: boolean;
  [field: string]: unknown;
}

/** A column of a day table: a room, a person or a machine. */
export interface DayResource {
  id: string | number;
  name?: string;
  /** The default colour of the resource's events. */
  color?: string;
}

/** The `detail` of `beforeeventchange` and `eventchange`. */
export interface EventChangeDetail {
  change: 'add' | 'update' | 'delete';
  /** The event after the change, or the one that is deleted. */
  event: DayEvent;
  /** The event before an update. */
  oldEvent?: DayEvent;
  /** Set this when you cancel `beforeeventchange`, to tell the user why. */
  message?: string;
}

/** The `detail` of `eventclick`. */
export interface EventClickDetail {
  event: DayEvent;
}

/** An event with its parsed times. The key stays the same when the server gives the event another id. */
export interface Entry extends Span {
  key: string;
  event: DayEvent;
}

/** The position that an event would take if the user let go now. A draft for a new event has no key. */
export interface Draft extends Span {
  key?: string;
  column: number;
}

/** The result of a change. A rejected change has a `reason` if the user should be told. */
export interface ChangeResult {
  kept: boolean;
  reason?: string;
  /** True if the change was never sent, because an earlier change of the same event was rejected. */
  followed?: boolean;
}
