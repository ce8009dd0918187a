import { SUB_TABLE } from './service.js';
import { css, html, nothing } from 'lit';
import { ancestry, listen } from '../../../../core/dom/dom.js';
import { eventName } from '../../../../core/element/attach-rule.js';
import { attr } from '../../../../core/element/attributes.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { translator } from '../../../../core/i18n/messages.js';
import { touchArea } from '../../../../core/styles/buttons.js';
import { part } from '../../../../core/styles/parts.js';
import { button } from '../../../../core/styles/styles.js';
import { icon } from '../../../../core/styles/view.js';
import { FeatureElement } from '../../api/feature-element.js';
import { CollapsibleSubTable } from './sub-table.js';
import type { DrawnRow } from '../../api/columns.js';

const text = translator({ 'table.details': 'Details of row {0}' });

/**
 * A button, for a column's template, that opens and closes the sub-table of its row.
 *
 * @slot expanded - What it shows while the sub-table is open.
 * @slot collapsed - What it shows while the sub-table is closed.
 * @csspart button - The button.
 */
export class CollapsibleSubTableToggler extends FeatureElement {
  static override tag = 'x-collapsible-sub-table-toggler';
  static override uses = [CollapsibleSubTable];
  static override parts = ['button'];
  static override misplaced = ':not([slot])';
  static override shadowRootOptions = { ...FeatureElement.shadowRootOptions, delegatesFocus: true };
  static override styles = css`
    :host {
      display: inline-flex;
      --_size: max(24px, var(--x-control-height) - 0.4em);
      margin-block: calc(0.45em - var(--_size) / 2);
      margin-inline-start: -0.4em;
      vertical-align: middle;
    }
    button {
      ${button}
      ${touchArea}
      gap: calc(0.3 * var(--x-spacing));
      min-width: var(--_size);
      height: var(--_size);
      padding: 0 calc(0.35 * var(--x-spacing));
      border-color: transparent;
      background-color: transparent;
      color: inherit;
    }
    :dir(rtl) svg {
      scale: -1 1;
    }
  `;

  /** The id of the sub-table, where the table has more than one. */
  @attr.string() for?: string;

  /** The pointer event that it acts on. Enter and Space always work. */
  @attr.string() event = 'click';

  /** Its text while the sub-table is open. */
  @attr.string() expandedLabel?: string;

  /** Its text while the sub-table is closed. */
  @attr.string() collapsedLabel?: string;

  #stop?: () => void;

  constructor() {
    super();
    whileConnected(this, () => () => this.#stop?.());
  }

  /** @internal */
  beforeDraw(): void {
    this.requestUpdate();
  }

  /** @internal */
  protected override get tableId(): undefined {
    return undefined;
  }

  protected override view(): unknown {
    const { grid } = this;
    const row = ancestry(this).reduce<DrawnRow | undefined>(
      (found, node) => found ?? grid?.view.rowOf(node),
      undefined,
    );
    const subTable = grid?.getAll(SUB_TABLE).find(({ id }) => !this.for || id === this.for);
    this.#stop?.();
    if (!row || !subTable) return nothing;
    const open = subTable.isExpanded(row.key);
    const label = open ? this.expandedLabel : this.collapsedLabel;
    const type = eventName(this.event);
    const toggle = (): void => subTable.switch(row.key);
    this.#stop = listen(this, type, toggle);
    return html`<button
      aria-expanded=${open}
      aria-label=${label || this.textContent.trim() ? nothing : text(this, 'table.details', row.position + 1)}
      ${part(this, 'button')}
      @click=${({ detail }: MouseEvent) => type !== 'click' && !detail && toggle()}
    >
      <slot name=${open ? 'expanded' : 'collapsed'}>${icon(open ? 'm4 6 4 4 4-4' : 'm6 4 4 4-4 4')}</slot>${label}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-collapsible-sub-table-toggler': CollapsibleSubTableToggler;
  }
}
