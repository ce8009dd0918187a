// Finds out what the cells of a column with a template or a renderer display, without drawing them.
import { render } from 'lit';
import { messageOf, report } from '../../../../core/element/report.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import { rowExpression } from '../../../../core/template/expression/interpolate.js';
import { copyOf } from '../../../../core/template/template.js';
import { parsePreset } from '../../../../data/formats/value-format.js';
import { inferType, type Field, type ValueType } from '../../../../data/values.js';
import type { ColumnBase } from '../../api/column-base.js';
import type { GridColumn, RowReader } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { compileText, displayedText, hasText, textFrom } from '../../api/markup-text.js';
import type { RowExpression } from '../../api/public-types.js';
import { cellReader } from './cell-reader.js';
import { dataColumn } from './data-column.js';

type Renderer = (row: never, cell: { rowIndex: number; rowKey: string }) => unknown;

/** The attributes of an `x-column` that decide what its cells display. */
interface ColumnTag extends ColumnBase {
  field?: string;
  expression?: RowExpression;
  renderer?: Renderer;
}

export interface CustomColumnOptions {
  source: HTMLTemplateElement | null;
  variables?: Record<string, unknown>;
  /** Reads the column's `expression`. */
  computed?: RowReader;
  /** Reads the value that the author gave for sorting or filtering. */
  hinted?: RowReader;
  type?: ValueType;
}

interface CellSource extends Pick<Field, 'text' | 'textShows'> {
  /** The value that the cells display, for a column that declares none. Without it, the text is the value. */
  value?: RowReader;
  /** The cells display nothing but the value, in this format. */
  preset?: string;
  /** The cells display the value as text, so a field beside that text does not edit the value. */
  valueInText?: boolean;
}

const FORMAT_CALL = /^fn:format\s*\(([^]+),\s*(['"])([\w:]+)\2\s*\)$/;

/** Splits an expression that is one call of `fn:format` into the value and the preset. */
function unwrapFormat(source: string): [value: string, preset?: string] {
  const [, value = '', , preset = ''] = FORMAT_CALL.exec(source) ?? [];
  return parsePreset(preset) && !value.includes('fn:format') ? [value.trim(), preset] : [source];
}

/** @param declared - The expression for the column's own value, if it has one. */
function templateSource(
  grid: GridApi,
  owner: ColumnBase,
  template: HTMLTemplateElement,
  variables: Record<string, unknown> | undefined,
  declared: string | undefined,
): CellSource {
  const markup = compileText(copyOf(template).childNodes, owner);
  const { pieces, expressions } = markup;
  const dynamic = pieces.filter((piece) => typeof piece === 'function');
  // Text that is the same in every row, such as that of a link, says nothing about the row.
  if (!dynamic.length && !markup.hasFields) return {};
  // Checkboxes with no heading choose rows, and are not data.
  if (markup.ticksOnly && !declared && !owner.header) return {};
  const text = cellReader(grid, textFrom(markup), variables) as Field['text'];
  const [first] = expressions;
  if (!first) return { text };

  const [source, preset] = unwrapFormat(first.source);
  const value = cellReader(grid, rowExpression(owner, 'its template', `#{${source}}`), variables);
  const valueInText = expressions.some(({ inField }) => !inField);
  if (expressions.length > 1) {
    // A leading number or date, as in "#{row.amount} #{row.currency}", is what comparisons are meant for.
    const leads = /number|date/.test(inferType(grid.source.sample.map((row, index) => value(row, index))));
    return { text, textShows: 'more', value: leads ? value : undefined, valueInText };
  }
  const showsValue = (declared ?? source) === source && dynamic.length === 1 && dynamic[0] === first.evaluate;
  if (!showsValue) return { text, value, valueInText };
  const bare = !hasText(pieces.filter((piece) => piece !== dynamic[0])) && !(valueInText && markup.hasFields);
  if (bare) return { value, preset: preset ?? 'plain', valueInText };
  return { text, textShows: preset ? undefined : 'value', value, valueInText };
}

/** Returns the text in what a renderer returned, or nothing if that is markup with no text, such as an icon. */
function textOfContent(content: unknown): string | undefined {
  if (typeof content !== 'object' || !content) return toText(content);
  // Drawing a node would take it out of its cell, if the renderer returns the same one each time.
  const nodes: unknown[] = [content].flat();
  if (nodes.every((node) => node instanceof Node))
    return (
      displayedText(nodes.flatMap((node) => (node instanceof DocumentFragment ? [...node.childNodes] : node))) ||
      undefined
    );
  const holder = new DocumentFragment();
  render(content, holder, { isConnected: false });
  return displayedText(holder.childNodes) || undefined;
}

/** A renderer may be slow, so filters use each row's text again until the columns are declared anew. */
function rendererSource(grid: GridApi, owner: Element, renderer: Renderer): CellSource {
  const known = new Map<unknown, string | undefined>();
  const textAt = (data: unknown, index: number, rowIndex: number): string | undefined => {
    try {
      return textOfContent(renderer(data as never, { rowIndex, rowKey: grid.keyOf({ data, index }) }));
    } catch (error) {
      report(owner, `a cell could not be drawn: ${messageOf(error)}`);
      return '';
    }
  };
  return {
    text(data, index, position) {
      if (position !== undefined) return textAt(data, index, position);
      if (!known.has(data)) known.set(data, textAt(data, index, index));
      return known.get(data);
    },
  };
}

/** Returns the expression for a column's own value as a template would spell it, if the column has such a value. */
function declaredSource({ table }: GridApi, { expression, field }: ColumnTag): string | undefined {
  return expression ? String(expression).replace(/^\s*#\{\s*|\s*\}\s*$/g, '') : field && `${table.var}.${field}`;
}

/** Adds the variables for a column's id and index. They are read on use, because the columns are not arranged yet. */
function withColumnVariables(grid: GridApi, tag: ColumnTag, variables?: object): Record<string, unknown> {
  const { columnIdVar, columnIndexVar } = grid.table;
  const isOwn = ({ element }: GridColumn): boolean => element === tag;
  const all = { ...variables };
  const id = (): unknown => grid.allColumns.find(isOwn)?.id ?? (tag.columnId || tag.id || tag.field);
  if (columnIdVar) Object.defineProperty(all, columnIdVar, { get: id });
  if (columnIndexVar) Object.defineProperty(all, columnIndexVar, { get: () => grid.columns.findIndex(isOwn) });
  return all;
}

/** Returns the value and the text of a column that has a template or a renderer. */
export function customColumn(grid: GridApi, tag: ColumnTag, options: CustomColumnOptions): Partial<GridColumn> {
  const { source, computed, hinted } = options;
  const { field, renderer } = tag;
  const declared = declaredSource(grid, tag);
  const { value, text, textShows, preset, valueInText } = renderer
    ? rendererSource(grid, tag, renderer)
    : templateSource(grid, tag, source!, withColumnVariables(grid, tag, options.variables), declared);
  // A renderer may display anything, so a value that the author gave for sorting or filtering is the better guess.
  const guessed = value ?? (text && !renderer ? undefined : hinted);
  const textIsValue = !declared && !guessed && !!text;
  const read = computed ?? (declared ? undefined : (guessed ?? text));
  if (!declared && !read) return {};

  const [presetType, presetOptions] = parsePreset(preset ?? '') ?? [];
  // A renderer's cell with no text, such as an icon, is found by its value in the default format.
  const plain = preset ?? (textIsValue || (text && !renderer));
  const column = dataColumn(grid, field ?? '', {
    read,
    type: options.type ?? presetType ?? (textIsValue && renderer ? 'text' : undefined),
    format: presetOptions ?? (plain ? 'plain' : undefined),
    display: { text: textIsValue ? undefined : text, textShows },
  });
  const textOnly = textIsValue && !valueInText;
  return {
    ...column,
    textOnly,
    edits: valueInText || textIsValue ? 'text' : 'value',
    // A server has no value for a column that names none.
    filterField: textOnly && grid.source.remote ? undefined : column.filterField,
  };
}
