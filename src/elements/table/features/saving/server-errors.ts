// Puts the errors of a refusal into the cells that they are about.
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import { isObject } from '../../../../data/is-object.js';
import type { Editing } from '../editing/editing.js';

/** Reads a message, a list of them, or objects that hold one, as Django's `get_json_data()` gives. */
export function messageIn(value: unknown): string {
  const messages = [value].flat().map((each) => (isObject(each) ? (each.message ?? each.defaultMessage) : each));
  return messages.filter((each) => typeof each === 'string' && each).join(' ');
}

/** The messages about each row, by field. Those about a whole row have an empty name. */
export class RowErrors {
  readonly byRow = new Map<RowEdit, Record<string, string>>();
  /** The messages that are about no row. */
  readonly general: string[] = [];

  /** @param errors - The messages by field, or those about the row itself. */
  add(row: RowEdit | undefined, errors: unknown): void {
    const byField = isObject(errors) && !Array.isArray(errors) ? errors : { '': errors };
    for (const [field, value] of Object.entries(byField)) {
      const message = messageIn(value);
      if (message && row) this.byRow.set(row, { ...this.byRow.get(row), [field]: message });
      else if (message) this.general.push(message);
    }
  }

  /** Shows the messages. A row that the server would not remove comes back, so that its message can be seen. */
  show({ edits, problems, columns }: Editing): void {
    const paths = new Set([...columns.values()].map(({ path }) => path));
    // Rails reports a missing `product_id` under `product`.
    const pathOf = (field: string): string => (!paths.has(field) && paths.has(`${field}_id`) ? `${field}_id` : field);
    const kept = [...this.byRow.keys()].filter((row) => row.change === 'remove');
    if (kept.length) edits.revert(kept);
    for (const [row, messages] of this.byRow) {
      const entries = Object.entries(messages).map(([field, message]) => [pathOf(field), message] as const);
      problems.setServerErrors(row, Object.fromEntries(entries));
    }
  }

  /** The first cell that has a message. */
  get first(): { row: RowEdit; field: string } | undefined {
    const [entry] = this.byRow;
    return entry && { row: entry[0], field: Object.keys(entry[1])[0]! };
  }
}
