import { css, html, unsafeCSS, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { part } from '../../core/styles/parts.js';
import { formColumnRules, formLayoutBox, MAX_COLUMNS } from '../../skins/shell.js';

const COUNTS = Array.from({ length: MAX_COLUMNS }, (_, at) => at + 1);

/** The tags other than `x-form-field` have no box, so the fields inside them are cells of the grid too. */
const FIELDS = '::slotted(:is(x-form-field, x-region, x-repeat, x-for-each))';

const styles = css`
  :host {
    ${unsafeCSS(formLayoutBox)}
  }
  ${unsafeCSS(COUNTS.map((count) => `:host(:state(columns-${count})) { --_form-columns: ${count}; }`).join('\n'))}
  ${unsafeCSS(formColumnRules(FIELDS))}
  ${unsafeCSS(FIELDS)} {
    --_field-rows: span 2;
    --_field-tracks: subgrid;
  }
  ::slotted(:not(x-form-field)),
  .actions {
    grid-column: 1 / -1;
    /* In a stretched child, a height of 100% would be that of the whole row, and overflow it. */
    align-self: start;
  }
  ::slotted(:is(h1, h2, h3, h4, h5, h6, p, hr)) {
    margin: 0;
  }
  .actions:not([hidden]) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: calc(0.5 * var(--x-spacing));
  }
`;

/**
 * Arranges `x-form-field` tags in columns. It has fewer columns when it is narrow, whatever the width of the window.
 *
 * @slot - The fields. Any other child, such as a heading, takes a whole row.
 * @slot actions - The buttons, in a row below the fields.
 * @csspart actions - The row of buttons.
 */
export class FormLayout extends FacetryElement {
  static override tag = 'x-form-layout';
  static override parts = ['actions'];
  static override styles = styles;

  /** The most columns to have. There are never more than 4. */
  @attr.number({ min: 1, integer: true }) columns = 1;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    for (const count of COUNTS) setState(this, `columns-${count}`, count === Math.min(this.columns, MAX_COLUMNS));
  }

  protected override view(): unknown {
    return html`<slot></slot>
      <div class="actions" ?hidden=${!slotted(this, 'actions').length} ${part(this, 'actions')}>
        <slot name="actions" @slotchange=${() => this.requestUpdate()}></slot>
      </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-form-layout': FormLayout;
  }
}
