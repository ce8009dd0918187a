import type { Control } from './controls.js';
import type { Problem } from './problem.js';

/** How a field stands. */
export interface Standing {
  /** What the page has found wrong with it, whether or not the user has been told. */
  problems: Problem[];
  /** Settles when there is more to know. */
  pending?: Promise<unknown>;
  /** A verdict was asked for, and the user has not typed since. */
  asked?: boolean;
  /** It has been validated, so each change of it is. */
  tried?: boolean;
  /** The user sees `problems`. */
  shown?: boolean;
  /** What a reply has said of it, where the page has no element of that id to take it. */
  stray?: Problem[];
  /** The custom validity that is ours. */
  written?: string;
}

const standings = new WeakMap<Control, Standing>();

/** The fields that have a standing, as long as they are in the page. */
export const known = new Set<Control>();

export function standingOf(field: Control): Standing {
  known.add(field);
  if (!standings.has(field)) standings.set(field, { problems: [] });
  return standings.get(field)!;
}
