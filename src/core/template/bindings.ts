import { native } from '../dom/native.js';
import { specOf } from '../element/attributes.js';
import { CONTEXT, FacetryElement } from '../element/element.js';
import { confineAddress, confineAddressList, runsScript } from '../http/address.js';
import type { Pieces } from './expression/interpolate.js';
import { isTrue, toText } from './expression/conversions.js';
import { scopeChain, type Scope } from './scope.js';
import { joinParts, recordParts, type TextPart } from './text-parts.js';

export { runsScript };

/** Updates one node of a stamped template from its scope. */
export type Binding = (node: never, scope: Scope) => void;

const BOOLEAN =
  /^(checked|selected|disabled|readonly|required|hidden|inert|open|multiple|autofocus|(form)?novalidate|controls|autoplay|loop|muted|reversed)$/;
const GLOBAL = /^(id|class|style|title|hidden|slot|lang|dir|role|tabindex|aria-.*|data-.*)$/;
const ADDRESS =
  /(^|[:-])(href|src|url)$|^((form)?action|data|poster|cite|ping|background|(data-)?hx-(get|post|put|patch|delete))$/;
/** On Facetry's own tags these hold addresses too, such as `iconurl` and `icon-disabled`. */
const OWN_ADDRESS = /(url|icon|image)$|^icon/;
const ADDRESS_LIST = /(^|-|^image)srcset$|^ping$/;
/** SVG animation can write these into an `href`. */
const ANIMATED = /^(to|from|values)$/;
/** Matches the native attributes that refer to ids. Facetry's own references are resolved later, when they are used. */
export const REFERENCE =
  /^(for|form|list|headers|popovertarget|commandfor|aria-(labelledby|describedby|controls|owns|details|errormessage))$/;

const isAddress = (tag: string, name: string): boolean =>
  ADDRESS.test(name) || (tag.startsWith('x-') && OWN_ADDRESS.test(name) && !GLOBAL.test(name));

const partsOf = (pieces: Pieces, scope: Scope): TextPart[] =>
  pieces.map((piece) =>
    typeof piece === 'string' ? { text: piece, isData: false } : { text: toText(piece(scope)), isData: true },
  );

/**
 * Evaluates an attribute. A lone expression keeps the type of its value. In an address, each value is encoded for its
 * position.
 */
function evaluate(pieces: Pieces, scope: Scope, tag: string, name: string): { value: unknown; parts: TextPart[] } {
  const [first] = pieces;
  if (pieces.length === 1 && typeof first === 'function') {
    const value = first(scope);
    return { value, parts: BOOLEAN.test(name) ? [] : [{ text: toText(value), isData: true }] };
  }
  let parts = partsOf(pieces, scope);
  if (ADDRESS_LIST.test(name)) parts = confineAddressList(parts, name !== 'ping');
  else if (isAddress(tag, name)) parts = confineAddress(parts);
  return { value: joinParts(parts), parts };
}

const ownId = (id: string, scope: Scope): string =>
  (scopeChain(scope).find(({ ids }) => ids?.has(id))?.idPrefix ?? '') + id;

/** Returns the attribute's text for a value, or `null` if the attribute should be removed. */
function attributeText(element: Element, name: string, value: unknown, scope: Scope): string | null {
  const ours = element instanceof FacetryElement && !GLOBAL.test(name);
  if (BOOLEAN.test(name)) return isTrue(value) ? '' : null;
  // Other libraries' custom elements treat any present attribute as true, so `false` must remove it.
  const foreignFlag = value === false && !ours && native(element).localName.includes('-') && !GLOBAL.test(name);
  if (value == null || foreignFlag) return null;
  const text = toText(value);
  if (name === 'id') return (scope.idPrefix ?? '') + text;
  if (REFERENCE.test(name) && !ours) return text.replace(/\S+/g, (id) => ownId(id, scope));
  return (isAddress(native(element).localName, name) || ANIMATED.test(name)) && runsScript(text) ? null : text;
}

export function textBinding(pieces: Pieces): Binding {
  return (node: Text, scope) => {
    const parts = partsOf(pieces, scope);
    const text = joinParts(parts);
    recordParts(node, 'data', parts);
    if (node.data !== text) node.data = text;
  };
}

/** Updates the owner of a nested template, which may use the outer row's variables. */
export const nestedBinding: Binding = ({ parentNode }: Node) =>
  native(parentNode as Partial<FacetryElement> | null)?.requestUpdate?.(CONTEXT, true);

function evaluatesItself(element: Element, name: string): boolean {
  const spec = specOf(element, name);
  if ((element.constructor as typeof FacetryElement).evaluatesAttributes?.test(name)) return true;
  return typeof spec?.evaluated === 'function' ? spec.evaluated(element) : !!spec?.evaluated;
}

/**
 * Makes an input show its new default. After the user has edited it, an input no longer follows its attribute by
 * itself.
 */
function showDefault(field: Element, name: string): void {
  if (!(field instanceof HTMLInputElement) || field.matches(':focus,[type=file]')) return;
  if (name === 'value') field.value = field.defaultValue;
  if (name === 'checked') field.checked = field.defaultChecked;
}

export function attributeBinding({ name, namespaceURI, value: source }: Attr, pieces: Pieces): Binding {
  const written = new WeakMap<Element, string | null>();
  const waiting = new WeakSet<Element>();

  const bind = (element: HTMLElement, scope: Scope): void => {
    // Until the element is defined, it is unknown whether it evaluates this attribute itself.
    const tag = native(element).localName;
    const unknown = tag.startsWith('x-') && !native(element).matches(':defined');
    if (unknown && !waiting.has(element)) {
      waiting.add(element);
      const pending = new WeakRef(element);
      void customElements.whenDefined(tag).then(() => {
        const late = pending.deref();
        if (!late) return;
        customElements.upgrade(late);
        bind(late, scope);
      });
    }
    if (unknown && !GLOBAL.test(name)) return;
    const own = evaluatesItself(element, name);
    if (own) (element as FacetryElement).requestUpdate(CONTEXT, true);
    const result = own ? undefined : evaluate(pieces, scope, tag, name);
    const text = result ? attributeText(element, name, result.value, scope) : source;
    const property = element instanceof FacetryElement && specOf(element, name)?.property;
    if (result && property) recordParts(element, property, result.parts);
    if (unknown && text?.includes('#{')) return;
    // The comparison is with the last written value, not with the attribute, so that changes by script or by the user
    // stay.
    if (written.get(element) === text) return;
    const again = written.has(element);
    written.set(element, text);
    if (name === 'style' && !own) native(element).style.cssText = text ?? '';
    else if (text === null) native(element).removeAttribute(name);
    else if (namespaceURI) native(element).setAttributeNS(namespaceURI, name, text);
    else native(element).setAttribute(name, text);
    if (again) showDefault(element, name);
  };
  return bind;
}
