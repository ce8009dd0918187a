// Converts the tags that render nothing of their own: views, fragments and conditions.
import { operand } from './el.js';
import { spanIfNeeded, unwrap, withCondition } from './native.js';
import { excerpt, isElement, keyOf, quoteTag, valueOf, type Node } from './nodes.js';
import type { Handler, Tag } from './tag.js';

/** Inside a template, the condition is put on each child. Outside one, nothing would evaluate it. */
function conditional(tag: Tag, condition: string | undefined): Node[] {
  if (condition === undefined) return unwrap(tag);
  if (tag.scope.stamped) tag.children = tag.children.map((node) => withCondition(node, condition));
  else tag.note(`${quoteTag(tag.source)} is left out, so its content is always there. Have the server decide.`);
  return unwrap(tag);
}

function choose(tag: Tag): Node[] {
  const failed: string[] = [];
  tag.children = tag.children.map((node) => {
    if (!tag.scope.stamped || !isElement(node) || !/^c:(when|otherwise)$/.test(keyOf(node))) return node;
    const test = valueOf(node, 'test');
    const own = test === undefined ? [] : [operand(test)];
    const value = `#{${[...failed, ...own].join(' and ') || 'true'}}`;
    failed.push(...own.map((each) => `not ${each}`));
    const others = node.attributes.filter(({ name }) => name !== 'test');
    return { ...node, attributes: [...others, { name: 'test', value, place: node.place }] };
  });
  return unwrap(tag);
}

function java(tag: Tag): Node[] {
  const code = tag.children.map((node) => (node.type === 'text' ? node.text : '')).join('');
  tag.note(`The Java code "${excerpt(code)}" is left out. Move it to the server.`);
  return [];
}

const fragment: Handler = (tag) => (tag.find('id') ? spanIfNeeded(tag) : conditional(tag, tag.take('rendered')));

export const CONTROL_TAGS: Record<string, Handler> = {
  'f:view': (tag) => {
    tag.drop('locale', 'Set lang on <html>.');
    tag.take('contentType');
    return unwrap(tag);
  },
  'f:subview': (tag) => spanIfNeeded(tag, 'div'),
  'f:verbatim': fragment,
  'f:facet': (tag) => {
    tag.note(`${quoteTag(tag.source)} is left out, since its parent has no such slot. Its content stays.`);
    return tag.convert();
  },
  'ui:fragment': fragment,
  'ui:component': fragment,
  'c:if': (tag) => conditional(tag, tag.take('test')),
  'c:choose': choose,
  'c:when': (tag) => conditional(tag, tag.take('test')),
  'c:otherwise': (tag) => conditional(tag, tag.take('test') ?? '#{true}'),
  'jsp:root': (tag) => {
    tag.take('version');
    return unwrap(tag);
  },
  'jsp:text': unwrap,
  'jsp:output': (tag) => (tag.find('doctype-root-element') ? [{ type: 'markup', text: '<!doctype html>' }] : []),
  'jsp:scriptlet': java,
  'jsp:expression': java,
  'jsp:declaration': java,
};
