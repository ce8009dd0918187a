import type { Field } from '../../../../data/values.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { displayedText, FIELDS, isCheckbox } from '../../api/markup-text.js';

/** Returns the value of the only field in a cell. */
function enteredValue(td: HTMLElement): unknown {
  const [field, another] = td.querySelectorAll<HTMLInputElement>(FIELDS);
  if (!field || another) return undefined;
  return isCheckbox(field) ? field.checked : (field.value ?? '');
}

/** The edited cells of one column, by the row's key or, if rows have none, by its data. */
export type EditedCells = Map<unknown, HTMLElement>;

/** A cell's fields are read when they are needed, so a reset or a later change by script needs no event. */
function readersWithEdits(
  grid: GridApi,
  field: Field,
  { edits }: GridColumn,
  cells: EditedCells,
): Pick<Field, 'value' | 'text'> {
  const cellOf = (data: unknown, index: number): HTMLElement | undefined => {
    const td = cells.get(grid.keyed ? grid.keyOf({ data, index }) : data);
    return td && grid.table.contains(td) ? td : undefined;
  };
  const value: Field['value'] = (data, index, position) => {
    const td = cellOf(data, index);
    if (!td) return field.value(data, index, position);
    const entered = edits === 'value' ? enteredValue(td) : undefined;
    // A column with no text of its own displays its value, so the edited text is the value.
    return entered ?? (field.text ? field.value(data, index, position) : displayedText(td.childNodes));
  };
  const text: Field['text'] = (data, index, position) => {
    const td = cellOf(data, index);
    return td ? displayedText(td.childNodes) : field.text?.(data, index, position);
  };
  return { value, text: field.text && text };
}

const withEdits = new WeakSet<GridColumn>();

/** Makes what the user has entered in the fields of a column's cells the value and the text of those cells. */
export function applyEdits(grid: GridApi, column: GridColumn, cells: EditedCells): void {
  const { field, filterField, sort } = column;
  if (!field || withEdits.has(column)) return;
  withEdits.add(column);
  for (const [identity, td] of cells) if (!grid.table.contains(td)) cells.delete(identity);
  const edited = readersWithEdits(grid, field, column, cells);
  column.field = { ...field, ...edited };
  // A value that the author chose for filtering or sorting is not the cell's, so an edit does not change it.
  if (filterField?.value === field.value) column.filterField = { ...filterField, ...edited };
  if (sort?.value === field.value) column.sort = { ...sort, value: edited.value };
}
