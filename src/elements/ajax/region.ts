import { css, html } from 'lit';
import { attr } from '../../core/attributes.js';
import { FacetryElement } from '../../core/element.js';
import { nearest, roster } from './roster.js';

const enrol = roster<Region>((exchange, regions) => {
  const [region] = nearest(exchange, regions, (each) => [each]);
  if (region?.renderRegionOnly) exchange.bounds = region;
});

/** Makes its fields what a request from inside it sends by default. Regions nest, and the innermost counts. */
export class Region extends FacetryElement {
  static override tag = 'x-region';
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** Keeps a request from inside it from re-rendering anything outside. */
  @attr.boolean() renderRegionOnly = false;

  constructor() {
    super();
    enrol(this);
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-region': Region;
  }
}
