import { within } from '../core/dom/dom.js';
import { splitList } from '../core/dom/names.js';
import { native } from '../core/dom/native.js';
import { formOf } from '../core/element/attach-rule.js';
import { findById, idPrefix, scopeAt } from '../core/template/scope.js';
import { decode } from './percent-encoding.js';

/** A piece of a table or of another data widget. */
export interface WidgetPart {
  kind: 'body' | 'header' | 'footer' | 'column' | 'rows';
  /** The keys of the rows. As in a stamped id, a comma or a space in one is percent-encoded. */
  keys: string[];
  /** The id of the single element that is meant in each of those rows. */
  inner?: string;
}

/** A part of the page that `render` or `execute` names. */
export interface Region {
  /** The name that is sent to the server: the element's id, or the keyword if it has no id. */
  name: string;
  /** The element's id. It is empty for a keyword whose element has none. */
  id: string;
  element: Element | null;
  part?: WidgetPart;
}

const PART = /^(.*?):?(@(body|header|footer|column|rows)(?:\((.*)\)(?::(.+))?)?)$/;

const KEYWORDS = new Map<string, (target: Element) => Element | null>([
  ['@this', (target) => target],
  ['@parent', (target) => native(target).parentElement],
  ['@form', formOf],
  ['@region', (target) => native(target).closest('x-region') ?? formOf(target)],
  ['@all', () => native(document).body],
]);

/** Returns true if an element is a data widget. */
export const drawsRows = (element: Element): boolean => 'rowKey' in native(element) && 'refresh' in native(element);

/** Returns the data widget around an element, or else the plain table. */
function widgetOf(target: Element): Element | null {
  let element: Element | null = target;
  while (element && !drawsRows(element)) element = native(element).parentElement;
  return element ?? native(target).closest('table');
}

/** Resolves ids relative to `sender`, and keywords relative to `target`. */
export function resolveRegions(names: readonly string[], sender: Element, target: Element): Region[] {
  return names.flatMap((written) => {
    const [, name = written, suffix = '', kind, keys = '', inner] = PART.exec(written) ?? [];
    const keyword = name ? KEYWORDS.get(name) : widgetOf;
    const element = keyword ? keyword(target) : findById(sender, name);
    if (name === '@none') return [];
    const id = (name !== '@all' && native(element)?.getAttribute('id')) || (keyword ? '' : name.replace(/^:/, ''));
    const part = kind ? ({ kind, keys: splitList(keys), inner } as WidgetPart) : undefined;
    return { name: (id || name) + suffix.replace(/\s/g, ''), id, element, part };
  });
}

/** Returns the elements that a part currently consists of, so that their fields can be sent. */
function piecesOf(widget: Element, { kind, keys, inner }: WidgetPart, target: Element): Element[] {
  const find = (selector: string, root: Element | null = widget): HTMLTableCellElement[] => [
    ...(native(root)?.querySelectorAll<HTMLTableCellElement>(selector) ?? []),
  ];
  const cell = native(target).closest<HTMLTableCellElement>('td,th');
  if (kind === 'column')
    return find(':scope>*>tr>*', cell?.closest('table') ?? null).filter((each) => each.cellIndex === cell?.cellIndex);
  if (kind !== 'rows') return find(`t${kind.slice(0, 4)},:scope>[slot=${kind}]`);
  const prefixes = keys.map((key) => idPrefix(widget, decode(key)));
  // A loop's rows have no element of their own, so it has to be asked.
  const rows =
    native(widget as { rowElements?(prefixes: string[]): Element[] }).rowElements?.(prefixes) ??
    find('tr,[data-key]').filter(
      (row) =>
        prefixes.includes(idPrefix(widget, row.dataset.key ?? row.id)) || prefixes.includes(scopeAt(row).idPrefix!),
    );
  return inner ? rows.flatMap((row) => within(row, '[id]').filter((each) => isInner(native(each).id, inner))) : rows;
}

/** Returns true if an id is `inner`, with or without the prefix of its row. */
export const isInner = (id: string, inner: string): boolean => `:${id}`.endsWith(`:${inner}`);

/** A widget draws the rows of its child `<table>` outside that table, so the table's fields are found in the widget. */
function holderOf(element: Element): Element {
  const parent = element instanceof HTMLTableElement ? element.parentElement : null;
  return parent && drawsRows(parent) && parent.matches(':state(adopted)') ? parent : element;
}

export const elementsOf = (regions: readonly Region[], target: Element): Element[] =>
  regions.flatMap(({ element, part }) => {
    if (!element) return [];
    return part ? piecesOf(holderOf(element), part, target) : holderOf(element);
  });
