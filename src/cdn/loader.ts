// This is `facetry.js`. It finds the tags in the page, and fetches all the files that they need at once.
// The build puts a copy of every module that is imported here into that file. See `sharedState`.
import { hasFlash } from '../ajax/flash-store.js';
import { native } from '../core/dom/native.js';
import type { Notify } from '../elements/notifications/notify.js';
import { holdBackEvents } from './hold-back.js';
import { FACES_STATE, filesOf, importCore, load, type Core } from './load-tags.js';
import { prepareTables } from './prepare-tables.js';

export { setMessages } from '../core/i18n/messages.js';
export { provide, scopeOf } from '../core/template/scope.js';

/** The tags that have not appeared in the page yet. */
const wanted = new Set(filesOf.keys());

/** The styles for these attributes come with `x-skin`. */
const SKINNING = ['data-skin', 'data-density', 'data-control-skinning'];
const SKINNED = `[${SKINNING.join('],[')}]`;

/** Moves the tags in `root`, and in the templates in it, from `wanted` to `found`. */
function collect(root: Element | DocumentFragment | Document, found: string[]): void {
  if (!wanted.size) return;
  const inside = native(root).querySelectorAll(`:not(:defined),template,${SKINNED},${FACES_STATE}`);
  for (const element of root instanceof Element ? [root, ...inside] : inside) {
    if (wanted.delete(native(element).localName)) found.push(native(element).localName);
    if (native(element).matches(SKINNED) && wanted.delete('x-skin')) found.push('x-skin');
    // A Faces form may arrive after the tags that will send it have been loaded.
    if (native(element).matches(FACES_STATE) && wanted.size < filesOf.size) void load([]);
    if (element instanceof HTMLTemplateElement) collect(element.content, found);
  }
}

function scan(nodes: Node[]): void {
  const roots = nodes.filter((node) => 'querySelectorAll' in node) as Element[];
  const found: string[] = [];
  for (const root of roots) collect(root, found);
  if (!found.length) return;
  const defined = load(found);
  for (const root of new Set(roots.map((each) => native(each).getRootNode()))) {
    if (native(root).isConnected) prepareTables(root as ParentNode, found, defined);
  }
}

const observer = new MutationObserver((records) =>
  scan(records.flatMap((record) => (record.attributeName ? record.target : [...record.addedNodes]))),
);

/** Loads the tags in a shadow root, now and as they appear. The document is watched without asking. */
export function discover(root: Document | ShadowRoot): void {
  observer.observe(root, { childList: true, subtree: true, attributeFilter: SKINNING });
  scan([root]);
}

/** Sends a request as `x-ajax` does. */
export const request: Core['request'] = async (...input) => {
  // The files of that tag hold the code, and this way they come together with the core.
  await load(['x-ajax']);
  return (await importCore()).request(...input);
};

/** Shows a toast, as soon as the code for toasts has arrived. */
export const notify: typeof Notify.notify = (...input) => {
  void load(['x-notify']);
  const shown = customElements.whenDefined('x-notify').then((tag) => (tag as typeof Notify).notify(...input));
  return { close: () => void shown.then((toast) => toast.close()) };
};

holdBackEvents();
discover(document);
// The core shows the messages that the last page has left, and follows Back, even on a page without tags.
if (hasFlash() || history.state?.facetry) void load([]);
