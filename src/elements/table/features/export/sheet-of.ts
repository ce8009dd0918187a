// Describes a table's rows and columns to the writer of workbooks.
import { directionOf } from '../../../../core/dom/direction.js';
import { isDataRow } from '../../../../data/rows/row-model.js';
import type { PausableWork } from '../../../../data/slices.js';
import { toPlainText, type Field } from '../../../../data/values.js';
import type { Sheet, SheetColumn } from '../../../../data/xlsx/sheet.js';
import type { GridApi } from '../../api/grid-api.js';
import { groupLabel, type ExportedRows } from './exported-rows.js';

/** The number of rows, spread over the table, whose cells are measured. */
const MEASURED_ROWS = 100;

/** The number of values to read between two chances to pause. */
const STRIDE = 256;

/** These widths are in characters. Excel's default font has digits of seven pixels. */
const MAX_TEXT_WIDTH = 60;
const PADDING = 2;
const FILTER_BUTTON = 2;
const PIXELS_PER_CHARACTER = 7;

/** Returns the length of a text's longest line. The characters of East Asian scripts count twice. */
const lengthOf = (text: string): number =>
  text
    .split('\n')
    .reduce((most, line) => Math.max(most, line.replace(/[\u2e80-\ud7af\uff01-\uff60]/g, '00').length), 0);

function shownLength({ shown = toPlainText, type }: Field, value: unknown): number {
  const text = shown(value).slice(0, 1000);
  // A spreadsheet needs more room for the names in a date than for digits, and shows only "###" without it.
  return lengthOf(text) + (type === 'date' ? 1 : 0);
}

/** Finds each column's least and greatest number. A number that is too wide for its column would show as "###". */
function* extremesOf({ columns, entries, rowAt }: ExportedRows): PausableWork<number[][]> {
  const extremes = columns.map(({ field }) => (field.type === 'number' ? [0, 0] : []));
  const numeric = [...columns.keys()].filter((at) => extremes[at]!.length);
  const rowsPerStep = Math.ceil(STRIDE / columns.length);
  for (let position = 0; position < entries.length && numeric.length; position++) {
    const entry = entries[position]!;
    const summaries = isDataRow(entry) ? undefined : rowAt(position).values;
    for (const at of numeric) {
      const value = Number(summaries ? summaries[at] : columns[at]!.field.value(entry.data, entry.index));
      const range = extremes[at]!;
      if (value < range[0]!) range[0] = value;
      if (value > range[1]!) range[1] = value;
    }
    if (position % rowsPerStep === 0) yield;
  }
  return extremes;
}

/** Works out the number of characters that each column's cells need. */
function* measure(rows: ExportedRows): PausableWork<number[]> {
  const { columns, rowAt } = rows;
  const rowCount = rows.entries.length;
  const lengths = columns.map(() => 0);
  const count = Math.min(rowCount, MEASURED_ROWS);
  for (let step = 0; step < count; step++) {
    const { values, labelAt, level, countsAt } = rowAt(Math.round((step * (rowCount - 1)) / (count - 1 || 1)));
    for (const [at, { field }] of columns.entries()) {
      const isPlain = at === labelAt || countsAt?.includes(at);
      const length = isPlain ? lengthOf(toPlainText(values[at])) + 2 * level : shownLength(field, values[at]);
      lengths[at] = Math.max(lengths[at]!, length);
      yield;
    }
  }
  for (const [at, values] of (yield* extremesOf(rows)).entries()) {
    lengths[at] = Math.max(lengths[at]!, ...values.map((value) => shownLength(columns[at]!.field, value)));
    yield;
  }
  return lengths;
}

export function* sheetOf({ table, layout, locale }: GridApi, rows: ExportedRows): PausableWork<Sheet> {
  const lengths = yield* measure(rows);
  const columns: SheetColumn[] = [];
  for (const [at, { id, label, field, groups = [], width }] of rows.columns.entries()) {
    const needed = Math.min(Math.max(lengths[at]!, lengthOf(label || id) + FILTER_BUTTON), MAX_TEXT_WIDTH) + PADDING;
    const pixels = layout.widths.get(id) ?? Number(/^([\d.]+)px$/.exec(width ?? '')?.[1] ?? 0);
    const chosen = Math.round(pixels / PIXELS_PER_CHARACTER);
    columns.push({
      label: label || id,
      groups: groups.map((group) => ({ label: groupLabel(group), key: group.element })),
      type: field.type,
      options: field.options?.(),
      // Text that does not fit is only cut off, so its column keeps the width that the author or the user chose.
      width: chosen && field.type === 'text' ? chosen : Math.max(chosen, needed),
    });
    yield;
  }
  // A spreadsheet freezes only the first columns.
  const frozenColumns = Math.max(
    rows.columns.findIndex(({ fixed }) => !fixed),
    0,
  );
  const { entries, rowAt, depth } = rows;
  const rightToLeft = directionOf(table) < 0;
  return {
    name: table.label ?? '',
    locale,
    rightToLeft,
    columns,
    frozenColumns,
    depth,
    rowCount: entries.length,
    rowAt,
  };
}
