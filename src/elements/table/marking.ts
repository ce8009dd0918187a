import { attr } from '../../core/element/attributes.js';
import { list, number } from '../../core/element/coerce.js';
import type { Class } from '../../core/element/element.js';
import type { RowChoice } from './choice.js';
import type { TableFeature } from './feature.js';

/** The three ways to name marked rows. */
export interface MarkedRows {
  /** The keys of the marked rows. */
  rowKeys: readonly string[];
  /** The marked rows. */
  rowDatas: readonly unknown[];
  /** The places on the page of the marked rows that are on it. */
  rowIndexes: readonly number[];
}

/** Gives a tag that marks any number of rows the attributes that name them. */
export function Marking<Base extends Class<TableFeature>>(base: Base): Base & Class<MarkedRows> {
  abstract class MarkingElement extends base implements MarkedRows {
    /** @internal */
    declare readonly choice: RowChoice;

    @attr.list()
    get rowKeys(): readonly string[] {
      return this.choice.detail.rowKeys;
    }

    set rowKeys(keys: readonly string[]) {
      this.choice.want('keys', keys);
    }

    @attr.data()
    get rowDatas(): readonly unknown[] {
      return this.choice.detail.rows;
    }

    set rowDatas(rows: readonly unknown[]) {
      this.choice.want('rows', rows);
    }

    @attr.custom(list(number({ min: 0, integer: true })))
    get rowIndexes(): readonly number[] {
      return this.choice.indexes;
    }

    set rowIndexes(indexes: readonly number[]) {
      this.choice.want('indexes', indexes);
    }
  }
  return MarkingElement;
}
