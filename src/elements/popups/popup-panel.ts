import { attr, readAttribute } from '../../core/element/attributes.js';
import { toBoolean } from '../../core/element/coerce.js';
import { ModalPanel } from './modal-panel.js';

/** The modal panel of RichFaces 4. It is not resizable by default, and its attribute `show` means `open`. */
export class PopupPanel extends ModalPanel {
  static override tag = 'x-popup-panel';

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'show'];
  }

  // Vue and React set a property if one exists, which would replace the method `show`. So assigning to it sets `open`.
  static {
    const { show } = this.prototype;
    Object.defineProperty(this.prototype, 'show', {
      configurable: true,
      get: () => show,
      set(this: PopupPanel, open: unknown) {
        this.open = toBoolean(open);
      },
    });
  }

  /** Whether the user can resize the window, by pointer or by keyboard. */
  @attr.boolean({ alias: 'resizeable' }) override resizable = false;

  // The attribute `show` is handled here, because the property of that name is the method.
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'show') super.attributeChangedCallback(name, old, value);
    else if (value === null) readAttribute(this, 'open');
    else if (old !== value) this.open = toBoolean(value);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-popup-panel': PopupPanel;
  }
}
