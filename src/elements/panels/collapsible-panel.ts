import { css, html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { setState } from '../../core/element/element.js';
import { part } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { slot } from '../../core/styles/view.js';
import { REQUEST_EVENTS, Requesting } from '../ajax/request-attributes.js';
import { Switching, switchTypeOf } from '../ajax/switching.js';
import { submitChoice } from './choice-field.js';
import { drawIcon, iconName } from './icons.js';
import { Panel } from './panel.js';
import { revealInvalid } from './reveal.js';
import { Switcher } from './switcher.js';
import { text } from './text.js';

/**
 * A panel that a click on its header opens and closes.
 *
 * @fires {CustomEvent<{ expanded: boolean }>} beforeswitch - The panel is about to open or close. Cancel it to stay.
 * @fires {CustomEvent<{ expanded: boolean }>} switch - The panel has opened or closed.
 * @slot header-expanded - The header while it is open.
 * @slot header-collapsed - The header while it is closed.
 * @slot expanded-icon - The icon before the header while it is open.
 * @slot collapsed-icon - The icon before the header while it is closed.
 * @cssstate expanded - The panel is open.
 * @cssstate busy - A switch waits for the server.
 */
export class CollapsiblePanel extends Switching(Requesting(Panel)) {
  static override tag = 'x-collapsible-panel';
  static override events = ['beforeswitch', 'switch', ...REQUEST_EVENTS];
  static override styles: CSSResultGroup = [
    Panel.styles,
    css`
      .header[aria-expanded='true']:focus-visible {
        border-end-start-radius: 0;
        border-end-end-radius: 0;
      }
      .toggle {
        display: inline-flex;
        margin: -0.3em;
        margin-inline-end: 0;
        padding: calc(0.3 * var(--x-spacing));
        border-radius: var(--x-control-border-radius);
        align-items: center;
        justify-content: center;
      }
    `,
  ];

  readonly #switcher = new Switcher(this, true);

  /** The field name under which `true` or `false` is submitted. Without it, the request of a switch uses the id. */
  @attr.string() name?: string;

  /** The icon before the header while the panel is closed: an address or a built-in name. */
  @attr.custom(iconName) leftCollapsedIcon?: string;

  /** The icon before the header while the panel is open. */
  @attr.custom(iconName) leftExpandedIcon?: string;

  /** The icon after the header while the panel is closed. */
  @attr.custom(iconName) rightCollapsedIcon?: string;

  /** The icon after the header while the panel is open. */
  @attr.custom(iconName) rightExpandedIcon?: string;

  constructor() {
    super();
    revealInvalid(this, () => this.expanded || void this.#go(true, true));
  }

  /** Whether the panel is open, which is the default. Setting this sends no request and fires no event. */
  @attr.boolean()
  get expanded(): boolean {
    return this.#switcher.choice;
  }
  set expanded(value: boolean) {
    this.#switcher.set(value);
  }

  /** Opens the panel if it is closed, and closes it if it is open. Resolves to whether the switch was accepted. */
  switchPanel(): Promise<boolean> {
    return this.#switchTo(!this.#wanted);
  }

  /** Opens the panel as the user would. */
  expand(): Promise<boolean> {
    return this.#switchTo(true);
  }

  /** Closes the panel as the user would. */
  collapse(): Promise<boolean> {
    return this.#switchTo(false);
  }

  /** Returns true if the panel is open. */
  isExpanded(): boolean {
    return this.expanded;
  }

  /** Whether the whole header is the button, instead of only the icon. */
  protected get headerToggles(): boolean {
    return true;
  }

  /** The default icon. */
  protected get ownIcon(): string {
    return this.expanded ? 'chevron-down' : 'chevron';
  }

  /** Additional classes for the frame. */
  protected get layout(): string {
    return '';
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'expanded', this.expanded);
    submitChoice(this, this.name, String(this.expanded));
  }

  protected override view(): unknown {
    const { expanded, disabled, headerToggles } = this;
    const busy = !!this.#switcher.pending;
    const state = expanded ? 'expanded' : 'collapsed';
    const right = expanded ? this.rightExpandedIcon : this.rightCollapsedIcon;
    const left =
      (expanded ? this.leftExpandedIcon : this.leftCollapsedIcon) ?? (right && headerToggles ? 'none' : this.ownIcon);
    const named = this.hasHeader || slotted(this, `header-${state}`).length;
    const partStyle = part(this, 'header', { selected: expanded, disabled });
    const caption = html`<span id="caption" class="caption"
        >${slot(`header-${state}`, slot('header', this.header))}</span
      >${busy ? spinner() : nothing}${drawIcon(right)}`;
    const button = html`<button
      class="plain ${headerToggles ? 'header' : 'toggle'} ${disabled ? 'off' : ''}"
      aria-expanded=${expanded}
      aria-controls="body"
      aria-labelledby=${named ? 'caption' : nothing}
      aria-label=${named ? nothing : text(this, 'panel.details')}
      aria-disabled=${disabled}
      aria-busy=${busy}
      @click=${this.switchPanel}
      ${headerToggles ? partStyle : nothing}
    >
      ${slot(`${state}-icon`, drawIcon(left))}${headerToggles ? caption : nothing}
    </button>`;
    return html`<div class="frame ${this.layout}">
      ${headerToggles ? button : html`<div class="header" ${partStyle}>${button}${caption}</div>`}
      <div id="body" class="body" ?hidden=${!expanded} ${part(this, 'body')}><slot></slot></div>
    </div>`;
  }

  get #wanted(): boolean {
    return this.#switcher.pending?.choice ?? this.expanded;
  }

  async #switchTo(expanded: boolean): Promise<boolean> {
    if (this.disabled) return false;
    if (expanded === this.#wanted) return this.#switcher.settled;
    return (expanded === this.expanded || this.emit('beforeswitch', { detail: { expanded } })) && this.#go(expanded);
  }

  #go(expanded: boolean, atOnce = false): Promise<boolean> {
    const was = this.expanded;
    return this.#switcher.go(expanded, {
      sender: this,
      mode: atOnce ? 'client' : switchTypeOf(this, this.switchType),
      fields: [[this.name ?? this.id, String(expanded)]],
      holders: [this],
      leaving: was && !expanded ? this : undefined,
      entering: expanded && !was ? this : undefined,
      done: () => {
        if (this.expanded === was) return;
        if (was && hasFocusWithin(this)) this.renderRoot.querySelector('button')!.focus();
        this.emit('switch', { detail: { expanded: !was } });
      },
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-collapsible-panel': CollapsiblePanel;
  }
}
