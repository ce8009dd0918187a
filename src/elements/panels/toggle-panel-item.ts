import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { spinnerStyles } from '../../core/styles/spinner.js';
import { switchType, type SwitchType } from '../ajax/switching.js';
import { sameList } from '../shared/same-list.js';
import { ItemSource, sourceStyles } from './item-source.js';
import { revealInvalid } from './reveal.js';
import type { TogglePanel } from './toggle-panel.js';

/** What an item's panel tells it. */
export interface Seat {
  panel?: TogglePanel;
  active: boolean;
  /** A switch to it waits for the server. */
  pending?: boolean;
  /** The whole panel is disabled. */
  locked?: boolean;
}

/**
 * One of the views of a toggle panel.
 *
 * @fires {CustomEvent} enter - A switch has brought it into view.
 * @fires {CustomEvent} leave - A switch has taken it out of view.
 * @slot - The content. With `src`, it shows until that is loaded.
 * @cssstate active - It shows.
 * @cssstate loading - It shows, and its `src` is on its way.
 * @cssstate error - Its `src` could not be loaded.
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

  /** What `active-item`, a toggle control and the server know it by. By default its id, or else its index. */
  @attr.string() name?: string;

  /** Keeps the user from switching to it. */
  @attr.boolean() disabled = false;

  /** The address of its content: a fragment, or a page with an element of this tag's id, or with a `main`. */
  @attr.string() src?: string;

  /** What a switch to it involves, in place of the panel's `switch-type`. */
  @attr.custom(switchType) switchType?: SwitchType;

  /** @internal */
  readonly source: ItemSource = new ItemSource(this);

  /**
   * Outside a panel it simply shows.
   * @internal
   */
  seat: Seat = { active: true };

  constructor() {
    super();
    setState(this, 'active', true);
    revealInvalid(this, () => this.seat.panel?.reveal(this));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }

  /** @internal */
  take(seat: Seat): void {
    if (sameList(Object.values(seat), Object.values(this.seat))) return;
    this.seat = seat;
    setState(this, 'active', seat.active);
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.seat.panel?.requestUpdate();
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
