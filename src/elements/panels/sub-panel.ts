import { Tab } from './tab.js';

/** A tab under its OpenFaces name, for a tabbed or a layered pane. */
export class SubPanel extends Tab {
  static override tag = 'x-sub-panel';
}

declare global {
  interface HTMLElementTagNameMap {
    'x-sub-panel': SubPanel;
  }
}
