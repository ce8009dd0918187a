import type { PropertyValues } from 'lit';
import { listen } from '../../core/dom/dom.js';
import { attr } from '../../core/element/attributes.js';
import { report } from '../../core/element/report.js';
import type { PopupDetail } from '../../core/overlay/popup.js';
import { showAfterRerender } from './show-when-rendered.js';
import { saveVisualState, takeVisualState } from './visual-state.js';
import { PopupWindow } from './window.js';

/** A window that is modal by default. While it is re-rendered, it stays open and in the same position. */
export class ModalPanel extends PopupWindow {
  static override tag = 'x-modal-panel';

  /** Makes the rest of the page inert while the window is open. */
  @attr.boolean() override modal = true;

  /** Shows the window when the page loads, and again whenever the whole element is re-rendered. */
  @attr.boolean() showWhenRendered = false;

  /**
   * If the user leaves the page while the window is open, the next page shows it again in the same state. This needs an
   * id.
   */
  @attr.boolean() keepVisualState = false;

  constructor() {
    super();
    showAfterRerender(this);
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    if (this.keepVisualState && !this.id)
      report(this, 'keep-visual-state needs an id, by which the next page knows it.');
    const state = this.keepVisualState ? takeVisualState(this.id) : undefined;
    if (state) {
      this.show(null, { ...state.parameters, ...state.box });
      if (state.mode) this[state.mode === 'minimized' ? 'minimize' : 'maximize']();
    } else if (this.showWhenRendered) this.show();
  }

  protected override present(detail: PopupDetail): () => void {
    const close = super.present(detail);
    const stop = listen(window, 'pagehide', () => {
      const { own: box, mode } = this.geometry;
      if (this.keepVisualState && this.id) saveVisualState(this.id, { box, mode, parameters: detail.parameters });
    });
    return () => {
      stop();
      close();
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-modal-panel': ModalPanel;
  }
}
