import { attr } from '../../core/element/attributes.js';
import type { FacetryElement } from '../../core/element/element.js';
import { SubPanel } from './sub-panel.js';
import { TabPanel } from './tab-panel.js';

/** A tab panel under its OpenFaces name. Its items are `x-sub-panel`. */
export class TabbedPane extends TabPanel {
  static override tag = 'x-tabbed-pane';
  static override uses: readonly (typeof FacetryElement)[] = [SubPanel];

  /** Shows the tabs on the opposite side as well, which helps with long content. */
  @attr.boolean() mirrorTabSetVisible = false;

  protected override get mirrored(): boolean {
    return this.mirrorTabSetVisible;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tabbed-pane': TabbedPane;
  }
}
