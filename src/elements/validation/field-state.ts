import { isOwnField } from '../../core/element/form-value.js';
import { sameList } from '../shared/same-list.js';
import type { Control } from './controls.js';
import type { Problem } from './problem.js';

/** What validation knows about one field. */
export interface FieldValidationState {
  /** The problems that the page has found, whether or not the user has seen them. */
  problems: Problem[];
  /** Set while a rule waits. The field must be checked again when this promise settles. */
  pending?: Promise<unknown>;
  /** Validation was requested, and the user has not typed since. */
  requested?: boolean;
  /** The field has been validated once, so each later change validates it again. */
  validated?: boolean;
  /** Whether `problems` are shown to the user. */
  shown?: boolean;
  /** The messages about the field from a reply that no element in the page has taken by its id. */
  replyMessages?: Problem[];
  /** The message that validation has passed to `setCustomValidity()`. */
  customValidity?: string;
  /** If the field has problems, its `snapshotOf()` from when they were found. */
  snapshot?: unknown[];
}

const states = new WeakMap<Control, FieldValidationState>();

/** The fields that have a state. A field is removed from this set after it has left the page. */
export const trackedFields = new Set<Control>();

export function stateOf(field: Control): FieldValidationState {
  trackedFields.add(field);
  if (!states.has(field)) states.set(field, { problems: [] });
  return states.get(field)!;
}

/** Reads what a script can change without an event. A Facetry field reports its value and its validity by itself. */
export function snapshotOf(field: Control): unknown[] {
  if (isOwnField(field)) return [field.willValidate];
  const { willValidate, value, checked, validationMessage } = field as HTMLInputElement;
  return [willValidate, value, checked, validationMessage];
}

/** Lists the fields whose problems may be out of date, because a script has changed them. */
export const outdatedFields = (): Control[] =>
  [...trackedFields].filter((field) => {
    const snapshot = states.get(field)?.snapshot;
    return snapshot && !sameList(snapshot, snapshotOf(field));
  });
