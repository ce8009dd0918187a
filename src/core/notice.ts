import { css, html, nothing, render } from 'lit';
import { layerParent, layers } from './layer-stack.js';
import { translator } from './messages.js';
import { markGenerated } from './rerender.js';
import { adopt, button, floating } from './styles.js';
import { flatAncestry, listen } from './tree.js';
import { icon } from './view.js';

const text = translator({ 'notice.dismiss': 'Dismiss' });

const styles = css`
  :host {
    inset: auto 1rem 1.5rem !important;
    display: flex;
    align-items: center;
    gap: calc(0.75 * var(--x-spacing));
    max-width: 34em;
    margin: 0 auto !important;
    padding: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing)) !important;
    ${floating}
    border: 1px solid var(--x-panel-border-color) !important;
  }
  :host > svg {
    flex: none;
    color: var(--x-error-color);
  }
  button {
    ${button}
    &:last-child {
      border-color: transparent;
      background-color: transparent;
    }
  }
`;

export const ALERT_ICON = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 5v3.5M8 11h0';
export const CLOSE_ICON = 'm4 4 8 8m0-8-8 8';

let close: (() => void) | undefined;
let shownFor: Element | undefined;

/** Takes the notice away or, with a `source`, only if it is about that. */
export function hideNotice(source?: unknown): void {
  if (source instanceof Element && source !== shownFor) return;
  close?.();
  close = shownFor = undefined;
}

/** Tells the user of a failure, in place of any earlier notice. It stays until it is dismissed, and takes no focus. */
export function showNotice(source: Element, message: string, action?: { label: string; run(): void }): void {
  hideNotice();
  shownFor = source;
  const element = markGenerated(document.createElement('div'));
  const root = element.attachShadow({ mode: 'open' });
  element.className = 'x-notice';
  element.role = 'alert';
  element.popover = 'manual';
  adopt(root, styles);
  render(
    html`${icon(ALERT_ICON)}<span>${message}</span>
      ${action ? html`<button @click=${action.run}>${action.label}</button>` : nothing}
      <button aria-label=${text(source, 'notice.dismiss')} @click=${hideNotice}>${icon(CLOSE_ICON)}</button>`,
    root,
  );
  const parent = layerParent();
  // What a dialog has only covered is still to be told when that closes.
  const outlives = !flatAncestry(source).includes(parent);
  const dismiss = (cause: string): void =>
    cause === 'parent' && outlives ? queueMicrotask(() => showNotice(source, message, action)) : hideNotice();
  parent.append(element);
  element.showPopover();
  // It must show with the network down, so it fetches no layers. Where they are not here, nothing else of ours is open.
  const closeLayer =
    layers.open?.({ element, dismiss: (cause) => cause === 'outside' || dismiss(cause) }) ??
    listen<KeyboardEvent>(window, 'keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      hideNotice();
    });
  const stopListening = listen(parent, 'close', () => dismiss('parent'));
  close = () => {
    stopListening();
    closeLayer();
    element.remove();
  };
}
