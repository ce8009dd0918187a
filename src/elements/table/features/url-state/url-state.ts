import { listen } from '../../../../core/dom/dom.js';
import { isGenerated } from '../../../../core/dom/rerender.js';
import { emit } from '../../../../core/element/events.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { report } from '../../../../core/element/report.js';
import type { Query } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { readSettings, VERSION, writeSettings, type Settings } from './address-format.js';
import { HistoryEntries } from './history-entries.js';
import { MarkupDefaults, whenMarkupIsComplete } from './markup-defaults.js';
import { parametersIn, withParameters } from './page-address.js';
import {
  applySettings,
  changesBetween,
  columnsNamedBy,
  deliberateChanges,
  isFilter,
  settingsOf,
  usableSettings,
} from './settings.js';

/** The features of the tables that are in the page. */
const connected = new Set<UrlState>();

/** Keeps a table's page, sort, filters and grouping in the page's address, and follows Back and Forward. */
export default class UrlState implements GridFeature {
  readonly ready?: Promise<unknown>;

  readonly #grid: GridApi;
  readonly #defaults = new MarkupDefaults();
  readonly #entries = new HistoryEntries();
  /** The paths at which the table has been used. Another path is another page, which a router is about to show. */
  readonly #paths = new Set([location.pathname]);
  /** The table's parameters as they were last read or written, as JSON. */
  #knownParameters: string;
  /** How the list should differ from the markup. Until the address or the user has said so, `state-key` decides. */
  #wanted?: Settings;
  /** The table's settings after its last update. */
  #shown?: Settings;
  /** Why the settings of this update are not the user's doing, if they are not. */
  #cause?: 'markup' | 'history';
  #mayRestore = false;
  /** The columns that the address sorts by and the table lacked. Those of a pivot come only with its result. */
  #awaitedColumns: string[] = [];
  /** Whether the server has been asked for unfiltered rows, to learn the types of the columns. */
  #probe?: 'asking' | 'done';

  constructor(grid: GridApi) {
    const { table } = grid;
    this.#grid = grid;
    this.#knownParameters = this.#parametersJson;
    this.#wanted = this.#readAddress();
    // Without the wait, a server would first be asked for a list that lacks a filter or the grouping.
    if (this.#wanted?.size) this.ready = whenMarkupIsComplete(grid);
    // A copy of the page, as Turbo and htmx restore it, may hold a server's rows for any other address.
    const view = table.querySelector(':scope>[slot=x-view]');
    if (view && !isGenerated(view) && grid.source.markup && grid.source.remote && this.#isOn) table.refresh();
    whileConnected(table, () => this.#connect());
  }

  get #isOn(): boolean {
    const { table, source } = this.#grid;
    // A table that navigates to its other pages has its query in the address already.
    const navigates = !table.useAjax && source.remote && !!source.markup;
    return table.urlState !== undefined && table.urlState !== 'false' && !navigates;
  }

  get #prefix(): string {
    const { urlState } = this.#grid.table;
    return urlState && urlState !== 'true' ? `${urlState}.` : '';
  }

  get #parametersJson(): string {
    return JSON.stringify(parametersIn(location.href, this.#prefix));
  }

  get #isUnchanged(): boolean {
    return !!this.#shown && !deliberateChanges(this.#grid, this.#shown, settingsOf(this.#grid)).size;
  }

  pageAddress(): string {
    const tables = [...connected].filter((each) => each.#isOn);
    return tables.reduce((address, each) => withParameters(address, each.#prefix, []), location.href);
  }

  beforeRestore(): void {
    this.#mayRestore = true;
    if (this.#defaults.follow(this.#grid, this.#shown)) this.#cause ??= 'markup';
  }

  beforeRead(): void {
    const grid = this.#grid;
    if (!this.#isOn) return;
    if (!this.#mayRestore) {
      // The rows that the server has printed are read first. The address is applied in the next update.
      if (grid.source.markup) grid.invalidate('layout');
      return;
    }
    this.#followProbe();
    if (!this.#wanted) return;
    const settings = (): Settings => new Map([...this.#defaults.settings, ...usableSettings(grid, this.#wanted!)]);
    if (this.#awaitedColumns.some((id) => grid.column(id)) && this.#isUnchanged) this.#cause ??= 'markup';
    if (this.#cause) {
      applySettings(grid, settings());
      this.#awaitedColumns = columnsNamedBy('sort', this.#wanted.get('sort') ?? []).filter((id) => !grid.column(id));
    }
    // Until inferred columns have come with the first rows, `state-key` applies its page size at every update.
    if (grid.table.stateKey && !grid.allColumns.length) grid.table.pageSize = settings().get('size') as number;
  }

  refineQuery(query: Query): Query {
    if (this.#probe !== 'asking') return query;
    // The table's `extraCriteria` follow the user's, and hold for this request too.
    const criteria = query.filter.criteria.slice(this.#grid.table.filterCriteria.criteria.length);
    return { ...query, filter: { logic: 'and', criteria } };
  }

  afterRead(): void {
    if (!this.#mayRestore) return;
    const [before, now, cause] = [this.#shown, settingsOf(this.#grid), this.#cause];
    this.#shown = now;
    this.#cause = undefined;
    if (!this.#isOn) return;
    if (cause === 'markup' && !this.#wanted) this.#entries.replace(this.#addressFor(now));
    else if (cause === 'history' && before) this.#fireEvents(before, now);
    else if (!cause && before) this.#record(before, now);
    this.#knownParameters = this.#parametersJson;
  }

  #connect(): () => void {
    const { table } = this.#grid;
    if (this.#isOn && [...connected].some((other) => other.#isOn && other.#prefix === this.#prefix))
      report(table, 'another table uses the same parameters of the address. Give each a prefix: url-state="orders".');
    connected.add(this);
    const endTyping = (): void => this.#entries.endTyping();
    const stops = [
      listen(window, 'popstate', () => this.#followAddress()),
      // A request with `history` has changed the address.
      listen(window, 'facetry:address', () => this.#followAddress()),
      // Turbo keeps the table when it morphs the page into that of another address.
      listen(window, 'turbo:morph', () => this.#followAddress()),
      listen(window, 'focusout', endTyping),
      listen<KeyboardEvent>(window, 'keyup', ({ key }) => key === 'Enter' && endTyping()),
    ];
    this.#followAddress();
    return () => {
      connected.delete(this);
      for (const stop of stops) stop();
    };
  }

  #readAddress(): Settings | undefined {
    return readSettings(parametersIn(location.href, this.#prefix));
  }

  #followAddress(): void {
    if (!this.#isOn || !this.#paths.has(location.pathname) || this.#parametersJson === this.#knownParameters) return;
    this.#knownParameters = this.#parametersJson;
    this.#wanted = this.#readAddress() ?? new Map();
    this.#cause = 'history';
    this.#entries.endTyping();
    this.#grid.view.widths.hold();
    this.#grid.invalidate();
  }

  /**
   * A column without a `type` counts as text until a server's first rows show otherwise. If a filter such as `>5` was
   * sent as text and found no rows, they never would. The table then asks once without filters.
   */
  #followProbe(): void {
    const grid = this.#grid;
    const { source, paging } = grid;
    const isAnswered = !paging.busy && !!paging.resultKey;
    if (this.#probe === 'asking' && (source.sample.length || !paging.busy)) {
      this.#probe = 'done';
      this.#cause ??= 'markup';
    }
    if (this.#probe || !source.remote || source.markup || source.sample.length || !isAnswered) return;
    const mayBeMisread = ([name, value]: [string, unknown]): boolean =>
      isFilter(name) && typeof value === 'string' && /\d/.test(value);
    this.#probe = [...(this.#wanted ?? [])].some(mayBeMisread) ? 'asking' : 'done';
  }

  /** Writes a change that the user or a script has made. */
  #record(before: Settings, now: Settings): void {
    const changed = [...deliberateChanges(this.#grid, before, now).keys()];
    if (!changed.length && before.size === now.size) return;
    this.#wanted = changesBetween(this.#defaults.settings, now);
    this.#awaitedColumns = [];
    this.#paths.add(location.pathname);
    this.#entries.add(this.#addressFor(now), changed.some(isFilter));
  }

  #addressFor(settings: Settings): string {
    const parameters = writeSettings(changesBetween(this.#defaults.settings, settings));
    // The version alone says that the list is that of the markup, whatever the recipient has stored.
    if (parameters.length || this.#grid.table.stateKey) parameters.push(VERSION);
    // Parameters that could not be read stay until the user changes the list.
    if (!this.#wanted && !parameters.length && this.#parametersJson !== '[]') return location.href;
    return withParameters(location.href, this.#prefix, parameters);
  }

  /** Tells the page's scripts, and a chart that follows the table, what Back or Forward has changed. */
  #fireEvents(before: Settings, now: Settings): void {
    const { table, sorting } = this.#grid;
    const changed = [...changesBetween(before, now).keys()];
    queueMicrotask(() => {
      const { pageIndex, pageSize, filterCriteria } = table;
      if (changed.some(isFilter)) emit(table, 'filter', { detail: { filterCriteria } });
      if (changed.includes('sort')) emit(table, 'sort', { detail: { sort: structuredClone(sorting.keys) } });
      if (changed.includes('page') || changed.includes('size'))
        emit(table, 'page', { detail: { pageIndex, pageSize } });
    });
  }
}
