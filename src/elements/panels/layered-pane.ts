import type { FacetryElement } from '../../core/element/element.js';
import { SubPanel } from './sub-panel.js';
import { TogglePanel } from './toggle-panel.js';

/** A toggle panel under its OpenFaces name. Its items are `x-sub-panel`. */
export class LayeredPane extends TogglePanel {
  static override tag = 'x-layered-pane';
  static override uses: readonly (typeof FacetryElement)[] = [SubPanel];
}

declare global {
  interface HTMLElementTagNameMap {
    'x-layered-pane': LayeredPane;
  }
}
