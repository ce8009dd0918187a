import { behaviors, importTag, tags as known } from 'virtual:facetry-tags';
import { resumeFlash } from '../ajax/flash-store.js';
import type { request as eagerRequest } from '../ajax/request.js';
import { native } from '../core/dom/native.js';
import { behaviorTags } from '../core/element/attach-rule.js';
import type { FacetryElement } from '../core/element/element.js';
import { holdBackEvents } from './hold-back.js';

export { setMessages } from '../core/i18n/messages.js';
export { provide, scopeOf } from '../core/template/scope.js';

const wanted = new Set(known);

/** The rules for these come with `x-skin`. */
const SKINNING = ['data-skin', 'data-density', 'data-control-skinning'];
const SKINNED = `[${SKINNING.join('],[')}]`;

/** Moves the tags in `root`, and in the templates in it, from `wanted` to `found`. */
function collect(root: Element | DocumentFragment | Document, found: string[]): void {
  if (!wanted.size) return;
  const inside = native(root).querySelectorAll(`:not(:defined),template,${SKINNED}`);
  for (const element of root instanceof Element ? [root, ...inside] : inside) {
    if (wanted.delete(native(element).localName)) found.push(native(element).localName);
    if (native(element).matches(SKINNED) && wanted.delete('x-skin')) found.push('x-skin');
    if (element instanceof HTMLTemplateElement) collect(element.content, found);
  }
}

/** Defines tags all in one go, so that a table does not draw before its columns exist. */
async function load(tags: string[]): Promise<void> {
  const fetchClass = (tag: string): Promise<typeof FacetryElement | void> =>
    importTag(tag).then(
      (module) => Object.values(module).find((each) => each?.tag === tag),
      (error) => console.error(`Facetry could not load <${tag}>.`, error),
    );
  const [{ define }, ...classes] = await Promise.all([import('./core.js'), ...tags.map(fetchClass)]);
  define(...classes.flatMap((each) => each ?? []));
}

function scan(roots: Iterable<Node>): void {
  const found: string[] = [];
  for (const root of roots) if ('querySelectorAll' in root) collect(root as Element, found);
  if (found.length) void load(found);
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
export const request: typeof eagerRequest = async (...input) => {
  await load([]);
  return (await import('./core.js')).request(...input);
};

for (const tag of behaviors) behaviorTags.add(tag);
holdBackEvents();
discover(document);
resumeFlash();
