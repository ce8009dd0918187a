// Puts a page together from its template and includes, as Facelets does before any component exists.
import { operand, replaceExpressions, replaceNames } from './el.js';
import {
  declaredBy,
  descendants,
  isContent,
  isElement,
  keyOf,
  note,
  quoteAttribute,
  quoteTag,
  valueOf,
} from './nodes.js';
import type { Element, Node, Note } from './nodes.js';
import type { Site } from './site.js';

/** The content for a `ui:insert`, with the aliases and definitions that applied where it was written. */
interface Definition {
  source: Element;
  children: Node[];
  frame: Frame;
  used?: boolean;
}

interface Frame {
  site: Site;
  /** The names that `ui:param` and `c:set` have defined. */
  aliases: ReadonlyMap<string, string>;
  definitions: ReadonlyMap<string, Definition>;
}

/** Returns true if a tag has exactly those attributes. A tag with more is left to the conversion, which adds a note. */
const hasOnly = (node: Node, key: RegExp, names: string): boolean =>
  isElement(node) &&
  key.test(keyOf(node)) &&
  node.attributes
    .map(({ name }) => name)
    .sort()
    .join(' ') === names;
const isEmpty = (node: Node): boolean => isElement(node) && !node.children.some(isContent);
const isParameter = (node: Node): boolean => hasOnly(node, /^(ui|jsp):param$/, 'name value') && isEmpty(node);
const isDefinition = (node: Node): boolean => hasOnly(node, /^ui:define$/, 'name');

function substitute(text: string, { aliases }: Frame): string {
  if (!aliases.size) return text;
  const value = (name: string): string | undefined => (aliases.has(name) ? operand(aliases.get(name)!) : undefined);
  return replaceExpressions(text, (source) => aliases.get(source.trim()) ?? `#{${replaceNames(source, value)}}`);
}

function withAlias(frame: Frame, name: string, value: string): Frame {
  return { ...frame, aliases: new Map(frame.aliases).set(name, substitute(value, frame)) };
}

const unread = (source: Element, ...read: string[]): Note[] =>
  source.attributes
    .filter(({ name }) => !read.includes(name))
    .map((each) => note(`${quoteAttribute(each)} of <${source.name}> is left out.`, each.place!));

/** If a file has a composition, drops everything outside it, as Facelets does. */
function trimmed(nodes: Node[]): Node[] {
  const all = descendants(nodes);
  const kept = all.filter((each) => /^ui:(composition|component)$/.test(keyOf(each)));
  const inner = new Set(descendants(kept.flatMap(({ children }) => children)));
  const roots = kept.filter((each) => !inner.has(each));
  if (!roots.length) return nodes;
  const around = (list: Node[]): boolean =>
    list.some((node) =>
      isElement(node) && /^(h:)?(html|head|body)$/.test(keyOf(node))
        ? around(node.children)
        : isContent(node) && !roots.includes(node as Element),
    );
  const { name, place } = roots[0]!;
  const message = `What stands outside <${name}> is left out, as Facelets leaves it out.`;
  const comments = nodes.filter(
    (node) => node.type === 'note' || (node.type === 'markup' && node.text.startsWith('<!--')),
  );
  return [...comments, ...(around(nodes) ? [note(message, place)] : []), ...roots];
}

/**
 * Handles `ui:composition`, `ui:decorate` and the includes, which insert a file with this tag's parameters and
 * definitions.
 */
function embed(source: Element, attribute: string, outer: Frame): Node[] {
  const parameters = source.children.filter(isElement).filter(isParameter);
  const prefix = source.library === 'jsp' ? 'param.' : '';
  const frame = parameters.reduce(
    (each, parameter) => withAlias(each, prefix + valueOf(parameter, 'name'), valueOf(parameter, 'value') ?? ''),
    outer,
  );
  const content = source.children.filter((node) => !isParameter(node));
  const notes = unread(source, attribute, 'flush');
  const path = substitute(valueOf(source, attribute) ?? '', frame);
  if (!path && attribute === 'template') return [...notes, ...assembleAll(source.children, outer)];

  const rest = content.filter((node) => !isDefinition(node));
  const named = content.filter(isElement).filter(isDefinition);
  const own = new Map<string, Definition>([
    ...named.map((each) => [valueOf(each, 'name') ?? '', { source: each, children: each.children, frame }] as const),
    ...(rest.some(isContent) ? [['', { source, children: rest, frame }] as const] : []),
  ]);
  // The page's definitions override those of an intermediate template, but a `ui:decorate`'s own definitions override
  // both.
  const decorates = keyOf(source) === 'ui:decorate';
  const definitions = new Map(decorates ? [...frame.definitions, ...own] : [...own, ...frame.definitions]);
  const nodes = frame.site.within(path, source.place, (file) =>
    assembleAll(trimmed(file.nodes), { ...frame, definitions }),
  );
  if (!nodes || prefix) {
    const lost = nodes ? 'Read it on the server.' : 'It goes with the file that is not included.';
    notes.push(...parameters.map((each) => note(`${quoteTag(each)} is left out. ${lost}`, each.place)));
  }
  if (!nodes) return [note(frame.site.missing(path), source.place), ...notes, ...assembleAll(content, frame)];
  for (const [name, definition] of own) {
    if (definition.used || definitions.get(name) !== definition) continue;
    const { source: unused } = definition;
    notes.push(note(`The content of ${quoteTag(unused)} is left out: ${path} does not insert it.`, unused.place));
  }
  return [...notes, ...nodes];
}

function insert(source: Element, frame: Frame): Node[] {
  const definition = frame.definitions.get(valueOf(source, 'name') ?? '');
  if (!definition) {
    const message = `${quoteTag(source)} shows its own content. A page that uses this template gets its own copy, filled in.`;
    const alone = frame.definitions.size ? [] : [note(message, source.place)];
    return [...alone, ...unread(source, 'name'), ...assembleAll(source.children, frame)];
  }
  definition.used = true;
  const aliases = new Map([...frame.aliases, ...definition.frame.aliases]);
  return [...unread(source, 'name'), ...assembleAll(definition.children, { ...definition.frame, aliases })];
}

/** Copies an element, since a definition may be inserted twice, and the conversion modifies its input. */
function copy(source: Element, frame: Frame): Element {
  const declared = declaredBy(source);
  const inner = { ...frame, aliases: new Map([...frame.aliases].filter(([name]) => !declared.includes(name))) };
  return {
    ...source,
    attributes: source.attributes.map((each) => ({ ...each, value: each.value && substitute(each.value, frame) })),
    children: assembleAll(source.children, inner),
  };
}

/** In a JSTL loop over numbers, the variable is the number. In Facetry that is the `index` of the status. */
function countingLoop(source: Element, frame: Frame): Element {
  const variable = valueOf(source, 'var');
  if (!variable || valueOf(source, 'items')) return copy(source, frame);
  const status = valueOf(source, 'varStatus') ?? `${variable}Status`;
  const attributes = source.attributes.filter(({ name }) => name !== 'var' && name !== 'varStatus');
  attributes.push({ name: 'varStatus', value: status, place: source.place });
  return copy({ ...source, attributes }, withAlias(frame, variable, `#{${status}.index}`));
}

function assembleOne(node: Node, frame: Frame): Node[] {
  if (node.type === 'text') return [{ ...node, text: substitute(node.text, frame) }];
  if (!isElement(node)) return [node];
  switch (keyOf(node)) {
    case 'ui:composition':
    case 'ui:decorate':
      return embed(node, 'template', frame);
    case 'ui:include':
      return embed(node, 'src', frame);
    case 'jsp:include':
      return embed(node, 'page', frame);
    case 'ui:insert':
      return insert(node, frame);
    case 'c:forEach':
      return [countingLoop(node, frame)];
    case 'ui:remove':
      return [note(`<${node.name}> and its content are left out, as Facelets leaves them out.`, node.place)];
    default:
      return [copy(node, frame)];
  }
}

function assembleAll(nodes: Node[], start: Frame): Node[] {
  let frame = start;
  return nodes.flatMap((node) => {
    const sets = hasOnly(node, /^c:set$/, 'value var') || hasOnly(node, /^ui:param$/, 'name value');
    if (!sets || !isElement(node) || !isEmpty(node)) return assembleOne(node, frame);
    frame = withAlias(frame, valueOf(node, 'var') ?? valueOf(node, 'name') ?? '', valueOf(node, 'value') ?? '');
    const message = `${quoteTag(node)} is applied to the expressions after it, up to the end of its parent.`;
    return [note(message, node.place)];
  });
}

export const assemble = (nodes: Node[], site: Site): Node[] =>
  assembleAll(trimmed(nodes), { site, aliases: new Map(), definitions: new Map() });
