import type { PropertyValues } from 'lit';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { selectAll, selector } from '../../core/dom/select.js';
import type { Attachment } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { PopupMenu } from './popup-menu.js';

/** A popup menu with the attributes of the RichFaces context menu. */
export class ContextMenu extends PopupMenu {
  static override tag = 'x-context-menu';

  /** If false, the menu attaches to no element, so only script or an `x-component-control` shows it. */
  @attr.boolean() attached = true;

  /** A CSS selector. The menu opens only on matching elements within its target. */
  @attr.custom(selector) targetSelector?: string;

  /** Turns the browser's own menu off on the whole page. */
  @attr.boolean() disableDefaultMenu = false;

  #allowDefault?: () => void;

  constructor() {
    super();
    whileConnected(this, () => () => this.#restoreDefaultMenu());
  }

  protected override get attachment(): Attachment {
    const attachment = super.attachment;
    const named = this.targetSelector && !attachment.for.length && !attachment.standalone && this.attached;
    return {
      ...attachment,
      for: named ? ['@parent'] : this.attached ? attachment.for : [],
      standalone: attachment.standalone || !this.attached,
    };
  }

  protected override trigger(event: Event, target: Element): void {
    const { targetSelector } = this;
    const path = event.composedPath();
    if (
      !targetSelector ||
      selectAll(this, targetSelector).some((match) => path.includes(match) && native(target).contains(match))
    )
      super.trigger(event, target);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.disableDefaultMenu && this.isConnected)
      this.#allowDefault ??= listen(window, 'contextmenu', (event) => event.preventDefault());
    else this.#restoreDefaultMenu();
  }

  #restoreDefaultMenu(): void {
    this.#allowDefault?.();
    this.#allowDefault = undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-context-menu': ContextMenu;
  }
}
