// Reads a table's settings from its features, and applies them.
import type { Criterion } from '../../../../data/criteria.js';
import { parseLevel } from '../../../../data/reports/levels.js';
import type { SortKey } from '../../../../data/rows/sort.js';
import type { GridApi } from '../../api/grid-api.js';
import type { TableState } from '../../api/public-types.js';
import { CRITERION_FILTER, type CriterionFilter } from '../filters/service.js';
import type { Settings } from './address-format.js';

export const isFilter = (name: string): boolean => name.startsWith('filter');

/** The saved state names a filter outside the columns `#ID`, which an address would have to encode. */
const settingOfFilter = (name: string): string => (name.startsWith('#') ? `filter:${name.slice(1)}` : `filter.${name}`);

const isEmptyTree = (value: unknown): boolean => Object(value).criteria?.length === 0;

const stateOf = ({ features }: GridApi): Partial<TableState> =>
  Object.assign({}, ...features.map((feature) => feature.saveState?.()));

/** Returns the settings that a table has now, in the order in which an address lists them. */
export function settingsOf(grid: GridApi): Settings {
  const { filters = {}, groupBy = [], pivotBy = [], summaries = {} } = stateOf(grid);
  const filled = Object.entries(filters).filter(([, value]) => !isEmptyTree(value));
  return new Map<string, unknown>([
    ...filled.map(([name, value]) => [settingOfFilter(name), value] as const),
    ['sort', grid.sorting.keys],
    ['group', groupBy],
    ['pivot', pivotBy],
    ...Object.entries(summaries).map(([id, name]) => [`summary.${id}`, name] as const),
    ['size', grid.table.pageSize],
    ['page', grid.table.pageIndex],
  ]);
}

/** Returns the settings of `now` that differ from `before`. A filter that only `before` has is given as empty. */
export function changesBetween(before: Settings, now: Settings): Settings {
  const emptied = [...before.keys()].filter((name) => isFilter(name) && before.get(name) && !now.has(name));
  const changed = [...now].filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(before.get(name)));
  return new Map([...emptied.map((name) => [name, ''] as const), ...changed]);
}

/**
 * Returns the changes from `before` to `now`, but for the table's own retreat from a page that lies past the end. With
 * an entry in the history for that, Back would never get past it.
 */
export function deliberateChanges({ paging }: GridApi, before: Settings, now: Settings): Settings {
  const changes = changesBetween(before, now);
  const lastPage = paging.pageCount - 1;
  if ((before.get('page') as number) > lastPage && now.get('page') === lastPage) changes.delete('page');
  return changes;
}

/** Returns the ids of the columns that a setting names. */
export function columnsNamedBy(name: string, value: unknown): string[] {
  if (name === 'sort') return (value as SortKey[]).map(({ columnId }) => columnId);
  if (name === 'group' || name === 'pivot') return (value as string[]).map((level) => parseLevel(level).columnId);
  return name.startsWith('filter.') ? [name.slice('filter.'.length)] : [];
}

/** Returns a criterion without the conditions whose names a filter does not know, or nothing if none is left. */
function knownPart(filter: CriterionFilter, criterion: Criterion): Criterion | undefined {
  if (!('criteria' in criterion)) return filter.knows(criterion.expression) ? criterion : undefined;
  const criteria = criterion.criteria.flatMap((each) => knownPart(filter, each) ?? []);
  return criteria.length || !criterion.criteria.length ? { ...criterion, criteria } : undefined;
}

/**
 * Leaves out the sort keys, levels and conditions that name no usable column, the sort keys that repeat one, and any
 * list of which none is left.
 */
export function usableSettings(grid: GridApi, settings: Settings): Settings {
  const usable = new Map(settings);
  for (const name of ['sort', 'group', 'pivot']) {
    const items = settings.get(name) as unknown[] | undefined;
    if (!items?.length) continue;
    const ids = columnsNamedBy(name, items);
    const fits = (id: string, at: number): boolean =>
      name === 'sort' ? !!grid.column(id)?.sort && ids.indexOf(id) === at : !!grid.column(id);
    const kept = items.filter((_, at) => fits(ids[at]!, at));
    if (kept.length) usable.set(name, kept);
    else usable.delete(name);
  }
  for (const filter of grid.getAll(CRITERION_FILTER)) {
    const name = settingOfFilter(`#${filter.id || filter.localName}`);
    const tree = Object(settings.get(name)) as Criterion;
    if (!('criteria' in tree || 'expression' in tree)) continue;
    const kept = knownPart(filter, tree);
    if (kept) usable.set(name, kept);
    else usable.delete(name);
  }
  return usable;
}

/** Gives a table all of its settings, without firing an event. */
export function applySettings(grid: GridApi, settings: Settings): void {
  const startingWith = (start: string, mark = ''): [string, unknown][] =>
    [...settings].flatMap(([name, value]) =>
      name.startsWith(start) ? [[mark + name.slice(start.length), value]] : [],
    );
  const state = {
    filters: Object.fromEntries([...startingWith('filter.'), ...startingWith('filter:', '#')]),
    groupBy: settings.get('group'),
    pivotBy: settings.get('pivot'),
    summaries: Object.fromEntries(startingWith('summary.')),
  } as Partial<TableState>;
  grid.sorting.set(settings.get('sort') as SortKey[]);
  for (const feature of grid.features) feature.restoreState?.(state);
  grid.table.pageSize = settings.get('size') as number;
  grid.table.pageIndex = settings.get('page') as number;
}
