import { fetchModule } from '../../../core/element/fetch-module.js';
import { messageOf, report } from '../../../core/element/report.js';
import type { GridApi } from './grid-api.js';
import type { Invalidation } from './grid-feature.js';

/**
 * Returns a function that gives a module which the first rows do not need. Until the module has arrived, the function
 * returns nothing, and the table updates when it does. After a failure it is fetched again once the columns have changed.
 *
 * @param purpose - What the code is for, as an error message names it.
 * @param usual - What the module's arrival puts out of date. A caller that only prepares for later may pass `view`.
 */
export function onDemand<Module>(
  purpose: string,
  load: () => Promise<Module>,
  usual: Invalidation = 'columns',
): (grid: GridApi, invalidation?: Invalidation) => Module | undefined {
  let module: Module | undefined;
  const lastRequests = new WeakMap<GridApi, string>();
  async function fetchFor(grid: GridApi, invalidation: Invalidation): Promise<void> {
    try {
      module = await fetchModule(load);
      grid.invalidate(invalidation);
    } catch (error) {
      report(grid.table, `the code for ${purpose} did not load. ${messageOf(error)}`);
    }
  }
  return (grid, invalidation = usual) => {
    const request = `${grid.columnsVersion} ${invalidation}`;
    if (module || lastRequests.get(grid) === request) return module;
    lastRequests.set(grid, request);
    grid.waitFor(fetchFor(grid, invalidation));
    return undefined;
  };
}

/** Until this code is there, filters see the plain values of numbers, dates and templates, and not their text. */
export const formattedText = onDemand(
  'filters of formatted text',
  () => import('../../../data/cells/formatted-text.js'),
);
