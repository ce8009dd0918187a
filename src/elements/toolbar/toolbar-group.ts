import { css, html, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { Bar, barStyles } from './bar.js';

/**
 * Items of a toolbar that stay together, with separators of their own.
 *
 * @slot item-separator - Copied between the items.
 */
export class ToolbarGroup extends Bar {
  static override tag = 'x-toolbar-group';
  static override styles = [
    barStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  /** The end of the toolbar at which the group is placed. In right-to-left text, the two are swapped. */
  @attr.oneOf(['left', 'right']) location: 'left' | 'right' = 'left';

  protected override view(): unknown {
    return html`<div class="items">${this.items()}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('location') && this.parentElement instanceof Bar) this.parentElement.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-toolbar-group': ToolbarGroup;
  }
}
