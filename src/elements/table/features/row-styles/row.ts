import type { Part } from '../../../../core/styles/parts.js';
import { relayDeclared } from '../../api/cells.js';
import { StyleRule } from './style-rule.js';
import type { DrawnRow, CellContext } from '../../api/columns.js';

/**
 * Gives its `class`, its `style` and its `onclick` and the like to the rows that meet its condition. `x-cell` children
 * change single cells of them.
 *
 * @fires {CustomEvent<CellDetail>} rowclick - A click on such a row.
 * @fires {CustomEvent<CellDetail>} rowdblclick - A double click on such a row.
 * @fires {CustomEvent<CellDetail>} rowcontextmenu - A context menu was asked for on such a row.
 * @fires {CustomEvent<CellDetail>} rowmousedown - A button went down on such a row.
 * @fires {CustomEvent<CellDetail>} rowmouseup - A button went up on such a row.
 * @fires {CustomEvent<CellDetail>} rowmouseover - The mouse came over such a row.
 * @fires {CustomEvent<CellDetail>} rowmousemove - The mouse moved in such a row.
 * @fires {CustomEvent<CellDetail>} rowmouseout - The mouse left such a row.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} rowkeydown - A key went down in such a row.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} rowkeyup - A key went up in such a row.
 * @fires {CustomEvent<CellDetail<KeyboardEvent>>} rowkeypress - A character was typed in such a row.
 */
export class Row extends StyleRule {
  static override tag = 'x-row';

  /** @internal */
  rowParts({ scope, kind }: DrawnRow): Part[] {
    return kind === 'data' && this.applies(scope) ? this.partsAt(scope) : [];
  }

  /** @internal */
  handleEvent(event: Event, context: CellContext): void {
    if (context.row?.kind === 'data' && this.applies(context.row.scope))
      relayDeclared(this, 'row', event, context, context.cell?.parentNode);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-row': Row;
  }
}
