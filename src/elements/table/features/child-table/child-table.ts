import { arrange } from '../../../../core/dom/arrange.js';
import { headerStacks } from '../../api/cells.js';
import { css } from 'lit';
import { place } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { isGenerated, unmarkGenerated, watchRerender } from '../../../../core/dom/rerender.js';
import { setState } from '../../../../core/element/element.js';
import { fetchModule } from '../../../../core/element/fetch-module.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { report } from '../../../../core/element/report.js';
import { languageOf } from '../../../../core/i18n/messages.js';
import { styleParts } from '../../../../core/styles/parts.js';
import { adopt } from '../../../../core/styles/styles.js';
import { uniqueNames } from '../../../../data/files/dataset.js';
import { inferType } from '../../../../data/values.js';
import { byColumn, shownIn, textOf, valuesOf } from './child-cells.js';
import type { Dataset } from '../../../../data/files/dataset.js';
import { SAMPLE_SIZE, type RowMarkup, type RowSource } from '../../api/row-source.js';
import type { GridApi } from '../../api/grid-api.js';
import type { HeldEdits } from './held-edits.js';
import { markLoan, removeLoanMarks, restoreCopiedTable } from './loan-marks.js';
import { ServerHtmlRows } from './server-html.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { CellPlan, DrawnRow, GridColumn, RowReader } from '../../api/columns.js';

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
 * Supplies the rows of a child `<table>`. A drawn row is the author's own `<tr>`, which is borrowed while it is on
 * screen. The other rows stay in the hidden original, so every field exists once and is submitted.
 */
export class ChildTable implements GridFeature, RowSource, RowMarkup {
  dataset?: Dataset;
  sample: readonly unknown[] = [];
  /** This is set if the server renders the child table, which is then one page of the rows. */
  model?: ServerHtmlRows;
  readonly markup: RowMarkup = this;
  caption?: string;
  /** Reads a row's `data-key` or id. It is absent unless every row has one. */
  keyReader?: RowReader;

  readonly #grid: GridApi;
  readonly #table: HTMLTableElement;
  /** The rows have been taken over. They are not if a cell spans several rows. */
  #adopted = false;
  readonly #observer = new MutationObserver(() => this.#changed());
  /** Only a table that the server pages has this, and fetches its code. */
  #heldEdits?: HeldEdits;
  #stopWatching?: () => void;
  /**
   * The borrowed nodes. Each has a stand-in that marks its place in the original, and its children in the author's
   * order.
   */
  readonly #loans = new Map<Node, [standIn: HTMLTemplateElement, children: Node[]]>();
  #lines = new Map<unknown, Line>();
  #rows = new Set<Node>();
  #columns = new Map<string, Partial<GridColumn>>();

  /** @param remote - Whether the server sorts, filters and pages. */
  constructor(
    grid: GridApi,
    table: HTMLTableElement,
    readonly remote: boolean,
  ) {
    this.#grid = grid;
    this.#table = table;
    this.model = remote ? new ServerHtmlRows(grid, this.#prepareForPaging) : undefined;
    // If this fails, the first request for other rows tries again and reports it.
    if (remote) grid.waitFor(this.#prepareForPaging());
  }

  get element(): HTMLTableElement {
    return this.#table;
  }

  get address(): string | undefined {
    return this.model?.address;
  }

  /** Takes the rows over at the first call. From then on, an observer follows their changes. */
  sync(): void {
    if (this.#stopWatching) return;
    const { table: host, view } = this.#grid;
    restoreCopiedTable(this.#table);
    this.#grid.addFeature(this);
    adopt(host.shadowRoot!, frameStyles);
    styleLightDom(host, styles);
    this.#stopWatching = whileConnected(host, () => {
      this.#observer.observe(this.#table, { childList: true, subtree: true });
      this.#observer.observe(view.body, { childList: true });
      const stop = watchRerender(host, {
        before: (target) => this.#beforeRerender(target),
        after: () => this.#changed(),
      });
      return () => {
        stop();
        this.#observer.disconnect();
      };
    });
    this.#read();
  }

  stop(): void {
    this.#stopWatching?.();
    this.#giveAllBack();
    this.#heldEdits?.clear();
    this.#grid.removeFeature(this);
    setState(this.#grid.table, 'adopted', false);
  }

  refresh(): void {
    if (this.remote) this.model = new ServerHtmlRows(this.#grid, this.#prepareForPaging, true);
    else this.#read();
  }

  get #bodyRows(): HTMLTableRowElement[] {
    return [...this.#table.rows].filter((tr) => !tr.matches('thead>*,tfoot>*'));
  }

  #read(): void {
    const { table: host } = this.#grid;
    const table = this.#table;
    this.#giveAllBack();
    const body = this.#bodyRows;
    this.#heldEdits?.restore(body);
    const titled = !table.tHead && body[0]?.matches(':not(:has(>td))');
    const stacks = headerStacks(titled ? body.splice(0, 1) : [...(table.tHead?.rows ?? [])]);
    const lines = body.map((tr): Line => ({ tr, cells: byColumn(ownCells(tr)) }));
    this.#adopted = !lines.some(({ cells }) => cells.some((cell) => cell && cell.rowSpan !== 1));
    if (!this.#adopted) {
      report(
        host,
        'a cell of its <table> has a rowspan, so its rows cannot be sorted or paged. The table is left as it is.',
      );
      return this.#accept(undefined);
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
    // An unchanged row keeps its data object, so that it stays selected in a table without keys.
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
          edits: 'value',
          ...(!numeric && { filterField: { type: 'text', value: (data) => shownIn(cellOf(data)) } }),
          // A column without a heading usually holds buttons, so it is not sorted, filtered or exported.
          ...(!label && stacks.length > 0 && { sort: undefined, filterField: undefined, field: undefined }),
        };
        return [name, column];
      }),
    );
    this.#observer.takeRecords();
    this.#accept({ rows, fields });
  }

  #accept(dataset?: Dataset): void {
    this.dataset = dataset;
    this.sample = dataset?.rows.slice(0, SAMPLE_SIZE) ?? [];
    if (this.model) this.model.version++;
    this.#grid.invalidate('columns');
    if (dataset) this.#grid.source.markLoaded();
  }

  column(name: string): Partial<GridColumn> | undefined {
    return this.#columns.get(name);
  }

  textReader(name: string): (data: unknown) => string {
    return (data) => shownIn(this.column(name)?.adopted?.(data));
  }

  fieldFor(id: string, position: number): string | undefined {
    return this.#columns.has(id) ? id : [...this.#columns.keys()][position];
  }

  rowOf(data: unknown): HTMLTableRowElement | undefined {
    return this.#lines.get(data)?.tr;
  }

  /** Marks the place of a node that is about to be drawn elsewhere, so that it can be put back. */
  borrow(node: ChildNode): void {
    if (this.#loans.has(node) || !this.#table.contains(node)) return;
    const standIn = markLoan(node);
    native(node).before(standIn);
    this.#loans.set(node, [standIn, [...native(node).childNodes].filter((child) => !isGenerated(child))]);
  }

  /** Puts a node back as the author wrote it. Returns true if the node is one of the author's rows. */
  giveBack(node: ChildNode): boolean {
    const [standIn, children = []] = this.#loans.get(node) ?? [];
    this.#loans.delete(node);
    if (node instanceof HTMLTableRowElement && standIn && !standIn.parentNode && this.#table.contains(node)) {
      // Another library's morph has taken the row back, and may have reused generated cells for the author's.
      for (const cell of node.cells) unmarkGenerated(cell);
      children.length = 0;
    }
    // The browser has swapped a text for its translation, so the stand-in's copy returns.
    if (node instanceof Text && !node.parentNode) standIn?.before(standIn.content);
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
      removeLoanMarks(node);
      node.ariaRowIndex = node.ariaSelected = null;
    }
    return this.#rows.has(node);
  }

  release({ tr, cells }: DrawnRow): boolean {
    const adopted = this.giveBack(tr);
    if (adopted) for (const { td } of cells.values()) if (isGenerated(td)) td.remove();
    return adopted;
  }

  /** Uses the author's own cells, except where a tag has given a column or a cell other content. */
  planCells({ tr, data, kind }: DrawnRow, plans: CellPlan[]): CellPlan[] {
    if (kind !== 'data') return plans;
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
    setState(this.#grid.table, 'adopted', this.#adopted);
    if (this.#observer.takeRecords().length) queueMicrotask(() => this.#changed());
  }

  afterDraw(): void {
    const { paging, source } = this.#grid;
    this.#observer.takeRecords();
    if (!paging.busy && !source.error) this.#heldEdits?.noteQuery();
  }

  /** Borrows the content of some header or footer cells into one node, with a line for each cell. */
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

  readonly #prepareForPaging = async (): Promise<void> => {
    const { HeldEdits } = await fetchModule(() => import('./held-edits.js'));
    this.#heldEdits ??= new HeldEdits(this.#grid);
  };

  #beforeRerender(target: Element): void {
    this.#giveAllBack();
    if (this.model?.getsOtherRows && native(target).contains(this.#table)) this.#heldEdits?.hold(this.#bodyRows);
  }

  #giveAllBack(): void {
    for (const node of [...this.#loans.keys()]) this.giveBack(node as ChildNode);
  }

  /** Reads the changed table and draws at once, so that a focused field is back on screen before the browser blurs it. */
  #changed(): void {
    const { table, view } = this.#grid;
    view.keepingFocus(() => {
      if (this.#table.parentNode === table) this.#read();
      else this.#grid.invalidate('columns');
      table.updateNow();
    });
  }
}
