import { nothing, render, type ReactiveElement } from 'lit';
import { styleHost } from '../styles/parts.js';

/** Draws an element. */
export interface Renderer {
  /** Puts the result of `view()` into the shadow root. */
  drawView(host: ReactiveElement, view: unknown): void;
  /** Applies `rollover-style` and the other state styles to the element itself. */
  styleHost(host: ReactiveElement): void;
}

export const litRenderer: Renderer = {
  drawView: (host, view) => render(view ?? nothing, host.renderRoot, { host }),
  styleHost: (host) => styleHost(host, { disabled: !!Reflect.get(host, 'disabled') }),
};
