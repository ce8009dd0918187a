// Decides which columns of a wide table must be drawn although they are out of view.
import { CONTROLS } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';

/** Matches what a form submits, what keeps a state of its own, and what a script or a reply may look for. */
const STATEFUL = 'form,input,select,textarea,output,details,dialog,iframe,video,audio,[contenteditable],[id]';

/** Returns the elements in some markup, with those of the templates in it. */
const elementsIn = (root: Element): Element[] =>
  [root, ...native(root).querySelectorAll('*')].flatMap((element) =>
    element instanceof HTMLTemplateElement ? [...element.content.children].flatMap(elementsIn) : element,
  );

/** A custom element may be a field, so it counts as one. */
const isStateful = (element: Element): boolean => native(element).matches(STATEFUL) || element.localName.includes('-');

const holdsState = (root: unknown): boolean => root instanceof Element && elementsIn(root).some(isStateful);

const holdsControl = (root: unknown): boolean =>
  root instanceof Element && elementsIn(root).some((element) => native(element).matches(CONTROLS));

/** Returns the template of a column's cells. Only a column with a template or a renderer has `edits`. */
const templateOf = ({ element, edits }: GridColumn): unknown =>
  edits && element?.querySelector(':scope>template:not([slot])');

function isAlwaysDrawn(column: GridColumn): boolean {
  const { fixed, parts, edits, element, header, subHeader, footer, groups } = column;
  if (fixed || parts.includes('tree-cell')) return true;
  // Nobody knows what a renderer will return.
  if (edits && element && Reflect.get(element, 'renderer')) return true;
  if (holdsState(templateOf(column)) || holdsState(header) || holdsState(subHeader) || holdsState(footer)) return true;
  return groups.some((group) => holdsState(group.header) || holdsState(group.footer));
}

/** Returns false for a table whose cells do not line up with its columns, or may hold a field in any column. */
export function allowsWindow({ table, source, columns, features }: GridApi): boolean {
  if (source.markup || columns.some(({ spans }) => spans) || features.some(({ rowAfter }) => rowAfter)) return false;
  if (table.querySelector(':scope>x-column-group[slot]')) return false;
  return ![...table.querySelectorAll(':scope>x-cell>*,:scope>x-row>x-cell>*')].some(holdsState);
}

type ColumnTest = (column: GridColumn) => unknown;

/** The positions of the columns to keep. They depend on the columns' content, so each drawing of the table makes one. */
export class KeptColumns {
  readonly #columns: readonly GridColumn[];
  readonly #always: number[] = [];
  /**
   * Tests for the kinds of column that the keyboard moves between. The first, the last and the nearest of a kind are
   * drawn, so Tab and the arrow keys always find their next stop in the DOM.
   */
  readonly #kinds: ColumnTest[] = [];

  constructor({ columns, features }: GridApi) {
    this.#columns = columns;
    const filters = features.filter((feature) => feature.subHeaderExtra);
    const kinds: ColumnTest[] = [
      () => true,
      ({ sort, header }) => sort ?? holdsControl(header),
      (column) => column.subHeader ?? filters.some((feature) => feature.subHeaderExtra!(column)),
      (column) => column.live ?? holdsControl(templateOf(column)),
      ({ footer }) => holdsControl(footer),
    ];
    for (const kind of kinds) {
      const first = columns.findIndex(kind);
      if (first < 0) continue;
      this.#kinds.push(kind);
      this.#always.push(first, columns.findLastIndex(kind));
    }

    let depth = 0;
    columns.forEach((column, at) => {
      depth = Math.max(depth, column.groups.length);
      if (isAlwaysDrawn(column)) this.#always.push(at);
    });
    const totals = features.filter((feature) => feature.footerExtra);
    // One column for each row of the header and the footer keeps those rows from coming and going.
    this.#always.push(
      columns.findIndex(({ header, groups }) => header && groups.length === depth),
      columns.findIndex((column) => column.footer || totals.some((feature) => feature.footerExtra!(column))),
      ...Array.from({ length: depth }, (_, level) => columns.findIndex(({ groups }) => groups[level]?.footer)),
    );
  }

  /** @param active - The first and the last position of each cell that the user is working in. */
  positions(active: readonly (readonly [first: number, last: number])[]): number[] {
    const neighbours = active.flatMap(([first, last]) =>
      this.#kinds.flatMap((kind) => [
        this.#columns.findLastIndex((column, at) => at < first && kind(column)),
        first,
        this.#columns.findIndex((column, at) => at > last && kind(column)),
      ]),
    );
    return [...this.#always, ...neighbours].filter((at) => at >= 0);
  }
}
