import { markGenerated } from '../dom/rerender.js';
import { visuallyHidden } from '../styles/styles.js';
import { layerParent } from './layers.js';

let region: HTMLElement | undefined;

/** Has a screen reader say what changed without a move of the focus. */
export function announce(message: string): void {
  const live = (region ??= markGenerated(Object.assign(document.createElement('div'), { ariaLive: 'polite' })));
  live.style.cssText = `${visuallyHidden.cssText};position:fixed;top:0`;
  if (live.parentNode !== layerParent()) layerParent().append(live);
  // A region is only read when it changes after it has been in the page.
  requestAnimationFrame(() => (live.textContent = message));
}
