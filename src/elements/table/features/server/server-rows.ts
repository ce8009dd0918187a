import { rowsIn } from '../../../../data/files/json.js';
import { RemoteRows, type RemotePage } from '../../../../data/rows/remote-rows.js';
import type { Query } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { SAMPLE_SIZE, type RowSource } from '../../api/row-source.js';
import { DRAW_ALL } from '../../api/viewport.js';
import { askServer, providerOf } from './ask-server.js';

/** The number of rows to fetch at a time while scrolling. */
const BLOCK_SIZE = 100;

/** The number of blocks that stay loaded after they have scrolled out of view. */
const SPARE_BLOCKS = 50;

export function toPage(answer: unknown, rowsPath?: string): RemotePage {
  const rows = rowsIn(answer, rowsPath);
  const { summaries } = answer as Partial<RemotePage>;
  const totalRowCount = Number((answer as Partial<RemotePage>).totalRowCount ?? NaN);
  if (Number.isSafeInteger(totalRowCount) && totalRowCount >= 0) return { rows, totalRowCount, summaries };
  throw new Error('The answer has no "totalRowCount". Send { "rows": […], "totalRowCount": 1234 }.');
}

/** Supplies the rows of one `dataProvider` or one address, which sorts, filters and pages them. */
class ServerSource implements RowSource {
  readonly remote = true;
  model: RemoteRows;
  sample: readonly unknown[] = [];
  /** The table's `src` and page when rows were last fetched. */
  lastFetch?: { src?: string; pageIndex: number };

  constructor(
    private readonly grid: GridApi,
    readonly provider: unknown,
  ) {
    this.model = this.#createModel();
  }

  get address(): string | undefined {
    return this.grid.table.src;
  }

  refresh(): void {
    this.model = this.#createModel();
  }

  #createModel(): RemoteRows {
    const { table } = this.grid;
    const fetchesPages = (): boolean => table.pageSize > 0 && table.pageSize <= DRAW_ALL;
    return new RemoteRows({
      fetch: (query, start, size, signal) => this.#fetch(query, start, size, signal),
      blockSize: () => (fetchesPages() ? table.pageSize : (table.clientRows ?? BLOCK_SIZE)),
      // A page that the user turns back to is fetched again.
      spare: () => (fetchesPages() ? 0 : SPARE_BLOCKS),
    });
  }

  async #fetch(query: Query, start: number, size: number, signal: AbortSignal): Promise<RemotePage> {
    const { table, source } = this.grid;
    this.lastFetch = { src: table.src, pageIndex: table.pageIndex };
    const page = toPage(await askServer(table, query, start, size, { signal }), table.rowsPath);
    signal.throwIfAborted();
    if (!this.sample.length && page.rows.length) {
      this.sample = page.rows.slice(0, SAMPLE_SIZE);
      this.grid.invalidate('columns');
    }
    source.markLoaded();
    return page;
  }
}

/** Takes a table's rows from a server while the table has a `dataProvider`, or `src` with `custom-data-providing`. */
export class ServerRows implements GridFeature {
  #source?: ServerSource;

  constructor(private readonly grid: GridApi) {}

  rowSource(): RowSource | undefined {
    const provider = providerOf(this.grid.table);
    if (!provider) this.#source = undefined;
    else if (provider !== this.#source?.provider) {
      this.#leaveOldAddress();
      this.#source = new ServerSource(this.grid, provider);
    }
    return this.#source;
  }

  /** Goes back to the first row when `src` has changed, because a position among the old rows means nothing now. */
  #leaveOldAddress(): void {
    const { table, view } = this.grid;
    const last = this.#source?.lastFetch;
    if (!last || last.src === table.src) return;
    // A page that was set together with the address is meant for the new rows.
    if (table.pageIndex === last.pageIndex) table.pageIndex = 0;
    view.scroller.scrollTop = 0;
  }
}
