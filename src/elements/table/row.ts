import type { Part } from '../../core/parts.js';
import { Rule } from './rule.js';
import type { DrawnRow } from './types.js';

/** Gives its `class` and `style` to the rows that meet its condition. `x-cell` children change single cells of them. */
export class Row extends Rule {
  static override tag = 'x-row';

  /** @internal */
  rowParts({ scope }: DrawnRow): Part[] {
    return this.applies(scope) ? this.partsAt(scope) : [];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-row': Row;
  }
}
