import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { spinnerStyles } from '../../core/styles/spinner.js';
import { switchType, type SwitchType } from '../ajax/switching.js';
import { sameList } from '../shared/same-list.js';
import { ItemSource, sourceStyles } from './item-source.js';
import { revealInvalid } from './reveal.js';
import type { TogglePanel } from './toggle-panel.js';

/** The state that a toggle panel passes to each of its items. */
export interface ItemState {
  panel?: TogglePanel;
  active: boolean;
  /** True while a switch to this item is waiting for the server. */
  pending?: boolean;
  /** True if the whole panel is disabled. */
  locked?: boolean;
}

/**
 * One of the views of a toggle panel.
 *
 * @fires {CustomEvent} enter - A switch has brought it into view.
 * @fires {CustomEvent} leave - A switch has taken it out of view.
 * @slot - The content. With `src`, it shows until that is loaded.
 * @cssstate active - The item is showing.
 * @cssstate loading - The item is showing, and its `src` is on its way.
 * @cssstate error - The item's `src` could not be loaded.
 */
export class TogglePanelItem extends FacetryElement {
  static override tag = 'x-toggle-panel-item';
  static override events = ['enter', 'leave'];
  static override misplaced = 'x-toggle-panel-item,x-tab,x-accordion-item,x-sub-panel';
  static override styles: CSSResultGroup = [
    spinnerStyles,
    sourceStyles,
    css`
      :host {
        display: block;
      }
      :host(:not(:state(active))) {
        display: none !important;
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden', 'id'];
  }

  /**
   * The name by which `active-item`, a toggle control and the server refer to the item. The default is its id, or else
   * its index.
   */
  @attr.string() name?: string;

  /** Keeps the user from switching to this item. */
  @attr.boolean() disabled = false;

  /**
   * The address of the item's content. The reply may be a fragment, or a page with a `main` or an element that has this
   * item's id.
   */
  @attr.string() src?: string;

  /** How a switch to this item works. It overrides the panel's `switch-type`. */
  @attr.custom(switchType) switchType?: SwitchType;

  /** @internal */
  readonly source: ItemSource = new ItemSource(this);

  /**
   * An item outside a panel is always active.
   * @internal
   */
  itemState: ItemState = { active: true };

  constructor() {
    super();
    setState(this, 'active', true);
    revealInvalid(this, () => this.itemState.panel?.reveal(this));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }

  /** @internal */
  setItemState(itemState: ItemState): void {
    if (sameList(Object.values(itemState), Object.values(this.itemState))) return;
    this.itemState = itemState;
    setState(this, 'active', itemState.active);
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.itemState.panel?.requestUpdate();
  }

  protected override view(): unknown {
    return this.source.view();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-toggle-panel-item': TogglePanelItem;
  }
}
