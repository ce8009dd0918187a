import { native } from '../../core/dom/native.js';
import { suffixedListName, suffixedName } from '../../data/field-names.js';
import { RowKeySet } from '../../data/rows/row-key-set.js';
import type { RowChoice } from './choice.js';
import type { Grid } from './grid.js';
import { withoutQuery } from './query-string.js';

/** What differs about marks whose rows are on a server, where not every key is known. */
export class ServerMarks {
  /** The address and the filter that each choice last saw. Together they say which rows "all" means. */
  readonly #scopes = new WeakMap<RowChoice, string>();

  /** @param address - Gives the address that the table asks for its rows, if it has one. */
  constructor(
    private readonly grid: Grid,
    private readonly address: () => string | undefined,
  ) {}

  /** The path and the author's own parameters of that address. */
  get #source(): { path: string; query: string } {
    const address = this.address();
    if (!address || !URL.canParse(address, native(document).baseURI)) return { path: '', query: '' };
    const { pathname, searchParams } = withoutQuery(address);
    return { path: pathname, query: String(searchParams) };
  }

  /** Whether all, some or none of the rows that pass the filter are marked. There are marks. */
  coverage({ all, rows }: RowKeySet): boolean | 'mixed' {
    return (all ? !rows.size : rows.size >= this.grid.paging.count) || 'mixed';
  }

  /** The marks for the present filter, with the rows that have arrived for their keys. */
  follow(choice: RowChoice): RowKeySet {
    const { query, window } = this.grid.paging;
    const { marks } = choice;
    const old = this.#scopes.get(choice);
    const scope = JSON.stringify([this.#source, query.filter]);
    this.#scopes.set(choice, scope);
    // "All" was said of other rows.
    if (marks.all && old && scope !== old) return new RowKeySet();
    const arrived = choice
      .keyed(window.entries)
      .filter(([key, data]) => marks.rows.has(key) && marks.rows.get(key) !== data);
    return arrived.length ? marks.with(arrived, !marks.all) : marks;
  }

  /** Adds the fields that say "all but these". */
  submit({ all, rows }: RowKeySet, fields: FormData, name: string): void {
    if (!all) return;
    const { paging } = this.grid;
    const { filter } = paging.query;
    const { query } = this.#source;
    fields.append(suffixedName(name, 'all'), 'true');
    for (const key of rows.keys()) fields.append(suffixedListName(name, 'except'), key);
    if (filter.criteria.length) fields.append(suffixedName(name, 'filterCriteria'), JSON.stringify(filter));
    if (query) {
      fields.append(suffixedName(name, 'query'), query);
      fields.append(suffixedName(name, 'count'), String(paging.count));
    }
  }
}
