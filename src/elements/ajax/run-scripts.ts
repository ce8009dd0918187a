import { native } from '../../core/dom/native.js';

/** The types that a browser runs. Any other script is data. */
const RUNS = /^\s*(|module|(text|application)\/(x-)?(java|ecma)script)\s*$/i;

/**
 * Runs inert scripts once each, in order, by replacing them with fresh copies. The page's content security policy still
 * applies.
 *
 * @param nonce - The page's nonce, if its author vouches for these scripts.
 */
export async function runScripts(scripts: HTMLScriptElement[], signal: AbortSignal, nonce?: string): Promise<void> {
  for (const script of scripts) {
    signal.throwIfAborted();
    if (!RUNS.test(script.getAttribute('type') ?? '') || script.hasAttribute('nomodule')) continue;
    const copy = document.createElement('script');
    for (const attribute of script.attributes) copy.setAttributeNode(document.importNode(attribute));
    copy.text = script.textContent;
    if (nonce) copy.nonce = nonce;
    const done = new AbortController();
    const loaded = new Promise((resolve) => {
      for (const type of ['load', 'error']) copy.addEventListener(type, resolve);
      signal.addEventListener('abort', resolve, { signal: done.signal });
    });
    const placed = script.ownerDocument === document && script.isConnected;
    if (placed) script.replaceWith(copy);
    else native(document).head.append(copy);
    if (copy.hasAttribute('src')) await loaded;
    done.abort();
    if (!placed) copy.remove();
  }
}
