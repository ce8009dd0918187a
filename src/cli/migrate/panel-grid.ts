import { isDynamic } from './el.js';
import { isBehavior, native } from './native.js';
import { element, isContent, isElement, keyOf, text, valueOf, type Element, type Node } from './nodes.js';
import type { Tag } from './tag.js';

const SECTIONS = new Map([
  ['header', ['thead', 'th']],
  ['footer', ['tfoot', 'td']],
]);

const facetName = (node: Node): string | undefined =>
  keyOf(node) === 'f:facet' && (node as Element).attributes.length === 1 ? valueOf(node as Element, 'name') : undefined;

/**
 * Converts a panel grid to a table with a cell for each child. JSF treats a run of plain markup as one child, so that
 * is one cell.
 */
export function panelGrid(tag: Tag): Node[] {
  const { place } = tag;
  const constant = (name: string): string | undefined => (isDynamic(tag.get(name)) ? undefined : tag.take(name));
  const classOf = (name?: string): Record<string, string> => (name ? { class: name.trim() } : {});
  const columns = /^\s*[1-9]\d*\s*$/.test(tag.get('columns') ?? '') ? Number(tag.take('columns')) : 1;

  const spaces = tag.children.flatMap((node) => (node.type === 'text' && /\n[ \t]*$/.exec(node.text)) || []);
  const indented = (node: Node, more = ''): Node[] => (spaces[0] ? [text(spaces[0] + more, place), node] : [node]);

  const sections = new Map<string, Node>();
  const cells: Node[][] = [];
  let waiting: Node[] = [];
  let plain = false;
  for (const node of tag.children) {
    const name = sections.has(facetName(node) ?? '') ? '' : (facetName(node) ?? '');
    const [section, cell] = SECTIONS.get(name) ?? [];
    if (name === 'caption')
      sections.set(name, element(name, classOf(constant('captionClass')), (node as Element).children, place));
    else if (section) {
      const attributes = { colspan: String(columns), ...classOf(constant(`${name}Class`)) };
      const row = element('tr', {}, [element(cell!, attributes, (node as Element).children, place)], place);
      sections.set(name, element(section, {}, [row], place));
    } else if (isContent(node) && !isBehavior(node)) {
      const markup = !isElement(node) || !node.library;
      if (!markup || !plain) cells.push([]);
      cells.at(-1)!.push(...waiting, node);
      waiting = [];
      plain = markup;
    } else if (node.type === 'markup' || node.type === 'note') waiting.push(node);
  }

  const [rowClasses, columnClasses] = ['rowClasses', 'columnClasses'].map((name) =>
    cells.length ? (constant(name)?.split(',') ?? []) : [],
  );
  const rows = Array.from({ length: Math.ceil(cells.length / columns) }, (_, row) => {
    const own = cells.slice(row * columns, (row + 1) * columns);
    const content = own.flatMap((cell, column) =>
      indented(element('td', classOf(columnClasses![column]), cell, place), '  '),
    );
    const end = spaces[0] ? [text(spaces[0], place)] : [];
    return element('tr', classOf(rowClasses![row % rowClasses!.length]), [...content, ...end], place);
  });
  const parts = [sections.get('caption'), sections.get('header'), ...rows, sections.get('footer')];
  tag.children = [
    ...parts.flatMap((part) => (part ? indented(part) : [])),
    ...waiting,
    ...tag.children.filter(isBehavior),
    ...(spaces.length ? [text(spaces.at(-1)!, place)] : []),
  ];
  tag.preset('role', 'presentation');
  return native(tag, 'table', 'width border cellpadding cellspacing');
}
