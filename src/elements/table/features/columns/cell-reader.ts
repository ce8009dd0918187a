import type { Evaluate } from '../../../../core/template/expression/compile.js';
import { rowVariablesOf } from '../../api/cells.js';
import type { PlacedRow, RowReader } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';

/**
 * Turns an expression into a function of a row, drawn or not. The expression sees the variables of a drawn cell, such
 * as the row's key. Each of those is worked out only if the expression reads it.
 */
export function cellReader(grid: GridApi, evaluate: Evaluate, variables?: Record<string, unknown>): RowReader {
  const rowVariables = rowVariablesOf(grid);
  if (!rowVariables.length) return grid.reader(evaluate, variables);
  let row: PlacedRow;
  const all = Object.defineProperties({}, Object.getOwnPropertyDescriptors(variables ?? {}));
  for (const [name, read] of rowVariables)
    if (!Object.hasOwn(all, name)) Object.defineProperty(all, name, { get: () => read(row), configurable: true });
  const read = grid.reader(evaluate, all);
  return (data, index, position = index) => {
    row = { data, index, position, rowIndex: position };
    return read(data, index);
  };
}
