import { css } from 'lit';
import { arrange, place } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { isGenerated, markGenerated, watchRerender } from '../../core/dom/rerender.js';
import { setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { languageOf } from '../../core/i18n/messages.js';
import { styleParts } from '../../core/styles/parts.js';
import { adopt } from '../../core/styles/styles.js';
import { uniqueNames } from '../../data/files/dataset.js';
import { inferType } from '../../data/values.js';
import { byColumn, headerStacks, shownIn, textOf, valuesOf } from './child-cells.js';
import type { Read } from './data-column.js';
import type { Grid } from './grid.js';
import type { ServerHtml } from './source.js';
import { styleLightDom } from './styles.js';
import type { CellPlan, DrawnRow, GridColumn, Plugin } from './types.js';

const frameStyles = css`
  :host(:state(adopted)) ::slotted(table) {
    display: none !important;
  }
`;

const styles = css`
  div:where(.x-table-view) .x-unused {
    display: none;
  }
`;

interface Line {
  tr: HTMLTableRowElement;
  cells: (HTMLTableCellElement | null)[];
}

const ownCells = (tr: HTMLTableRowElement): HTMLTableCellElement[] =>
  [...tr.cells].filter((cell) => !isGenerated(cell));

/**
 * Rows from a child `<table>`. A row that is drawn is the author's own `<tr>`, borrowed for that time. The others stay
 * in the hidden original, so every field exists once and is submitted.
 */
export class ChildTable implements Plugin {
  adopted = false;
  caption?: string;
  /** Reads a row's `data-key` or id, if every row has one. */
  keyReader?: Read;

  readonly #grid: Grid;
  readonly #table: HTMLTableElement;
  readonly #server?: ServerHtml;
  readonly #observer = new MutationObserver(() => this.#changed());
  readonly #stop: () => void;
  /** What is on loan, with what marks its place and, for a row, its children in the author's order. */
  readonly #loans = new Map<Node, [standIn: Comment, children: Node[]]>();
  #lines = new Map<unknown, Line>();
  #rows = new Set<Node>();
  #columns = new Map<string, Partial<GridColumn>>();

  constructor(grid: Grid, table: HTMLTableElement, server?: ServerHtml) {
    this.#server = server;
    this.#grid = grid;
    this.#table = table;
    grid.plug(this);
    adopt(grid.table.shadowRoot!, frameStyles);
    styleLightDom(grid.table, styles);
    this.#stop = whileConnected(grid.table, () => {
      this.#observer.observe(table, { childList: true, subtree: true });
      this.#observer.observe(grid.body.element, { childList: true });
      const stop = watchRerender(grid.table, { before: () => this.#giveAllBack(), after: () => this.#changed() });
      return () => (stop(), this.#observer.disconnect());
    });
  }

  stop(): void {
    this.#stop();
    this.#giveAllBack();
    this.#grid.unplug(this);
    setState(this.#grid.table, 'adopted', false);
  }

  refresh(): void {
    if (this.#server) this.#grid.source.remote = this.#server.htmlRows(this.#grid, true);
    else this.read();
  }

  read(): void {
    const { table: host, source, paging } = this.#grid;
    const table = this.#table;
    this.#giveAllBack();
    const body = [...table.rows].filter((tr) => !tr.matches('thead>*,tfoot>*'));
    const titled = !table.tHead && body[0]?.matches(':not(:has(>td))');
    const stacks = headerStacks(titled ? body.splice(0, 1) : [...(table.tHead?.rows ?? [])]);
    const lines = body.map((tr): Line => ({ tr, cells: byColumn(ownCells(tr)) }));
    this.adopted = !lines.some(({ cells }) => cells.some((cell) => cell && cell.rowSpan !== 1));
    if (!this.adopted) {
      report(
        host,
        'a cell of its <table> has a rowspan, so its rows cannot be sorted or paged. The table is left as it is.',
      );
      return source.accept();
    }

    const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), stacks.length);
    const labels = Array.from({ length: width }, (_, at) => stacks[at]?.map(textOf).join(' ').trim() ?? '');
    const fields = uniqueNames(labels.map((label, at) => stacks[at]?.at(-1)?.dataset.field ?? label));
    const values = fields.map((_, at) =>
      valuesOf(
        lines.map(({ cells }) => cells[at]),
        host.locale ?? languageOf(host),
      ),
    );
    // A row that has not changed stays the same object, and so stays selected where rows have no keys.
    const old = new Map([...this.#lines].map(([data, { tr }]) => [tr, data]));
    const rows = lines.map(({ tr }, index) => {
      const data = Object.fromEntries(fields.map((name, at) => [name, values[at]![index]]));
      return JSON.stringify(data) === JSON.stringify(old.get(tr)) ? old.get(tr) : data;
    });
    this.#lines = new Map(rows.map((data, index) => [data, lines[index]!]));
    this.#rows = new Set(body);
    const keyOf = (tr?: HTMLTableRowElement): string | undefined => tr?.dataset.key ?? (tr?.id || undefined);
    this.keyReader = body.every(keyOf) ? (data) => keyOf(this.rowOf(data)) : undefined;
    this.caption = table.caption ? textOf(table.caption) : undefined;
    const footers = [...(table.tFoot?.rows ?? [])].map((tr) => byColumn([...tr.cells]));

    this.#columns = new Map(
      fields.map((name, at) => {
        const th = stacks[at]?.at(-1);
        const label = labels[at]!;
        const cellOf = (data: unknown): HTMLTableCellElement | null | undefined => this.#lines.get(data)?.cells[at];
        const numeric = inferType(values[at]!) === 'number';
        const column: Partial<GridColumn> = {
          label,
          header: th?.childElementCount ? this.#facet([th]) : label,
          footer: this.#facet(footers.map((cells) => cells[at])),
          content: undefined,
          adopted: cellOf,
          ...(!numeric && { filterField: { type: 'text', value: (data) => shownIn(cellOf(data)) } }),
          // A column with no heading holds buttons, as a rule.
          ...(!label && stacks.length > 0 && { sort: undefined, filterField: undefined, field: undefined }),
        };
        return [name, column];
      }),
    );
    this.#observer.takeRecords();
    paging.forget();
    source.accept({ rows, fields });
  }

  /** What a column of that name takes from the author's table. */
  column(name: string): Partial<GridColumn> | undefined {
    return this.#columns.get(name);
  }

  /** The field for an `x-column` that names none: the one of its id, else the one at its place. */
  fieldFor(column: Element): string | undefined {
    const id = (Reflect.get(column, 'columnId') as string | undefined) ?? column.id;
    const declared = this.#grid.plugins.filter((plugin) => 'field' in plugin);
    return this.#columns.has(id) ? id : [...this.#columns.keys()][declared.indexOf(column as never)];
  }

  rowOf(data: unknown): HTMLTableRowElement | undefined {
    return this.#lines.get(data)?.tr;
  }

  /** Marks the place of a node that is about to be drawn elsewhere. */
  borrow(node: ChildNode): void {
    if (this.#loans.has(node) || !this.#table.contains(node)) return;
    const standIn = markGenerated(new Comment());
    native(node).before(standIn);
    this.#loans.set(node, [standIn, [...native(node).childNodes].filter((child) => !isGenerated(child))]);
  }

  /** Puts a node back as the author wrote it. Returns whether it is the author's. */
  giveBack(node: ChildNode): boolean {
    const [standIn, children = []] = this.#loans.get(node) ?? [];
    this.#loans.delete(node);
    // A row that script has removed meanwhile stays out.
    if (standIn?.parentNode && native(node).parentNode) place(standIn.parentNode, node, standIn);
    else if (!this.#table.contains(node)) native(node).remove();
    standIn?.remove();
    if (node instanceof HTMLTableRowElement && standIn) {
      arrange(
        node,
        children.filter((child) => native(child).parentNode === node),
      );
      for (const each of [node, ...ownCells(node)]) styleParts(each, []);
      node.ariaRowIndex = node.ariaSelected = null;
    }
    return this.#rows.has(node);
  }

  /** Takes back a row that leaves the screen. Returns whether it is the author's. */
  release({ tr, cells }: DrawnRow): boolean {
    const adopted = this.giveBack(tr);
    if (adopted) for (const { td } of cells.values()) if (isGenerated(td)) td.remove();
    return adopted;
  }

  /** Puts the author's cells where no tag has other content for them. */
  planCells({ tr, data }: DrawnRow, plans: CellPlan[]): CellPlan[] {
    this.borrow(tr);
    const planned = plans.flatMap((plan) => {
      const td = plan.column.adopted?.(data);
      return td === null ? [] : td && plan.content === plan.column.content ? { ...plan, td } : plan;
    });
    // A cell that no column shows stays in its row, where its fields are still submitted.
    for (const cell of ownCells(tr)) if (!planned.some(({ td }) => td === cell)) styleParts(cell, ['unused']);
    return planned;
  }

  beforeDraw(): void {
    setState(this.#grid.table, 'adopted', this.adopted);
    if (this.#observer.takeRecords().length) queueMicrotask(() => this.#changed());
  }

  afterDraw(): void {
    this.#observer.takeRecords();
  }

  /** The content of header or footer cells, borrowed into one node. */
  #facet(cells: readonly (HTMLTableCellElement | null | undefined)[]): HTMLElement | undefined {
    const facet = document.createElement('span');
    for (const cell of cells) {
      if (facet.firstChild && cell?.firstChild) facet.append(document.createElement('br'));
      for (const node of [...(cell?.childNodes ?? [])]) {
        this.borrow(node);
        facet.append(node);
      }
    }
    return facet.firstChild ? facet : undefined;
  }

  #giveAllBack(): void {
    for (const node of [...this.#loans.keys()]) this.giveBack(node as ChildNode);
  }

  /** Draws at once, so that a field with the focus is back on screen before the browser notices. */
  #changed(): void {
    const { table, body } = this.#grid;
    body.keepingFocus(() => {
      if (this.#table.parentNode === table) this.read();
      else this.#grid.invalidate(true);
      (table as unknown as { performUpdate(): void }).performUpdate();
    });
  }
}

/** Has a table take its rows from a child `<table>`, which with `server` is one page of them. */
export function useChildTable(grid: Grid, table: HTMLTableElement, server?: ServerHtml): void {
  const { source } = grid;
  source.childTable = new ChildTable(grid, table, server);
  source.remote = server?.htmlRows(grid);
  source.childTable.read();
}
