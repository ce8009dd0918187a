import { namesOf } from '../../ajax/field-names.js';

const VERSION = 1;

/**
 * Identifies the field that saved a state. Firefox counts only the fields that are defined so far, and so may give one
 * field the state of another.
 */
const ownerOf = (field: Element): string => `${field.localName} ${namesOf(field).join(' ')}`;

/** Serialises a field's state for the browser's history. */
export const packState = (field: Element, state: unknown): string =>
  JSON.stringify({ version: VERSION, owner: ownerOf(field), state });

/** Reads a state that `packState` wrote for this field. Returns `undefined` for anything else. */
export function unpackState(field: Element, packed: unknown): object | undefined {
  try {
    const { version, owner, state } = JSON.parse(packed as string);
    return version === VERSION && owner === ownerOf(field) ? state : undefined;
  } catch {
    return undefined;
  }
}
