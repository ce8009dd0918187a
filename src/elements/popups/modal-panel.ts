import type { PropertyValues } from 'lit';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import type { PopupDetail } from '../../core/overlay/popup.js';
import { saveVisualState, takeVisualState } from './visual-state.js';
import { PopupWindow } from './window.js';

/** A window that is modal from the start. It stays open, where the user left it, while it is re-rendered. */
export class ModalPanel extends PopupWindow {
  static override tag = 'x-modal-panel';

  /** Makes the rest of the page inert while it shows. */
  @attr.boolean() override modal = true;

  /** Shows it with the page, and again each time that it is re-rendered as a whole. */
  @attr.boolean() showWhenRendered = false;

  /** Has the next page show it again, as the user left it, if this one is left while it is open. It needs an id. */
  @attr.boolean() keepVisualState = false;

  constructor() {
    super();
    whileConnected(this, () =>
      watchRerender(this, {
        after: (target) => void (this.showWhenRendered && native(target).contains(this) && (this.open = true)),
      }),
    );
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
    return () => (stop(), close());
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-modal-panel': ModalPanel;
  }
}
