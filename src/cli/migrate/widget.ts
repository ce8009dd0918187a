// Converts an original tag to a Facetry tag. Facets go into slots, and the content of each row goes into a template.
import { adjust } from './adjust.js';
import { convertAttributes } from './attributes.js';
import type { FacetryTag } from './catalog.js';
import { isDynamic } from './el.js';
import { isBehavior } from './native.js';
import { descendants, element, isContent, isElement, keyOf, valueOf, words } from './nodes.js';
import type { Element, Node } from './nodes.js';
import { counterpartOf } from './tag-names.js';
import type { Scope, Tag } from './tag.js';

const COLUMNS = words('x-column x-columns x-tree-column x-checkbox-column x-selection-column x-column-group');
const LISTS = words('x-autocomplete x-select x-drop-down-field x-suggestion-field x-inplace-select');
const LOOPS = words('x-for-each x-repeat x-list x-data-grid');
/** These tags draw their content for each row or node, so it always goes into a template. */
const TEMPLATE_HOSTS = new Set([...LOOPS, ...words('x-column x-columns x-tree-column x-cell x-tree x-tree-node')]);
/** The slots that are drawn for each item. All of a column's slots are copied, so they take a template too. */
const STAMPED_SLOTS = words('term day event');
const SLOT_NAMES: Record<string, string | undefined> = {
  filter: 'sub-header',
  label: 'header',
  fastforward: 'fast-forward',
  complete: 'finish',
  defaultContent: 'loading',
};

const nameOf = (node: Node): string => counterpartOf(node)?.name ?? '';
const isFilter = (node: Node): boolean =>
  /^x-.*-filter$/.test(node.type === 'element' ? nameOf(node) || node.name : '');

/** Returns true if a child configures its parent, and so is not part of the content of each row. */
function declares(node: Node, parent: string): boolean {
  if (keyOf(node) === 'f:facet') return true;
  if (parent === 'x-tree') return isBehavior(node) || /^x-tree-/.test(nameOf(node));
  if (parent === 'x-tree-node') return nameOf(node) === 'x-tree-node';
  if (LISTS.has(parent))
    return isBehavior(node) || /^x-(column|select-items)$/.test(nameOf(node)) || /Item$/.test(keyOf(node));
  return COLUMNS.has(parent) ? isFilter(node) : nameOf(node) === 'x-data-scroller';
}

function template(tag: Tag, nodes: Node[], scope: Scope, slot?: string): Element {
  const ids = descendants(nodes).flatMap((each) => valueOf(each, 'id') ?? []);
  const rowIds = new Set([...(scope.rowIds ?? []), ...ids]);
  const content = tag.convert({ ...scope, stamped: true, rowIds, tableVar: undefined }, nodes);
  return element('template', slot ? { slot } : {}, content, tag.place);
}

/** Returns the text of a facet that contains nothing else. */
function plainText({ children }: Element): string | undefined {
  const [only, ...others] = children.filter((node) => isContent(node) || node.type !== 'text');
  if (!only || others.length) return undefined;
  const output =
    isElement(only) && keyOf(only) === 'h:outputText' && only.attributes.length + only.children.length === 1;
  const content = only.type === 'text' ? only.text.trim() : output ? valueOf(only, 'value') : undefined;
  return isDynamic(content) || content?.includes('<%') ? undefined : content;
}

function slotted(tag: Tag, facet: Element, ours: FacetryTag, scope: Scope): Node[] {
  const name = valueOf(facet, 'name') ?? '';
  const slot = ours.slot(name) ?? ours.slot(Object.hasOwn(SLOT_NAMES, name) ? SLOT_NAMES[name]! : '');
  if (!slot || facet.attributes.length > 1) return tag.convert(scope, [facet]);
  const content = facet.children.filter(isContent);
  const tags = content.every((node) => isFilter(node) || nameOf(node) === 'x-select-all-checkbox');
  if (STAMPED_SLOTS.has(slot) || (COLUMNS.has(ours.name) && !tags)) {
    return [template(tag, facet.children, scope, slot)];
  }
  const nodes = tag.convert(
    { ...scope, parent: slot, freeCells: slot === 'header' || slot === 'footer', tableVar: undefined },
    facet.children,
  );
  const made = nodes.filter(isContent);
  if (!made.every(isElement) || (made.length > 1 && !made.every(({ name }) => name.startsWith('x-')))) {
    return [element('span', { slot }, nodes, facet.place)];
  }
  for (const each of made) each.attributes.push({ name: 'slot', value: slot });
  // The facet's own tags are gone, so the white space around its content is dropped too.
  return nodes.filter((node) => node.type !== 'text');
}

function stamps(tag: Tag, { name }: FacetryTag): boolean {
  if (tag.scope.freeCells && COLUMNS.has(name)) return false;
  // If no variable is in scope, the tree nodes are static.
  if (name === 'x-tree-node') return tag.scope.variables.size > 0;
  return TEMPLATE_HOSTS.has(name) || (LISTS.has(name) && !!tag.find('var'));
}

export function widget(tag: Tag, ours: FacetryTag): Node[] {
  const rowKey = tag.get('rowKey');
  const variable = tag.get('var');
  adjust(tag, ours);
  const scope: Scope = { ...tag.inner, parent: ours.name, beside: false };
  if (variable && ours.name !== 'x-columns') scope.rowKey = rowKey?.replace('${', '#{');
  if (ours.fires('rowclick') && ours.attribute('filterable')) scope.tableVar = variable;
  scope.freeCells &&= ours.name === 'x-column-group';

  // A header that is only text becomes an attribute, which menus and screen readers use too.
  tag.children = tag.children.filter((node, index, all) => {
    const next = node.type === 'text' && !node.text.trim() ? all[index + 1] : node;
    const name = next && keyOf(next) === 'f:facet' ? valueOf(next as Element, 'name') : undefined;
    const content = (name === 'header' || name === 'footer') && ours.attribute(name) && plainText(next as Element);
    if (!content || tag.find(name) || (next as Element).attributes.length > 1) return true;
    if (next === node) tag.add(name, content);
    return false;
  });

  const stamped = stamps(tag, ours) ? tag.children.filter((node) => !declares(node, ours.name)) : [];
  const first = tag.children.indexOf(stamped.find(isContent)!);
  const last = tag.children.indexOf(stamped.findLast(isContent)!);
  const attributes = convertAttributes(tag, ours);
  const children = tag.children.flatMap((node, index) => {
    if (keyOf(node) === 'f:facet') return slotted(tag, node as Element, ours, scope);
    if (index < first || index > last || declares(node, ours.name)) return tag.convert(scope, [node]);
    if (index > first) return [];
    const row = tag.children.slice(first, last + 1).filter((each) => !declares(each, ours.name));
    // In a loop, white space keeps the iterations apart.
    const after = tag.children[last + 1];
    const space = LOOPS.has(ours.name) && after?.type === 'text' ? [{ ...after, text: ' ' }] : [];
    return [template(tag, [...row, ...space], scope)];
  });
  if (ours.name === 'x-for-each' && tag.children.some((node) => COLUMNS.has(nameOf(node)))) {
    tag.note('A table does not see columns in a loop. Use x-columns.');
  }
  return [{ ...element(ours.name, {}, children, tag.place), attributes }];
}
