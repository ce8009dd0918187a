import { fetchModule } from '../../../core/element/fetch-module.js';
import { messageOf, report } from '../../../core/element/report.js';
import type { GridApi } from './grid-api.js';
import type { Invalidation } from './grid-feature.js';

/**
 * Returns a function that gives a module which the first rows do not need. Until the module has arrived, the function
 * returns nothing, and the table updates when it does. After a failure it is fetched again once the columns have changed.
 *
 * @param purpose - What the code is for, as an error message names it.
 */
export function onDemand<Module>(
  purpose: string,
  load: () => Promise<Module>,
  invalidation: Invalidation = 'columns',
): (grid: GridApi) => Module | undefined {
  let module: Module | undefined;
  const askedAt = new WeakMap<GridApi, number>();
  async function fetchFor(grid: GridApi): Promise<void> {
    askedAt.set(grid, grid.columnsVersion);
    try {
      module = await fetchModule(load);
      grid.invalidate(invalidation);
    } catch (error) {
      report(grid.table, `the code for ${purpose} did not load. ${messageOf(error)}`);
    }
  }
  return (grid) => {
    if (!module && askedAt.get(grid) !== grid.columnsVersion) grid.waitFor(fetchFor(grid));
    return module;
  };
}

/** Until this code is there, filters see the plain values of numbers, dates and templates, and not their text. */
export const formattedText = onDemand(
  'filters of formatted text',
  () => import('../../../data/cells/formatted-text.js'),
);
