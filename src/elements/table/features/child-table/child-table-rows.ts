import { isParsing } from '../../../../core/element/lifetime.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { RowSource } from '../../api/row-source.js';
import { ChildTable } from './child-table.js';

/** Takes a table's rows from its child `<table>`, unless an attribute or an earlier JSON `<script>` supplies them. */
export class ChildTableRows implements GridFeature {
  #source?: ChildTable;

  constructor(private readonly grid: GridApi) {}

  rowSource(): RowSource | undefined {
    const { table, source } = this.grid;
    const supplied = source.value != null || table.src || table.dataProvider;
    const child = supplied || isParsing() ? null : table.querySelector(':scope>:is(script[type*=json],table)');
    const remote = table.customDataProviding;
    if (!(child instanceof HTMLTableElement)) this.#source = undefined;
    else if (child !== this.#source?.element || remote !== this.#source.remote)
      this.#source = new ChildTable(this.grid, child, remote);
    return this.#source;
  }
}
