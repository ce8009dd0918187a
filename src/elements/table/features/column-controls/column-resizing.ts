import { css, html } from 'lit';
import { directionOf } from '../../../../core/dom/direction.js';
import { CONTROLS } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { attr } from '../../../../core/element/attributes.js';
import { length } from '../../../../core/element/length.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { translator } from '../../../../core/i18n/messages.js';
import { followDrag } from '../../../../core/input/drag.js';
import { parts } from '../../../../core/styles/parts.js';
import { dataOf } from '../../../../core/template/expression/interpolate.js';
import { sameList } from '../../../shared/same-list.js';
import { VIEWPORT } from '../../api/viewport.js';
import type { TableState } from '../../api/public-types.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import { styleLightDom } from '../../api/light-dom.js';
import { toPixels } from '../../api/to-pixels.js';
import type { CellContext, GridColumn } from '../../api/columns.js';

const text = translator({ 'table.resize': 'Width of {0}' });

/** Matches the controls in a header that have their own use for Alt and the arrow keys. */
const FIELD = 'input:not([type=checkbox]),textarea,select,:state(field)';

const styles = css`
  div:where(.x-table-view) span:where(.x-resizer) {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    outline: 0;
    cursor: col-resize;
    touch-action: none;
    &::after {
      content: '';
      position: absolute;
      inset-block: 25%;
      inset-inline-end: 0;
      border-inline-end: 1px solid color-mix(in srgb, currentColor 30%, transparent);
    }
    /* The last handle shows no line, because it would double the line of the frame. */
    :where(th:last-child) > &::after {
      border-color: transparent;
    }
    &:is(:hover, :active, :focus-visible)::after {
      inset-block: 0;
      border-inline-end: 3px solid var(--x-header-accent-color, var(--x-accent-color));
    }
  }
`;

/**
 * Lets the user resize a table's columns: by dragging the edge of a header, or with Alt and the arrow keys on the
 * header. The next column makes up for the change, unless the table scrolls sideways.
 *
 * @fires {CustomEvent<{ widths: Record<string, number> }>} change - The user resized a column.
 */
export class ColumnResizing extends DeclarationElement {
  static override tag = 'x-column-resizing';
  static override events = ['change'];

  /** The width of the area at a header's edge that can be dragged. */
  @attr.custom(length) resizeHandleWidth = '10px';

  /** The least width of a column that sets none of its own. */
  @attr.custom(length) minColWidth = '3em';

  /** Whether the table's `state-key` saves the widths too. */
  @attr.boolean() autoSaveState = true;

  #wanted?: unknown;
  #cancel?: () => void;
  /** The browser decides the widths until the user resizes a column, so the headers with a handle are observed. */
  readonly #observer = new ResizeObserver((entries) => this.#tellWidths(entries.map(({ target }) => target)));
  #observed: Element[] = [];

  /** Pixels by column id. Empty until the user resizes a column. */
  @attr.data()
  get resizingState(): Record<string, number> {
    return (this.#wanted as Record<string, number> | undefined) ?? Object.fromEntries(this.grid?.layout.widths ?? []);
  }

  set resizingState(widths: Record<string, number>) {
    this.#wanted = widths;
  }

  constructor() {
    super();
    styleLightDom(this, styles);
    whileConnected(this, () => () => {
      this.#cancel?.();
      this.#observe([]);
    });
  }

  /** @internal */
  beforeRead(): void {
    if (this.#wanted) this.grid?.layout.setWidths(dataOf(this, 'resizing-state', this.#wanted));
    this.#wanted = undefined;
  }

  /** @internal */
  omitFromStorage(): (keyof TableState)[] {
    return this.autoSaveState ? [] : ['widths'];
  }

  /** @internal */
  headerExtra(column: GridColumn): unknown {
    const { grid } = this;
    if (!grid || column.resizable === false || (!this.#neighbour(grid, column) && !grid.view.widths.overflows))
      return undefined;
    return html`<span
      role="separator"
      tabindex="-1"
      aria-orientation="vertical"
      aria-label=${text(this, 'table.resize', column.label || column.id)}
      aria-valuemax="10000"
      ${parts(['resizer', { style: `width:${this.resizeHandleWidth}` }])}
      @pointerdown=${(event: PointerEvent) => this.#drag(grid, column, event)}
    ></span>`;
  }

  /** @internal */
  afterDraw(): void {
    const { grid } = this;
    if (!grid || grid.get(VIEWPORT)?.scrolling) return;
    const handles = grid.view.tableElement!.querySelectorAll(':scope>thead>tr>th>.x-resizer');
    const headers = [...handles].map((handle) => handle.parentElement!);
    if (!sameList(headers, this.#observed)) this.#observe(headers);
  }

  /**
   * Alt with Left or Right resizes a header's column. F2 goes to the handle, where those keys need no Alt.
   * @internal
   */
  handleEvent(event: Event, { cell, column, row }: CellContext): void {
    const { grid } = this;
    const handle = event.type === 'keydown' && !row && cell?.querySelector<HTMLElement>(':scope>.x-resizer');
    const { key, altKey, shiftKey, target } = event as KeyboardEvent;
    if (!grid || !column || !handle || native(target as Element).matches(FIELD)) return;
    const onHandle = target === handle;
    const sign = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (sign && (altKey || onHandle)) {
      this.#resizer(grid, column)(sign * directionOf(grid.table) * (shiftKey ? 50 : 10));
      handle.ariaValueNow = String(Math.round(grid.layout.widths.get(column.id)!));
      this.#changed(grid);
    } else if (onHandle && /^(F2|Escape|Enter)$/.test(key))
      (cell!.querySelector<HTMLElement>(CONTROLS) ?? cell!).focus();
    else if (key === 'F2') handle.focus();
    else return;
    event.preventDefault();
  }

  #observe(headers: Element[]): void {
    this.#observer.disconnect();
    this.#observed = headers;
    for (const th of headers) this.#observer.observe(th);
    this.#tellWidths(headers);
  }

  #tellWidths(headers: Element[]): void {
    // All are measured before any is changed, so that the browser lays the table out only once.
    const widths = headers.map((th) => Math.round(th.getBoundingClientRect().width));
    headers.forEach((th, at) =>
      th.querySelector(':scope>.x-resizer')?.setAttribute('aria-valuenow', String(widths[at])),
    );
  }

  /** Returns the column that becomes narrower when `column` becomes wider. */
  #neighbour({ columns }: GridApi, column: GridColumn): GridColumn | undefined {
    let at = columns.indexOf(column) + 1;
    while (columns[at]?.resizable === false) at++;
    return columns[at];
  }

  /**
   * Returns a function that makes the column a number of pixels wider than it is now, within the limits of both
   * columns.
   */
  #resizer(grid: GridApi, column: GridColumn): (by: number) => void {
    const { layout, view } = grid;
    const start = view.widths.measure();
    const other = grid.view.widths.overflows ? undefined : this.#neighbour(grid, column);
    const slack = ({ id, minWidth }: GridColumn): number =>
      Math.max(start.get(id)! - toPixels(minWidth ?? this.minColWidth, view.scroller), 0);
    const [least, most] = [-slack(column), other ? slack(other) : Infinity];
    let last: number | undefined;
    return (by) => {
      const change = Math.min(Math.max(by, least), most);
      if (change === last) return;
      last = change;
      layout.widths = new Map(start).set(column.id, start.get(column.id)! + change);
      if (other) layout.widths.set(other.id, start.get(other.id)! - change);
      grid.invalidate();
    };
  }

  #drag(grid: GridApi, column: GridColumn, event: PointerEvent): void {
    const before = grid.layout.widths;
    const resize = this.#resizer(grid, column);
    this.#cancel = followDrag(event, {
      threshold: 1,
      move: ({ dx }) => resize(dx * directionOf(grid.table)),
      end: (dropped) => {
        if (dropped) return this.#changed(grid);
        grid.layout.widths = before;
        grid.invalidate();
      },
    });
  }

  #changed(grid: GridApi): void {
    this.emit('change', { detail: { widths: this.resizingState } });
    grid.layout.emitChange();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-column-resizing': ColumnResizing;
  }
}
