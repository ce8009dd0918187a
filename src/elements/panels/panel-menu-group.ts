import { css, html, type CSSResultGroup, type PropertyValues } from 'lit';
import { listen } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { originalTextOf } from '../../core/dom/translation.js';
import { eventName } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { watchTaps } from '../../core/input/tap.js';
import { switchTypeOf, type SwitchType } from '../ajax/switching.js';
import { submitChoice } from './choice-field.js';
import { PanelMenuItem } from './panel-menu-item.js';
import { Switcher, type SwitchOptions } from './switcher.js';

/**
 * Returns the event type to listen for. Hover events become their enter and leave forms, which do not fire for each
 * descendant.
 */
const typeOf = (name: string): string =>
  eventName(name)
    .replace(/^(mouse|pointer)(over|enter)$/, 'pointerenter')
    .replace(/^(mouse|pointer)(out|leave)$/, 'pointerleave');

/**
 * An entry of a panel menu that opens to show more entries.
 *
 * @fires {CustomEvent} expand - The group has opened.
 * @fires {CustomEvent} collapse - The group has closed.
 * @slot - The group's items and groups.
 * @cssstate expanded - The group is open.
 */
export class PanelMenuGroup extends PanelMenuItem {
  static override tag = 'x-panel-menu-group';
  static override events = ['expand', 'collapse', ...PanelMenuItem.events];
  static override misplaced = undefined;
  static override styles: CSSResultGroup = [
    PanelMenuItem.styles,
    css`
      .item {
        font-weight: 500;
      }
      .holds {
        color: var(--x-general-link-color);
        font-weight: 600;
      }
      #items {
        margin-inline-start: 0.9em;
        padding-inline-start: calc(0.45 * var(--x-spacing));
        border-inline-start: 1px solid var(--x-panel-border-color);
      }
    `,
  ];

  readonly #switcher = new Switcher(this, false);
  #stops: (() => void)[] = [];

  readonly #isTap = watchTaps(this);

  constructor() {
    super();
    this.selectable = false;
    whileConnected(this, () => () => this.#stopListening());
  }

  /**
   * Whether the group is open. Without this attribute, it opens when it contains the active item. Setting this sends no
   * request.
   */
  @attr.boolean()
  get expanded(): boolean {
    return this.#switcher.choice;
  }
  set expanded(value: boolean) {
    this.#switcher.set(value);
  }

  /** Opens the group as the user would. Resolves to whether that was accepted. */
  expand(): Promise<boolean> {
    return this.#switchTo(true);
  }

  /** Closes the group as the user would. */
  collapse(): Promise<boolean> {
    return this.#switchTo(false);
  }

  /**
   * Opens or closes the group together with others. This closes no sibling and submits no form.
   * @internal
   */
  follow(expanded: boolean): Promise<boolean> {
    const mode = expanded && this.ownMode !== 'server' ? this.ownMode : 'client';
    return this.#switchTo(expanded, { mode }, false);
  }

  /** @internal */
  override get key(): string {
    const label = this.querySelector(':scope>[slot=label]');
    return this.name || this.id || this.label || (label ? originalTextOf(label).trim() : '');
  }

  protected override get ownMode(): SwitchType {
    return switchTypeOf(this, this.switchType ?? this.itemState.menu?.groupMode);
  }

  protected override press(click: MouseEvent): void {
    // Keys and touch always toggle the group, whichever event the menu names for the mouse.
    if (!click.detail || this.#isTap(click) || this.#eventFor(!this.#wanted) === 'click') void this.#toggle();
    else if (this.selectable) void this.select();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'expanded', this.expanded);
    // A server that draws the whole page at each submit must hear of this state every time.
    submitChoice(this, this.ownMode === 'server' ? (this.name ?? this.id) : undefined, String(this.expanded));
    this.#stopListening();
    const types = new Set(this.isConnected ? [this.#eventFor(true), this.#eventFor(false)] : []);
    types.delete('click');
    this.#stops = [...types].map((type) =>
      listen<PointerEvent>(type === 'pointerleave' ? this : this.control!, type, ({ pointerType }) => {
        if (pointerType !== 'touch' && type === this.#eventFor(!this.#wanted)) void this.#switchTo(!this.#wanted);
      }),
    );
  }

  protected override view(): unknown {
    const { expanded } = this;
    return html`<div role="listitem">
      ${this.drawControl(this.label, this.rightIcon ?? (expanded ? 'chevron-down' : 'chevron'), expanded)}
      <div id="items" role="list" ?hidden=${!expanded}><slot></slot></div>
    </div>`;
  }

  get #wanted(): boolean {
    return this.#switcher.pending?.choice ?? this.expanded;
  }

  #eventFor(expanding: boolean): string {
    return typeOf(this.itemState.menu?.[expanding ? 'expandEvent' : 'collapseEvent'] ?? 'click');
  }

  #stopListening(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Toggles the group. A selectable group sends the toggle and the selection in one request. */
  async #toggle(): Promise<void> {
    const { menu } = this.itemState;
    const selects = this.selectable && menu && this.emit('beforeitemselect');
    const fields = selects ? [menu.fieldFor(this)] : [];
    if ((await this.#switchTo(!this.#wanted, { fields })) && selects) await this.commit('client');
  }

  async #switchTo(expanded: boolean, step: Partial<SwitchOptions> = {}, alone = true): Promise<boolean> {
    const was = this.expanded;
    if (this.off) return false;
    if (expanded === this.#wanted) return this.#switcher.settled;
    return this.#switcher.go(expanded, {
      sender: this,
      mode: step.mode ?? this.ownMode,
      fields: [[this.name ?? this.id, String(expanded)], ...(step.fields ?? [])],
      holders: [this],
      leaving: was && !expanded ? this : undefined,
      entering: expanded && !was ? this : undefined,
      done: () => {
        if (this.expanded === was) return;
        if (was && hasFocusWithin(this)) this.focus();
        if (!was && alone) this.itemState.menu?.opened(this);
        this.emit(was ? 'collapse' : 'expand');
      },
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-panel-menu-group': PanelMenuGroup;
  }
}
