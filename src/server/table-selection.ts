import type { CompositeCriterion } from '../data/criteria.js';
import { suffixedName } from '../data/field-names.js';
import { readFilter } from '../data/rows/query-codec.js';
import { refusingBadQuery, TableQueryError } from './table-query.js';

/** What a table's selection submitted: the keys of some rows, or all the rows of a server but some. */
export type TableSelection =
  | { all: false; keys: string[] }
  | {
      all: true;
      /** The keys of the rows that the user unticked. */
      except: string[];
      /** The parameters in the table's `src`. Narrow the rows by them, as the handler of `src` does. */
      query: URLSearchParams;
      /** The user's filter, for `filterTable`. */
      filterCriteria: CompositeCriterion;
      /** The user's time zone, for `filterTable`. It is there if the table has sent one with its filter. */
      timeZone?: string;
      /** How many rows the table listed, the exceptions included. It is sent along with a query. */
      count?: number;
    };

/**
 * Reads what a selection or a checkbox column submitted. Throws a `TableQueryError`.
 *
 * @param name - The tag's `name`, as it is written in the page.
 */
export function readTableSelection(fields: FormData | URLSearchParams, name: string): TableSelection {
  // Express's extended parser drops the `[]` of a list, so both spellings are read.
  const list = (listName: string): string[] =>
    [...fields.getAll(listName), ...fields.getAll(`${listName}[]`)].map(String);
  const text = (suffix: string): string | null => fields.get(suffixedName(name, suffix))?.toString() ?? null;

  if (text('all') !== 'true') return { all: false, keys: list(name.replace(/\[\]$/, '')) };
  const [count, timeZone] = [text('count'), text('timeZone')];
  if (count !== null && !/^\d{1,15}$/.test(count))
    throw new TableQueryError(`${suffixedName(name, 'count')} must be a whole number from 0 up.`);
  return {
    all: true,
    except: list(suffixedName(name, 'except')),
    query: new URLSearchParams(text('query') ?? ''),
    filterCriteria: refusingBadQuery(() => readFilter(text('filterCriteria'))),
    ...(timeZone && { timeZone }),
    count: count === null ? undefined : Number(count),
  };
}
