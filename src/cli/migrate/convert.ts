import { CONTROL_TAGS } from './control-tags.js';
import { FIELD_TAGS } from './field-tags.js';
import { HTML_TAGS } from './html-tags.js';
import { prefixOf } from './namespaces.js';
import { isBehavior, native } from './native.js';
import { isContent, isElement, keyOf, note, quoteTag, valueOf, type Element, type Node } from './nodes.js';
import { counterpartOf, replacementOf } from './tag-names.js';
import { Tag, type Handler, type Scope } from './tag.js';
import { convertText } from './values.js';
import { widget } from './widget.js';

const HANDLERS = new Map<string, Handler>(Object.entries({ ...HTML_TAGS, ...FIELD_TAGS, ...CONTROL_TAGS }));

/** `f:attribute` is another way to write an attribute of its parent. */
function absorbAttributes(tag: Tag): void {
  tag.children = tag.children.filter((node) => {
    if (!isElement(node) || !/^f:(attribute|passThroughAttribute)$/.test(keyOf(node))) return true;
    const name = valueOf(node, 'name') ?? '';
    if (!/^[a-z][\w-]*$/i.test(name) || node.attributes.length !== 2 || node.children.some(isContent)) return true;
    const through = keyOf(node) === 'f:passThroughAttribute';
    const prefixes = new Map(node.place.prefixes).set('pt', 'jakarta.faces.passthrough');
    const value = valueOf(node, 'value');
    tag.attributes.push({ name: through ? `pt:${name}` : name, value, place: { ...node.place, prefixes } });
    return value === undefined;
  });
}

/** Copies an Ajax tag that wraps components into each of them that has events of its own. */
function spread(ajax: Element, nodes: Node[]): Node[] {
  return nodes.map((node) => {
    if (!isElement(node)) return node;
    const serves = /^(h|o|rich):(input|select(One|Many|Boolean)|command)/.test(keyOf(node));
    return { ...node, children: serves ? [...node.children, ajax] : spread(ajax, node.children) };
  });
}

function wrappingAjax(tag: Tag): Node[] {
  const children = spread({ ...tag.source, children: [] }, tag.children);
  tag.note(`${quoteTag(tag.source)} is copied to each field and command inside it.`);
  return tag.convert({}, children);
}

function foreign(tag: Tag): Node[] {
  const { source } = tag;
  const replacement = replacementOf(keyOf(source));
  if (replacement) {
    tag.note(`${quoteTag(source)} is left out. ${replacement}`);
    return tag.convert();
  }
  const address = source.place.prefixes.get(prefixOf(source.name)) ?? 'no library that the page declares';
  tag.note(`Unknown tag <${source.name}>, of ${address}. It is kept as it is, and does nothing.`);
  return [{ ...source, children: tag.convert({ ...tag.inner, parent: source.name, beside: false }) }];
}

function handlerOf(source: Element): Handler {
  const key = keyOf(source);
  if (!source.library) {
    const prefix = prefixOf(source.name);
    if (prefix && !source.place.prefixes.has(prefix)) return foreign;
    return (tag) => native(tag, source.name.slice(prefix ? prefix.length + 1 : 0));
  }
  const ours = counterpartOf(source);
  const isComponent = (node: Node): boolean =>
    isElement(node) && !isBehavior(node) && !/param$|Listener$|Queue$|ttribute$/i.test(keyOf(node));
  if (ours?.name === 'x-ajax' && source.children.some(isComponent)) return wrappingAjax;
  return HANDLERS.get(key) ?? (ours ? (tag) => widget(tag, ours) : foreign);
}

export function convert(nodes: readonly Node[], scope: Scope): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (node.type === 'text') {
      const notes: Node[] = [];
      const text = convertText(node.text, node.place, scope, (message, line) =>
        notes.push(note(message, { ...node.place, line })),
      );
      const [space] = notes.length ? /^\s*/.exec(text)! : [''];
      return notes.length
        ? [{ ...node, text: space! }, ...notes, { ...node, text: text.slice(space!.length) }]
        : [{ ...node, text }];
    }
    if (!isElement(node)) return [node];
    const tag = new Tag(node, scope);
    const handler = handlerOf(node);
    if (node.library && handler !== foreign) absorbAttributes(tag);
    const made = handler(tag);
    return [...tag.notes, ...made];
  });
}
