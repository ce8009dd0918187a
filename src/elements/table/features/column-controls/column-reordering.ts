import { css } from 'lit';
import { directionOf } from '../../../../core/dom/direction.js';
import { CONTROLS } from '../../../../core/dom/dom.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { translator } from '../../../../core/i18n/messages.js';
import { followDrag } from '../../../../core/input/drag.js';
import { announce } from '../../../../core/overlay/announce.js';
import { styleParts } from '../../../../core/styles/parts.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { GridColumn, CellContext } from '../../api/columns.js';
import { HEADER_TARGET, isOnHeader } from './header-drag.js';

const text = translator({ 'table.moved': '{0} is now column {1} of {2}.' });

/** The width in pixels of the strip at each side of the table in which a drag scrolls it. */
const EDGE = 48;

const styles = css`
  div:where(.x-table-view) {
    th:where(.x-movable) {
      touch-action: pan-y;
      -webkit-user-select: none;
      user-select: none;
    }
    div:where(.x-dragged-cell, .x-drop-target, .x-auto-scroll-area) {
      inset: auto;
      margin: 0;
      padding: 0;
      border: 0;
      pointer-events: none;
    }
    div:where(.x-dragged-cell) {
      padding: var(--x-table-cell-padding);
      border: 1px solid var(--x-panel-border-color);
      border-radius: var(--x-control-border-radius);
      background: var(--x-general-background-color);
      box-shadow: var(--x-popup-shadow);
      color: var(--x-general-text-color);
      font-weight: 600;
      white-space: nowrap;
      translate: -50% -50%;
    }
    div:where(.x-drop-target) {
      border-left: 2px solid var(--x-accent-color);
      translate: -50%;
    }
    div:where(.x-auto-scroll-area) {
      background: var(--x-accent-color);
      opacity: 0.12;
    }
  }
`;

/** Whether two columns may change places: they are in the same group, and both are fixed or neither is. */
const alike = (a: GridColumn, b?: GridColumn): boolean =>
  !!b && !a.fixed === !b.fixed && a.groups.at(-1)?.element === b.groups.at(-1)?.element;

/** Returns the positions that a column can be moved to. It may pass a whole group, but never enters or leaves one. */
function placesFor(columns: readonly GridColumn[], column: GridColumn): number[] {
  const others = columns.filter((each) => each !== column);
  const home = columns.indexOf(column);
  const depth = column.groups.length;
  const inside = (each?: GridColumn): boolean =>
    !!each &&
    !each.fixed === !column.fixed &&
    (alike(column, each) || each.groups[depth - 1]?.element === column.groups[depth - 1]?.element);
  return columns.flatMap((_, at) => {
    const [before, after] = [others[at - 1], others[at]];
    const splits = !!before?.groups[depth] && before.groups[depth].element === after?.groups[depth]?.element;
    return at === home || (!splits && (inside(before) || inside(after))) ? at : [];
  });
}

/**
 * Lets the user move a table's columns: by dragging a header, or with Shift and the arrow keys on it. A column stays
 * within its group.
 *
 * @csspart dragged-cell - The copy of the header that follows the pointer.
 * @csspart drop-target - The line at which the column would land.
 * @csspart auto-scroll-area - The strips at the sides in which a drag scrolls the table.
 */
export class ColumnReordering extends DeclarationElement {
  static override tag = 'x-column-reordering';
  static override parts = ['dragged-cell', 'drop-target', 'auto-scroll-area'];

  #cancel?: () => void;
  /** The column whose header gets the focus once it is drawn in its new place. */
  #refocus?: string;

  constructor() {
    super();
    styleLightDom(this, styles);
    whileConnected(this, () => () => this.#cancel?.());
  }

  /** @internal */
  afterDraw(): void {
    const table = this.grid?.view.tableElement;
    for (const th of table?.querySelectorAll<HTMLElement>(':scope>thead>tr>th[data-column]') ?? []) {
      th.classList.add('x-movable');
      // The focus must wait, because a header without a button can take it only after this hook.
      if (th.dataset.column === this.#refocus)
        queueMicrotask(() => (th.querySelector<HTMLElement>(CONTROLS) ?? th).focus());
    }
    this.#refocus = undefined;
  }

  /** @internal */
  handleEvent(event: Event, context: CellContext): void {
    const { grid } = this;
    const { column } = context;
    if (!grid || !column || !isOnHeader(event, context)) return;
    if (event.type === 'pointerdown') return this.#drag(grid, column, event as PointerEvent);
    if (event.type !== 'keydown') return;
    const { key, shiftKey } = event as KeyboardEvent;
    const step = shiftKey && ({ ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0) * directionOf(grid.table);
    if (!step) return;
    event.preventDefault();
    const places = placesFor(grid.columns, column);
    const place = places[places.indexOf(grid.columns.indexOf(column)) + step];
    if (place === undefined) return;
    this.#refocus = column.id;
    this.#move(grid, column, place);
  }

  #move(grid: GridApi, column: GridColumn, place: number): void {
    const { columns, layout } = grid;
    if (place === columns.indexOf(column)) return;
    layout.order = columns
      .filter((each) => each !== column)
      .toSpliced(place, 0, column)
      .map(({ id }) => id);
    grid.invalidate('layout');
    announce(text(this, 'table.moved', column.label || column.id, place + 1, columns.length));
    grid.layout.emitChange();
  }

  #drag(grid: GridApi, column: GridColumn, event: PointerEvent): void {
    const { columns, view } = grid;
    const { scroller } = view;
    const home = columns.indexOf(column);
    const places = placesFor(columns, column);
    const [near, far] = directionOf(grid.table) > 0 ? (['left', 'right'] as const) : (['right', 'left'] as const);
    const [ghost, line, ...strips] = ['dragged-cell', 'drop-target', 'auto-scroll-area', 'auto-scroll-area'].map(
      (name) => {
        const element: HTMLElement = Object.assign(document.createElement('div'), {
          popover: 'manual',
          ariaHidden: 'true',
        });
        styleParts(element, [[this, name]]);
        return element;
      },
    ) as [HTMLElement, HTMLElement, HTMLElement, HTMLElement];
    const put = ({ style }: HTMLElement, box: Record<string, number>): void => {
      for (const [name, pixels] of Object.entries(box)) style.setProperty(name, `${pixels}px`);
    };
    /**
     * Returns the x coordinate of the drop line for each position whose column is drawn. Headers are measured, because a
     * frozen one is not where its `<col>` is.
     */
    const measureEdges = (): Map<number, number> => {
      const cells = view.tableElement!.tHead!.querySelectorAll<HTMLElement>('th[data-column]');
      const boxes = new Map([...cells].map((th) => [th.dataset.column, th.getBoundingClientRect()]));
      const drawn = places.filter((place) => boxes.has(columns[place]!.id));
      return new Map(drawn.map((place) => [place, boxes.get(columns[place]!.id)![place > home ? far : near]]));
    };
    let target = home;

    this.#cancel = followDrag(event, {
      threshold: 6,
      start: () => {
        ghost.textContent = column.label;
        view.element.append(...strips, line, ghost);
        for (const element of [...strips, line, ghost]) element.showPopover();
      },
      move: ({ x, y }) => {
        const { left, right, top, bottom } = scroller.getBoundingClientRect();
        const isElsewhere = grid.getAll(HEADER_TARGET).some((each) => each.holdsPoint(x, y));
        const scrolls = !isElsewhere && scroller.scrollWidth > scroller.clientWidth;
        if (scrolls) scroller.scrollLeft += (Math.max(x - right + EDGE, 0) - Math.max(left + EDGE - x, 0)) / 3;
        const edges = measureEdges();
        const edgeOf = (place: number): number => edges.get(place) ?? Infinity;
        line.style.visibility = isElsewhere ? 'hidden' : '';
        target = (isElsewhere ? [] : places).reduce(
          (best, place) => (Math.abs(edgeOf(place) - x) < Math.abs(edgeOf(best) - x) ? place : best),
          home,
        );
        const band = { top: Math.max(top, 0), height: Math.min(bottom, innerHeight) - Math.max(top, 0) };
        put(ghost, { left: x, top: y });
        put(line, { ...band, left: Math.min(Math.max(edgeOf(target), left + 1), right - 1) });
        strips.forEach((strip, side) =>
          put(strip, { ...band, left: side ? right - EDGE : left, width: scrolls ? EDGE : 0 }),
        );
      },
      end: (dropped) => {
        for (const element of [...strips, line, ghost]) element.remove();
        if (dropped) this.#move(grid, column, target);
      },
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-column-reordering': ColumnReordering;
  }
}
