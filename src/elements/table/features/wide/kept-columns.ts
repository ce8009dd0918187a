// Decides which columns of a wide table must be drawn although they are out of view.
import { CONTROLS } from '../../../../core/dom/dom.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';

/** Matches what a form submits, what keeps a state of its own, and what a script or a reply may look for. */
const STATEFUL = 'input,select,textarea,output,details,dialog,iframe,video,audio,template,[contenteditable],[id]';

/** Returns the elements in some markup, those of a template included. */
function elementsIn(root: unknown): Element[] {
  if (!(root instanceof Element)) return [];
  const content = root instanceof HTMLTemplateElement ? root.content.querySelectorAll('*') : [];
  return [...content, ...root.querySelectorAll('*')];
}

/** A custom element may be a field, so it counts as one. */
const holdsState = (root: unknown): boolean =>
  elementsIn(root).some((element) => element.matches(STATEFUL) || element.localName.includes('-'));

const holdsControl = (root: unknown): boolean => elementsIn(root).some((element) => element.matches(CONTROLS));

/** Returns the template of a column's cells. Only a column with a template or a renderer has `edits`. */
const templateOf = ({ element, edits }: GridColumn): unknown =>
  edits && element?.querySelector(':scope>template:not([slot])');

/** Nobody knows what a renderer will return, so its column is never left out. */
function isAlwaysDrawn(column: GridColumn): boolean {
  const { fixed, edits, element, header, subHeader, footer, groups } = column;
  if (fixed || (edits && element && Reflect.get(element, 'renderer'))) return true;
  if ([templateOf(column), header, subHeader, footer].some(holdsState)) return true;
  return groups.some((group) => holdsState(group.header) || holdsState(group.footer));
}

/** Returns false for a table whose cells do not line up with its columns, or may hold a field in any column. */
export function allowsWindow({ table, source, columns, features }: GridApi): boolean {
  if (source.markup || columns.some(({ spans }) => spans) || features.some(({ rowAfter }) => rowAfter)) return false;
  if (table.querySelector(':scope>x-column-group[slot]')) return false;
  const cellTags = features.filter((feature) => feature.planCells && feature instanceof Element);
  return !cellTags.some((tag) =>
    elementsIn(tag).some((child) =>
      child instanceof HTMLTemplateElement
        ? holdsState(child)
        : child.matches(STATEFUL) || child.localName.includes('-'),
    ),
  );
}

/** The positions of the columns to keep. They depend on the columns' content, so each drawing of the table makes one. */
export class KeptColumns {
  readonly #always: number[];
  /**
   * The positions of the columns of each kind that the keyboard moves between. The first, the last and the nearest of a
   * kind are drawn, so Tab and the arrow keys always find their next stop in the DOM.
   */
  readonly #stops: number[][];

  constructor({ columns, features }: GridApi) {
    const where = (test: (column: GridColumn) => unknown): number[] => {
      const positions: number[] = [];
      columns.forEach((column, at) => test(column) && positions.push(at));
      return positions;
    };
    const filters = features.filter((feature) => feature.subHeaderExtra);
    this.#stops = [
      where(() => true),
      where(({ sort, header }) => sort ?? holdsControl(header)),
      where((column) => column.subHeader ?? filters.some((feature) => feature.subHeaderExtra!(column))),
      where((column) => column.live ?? holdsControl(templateOf(column))),
      where(({ footer }) => holdsControl(footer)),
    ];

    // One column for each row of the header and the footer keeps those rows from coming and going.
    const depth = Math.max(...columns.map(({ groups }) => groups.length));
    const rowHolders = [
      columns.findIndex(({ header, groups }) => header && groups.length === depth),
      columns.findIndex(({ footer }) => footer),
      ...Array.from({ length: depth }, (_, level) => columns.findIndex(({ groups }) => groups[level]?.footer)),
    ];
    const treeColumn = columns.findIndex(({ parts }) => parts.includes('tree-cell'));
    const ends = this.#stops.flatMap((stops) => [stops[0] ?? -1, stops.at(-1) ?? -1]);
    this.#always = [...where(isAlwaysDrawn), ...rowHolders, treeColumn, ...ends].filter((at) => at >= 0);
  }

  /** @param active - The first and the last position of each cell that the user is working in. */
  positions(active: readonly (readonly [first: number, last: number])[]): number[] {
    const neighbours = active.flatMap(([first, last]) =>
      this.#stops.flatMap((stops) => [stops.findLast((at) => at < first), first, stops.find((at) => at > last)]),
    );
    return [...this.#always, ...neighbours.filter((at) => at !== undefined)];
  }
}
