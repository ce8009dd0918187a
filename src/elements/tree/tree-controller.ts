import type { PropertyValues } from 'lit';
import { eventNames } from '../../core/element/attach-rule.js';
import { observeChildren } from '../../core/element/children.js';
import { CONTEXT } from '../../core/element/element.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { messageOf, report } from '../../core/element/report.js';
import { announce } from '../../core/overlay/announce.js';
import { textMatcher } from '../../data/match.js';
import { TreeModel } from '../../data/tree/model.js';
import { TreeError } from '../../data/tree/nodes.js';
import { Job } from '../shared/job.js';
import { DataRows } from './data-rows.js';
import { TreeFocus } from './focus.js';
import { Input } from './input.js';
import type { NodeTemplates } from './node-templates.js';
import { RequestFailed, Requests } from './requests.js';
import type { Item, Rows } from './rows.js';
import { Selection } from './selection.js';
import { Source } from './source.js';
import { StaticRows } from './static-rows.js';
import { text } from './text.js';
import { Toggling } from './toggling.js';
import type { Tree } from './tree.js';

/** The properties that affect the nodes, their keys or their templates. */
const STRUCTURAL: readonly (keyof Tree | symbol)[] = [
  CONTEXT,
  'value',
  'src',
  'headerLine',
  'separator',
  'sheet',
  'rowsPath',
  'dataProvider',
  'childrenField',
  'labelField',
  'renderer',
  'var',
  'rowKey',
  'rowKeyVar',
  'iterationStatusVar',
  'first',
  'nodeTypeExpression',
  'toggleType',
];

/** The logic of an `x-tree`. It keeps the model in step with the markup, and the rows in step with the model. */
export class TreeController {
  readonly tree: Tree;
  readonly model: TreeModel = new TreeModel<unknown>({ roots: () => [], children: () => [] }, (node) =>
    this.#loaded(node),
  );
  readonly source = new Source(this);
  readonly selection = new Selection(this);
  readonly toggling = new Toggling(this);
  readonly requests = new Requests(this);
  readonly focus: TreeFocus;
  readonly dataRows: DataRows;
  /** This is set during the first update. */
  templates!: NodeTemplates;
  /** The rows on display. They lag behind the model while its rows are being computed. */
  rows: readonly Item[] = [];
  /** The error with which `refresh` failed. The tree still shows the old nodes. */
  refreshError?: unknown;
  /** While rows are being computed, this promise resolves when they have been drawn. */
  arranging?: Promise<void>;

  readonly #staticRows = new StaticRows(this);
  readonly #input: Input;
  readonly #job = new Job((error) => {
    report(this.tree, messageOf(error));
    this.#arranged([]);
  });
  #drawn?: () => void;
  #stale = true;
  #dataVersion = -1;
  #filter = '';
  #rewind = false;
  #updating = false;

  constructor(tree: Tree) {
    this.tree = tree;
    this.focus = new TreeFocus(this);
    this.dataRows = new DataRows(this);
    this.#input = new Input(this);
    observeChildren(tree, 'template,script', () => this.reread());
    whileConnected(tree, () => {
      whenParsed(() => this.reread());
      return () => {
        this.#job.cancel();
        this.#release();
        this.source.loader?.stop();
        this.model.pause();
      };
    });
  }

  get view(): Rows {
    return this.source.isStatic ? this.#staticRows : this.dataRows;
  }

  get disabled(): boolean {
    return this.tree.disabled || this.tree.matches(':disabled');
  }

  get filtered(): boolean {
    return !!this.#filter;
  }

  get toggleEvent(): string | undefined {
    const { toggleNodeEvent } = this.tree;
    return toggleNodeEvent && eventNames({ event: [toggleNodeEvent] })[0];
  }

  /** Returns whether a node is open, or undefined if no loaded node has that key. */
  isOpen(key: string): boolean | undefined {
    return this.model.find(key)?.expanded;
  }

  /** Schedules a redraw of the rows. */
  invalidate(): void {
    this.tree.requestUpdate();
  }

  /** Schedules a fresh reading of the markup and the data. */
  reread(): void {
    this.#stale = true;
    this.invalidate();
  }

  /** Brings the rows up to date synchronously, however long that takes. */
  flush(): void {
    if (this.#updating || !this.tree.isConnected) return;
    this.tree.updateNow();
    if (!this.arranging) return;
    this.#job.cancel();
    this.#arranged(this.model.rows);
  }

  /** Brings the model up to date with the attributes, and starts computing its rows. */
  update(changed: PropertyValues): void {
    const { tree, model, source } = this;
    if (!tree.isConnected) {
      if (changed.has('expandedKeys')) this.#followKeys(changed);
      return;
    }
    const stale = this.#stale || STRUCTURAL.some((name) => changed.has(name));
    const filter = tree.filterText.trim();
    this.#updating = true;
    this.#stale = false;
    if (stale) {
      const [structure, templates] = source.read();
      this.templates = templates;
      model.reset(structure);
      if (source.isStatic) this.#staticRows.adopt();
    }
    if (changed.has('expandedKeys')) this.#followKeys(changed);
    if (changed.has('toggleNodeEvent')) this.#input.followToggleEvent();
    if (this.#dataVersion !== model.dataVersion) this.toggling.followNodes();
    this.#dataVersion = model.dataVersion;
    if (filter !== this.#filter) {
      this.#filter = filter;
      const matches = textMatcher(filter, 'contains');
      model.filter(filter ? (node) => matches(this.templates.labelOf(node)) : undefined);
      this.#rewind = true;
    }
    this.arranging ??= new Promise((resolve) => (this.#drawn = resolve));
    this.#job.run(model.arrange(), (rows) => this.#arranged(rows));
    this.#updating = false;
  }

  /** Loads the missing children of the given rows, which are on screen. */
  demand(rows: readonly Item[]): void {
    this.model.demand(rows);
    for (const { error } of rows) this.#report(error);
  }

  /** Repeats the failed load of a branch or, without a node, of the roots. */
  retry(node?: Item): void {
    if (node?.error instanceof TreeError) return;
    if (!node && this.refreshError) return void this.refresh();
    this.model.retry(node);
    this.invalidate();
  }

  async refresh(): Promise<void> {
    const { source } = this;
    this.flush();
    this.refreshError = undefined;
    this.invalidate();
    if (source.loadsByToggle) source.forget();
    else if (source.loader) {
      // Pausing the model keeps it from marking branches as failed when their loads are cancelled.
      this.model.pause();
      try {
        if (!(await source.loader.reload(this.rows.filter((node) => node.expanded)))) return;
      } catch (error) {
        this.refreshError = error;
        this.#report(error);
      }
    }
    this.reread();
  }

  #followKeys(changed: PropertyValues): void {
    this.toggling.followKeys(changed.get('expandedKeys') as string[] | undefined);
  }

  #arranged(rows: readonly Item[]): void {
    const { focus, view, model } = this;
    const late = !this.#updating;
    const keepFocus = focus.hold();
    const other = view === this.dataRows ? this.#staticRows : this.dataRows;
    this.#updating = true;
    this.rows = rows;
    focus.settle(rows);
    other.draw([]);
    view.draw(rows, this.#rewind);
    this.#rewind = false;
    keepFocus();
    this.#report(model.error);
    this.#release();
    this.#updating = !late;
    if (late) this.invalidate();
  }

  #release(): void {
    this.#drawn?.();
    this.arranging = undefined;
  }

  #loaded(node: Item): void {
    if (node.error && node.level >= 0 && !(node.error instanceof TreeError))
      announce(text(this.tree, 'tree.branch-failed-key', this.templates.labelOf(node)));
    this.invalidate();
  }

  #report(error: unknown): void {
    if (error && !(error instanceof RequestFailed)) report(this.tree, messageOf(error));
  }
}
