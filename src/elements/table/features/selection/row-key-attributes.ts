import { attr } from '../../../../core/element/attributes.js';
import { list, number } from '../../../../core/element/coerce.js';
import type { Class } from '../../../../core/element/element.js';
import type { SelectionModel } from './selection-model.js';
import type { FeatureElement } from '../../api/feature-element.js';

/** The three ways to read and set the selected rows. */
export interface MarkedRows {
  /** The keys of the selected rows. */
  rowKeys: readonly string[];
  /** The selected rows. */
  rowDatas: readonly unknown[];
  /** The positions on the page of the selected rows that are on it. */
  rowIndexes: readonly number[];
}

/** Adds `row-keys`, `row-datas` and `row-indexes` to a tag that selects any number of rows. */
export function WithRowKeys<Base extends Class<FeatureElement>>(base: Base): Base & Class<MarkedRows> {
  abstract class RowKeysElement extends base implements MarkedRows {
    /** @internal */
    declare readonly choice: SelectionModel;

    @attr.list()
    get rowKeys(): readonly string[] {
      return this.choice.detail.rowKeys;
    }

    set rowKeys(keys: readonly string[]) {
      this.choice.request('keys', keys);
    }

    @attr.data()
    get rowDatas(): readonly unknown[] {
      return this.choice.detail.rows;
    }

    set rowDatas(rows: readonly unknown[]) {
      this.choice.request('rows', rows);
    }

    @attr.custom(list(number({ min: 0, integer: true })))
    get rowIndexes(): readonly number[] {
      return this.choice.indexes;
    }

    set rowIndexes(indexes: readonly number[]) {
      this.choice.request('indexes', indexes);
    }
  }
  return RowKeysElement;
}
