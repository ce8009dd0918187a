import { data } from '../../../../../core/element/coerce.js';
import type { GridColumn } from '../../../api/columns.js';
import type { FilterEditor, FilterKind, StructuredFilter } from '../../../api/filter.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { GridFeature } from '../../../api/grid-feature.js';
import { readDeclared } from './read-declared.js';

type EditorClass<Value extends object> = new (filter: StructuredFilter<Value>) => FilterEditor<Value>;

/** A set or range filter that has no tag. */
class ColumnFilter<Value extends object> implements StructuredFilter<Value> {
  readonly editor: FilterEditor<Value>;
  value: Value;
  options?: unknown;

  /** The column's `filter-value` as it was last read. Only a change of it replaces what the user has chosen. */
  #declaredValue?: string;

  constructor(Editor: EditorClass<Value>) {
    this.editor = new Editor(this);
    this.value = this.editor.read(undefined);
  }

  configure(grid: GridApi, { element = grid.table, filterSettings: { value, options } = {} }: GridColumn): void {
    this.options = options;
    if (value === this.#declaredValue) return;
    this.#declaredValue = value;
    const input = /^\s*[[{]/.test(value ?? '') ? (data.read(value) ?? value) : value;
    this.value = readDeclared(element, 'filter-value', this.editor, input) ?? this.value;
  }

  control(grid: GridApi, column?: GridColumn): unknown {
    return this.editor.control(grid, column);
  }
}

/** Returns the class of a feature that gives a filter to each column with one `filter-kind`. */
export function filterKindFeature<Value extends object>(
  kind: FilterKind,
  Editor: EditorClass<Value>,
): new (grid: GridApi) => GridFeature {
  return class implements GridFeature {
    readonly #filters = new Map<string, ColumnFilter<Value>>();

    constructor(private readonly grid: GridApi) {}

    adjustColumns(columns: GridColumn[]): GridColumn[] {
      return columns.map((column) => {
        if (column.filter || column.filterSettings?.kind !== kind) return column;
        const filter = this.#filters.get(column.id) ?? new ColumnFilter(Editor);
        this.#filters.set(column.id, filter);
        filter.configure(this.grid, column);
        return { ...column, filter };
      });
    }
  };
}
