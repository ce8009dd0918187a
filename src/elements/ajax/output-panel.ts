import { css, html, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { report } from '../../core/element/report.js';
import { registry } from './registry.js';

// The attribute `ajax-rendered` works on any element. This handles the property, which is what a framework sets.
const register = registry<OutputPanel>((_, panels) => ({
  alsoRender: panels.filter(({ ajaxRendered }) => ajaxRendered),
}));

/** Groups content under one id, so that a reply can re-render it as a whole, even while it is empty. */
export class OutputPanel extends FacetryElement {
  static override tag = 'x-output-panel';
  static override styles = css`
    :host(:state(block)) {
      display: block;
    }
    :host(:state(none)) {
      display: contents;
    }
  `;

  /** Lays the panel out like a `<span>`, like a `<div>`, or without a box of its own. */
  @attr.oneOf(['inline', 'block', 'none']) layout: 'inline' | 'block' | 'none' = 'inline';

  /**
   * Makes every reply that contains this panel re-render it, unless the request has `limit-render`. The panel needs an
   * id.
   */
  @attr.boolean() ajaxRendered = false;

  constructor() {
    super();
    register(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    for (const layout of ['block', 'none']) setState(this, layout, this.layout === layout);
    if (this.ajaxRendered && !this.id) report(this, 'ajax-rendered needs an id, by which it is found in a reply.');
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-output-panel': OutputPanel;
  }
}
