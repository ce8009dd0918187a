// The example of docs/writing-a-table-feature.md. A test holds the two together.
import { attr } from '../../src/core/element/attributes.js';
import type { Part } from '../../src/core/styles/parts.js';
import type { DrawnRow } from '../../src/elements/table/api/columns.js';
import { DeclarationElement } from '../../src/elements/table/api/feature-element.js';
import type { GridFeature } from '../../src/elements/table/api/grid-feature.js';

/** Lets the user highlight rows with a key. Its `style` and `class` apply to the highlighted rows. */
export class RowHighlight extends DeclarationElement implements GridFeature {
  static override tag = 'x-row-highlight';

  /** The key that highlights the row of the active cell, or removes its highlight. */
  @attr.string() shortcut = 'h';

  /** The state is held by row key, so it survives sorting, filtering, paging and scrolling. */
  readonly #rowKeys = new Set<string>();

  /** @internal */
  describeGrid(): { role: 'grid' } {
    return { role: 'grid' };
  }

  /** @internal */
  handleCellKey(event: KeyboardEvent, row?: DrawnRow): boolean {
    if (event.key !== this.shortcut || row?.kind !== 'data') return false;
    if (!this.#rowKeys.delete(row.key)) this.#rowKeys.add(row.key);
    this.grid?.invalidate();
    return true;
  }

  /** @internal */
  rowParts(row: DrawnRow): Part[] {
    return this.#rowKeys.has(row.key) ? [[this, '']] : [];
  }
}
