import { toBoolean } from '../../../core/element/coerce.js';
import { isTrue } from '../../../core/template/expression/conversions.js';
import { rowExpression } from '../../../core/template/expression/interpolate.js';
import type { RowEntry } from '../../../data/rows/row-model.js';
import type { GridApi } from './grid-api.js';
import type { RowExpression } from './public-types.js';

/** Returns a test of a row, for an attribute that is either a plain flag or an expression of the row. */
export function rowTest(
  grid: GridApi,
  owner: Element,
  attribute: string,
  source: RowExpression | boolean,
  variables?: Record<string, unknown>,
): (entry: RowEntry) => boolean {
  const word = typeof source === 'function' ? undefined : String(source).toLowerCase();
  // As in HTML, `disabled="disabled"` is a flag. `visible` is no such attribute, so `visible="visible"` names a field.
  const isFlag = word === '' || word === 'true' || word === 'false' || (word === attribute && word !== 'visible');
  if (isFlag) return () => toBoolean(source);
  const read = grid.reader(rowExpression(owner, attribute, source as RowExpression), variables);
  return ({ data, index }) => isTrue(read(data, index));
}
