import { CONTROLS, rootOf } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import type { GridColumn } from '../../api/columns.js';
import { grids } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';
import { text } from '../../api/text.js';
import { cardLabel, toolsRow } from './card-tools.js';
import { cardStyles } from './styles.js';

/** A table that is narrower than this many rem shows cards. */
const NARROW = 36;

/** Matches the table's own controls in a header. They work on columns, which cards do not have. */
const COLUMN_CONTROLS = '.x-sort,.x-resizer,.x-menu-button';

const toCssString = (label: string): string => `"${CSS.escape(label)}"`;

/**
 * Shows the rows of a narrow table as cards. Only the styles change, so the cells keep their nodes, and with them the
 * focus and what the user has typed.
 */
export default class Cards implements GridFeature {
  readonly #grid: GridApi;
  /** Whether the table is narrow. It is absent until the table has been measured. */
  #isNarrow?: boolean;
  #isOn = false;
  #showsFilters = false;
  /** The parts of the header that are hidden. */
  #hidden = new Set<HTMLElement>();
  /** The sub-tables that show cards only because this table does. */
  readonly #subTables = new WeakSet<Element>();

  constructor(grid: GridApi) {
    this.#grid = grid;
    const { table } = grid;
    styleLightDom(table, cardStyles);
    whileConnected(table, () => {
      // The switch changes the table's height, which in the observer's own turn would count as a loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(() => this.#measure() && grid.invalidate()));
      observer.observe(table);
      return () => observer.disconnect();
    });
  }

  /** The columns have their labels in a wide table too. Adding them later would fill the cells again. */
  columnsBuilt(columns: GridColumn[]): void {
    const firstFooter = columns.find(({ footer }) => footer);
    for (const column of columns) {
      const { parts, header, footer, summary } = column;
      const label = parts.includes('ticks') && !header ? '' : cardLabel(column);
      // A footer such as "Total" names the row, and is not a value of its column.
      const isTitle = column === firstFooter && !summary && typeof footer === 'string' && !/\d/.test(footer);
      column.parts = [...parts];
      if (label) column.parts.push('labelled', { style: `--_label:${toCssString(label)}` });
      if (isTitle) column.parts.push('titles');
    }
  }

  beforeRead(): void {
    const { table, view } = this.#grid;
    if (this.#isNarrow === undefined) this.#measure();
    const isOn = table.responsive === 'cards' && !!this.#isNarrow;
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    this.#carryFocus();
    view.element.classList.toggle('x-cards', isOn);
  }

  sectionRows(section: 'header' | 'footer'): unknown {
    return this.#isOn && section === 'header'
      ? toolsRow(this.#grid, this.#showsFilters, this.#toggleFilters)
      : undefined;
  }

  afterDraw(): void {
    const { view } = this.#grid;
    const table = view.tableElement!;
    // A browser takes a table without column headers for one that only serves the layout, unless it has a role.
    if (this.#isOn) table.role ??= 'table';
    else if (table.role === 'table') table.role = null;
    view.element.classList.toggle('x-shows-filters', this.#isOn && this.#showsFilters);
    this.#hideHeaders(table.tHead!);
    this.#passOn();
  }

  readonly #toggleFilters = (): void => {
    this.#showsFilters = !this.#showsFilters;
    this.#grid.invalidate();
  };

  /** Returns true if the table has become narrow or wide. A hidden table stays as it is. */
  #measure(): boolean {
    const { table } = this.#grid;
    const width = table.offsetWidth;
    if (!width) return false;
    const wasNarrow = this.#isNarrow;
    this.#isNarrow = width < NARROW * parseFloat(getComputedStyle(table.ownerDocument.documentElement).fontSize);
    return this.#isNarrow !== wasNarrow;
  }

  /** Hides the headers, except for those with a control of their own, such as the checkbox that selects all rows. */
  #hideHeaders(head: HTMLTableSectionElement): void {
    const hidden = new Set<HTMLElement>();
    for (const tr of this.#isOn ? head.querySelectorAll<HTMLElement>(':scope>.x-header-row') : []) {
      const cells = [...tr.children] as HTMLElement[];
      for (const th of cells) {
        const controls = [...th.querySelectorAll(`${CONTROLS},x-select-all-checkbox`)];
        if (controls.every((control) => control.matches(COLUMN_CONTROLS))) hidden.add(th);
        else for (const control of th.querySelectorAll<HTMLElement>(COLUMN_CONTROLS)) hidden.add(control);
      }
      if (cells.every((th) => hidden.has(th))) hidden.add(tr);
    }
    for (const element of this.#hidden) if (!hidden.has(element)) element.hidden = false;
    for (const element of hidden) if (!element.hidden) element.hidden = true;
    this.#hidden = hidden;
    if (this.#isOn) head.style.setProperty('--_select-all', toCssString(text(this.#grid.table, 'table.select-all')));
  }

  /** The sub-tables in cards show cards too. */
  #passOn(): void {
    for (const element of this.#grid.view.body.querySelectorAll(':scope>.x-sub-table-row>td>x-data-table')) {
      const inner = grids.get(element)?.table;
      if (!inner) continue;
      if (this.#isOn && !inner.responsive) {
        this.#subTables.add(inner);
        inner.responsive = 'cards';
      } else if (!this.#isOn && this.#subTables.delete(inner)) inner.responsive = undefined;
    }
  }

  /** Keeps the focus in view through a switch. If its control goes, it moves to the one that does the same job. */
  #carryFocus(): void {
    const { table, view, sorting } = this.#grid;
    const focused = native(rootOf(table)).activeElement as HTMLElement | null;
    const head = view.tableElement?.tHead;
    if (!focused || !head || !view.tableElement.contains(focused)) return;
    if (head.querySelector(':scope>.x-sub-header-row')?.contains(focused)) this.#showsFilters = true;
    const { top, bottom } = native(focused).getBoundingClientRect();
    const wasInView = bottom > 0 && top < innerHeight;
    const wasInHead = head.contains(focused);
    // The microtask runs once this update has drawn the table.
    queueMicrotask(() => {
      if (wasInHead && !native(focused).checkVisibility()) {
        const sorted = `th[data-column="${CSS.escape(sorting.keys[0]?.columnId ?? '')}"]>.x-sort`;
        const counterparts = this.#isOn ? ['.x-card-tools :is(select,button)'] : [sorted, CONTROLS];
        const target = counterparts.map((selector) => head.querySelector<HTMLElement>(selector)).find(Boolean);
        target?.focus({ preventScroll: !wasInView });
      } else if (wasInView) native(focused).scrollIntoView({ block: 'nearest', inline: 'nearest' });
    });
  }
}
