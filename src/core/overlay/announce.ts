import { markGenerated } from '../dom/rerender.js';
import { visuallyHidden } from '../styles/visually-hidden.js';
import { layerParent } from './layers.js';

let region: HTMLElement | undefined;

/** Makes a screen reader announce a message, without moving the focus. */
export function announce(message: string): void {
  region ??= markGenerated(Object.assign(document.createElement('div'), { ariaLive: 'polite' }));
  const live = region;
  live.style.cssText = `${visuallyHidden.cssText};position:fixed;top:0`;
  if (live.parentNode !== layerParent()) layerParent().append(live);
  // A screen reader only announces changes to a live region that is already in the page.
  requestAnimationFrame(() => (live.textContent = message));
}
