// Works the user's edits into the counts and the totals that a server has sent.
import { pathsAround } from '../remote/patched-result.js';
import { pathOfRow, type ReportWindow } from '../reports/outline.js';
import type { GroupValue, SummaryName } from '../reports/report-query.js';
import { roundSum } from '../reports/round-sum.js';
import type { RowEntry, Summaries } from '../rows/row-model.js';
import { isBlank, toOrdinal, type Field } from '../values.js';
import { sameCellValue } from './row-values.js';

/** How one row differs from what the server has counted. */
export interface Difference {
  /** The path of the row's innermost group, as JSON. */
  list: string;
  /** The row that the server has counted, if it has counted one. */
  before: unknown;
  /** The row that is shown, if one is. */
  after: unknown;
  /** It is not known whether the server has counted the row. */
  isUncertain?: boolean;
  /** The change came from outside, so the totals wait for the server's next answer. */
  isOutside?: boolean;
}

/** What the differences within one group add up to. */
interface Tally {
  rowCount: number;
  /** By column id. It is `null` where only the server can work out the total. */
  totals: Map<string, { amount: number; magnitude: number } | null>;
}

function amountOf(name: SummaryName, value: unknown): number {
  if (isBlank(value)) return 0;
  const amount = name === 'count' ? 1 : toOrdinal(value, 'number');
  return Number.isFinite(amount) ? amount : 0;
}

/** The counts and totals of one result, for one state of the edits. A total that cannot be worked out is `null`. */
export class RemoteTotals {
  readonly #tallies = new Map<string, Tally>();
  readonly #adjusted = new Map<string, Summaries>();

  /**
   * @param baselines - The server's totals by group. They stay as they are while there are differences, because a
   *   later answer may have been made after a save, and so include some of them.
   */
  constructor(
    differences: readonly Difference[],
    summaries: Readonly<Record<string, SummaryName>>,
    fieldOf: (columnId: string) => Field,
    private readonly baselines: Map<string, Summaries>,
  ) {
    const columns = Object.entries(summaries).map(([id, name]) => ({ id, name, read: fieldOf(id).value }));
    const talliesByList = new Map<string, Tally[]>();
    for (const { list, before, after, isUncertain, isOutside } of differences) {
      if (!talliesByList.has(list)) talliesByList.set(list, pathsAround(list).map(this.#tallyOf, this));
      const tallies = talliesByList.get(list)!;
      if (!isUncertain) for (const tally of tallies) tally.rowCount += Number(!!after) - Number(!!before);
      for (const { id, name, read } of isOutside ? [] : columns) {
        const [old, value] = [before, after].map((row) => (row ? read(row, -1) : null));
        const [taken, added] = [amountOf(name, old), amountOf(name, value)];
        const addsUp = name === 'sum' || name === 'count';
        if (addsUp ? taken === added : sameCellValue(old, value)) continue;
        for (const { totals } of tallies) {
          const total = totals.get(id);
          const { amount = 0, magnitude = 0 } = total ?? {};
          const sum = { amount: amount + added - taken, magnitude: magnitude + Math.abs(added) + Math.abs(taken) };
          totals.set(id, addsUp && !isUncertain && total !== null ? sum : null);
        }
      }
    }
  }

  /** Whether some totals are left out, because they would not include the edits. */
  get lacksTotals(): boolean {
    return [...(this.#tallies.get('[]')?.totals.values() ?? [])].includes(null);
  }

  /** @param growthOf - Returns how many more rows a group lists than the server has counted. */
  apply(window: ReportWindow, growthOf: (path: readonly GroupValue[]) => number): ReportWindow {
    const adjust = <Entry extends RowEntry>(entry: Entry): Entry => {
      if (entry.childCount === undefined) return entry;
      const path = pathOfRow(entry);
      const id = JSON.stringify(path);
      const childCount = entry.childCount - growthOf(path) + (this.#tallies.get(id)?.rowCount ?? 0);
      return { ...entry, childCount, summaries: this.#summariesOf(id, entry.summaries) };
    };
    const { entries, ancestors, dataCount = 0, summaries, pivot } = window;
    const cells = pivot?.cells.map((cell) => ({ ...cell, summaries: this.#withoutChanged('[]', cell.summaries) }));
    return {
      ...window,
      entries: entries.map(adjust),
      ancestors: ancestors?.map(adjust),
      dataCount: dataCount + (this.#tallies.get('[]')?.rowCount ?? 0),
      summaries: this.#summariesOf('[]', summaries),
      ...(cells && { pivot: { ...pivot!, cells } }),
    };
  }

  #tallyOf(path: string): Tally {
    if (!this.#tallies.has(path)) this.#tallies.set(path, { rowCount: 0, totals: new Map() });
    return this.#tallies.get(path)!;
  }

  /** Leaves out the totals of the changed columns, together with those of the cells that a pivot has made of them. */
  #withoutChanged(path: string, summaries: Summaries): Summaries {
    const ids = [...(this.#tallies.get(path)?.totals.keys() ?? [])];
    const isChanged = (name: string): boolean => ids.some((id) => name === id || name.startsWith(`${id}:[`));
    return Object.fromEntries(Object.entries(summaries).map(([name, value]) => [name, isChanged(name) ? null : value]));
  }

  #summariesOf(path: string, latest?: Summaries): Summaries | undefined {
    const totals = this.#tallies.get(path)?.totals;
    if (latest && !(totals?.size && this.baselines.has(path))) this.baselines.set(path, latest);
    if (!latest || !totals?.size) return latest;
    if (this.#adjusted.has(path)) return this.#adjusted.get(path);
    const baseline = this.baselines.get(path)!;
    const adjusted = { ...this.#withoutChanged(path, baseline) };
    for (const [id, total] of totals) {
      const sum = Number(baseline[id] ?? 0);
      if (total && id in baseline) adjusted[id] = roundSum(sum + total.amount, Math.abs(sum) + total.magnitude);
    }
    this.#adjusted.set(path, adjusted);
    return adjusted;
  }
}
