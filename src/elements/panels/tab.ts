import type { CSSResultGroup } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { observeChildren } from '../../core/element/children.js';
import { trimmed } from './styles.js';
import { TogglePanelItem } from './toggle-panel-item.js';

/**
 * One tab of a tab panel, with its content. The tab list shows a copy of a slotted header.
 *
 * @slot header - The header, in place of the attribute.
 * @slot header-active - The header while it shows.
 * @slot header-inactive - The header while another item shows.
 * @slot header-disabled - The header while it is disabled.
 */
export class Tab extends TogglePanelItem {
  static override tag = 'x-tab';
  static override styles: CSSResultGroup = [TogglePanelItem.styles, trimmed];

  /** The text of the header. The default is the tab's name. */
  @attr.string({ alias: 'caption' }) header?: string;

  constructor() {
    super();
    observeChildren(this, '[slot^=header]', () => this.requestUpdate());
  }
}

/** Returns the name of the slot for a tab's header in its current state. */
export const headerSlotOf = (tab: TogglePanelItem): string =>
  `header-${tab.disabled ? 'disabled' : tab.itemState.active ? 'active' : 'inactive'}`;

declare global {
  interface HTMLElementTagNameMap {
    'x-tab': Tab;
  }
}
