import { attr, readAttribute } from '../../core/element/attributes.js';
import { toBoolean } from '../../core/element/coerce.js';
import { ModalPanel } from './modal-panel.js';

/** The modal panel of RichFaces 4. It is not resizable from the start, and its attribute `show` means `open`. */
export class PopupPanel extends ModalPanel {
  static override tag = 'x-popup-panel';

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'show'];
  }

  // Vue and React set a property wherever there is one, which would replace the method.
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

  /** Whether the user can resize it, by pointer or by keyboard. */
  @attr.boolean({ alias: 'resizeable' }) override resizable = false;

  // As a property, `show` is the method.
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
