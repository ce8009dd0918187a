// With rows on a server, not every key is known. A selection of all rows is therefore held as "all but these".
import { native } from '../../../../core/dom/native.js';
import { suffixedListName, suffixedName } from '../../../../data/field-names.js';
import { withoutQuery } from '../../../../data/rows/query-codec.js';
import type { RowKeySet } from '../../../../data/rows/row-key-set.js';
import type { GridApi } from '../../api/grid-api.js';

/** Returns the address that the table asks for its rows, with only the author's own parameters. */
function addressOf({ source: { address } }: GridApi): URL | undefined {
  const base = native(document).baseURI;
  return address && URL.canParse(address, base) ? withoutQuery(new URL(address, base)) : undefined;
}

/** Identifies the rows that "all" stands for at present, which the address and the filter decide. */
export function scopeOfAll(grid: GridApi): string {
  const url = addressOf(grid);
  return JSON.stringify([url?.origin, url?.pathname, String(url?.searchParams), grid.paging.query.filter]);
}

/** Tells whether a selection that is not empty holds all of the rows that pass the filter, or only some. */
export const remoteCoverage = ({ paging }: GridApi, { all, rows }: RowKeySet): true | 'mixed' =>
  (all ? rows.size === 0 : rows.size >= paging.dataCount) || 'mixed';

/** Adds the form fields that describe a selection of all rows. */
export function appendAllFields(grid: GridApi, { rows }: RowKeySet, fields: FormData, name: string): void {
  const { filter, timeZone } = grid.paging.query;
  const query = String(addressOf(grid)?.searchParams ?? '');
  fields.append(suffixedName(name, 'all'), 'true');
  for (const key of rows.keys()) fields.append(suffixedListName(name, 'except'), key);
  if (filter.criteria.length) fields.append(suffixedName(name, 'filterCriteria'), JSON.stringify(filter));
  if (timeZone) fields.append(suffixedName(name, 'timeZone'), timeZone);
  if (query) {
    fields.append(suffixedName(name, 'query'), query);
    fields.append(suffixedName(name, 'count'), String(grid.paging.dataCount));
  }
}
