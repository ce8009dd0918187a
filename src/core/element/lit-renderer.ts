import { nothing, render, type ReactiveElement } from 'lit';
import { followTranslation } from '../dom/translation.js';
import { shieldForeignDialog } from '../overlay/foreign-dialog.js';
import { adoptAgain } from '../styles/frames.js';
import { styleHost } from '../styles/parts.js';

/** Draws an element, and keeps what it has drawn working in the page around it. */
export interface Renderer {
  /** Runs when the element enters a page, before its controllers do. */
  connect?(host: ReactiveElement): void;
  /** Puts the result of `view()` into the shadow root. */
  drawView(host: ReactiveElement, view: unknown): void;
  /** Applies `rollover-style` and the other state styles to the element itself. */
  styleHost(host: ReactiveElement): void;
}

export const litRenderer: Renderer = {
  connect(host) {
    adoptAgain(host);
    followTranslation(host.getRootNode());
    host.addEventListener('keydown', shieldForeignDialog, true);
  },
  drawView(host, view) {
    followTranslation(host.renderRoot);
    // A tag that only declares something never has a view.
    if (view === undefined && !host.renderRoot.firstChild) return;
    render(view ?? nothing, host.renderRoot, { host });
  },
  styleHost: (host) => styleHost(host, { disabled: !!Reflect.get(host, 'disabled') }),
};
