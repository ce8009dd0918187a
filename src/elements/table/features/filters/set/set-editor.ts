import { dataOf } from '../../../../../core/template/expression/interpolate.js';
import type { Criterion } from '../../../../../data/criteria.js';
import { MAX_LISTED } from '../../../../../data/read-criteria.js';
import { isBlank, toPlainText } from '../../../../../data/values.js';
import { sameList } from '../../../../shared/same-list.js';
import type { StructuredFilter } from '../../../api/filter.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { SetFilterItem } from '../../../api/public-types.js';
import { toListItem } from '../filter-value.js';
import { PopupEditor, type Caption, type Subject } from '../popup/popup-editor.js';
import { filtersOf } from '../service.js';
import { Checklist } from './checklist.js';
import { ColumnValues, type Entry } from './column-values.js';
import { styles } from './styles.js';
import { text } from './text.js';

/** The number of values that are named in words. The others are counted. */
const MAX_NAMED = 3;

const isItem = (item: unknown): boolean =>
  item == null || item instanceof Date || ['string', 'boolean'].includes(typeof item) || Number.isFinite(item);

/** Reads one of the author's options, which is a value or `{ value, label }`. */
function toEntry(option: unknown): Entry {
  if (isItem(option)) return { value: toListItem(option) };
  const { value, label } = Object(option) as Partial<Record<keyof Entry, unknown>>;
  return { value: toListItem(value), ...(!isBlank(label) && { label: toPlainText(label) }) };
}

export class SetEditor extends PopupEditor<SetFilterItem[]> {
  protected readonly styles = styles;

  /** The popup's content while it is open, and what its values were counted from. */
  #open?: { checklist: Checklist; inputs: unknown[] };

  constructor(protected readonly filter: StructuredFilter<SetFilterItem[]> & { options?: unknown }) {
    super();
  }

  read(input: unknown): SetFilterItem[] {
    const items: unknown[] = Array.isArray(input) ? input : isBlank(input) ? [] : [input];
    if (!items.every(isItem))
      throw new TypeError('A set filter takes an array of texts, numbers, booleans, dates or nulls.');
    const value = [...new Set(items.map(toListItem))];
    if (value.length > MAX_LISTED)
      throw new TypeError(`A set filter takes at most ${MAX_LISTED} values, but was given ${value.length}.`);
    return value;
  }

  criteria(grid: GridApi, expression: string): Criterion[] {
    const { value } = this.filter;
    if (!value.length) return [];
    const values = new ColumnValues(grid, expression);
    const { type } = values.field;
    const items = type === 'text' ? [...value] : value.map((item) => values.itemOf(item));
    const isExact = type === 'text' && items.some((item) => typeof item === 'string');
    return [{ expression, condition: 'in', arg1: items, inverse: false, ...(isExact && { caseSensitive: true }) }];
  }

  describe(grid: GridApi, expression: string): string {
    const names = this.#names({ grid, expression }, MAX_NAMED).join(', ');
    const more = this.filter.value.length - MAX_NAMED;
    return more > 0 ? text(grid.table, 'set-filter.more', names, more) : names;
  }

  protected caption(subject: Subject): Caption {
    return { words: this.#names(subject, 1).join(), more: Math.max(this.filter.value.length - 1, 0) };
  }

  protected panel(subject: Subject): unknown {
    const { grid, expression } = subject;
    const { source } = grid;
    this.#open ??= { checklist: this.#createChecklist(subject), inputs: [] };
    const open = this.#open;
    const filter = filtersOf(grid).combined(this.filter);
    const options = this.#options();
    const data = source.remote ? source.model : source.dataset;
    const inputs = [data, grid.columnsVersion, JSON.stringify([filter, options])];
    if (!sameList(inputs, open.inputs)) {
      open.inputs = inputs;
      const values = new ColumnValues(grid, expression);
      open.checklist.load({ ...subject, values, filter, options, chosen: () => this.filter.value });
    }
    return open.checklist.view();
  }

  protected closed(): void {
    this.#open?.checklist.stop();
    this.#open = undefined;
  }

  #createChecklist({ grid }: Subject): Checklist {
    return new Checklist({
      grid,
      choose: (value) => filtersOf(grid).set(this.filter, value),
      draw: () => this.draw(),
      close: () => this.close(),
      findAll: (selector) => this.findAll(selector),
    });
  }

  #options(): Entry[] | undefined {
    const { filter } = this;
    const options = filter instanceof Element ? dataOf(filter, 'options', filter.options) : filter.options;
    return Array.isArray(options) ? options.map(toEntry) : undefined;
  }

  /** Returns the names of the first chosen values. */
  #names({ grid, expression }: Subject, count: number): string[] {
    const items = this.filter.value.slice(0, count);
    if (!items.length) return [];
    const values = new ColumnValues(grid, expression);
    const options = this.#options() ?? [];
    return items.map((value) => {
      const key = values.keyOf(value);
      return values.labelOf(options.find((option) => values.keyOf(option.value) === key) ?? { value });
    });
  }
}
