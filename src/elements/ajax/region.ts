import { css, html } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { nearest, registry } from './registry.js';

const register = registry<Region>((request, regions) => {
  const [region] = nearest(request, regions, (each) => [each]);
  return region?.renderRegionOnly ? { bounds: region } : undefined;
});

/**
 * A request from inside a region sends the region's fields by default. Regions may be nested, and the innermost one
 * counts.
 */
export class Region extends FacetryElement {
  static override tag = 'x-region';
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** Keeps a request from inside the region from re-rendering anything outside it. */
  @attr.boolean() renderRegionOnly = false;

  constructor() {
    super();
    register(this);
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
