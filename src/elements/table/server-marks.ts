import { Marks } from '../../data/marks.js';
import type { RowChoice } from './choice.js';
import type { Grid } from './grid.js';

/** What differs about marks whose rows are on a server, where not every key is known. */
export class ServerMarks {
  /** The filter that each choice last saw. */
  readonly #filters = new WeakMap<RowChoice, string>();

  constructor(private readonly grid: Grid) {}

  /** Whether all, some or none of the rows that pass the filter are marked. There are marks. */
  coverage({ all, rows }: Marks): boolean | 'mixed' {
    return (all ? !rows.size : rows.size >= this.grid.paging.count) || 'mixed';
  }

  /** The marks for the present filter, with the rows that have arrived for their keys. */
  follow(choice: RowChoice): Marks {
    const { query, window } = this.grid.paging;
    const { marks } = choice;
    const [old, filter] = [this.#filters.get(choice), JSON.stringify(query.filter)];
    this.#filters.set(choice, filter);
    // "All" was said of other rows.
    if (marks.all && old && filter !== old) return new Marks();
    const arrived = choice
      .keyed(window.entries)
      .filter(([key, data]) => marks.rows.has(key) && marks.rows.get(key) !== data);
    return arrived.length ? marks.with(arrived, !marks.all) : marks;
  }

  /** Adds the fields that say "all but these". */
  submit({ all, rows }: Marks, fields: FormData, name: string): void {
    const { filter } = this.grid.paging.query;
    if (!all) return;
    fields.append(`${name}.all`, 'true');
    for (const key of rows.keys()) fields.append(`${name}.except`, key);
    if (filter.criteria.length) fields.append(`${name}.filterCriteria`, JSON.stringify(filter));
  }
}
