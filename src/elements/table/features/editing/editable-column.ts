import { report } from '../../../../core/element/report.js';
import { cellCodec, type CellCodec } from '../../../../data/editing/cell-codec.js';
import { valueIn } from '../../../../data/editing/row-edit.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import type { ValueType } from '../../../../data/values.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { rowTest } from '../../api/row-test.js';
import { text } from '../../api/text.js';
import type { Column } from '../columns/column.js';

/** A column whose cells the user may edit, in some rows at least. */
export interface EditableColumn {
  readonly id: string;
  readonly label: string;
  /** The field of the row that an edit changes. */
  readonly path: string;
  readonly type: ValueType;
  /** The `x-column`. It has the rules, and may have a template for the editor. */
  readonly element: Column;
  readonly codec: CellCodec;
  /** Whether the column's cell in a row is editable. */
  allows(entry: RowEntry): boolean;
}

function editableColumn(grid: GridApi, column: GridColumn): EditableColumn | undefined {
  const { id, label, path, field, variables } = column;
  const element = column.element as Column | undefined;
  const editable = element?.editable ?? false;
  if (!element || /^false$/i.test(String(editable))) return undefined;
  if (!path) {
    report(
      element,
      'editable needs a field to write to. A column with an expression, or with only a template, has none.',
    );
    return undefined;
  }
  const { table, locale, source } = grid;
  const type = element.type ?? field?.type ?? 'text';
  const test = rowTest(grid, element, 'editable', editable, variables);
  let codec: CellCodec | undefined;
  return {
    id,
    label: label || id,
    path,
    type,
    element,
    // The codec is made on first use, because starting `Intl` is slow.
    get codec() {
      codec ??= cellCodec({
        type,
        locale,
        format: field?.options?.(),
        sample: source.sample.map((row) => valueIn(row, path)),
        words: [text(table, 'table.false'), text(table, 'table.true')],
      });
      return codec;
    },
    allows: (entry) => isDataRow(entry) && test(entry),
  };
}

/** Returns the editable columns by their ids, hidden ones included. */
export function editableColumns(grid: GridApi): Map<string, EditableColumn> {
  const columns = grid.allColumns.flatMap((column) => editableColumn(grid, column) ?? []);
  return new Map(columns.map((column) => [column.id, column]));
}
