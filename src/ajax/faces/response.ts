// The `<partial-response>` of Jakarta Faces, as its specification gives it for `faces.ajax.response`.
import { native } from '../../core/dom/native.js';
import { toBoolean } from '../../core/element/coerce.js';
import type { RequestContext } from '../context.js';
import { Failure } from '../failure.js';
import { isEditable } from '../field-state.js';
import { parseHtml, withId } from '../markup.js';
import type { Patcher } from '../patcher.js';
import { isPreserved } from '../preserve.js';
import type { Reply } from '../reply.js';
import { writeToForms, type View } from './view-state.js';

const SPECIAL = /(?:javax|jakarta)\.faces\.(ViewState|ClientWindow|ViewRoot|ViewBody|ViewHead|Resource)\b/;
const FLAGS = /^(checked|selected|disabled|readonly|required|multiple|hidden)$/i;

const idOf = (change: Element): string => native(change).getAttribute('id') ?? '';
const specialOf = (change: Element): string | undefined =>
  change.localName === 'update' ? SPECIAL.exec(idOf(change))?.[1] : undefined;

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/**
 * Returns the markup in a change. It is usually CDATA, but may be XML elements, whose `/>` must be expanded for HTML.
 */
const markupOf = (holder: Element): string =>
  native(holder).firstElementChild
    ? native(holder).innerHTML.replace(/<([\w-]+)([^<>]*)\/>/g, (tag, name: string, rest: string) =>
        VOID.test(name) ? tag : `<${name}${rest}></${name}>`,
      )
    : native(holder).textContent;

/** Adds the style sheets and scripts that the page lacks. */
function addResources(patcher: Patcher, root: ParentNode): void {
  for (const resource of native(root).querySelectorAll('link[href],script[src]')) {
    const name = resource.hasAttribute('href') ? 'href' : 'src';
    if (native(document).querySelector(`${resource.localName}[${name}="${CSS.escape(resource.getAttribute(name)!)}"]`))
      continue;
    patcher.change(native(document).head, () => [native(document).head.appendChild(document.importNode(resource))]);
  }
}

function updatePage(patcher: Patcher, kind: string, html: string): void {
  const page = parseHtml(`<!doctype html>${html}`) as Document;
  if (native(page).title && kind !== 'ViewBody') native(document).title = native(page).title;
  addResources(patcher, native(page).head);
  if (kind === 'ViewRoot' || kind === 'ViewBody') patcher.update(native(document).body, native(page).body);
}

function insert(patcher: Patcher, target: Element, side: 'before' | 'after', nodes: Node[]): void {
  patcher.change(target, () => {
    const copies = nodes.map((node) => document.importNode(node, true));
    native(target)[side](...copies);
    return copies.filter((node) => node instanceof Element);
  });
}

function remove(patcher: Patcher, target: Element): void {
  patcher.change(target, () => {
    patcher.rules.remove!(target);
    return [];
  });
}

/** Applies an `<update>`. Besides the element with that id, a renderer may write a script or a hidden field. */
function update(patcher: Patcher, target: Element, html: string): void {
  const root = parseHtml(html);
  const elements = [...(root instanceof Document ? [native(root).body] : root.children)];
  const id = idOf(target);
  const main = elements.find((each) => idOf(each) === id || withId(each, id)) ?? elements[0];
  if (!main) {
    insert(patcher, target, 'before', [...native(root).childNodes]);
    return remove(patcher, target);
  }
  for (const element of elements) {
    const twin = element === main ? target : native(document).getElementById(idOf(element));
    if (twin) patcher.update(twin, element === main ? (withId(main, id) ?? main) : element);
    else if (element instanceof HTMLScriptElement) patcher.scripts.push(element);
    else if (idOf(element)) insert(patcher, native(document).getElementById(id) ?? target, 'after', [element]);
  }
}

function setAttributes(patcher: Patcher, target: Element, change: Element): void {
  if (isPreserved(target)) return;
  patcher.change(target, () => {
    for (const attribute of change.children) {
      const [name, value] = [attribute.getAttribute('name') ?? '', attribute.getAttribute('value') ?? ''];
      // The attribute is only a field's default, and what the user has typed since stays.
      const shows = isEditable(target) && /^(value|checked)$/.test(name);
      const shown: unknown = Reflect.get(native(target), name);
      if (FLAGS.test(name)) native(target).toggleAttribute(name, toBoolean(value));
      else native(target).setAttribute(name, value);
      if (!shows) continue;
      const served = name === 'value' ? value : toBoolean(value);
      const next = patcher.rules.field(target) === 'keep' ? shown : served;
      if (Reflect.get(native(target), name) !== next) Reflect.set(native(target), name, next);
    }
    return [];
  });
}

/** Makes one change. Returns the id that the page lacks for it, if any. */
function applyChange(patcher: Patcher, change: Element): string | undefined {
  const [kind, content] = [change.localName, markupOf(change)];
  const special = specialOf(change);
  if (kind === 'eval') patcher.scripts.push(Object.assign(document.createElement('script'), { text: content }));
  if (special && /^(View(Root|Body|Head)|Resource)$/.test(special)) updatePage(patcher, special, content);
  if (special || !/^(update|insert|delete|attributes)$/.test(kind)) return undefined;

  const side = change.querySelector('insert>before,insert>after');
  const id = idOf(side ?? change);
  const target = native(document).getElementById(id);
  // Deleting an element that is already gone is not an error.
  if (!target) return kind === 'delete' ? undefined : id;
  if (kind === 'update') update(patcher, target, content);
  else if (kind === 'delete') remove(patcher, target);
  else if (kind === 'attributes') setAttributes(patcher, target, change);
  else if (side) insert(patcher, target, side.localName as 'before', [...native(parseHtml(markupOf(side))).childNodes]);
  return undefined;
}

export function readPartialResponse(response: Response, body: string, request: RequestContext, view: View): Reply {
  // A page's stray line break ahead of the XML declaration would make it ill-formed.
  const xml = /<partial-response[\s/>]/.test(body) && new DOMParser().parseFromString(body.trim(), 'application/xml');
  const root = xml && !xml.querySelector('parsererror') ? xml.documentElement : undefined;
  if (root?.localName !== 'partial-response') {
    if (response.redirected) return { missing: [], location: response.url };
    throw new Error(xml ? 'it is not well-formed XML.' : 'it is not a Faces partial response.');
  }

  const error = native(root).querySelector(':scope>error,:scope>changes>error');
  const [name = '', message] = ['name', 'message'].map((each) =>
    error?.querySelector(`error-${each}`)?.textContent.trim(),
  );
  if (/\bViewExpiredException\b/.test(name)) return { missing: [], expired: true };
  if (error) throw new Failure('server', message || name);

  const changes = [...native(root).querySelectorAll(':scope>changes>*')];
  const states = changes.filter((change) => /^(ViewState|ClientWindow)$/.test(specialOf(change) ?? ''));
  const writeStates = (): void => {
    for (const change of states) writeToForms(view, specialOf(change)!, change.textContent.trim());
  };
  // The new view state is written at once, because the server has moved on even if the other changes are not applied.
  writeStates();

  const missing: string[] = [];
  return {
    missing,
    location: native(root).querySelector(':scope>redirect,:scope>changes>redirect')?.getAttribute('url') ?? undefined,
    apply(patcher) {
      const named = changes.flatMap((change) =>
        /^View(Root|Body)$/.test(specialOf(change) ?? '')
          ? native(document).body
          : (native(document).getElementById(idOf(change)) ?? []),
      );
      const unanswered = request.plan.render.filter(
        ({ id }) => id && !named.some((each) => native(each).contains(native(document).getElementById(id))),
      );
      const lacking = changes.flatMap((change) => applyChange(patcher, change) ?? []);
      missing.push(...new Set([...unanswered.map(({ id }) => id), ...lacking]));
      writeStates();
    },
  };
}
