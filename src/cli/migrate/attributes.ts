// The last step for every attribute: it is written under the name that its new tag uses, or reported in a note.

import * as coerce from '../../core/element/coerce.js';
import { adviceFor, EVENTS, RENAMED } from './attribute-names.js';
import type { FacetryAttribute, FacetryTag } from './catalog.js';
import { isDynamic, bindingName } from './el.js';
import { libraryOf } from './namespaces.js';
import { localName, unescape, words, type Attribute } from './nodes.js';
import type { Tag } from './tag.js';
import { syntaxErrorIn, firstSyntaxError, needs, NOT_EVALUATED, plainIds, rewrite, rewriteScript } from './values.js';

const GLOBAL = /^(id|class|style|title|lang|dir|role|tabindex|accesskey|hidden|slot|aria-.+|data-.+)$/;
const NATIVE_EVENT =
  /^(click|dblclick|contextmenu|mouse(down|up|over|move|out|enter|leave)|key(down|up|press)|focus|blur)$/;
const FLAG = /^(true|false)$/i;
const BOOLEAN = words('checked selected disabled readonly required multiple autofocus hidden ismap');
const ID_LISTS = words('for render execute process target target-panel focus-target focused-component-id');
/** The expressions in these attributes name a method or a property on the server. The request now sends that name. */
const SERVER_NAMES: Record<string, string> = {
  action: 'the header X-Ajax-Action',
  listener: 'the header X-Ajax-Action',
  'assign-to': 'the name of a field',
};

/** How an attribute is written on its new tag. */
type Target = Pick<FacetryAttribute, 'name'> & Partial<FacetryAttribute>;

const asText = (name: string): Target => ({ name, coercion: BOOLEAN.has(name) ? coerce.boolean : undefined });

function onFacetryTag(name: string, ours: FacetryTag): Target | undefined {
  const [, part, type] = /^(?:on|(header|body|footer)On)(\w+)$/.exec(name) ?? [];
  if (type) {
    const event = (part ?? '') + type.toLowerCase();
    const fired = [event, ...(EVENTS[event] ?? [])].find((each) => ours.fires(each));
    return fired || NATIVE_EVENT.test(event) ? { name: `on${fired ?? event}` } : undefined;
  }
  const renamed = RENAMED.flatMap(([from, to]) => (from.test(name) ? name.replace(from, to) : []));
  const own = [name, ...renamed].map((each) => ours.attribute(each)).find(Boolean);
  return own ?? (GLOBAL.test(name) ? { ...asText(name), evaluated: ours.evaluates(name) } : undefined);
}

function accepts(coercion: coerce.Coercion, value: string): boolean {
  // Facetry reads any text but `false` as true, and JSF any text but `true` as false, so only those two are safe.
  if (coercion === coerce.boolean) return FLAG.test(value);
  // A coercion that needs a browser, such as that of a CSS length, throws here. Its value is then left unchecked.
  try {
    return coercion.read(unescape(value)) !== undefined;
  } catch {
    return true;
  }
}

/**
 * Returns the value to write, or undefined if the attribute is left out. `addNote` gets the end of a sentence about it.
 */
function convertValue(tag: Tag, value: string, target: Target, addNote: (rest: string) => void): string | undefined {
  const { name, coercion } = target;
  const leaveOut = (advice: string): undefined => void addNote(`is left out. ${advice}`);
  const dynamic = isDynamic(value);
  if (name.startsWith('on') || name === 'srcdoc') {
    if (dynamic && tag.scope.stamped)
      return leaveOut('Templates refuse an expression in a handler. Use scopeOf(this).');
    if (dynamic) addNote('has an expression, which is plain text here. Have the server print the value.');
    return rewriteScript(value, tag.scope);
  }
  if (!dynamic) {
    const fault = coercion === coerce.expression && value && syntaxErrorIn(value);
    if (fault) return leaveOut(fault);
    if (coercion && !accepts(coercion, value)) return leaveOut(`Use ${coercion.allowed}.`);
    return ID_LISTS.has(name) && (coercion || name === 'for') ? plainIds(value) : value;
  }
  if (coercion && SERVER_NAMES[name]) {
    const passes = /\(\s*[^\s)]/.test(value) ? ' Send its arguments with x-param.' : '';
    addNote(`now sends "${bindingName(value)}" as ${SERVER_NAMES[name]}. The server must act on it.${passes}`);
    return bindingName(value);
  }
  if (target.evaluated || tag.scope.stamped) {
    const fault = firstSyntaxError(value);
    if (fault) return leaveOut(fault);
    const need = needs(value, target.evaluated ? tag.inner : tag.scope);
    if (need) addNote(need);
    return value;
  }
  // A text attribute can keep the expression, to show where the value belongs. Any other type would misread it.
  if (coercion && coercion !== coerce.string) return leaveOut(NOT_EVALUATED);
  addNote(`is plain text here. ${NOT_EVALUATED}`);
  return value;
}

/** Inside a template `rendered` works on any element. Elsewhere only a constant can be honoured. */
function convertRendered(tag: Tag, attribute: Attribute, ours?: FacetryTag): Target | undefined {
  const value = attribute.value ?? '';
  if (isDynamic(value) && (tag.scope.stamped || ours?.attribute('rendered')?.evaluated)) {
    return { name: 'rendered', evaluated: true };
  }
  if (FLAG.test(value) && !ours?.behavior) {
    if (ours?.attribute('rendered') || tag.scope.stamped) return { name: 'rendered' };
    attribute.value = String(!coerce.toBoolean(value));
    return asText('hidden');
  }
  if (value !== 'true') {
    const advice = 'Have the server leave the tag out when it does not apply.';
    tag.note(`${tag.quote(attribute)} is left out, so the tag is always there. ${advice}`, attribute.place);
  }
  return undefined;
}

function convertOne(
  tag: Tag,
  attribute: Attribute,
  target: string | FacetryTag,
  allowed?: ReadonlySet<string>,
): Attribute[] {
  const { place } = attribute;
  if (!place) return [attribute];
  const ours = typeof target === 'string' ? undefined : target;
  const addNote = (rest: string): [] => {
    tag.note(`${tag.quote(attribute)} ${rest}`, place);
    return [];
  };
  if (/<%|<[\w-]+:\w/.test(`${attribute.name} ${attribute.value}`)) {
    return addNote('is left out: it holds code that ran on the server.');
  }
  if (attribute.value)
    attribute.value = rewrite(attribute.value, place, tag.scope, (message) => tag.note(message, place));

  const library = libraryOf(attribute.name, place.prefixes);
  const plain = library === 'pt' || library === 'jsf' ? localName(attribute) : attribute.name;
  const name = plain === 'styleClass' ? 'class' : plain;
  const lower = name.toLowerCase();
  let found: Target | undefined;
  if (name === 'rendered' && (tag.source.library || library)) {
    found = convertRendered(tag, attribute, ours);
    if (!found) return [];
  } else if (library && library !== 'pt' && name !== 'id') found = undefined;
  else if (ours && library !== 'pt') found = onFacetryTag(name, ours);
  else if (!allowed || library) found = isDynamic(name) ? undefined : asText(name);
  else if (allowed.has(lower) || GLOBAL.test(lower) || lower.startsWith('on')) found = asText(lower);
  if (!found) return addNote(`is left out. ${adviceFor(name) ?? `<${ours?.name ?? target}> has nothing like it.`}`);

  const plainFlag = !tag.source.library && !library && found.coercion && !isDynamic(attribute.value);
  if (attribute.value === undefined || plainFlag) return [{ ...attribute, name: found.name }];
  const value = convertValue(tag, attribute.value, found, addNote);
  if (value === undefined) return [];
  if (found.coercion !== coerce.boolean || isDynamic(value)) return [{ ...attribute, name: found.name, value }];
  if (coerce.toBoolean(value)) return [{ ...attribute, name: found.name, value: undefined }];
  // On a native element, a boolean attribute is true whenever it is present, so a false one is left out.
  return ours && found.name !== 'hidden' ? [{ ...attribute, name: found.name, value }] : [];
}

/**
 * Converts a tag's remaining attributes, for a Facetry tag or for a native element.
 *
 * @param allowed - What a native element takes besides the global attributes. Without it, it takes anything.
 */
export function convertAttributes(tag: Tag, target: string | FacetryTag, allowed?: ReadonlySet<string>): Attribute[] {
  const written = new Map<string, Attribute>();
  for (const source of tag.attributes) {
    for (const attribute of convertOne(tag, source, target, allowed)) {
      const earlier = written.get(attribute.name);
      const joint = { class: ' ', listener: ' ', style: '; ' }[attribute.name];
      if (!earlier) written.set(attribute.name, attribute);
      else if (typeof joint === 'string')
        earlier.value = `${earlier.value?.replace(/;\s*$/, '')}${joint}${attribute.value}`;
      else if (source.place)
        tag.note(`${tag.quote(source)} is left out: ${attribute.name} is already set.`, source.place);
    }
  }
  const id = written.get('id')?.value;
  const { page, stamped } = tag.scope;
  if (id && !stamped) {
    if (page.written.has(id)) tag.note(`The id "${id}" is used twice. Forms no longer keep ids apart: rename one.`);
    page.written.add(id);
  }
  return [...written.values()];
}
