// Converts a tag to plain HTML, or to only its content.
import { convertAttributes } from './attributes.js';
import { isDynamic, operand, soleExpression, bindingName } from './el.js';
import { element, isContent, isElement, keyOf, valueOf, VOID, words, type Element, type Node } from './nodes.js';
import { counterpartOf } from './tag-names.js';
import type { Tag } from './tag.js';

/** The HTML parser moves a custom element out of these, or drops it. */
const STRICT = words('table thead tbody tfoot tr select');

export const isBehavior = (node: Node): boolean => !!counterpartOf(node)?.behavior;

/** Adds a condition to a node, in addition to any that it already has. */
export function withCondition(node: Node, condition: string): Node {
  if (!isContent(node) || node.type === 'note' || node.type === 'markup') return node;
  const { place } = node;
  const target: Element = isElement(node) ? node : element('span', {}, [node], place);
  const own = valueOf(target, 'rendered');
  const value = own === undefined ? condition : `#{${operand(condition)} and ${operand(own)}}`;
  const others = target.attributes.filter(({ name }) => name !== 'rendered');
  return { ...target, attributes: [...others, { name: 'rendered', value, place }] };
}

/** Makes a tag a native element. `allowed` lists the attributes that carry over, besides the global ones. */
export function native(tag: Tag, name: string, allowed?: string): Node[] {
  const { scope } = tag;
  const lower = name.toLowerCase();
  const holdsNothing = VOID.has(lower) || lower === 'textarea';
  const follows = (node: Node): boolean =>
    VOID.has(lower) ? isContent(node) || node.type !== 'text' : (holdsNothing || STRICT.has(lower)) && isBehavior(node);
  const condition = scope.stamped && tag.get('rendered');
  const followers = tag.children.filter(follows).map((node) => (condition ? withCondition(node, condition) : node));
  const attributes = convertAttributes(tag, name, allowed === undefined ? undefined : words(allowed));

  if (lower === 'form' && scope.inForm) tag.note('HTML drops a form inside a form. Move this one out, or remove it.');
  const inForm = scope.inForm || lower === 'form';
  const inside = VOID.has(lower) ? [] : tag.children.filter((node) => !follows(node));
  const children = tag.convert({ parent: lower, beside: false, inForm }, inside);
  for (const child of STRICT.has(lower) ? children.filter(isElement) : []) {
    const way = lower === 'select' ? 'x-select with x-select-items' : 'x-data-table';
    if (child.name.startsWith('x-'))
      tag.note(`HTML does not allow <${child.name}> in <${name}>. Use ${way}.`, child.place);
  }
  const made: Element = { ...element(name, {}, children, tag.place), attributes, unclosed: tag.source.unclosed };
  return [made, ...tag.convert({ parent: lower, beside: true }, followers)];
}

/** Keeps only a tag's content. */
export function unwrap(tag: Tag): Node[] {
  for (const { name } of tag.attributes) tag.drop(name, 'The tag itself is gone.');
  return tag.convert();
}

/** Keeps only a tag's content, unless an attribute or a behaviour needs an element to be on. */
export const spanIfNeeded = (tag: Tag, name = 'span'): Node[] =>
  tag.attributes.length || tag.children.some(isBehavior) ? native(tag, name, '') : tag.convert();

/** Moves an attribute's value to the start of the content. */
export function valueAsContent(tag: Tag, name: string): void {
  const { value, place = tag.place } = tag.find(name) ?? {};
  tag.take(name);
  const text = value?.replace(/<(?!%)/g, '&lt;');
  if (text?.includes('<%')) tag.note(`${name}="${value}" is left out: it holds code that ran on the server.`, place);
  else if (text) tag.children = [{ type: 'text', text, place }, ...tag.children];
}

/** Gives a field a name for the server to read, in place of its binding to a bean. */
export function nameField(tag: Tag, valueName = 'value'): void {
  const binding = tag.get('value');
  const bound = soleExpression(binding) !== undefined && !/^[#$]\{\s*(true|false|\d+|'[^']*')\s*\}$/.test(binding!);
  const { stamped, rowKey } = tag.scope;
  const id = tag.get('id');
  const base = tag.get('name') ?? (id && !isDynamic(id) ? id : bound ? bindingName(binding!) : undefined);
  const name = base && stamped && rowKey && !tag.find('name') ? `${base}.${rowKey}` : base;
  if (name) tag.preset('name', name);
  if (bound) {
    const start = stamped ? '' : ` Have the server print the ${valueName === 'value' ? 'value' : valueName} attribute.`;
    tag.remark('value', `no longer writes to a bean. The form sends the field as "${name}".${start}`);
    if (!stamped) tag.take('value');
  }
  tag.rename('value', valueName);
}

export const hasChild = (tag: Tag, key: RegExp): boolean => tag.children.some((node) => key.test(keyOf(node)));
