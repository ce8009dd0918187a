import { messageOf } from '../../../../core/element/report.js';
import { showNotice } from '../../../../core/overlay/notice.js';
import { spinner } from '../../../../core/styles/spinner.js';
import { readersOf } from '../../../../data/reports/local-report.js';
import { pathOfRow, type ReportWindow } from '../../../../data/reports/outline.js';
import type { GroupValue } from '../../../../data/reports/report-query.js';
import { compileFilter } from '../../../../data/rows/filter.js';
import { RowIndexSet } from '../../../../data/rows/row-index-set.js';
import type { RowKeySet } from '../../../../data/rows/row-key-set.js';
import { readWhole } from '../../../../data/rows/row-model.js';
import { sameList } from '../../../shared/same-list.js';
import type { DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { text as tableText } from '../../api/text.js';
import { useReports } from '../reports/reports.js';
import { text } from '../reports/text.js';
import { checkbox } from '../selection/checkbox.js';
import type { RowSelection } from '../selection/selection.js';
import { SELECTION } from '../selection/service.js';

/** The most rows that are fetched from a server to select a group. */
const MAX_FETCHED = 10_000;

/** Gives the number of a group's rows that a set of keys lists. */
type Counter = (path: readonly GroupValue[]) => number;

/** Selects the rows of a group as a whole, and shows how many of them are selected. */
export class GroupSelection implements GridFeature {
  readonly #grid: GridApi;
  /** The keys of the groups whose rows are being gathered. */
  readonly #waiting = new Set<string>();
  #counted?: { inputs: unknown[]; count: Counter };

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  isRowSelected(row: DrawnRow): boolean | undefined {
    return row.kind === 'group' && this.#selection ? this.#coverage(row) === true : undefined;
  }

  checkboxOf(row: DrawnRow, name: string): unknown {
    const selection = this.#selection;
    if (!selection) return undefined;
    if (this.#waiting.has(row.key) && this.#grid.source.remote) return spinner();
    return checkbox({
      label: text(this.#grid.table, 'report.select-group', name),
      checked: this.#coverage(row),
      disabled: !selection.changeable,
      tabbable: false,
      onClick: () => void this.toggle(row),
    });
  }

  /** Selects a group's rows at any depth or, if all of them are selected, deselects them. */
  async toggle(row: DrawnRow): Promise<void> {
    const grid = this.#grid;
    const { table, source, paging } = grid;
    const { model } = source;
    const { query } = paging;
    const selection = this.#selection;
    // The checkbox may give way to a spinner, so its cell takes over the focus.
    row.tr.querySelector('.x-tick:focus')?.closest('td')?.focus({ preventScroll: true });
    // If nothing comes of it, drawing again puts the clicked checkbox back as it was.
    grid.invalidate();
    if (!selection?.changeable || !model || this.#waiting.has(row.key)) return;
    if (source.remote && row.childCount! > MAX_FETCHED)
      return showNotice(table, text(table, 'report.group-too-large', MAX_FETCHED));
    const { key } = row;
    const origin = source.unedited.model;
    const { choice, resets } = selection;
    const marked = this.#coverage(row) !== true;
    const within = { ...query, groupPath: pathOfRow(row) };
    this.#waiting.add(key);
    choice.awaited++;
    try {
      const reading = readWhole(model, within);
      grid.waitFor(reading);
      const { entries } = await reading;
      // Under another filter the group has other rows than those that the user meant.
      const isSameGroup =
        origin === source.unedited.model && JSON.stringify(query.filter) === JSON.stringify(paging.query.filter);
      if (isSameGroup && resets === selection.resets) {
        selection.change(choice.with(entries, marked));
        // Deselecting the last group is no reset for the other groups that are waiting.
        selection.resets = resets;
      }
    } catch (error) {
      showNotice(table, `${tableText(table, 'table.load-failed')}: ${messageOf(error)}`);
    } finally {
      this.#waiting.delete(key);
      choice.awaited--;
      grid.invalidate();
    }
  }

  /** A server's row without a key is known only by its position, which differs between a group and the table. */
  get #selection(): RowSelection | undefined {
    const grid = this.#grid;
    const selection = grid.get(SELECTION);
    return selection?.selects === 'many' && (grid.keyed || !grid.source.remote) ? selection : undefined;
  }

  #coverage(row: DrawnRow): boolean | 'mixed' {
    const { marks } = this.#selection!.choice;
    const listed = marks.size && this.#counter(marks)(pathOfRow(row));
    const selected = marks.all ? row.childCount! - listed : listed;
    return selected > 0 && (selected >= row.childCount! || 'mixed');
  }

  #counter(marks: RowKeySet): Counter {
    const window: ReportWindow = this.#grid.paging.window;
    const inputs = [marks, window.summaries, String(window.groupBy), this.#grid.columnsVersion];
    if (!window.summaries) inputs.push(this.#grid.paging.resultKey);
    if (!this.#counted || !sameList(inputs, this.#counted.inputs))
      this.#counted = { inputs, count: window.countRows?.(testOf(marks)) ?? this.#countLoaded(marks, window) };
    return this.#counted.count;
  }

  /** A server's groups do not list their rows, so each listed row's groups are worked out from its data. */
  #countLoaded({ rows }: RowKeySet, { groupBy = [] }: ReportWindow): Counter {
    const grid = this.#grid;
    const readers = readersOf(useReports(grid), groupBy);
    const passes = compileFilter(grid.paging.query.filter, (name) => grid.filterField(name), grid.locale);
    const counts = new Map<string, number>();
    for (const data of rows.values()) {
      if (data === undefined || !passes(data, -1)) continue;
      const path = readers.map((read) => read(data, -1));
      for (const level of path.keys()) {
        const key = JSON.stringify(path.slice(0, level + 1));
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
    return (path) => counts.get(JSON.stringify(path)) ?? 0;
  }
}

/** Returns a test of whether a row in memory is selected. It works out no keys, which would be slow. */
function testOf(marks: RowKeySet): (data: unknown, index: number) => boolean {
  if (marks instanceof RowIndexSet) return (data, index) => !!marks.hasEntry({ data, index });
  const selected = new Set(marks.rows.values());
  return (data) => selected.has(data);
}
