import type { RowKeySet } from '../../../../data/rows/row-key-set.js';
import type { SelectionDetail } from '../../api/public-types.js';

/** A selection of more rows than this is large: its keys are only worked out when someone reads them. */
export const MANY_ROWS = 10_000;

/** Describes a selection to the page. */
export function detailOf(marks: RowKeySet): SelectionDetail {
  if (marks.all) return { rowKeys: [], rows: [], all: true, except: [...marks.rows.keys()] };
  let rowKeys: string[] | undefined;
  let rows: unknown[] | undefined;
  const detail: SelectionDetail = {
    get rowKeys() {
      rowKeys ??= [...marks.rows.keys()];
      return rowKeys;
    },
    get rows() {
      rows ??= [...marks.rows.values()].filter((row) => row !== undefined);
      return rows;
    },
    all: false,
    except: [],
  };
  return marks.size > MANY_ROWS ? detail : { ...detail };
}
