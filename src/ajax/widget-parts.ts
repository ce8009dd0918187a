// Re-renders `@body`, `@rows(…)` and the other parts of a table or of another data widget.
import { native } from '../core/dom/native.js';
import { isGenerated } from '../core/dom/rerender.js';
import { findInReply } from './markup.js';
import { decode } from './percent-encoding.js';
import { morph } from './morph.js';
import type { Patcher } from './patcher.js';
import { isInner, type WidgetPart } from './regions.js';
import type { Parsed } from './reply.js';

/** What all data widgets have. */
interface Widget extends Element {
  src?: string;
  dataProvider?: unknown;
  refresh?(): void;
}

/** An element of the page with its counterpart in the reply. One that is absent is missing. */
type Pair = [ours?: Element | null, theirs?: Element | null];

const SECTIONS = { header: 'thead', body: 'tbody', footer: 'tfoot' };
const DATA = 'script[type*=json]';

const tableOf = (element: Element | null): HTMLTableElement | null =>
  element instanceof HTMLTableElement ? element : (native(element)?.querySelector(':scope>table') ?? null);

const childrenOf = (parent: Element | null, selector: string): Element[] =>
  [...(native(parent)?.children ?? [])].filter((child) => native(child).matches(selector) && !isGenerated(child));

const keyOf = (row: HTMLElement): string => row.dataset.key ?? row.id;

/** Returns the rows of the body. */
const bodyRows = (table: HTMLTableElement | null): HTMLTableRowElement[] =>
  [...(table?.tBodies ?? [])].flatMap(({ rows }) => [...rows]);

/** Finds a row by its `data-key` or its id. If the rows have neither, the key is the row's index. */
function rowIn(table: HTMLTableElement | null, key: string): HTMLTableRowElement | undefined {
  const rows = bodyRows(table);
  return rows.some(keyOf) ? rows.find((row) => keyOf(row) === key) : rows[Number(key)];
}

/** Lists a row's cells, repeating each for every column that it spans. */
const spread = (row?: HTMLTableRowElement): Element[] =>
  [...(row?.cells ?? [])].flatMap((cell) => (isGenerated(cell) ? [] : Array<Element>(cell.colSpan).fill(cell)));

function columnPairs(ours: HTMLTableElement, theirs: HTMLTableElement | null, source: Element): Pair[] {
  const rows = [...ours.rows];
  const home = rows.find((row) => row.contains(source));
  const at = spread(home).findIndex((cell) => cell.contains(source));
  if (at < 0 || !theirs) return [[]];
  const byKey = new Map([...theirs.rows].map((row) => [keyOf(row), row]));
  return rows.flatMap((row, index): Pair[] => {
    const cell = spread(row)[at];
    return cell ? [[cell, spread(keyOf(row) ? byKey.get(keyOf(row)) : theirs.rows[index])[at]]] : [];
  });
}

function rowPairs(ours: HTMLTableElement, theirs: HTMLTableElement | null, part: WidgetPart, reply: Parsed): Pair[] {
  const { inner } = part;
  return part.keys.flatMap((written): Pair[] => {
    const key = decode(written);
    const quoted = CSS.escape(key);
    const row = rowIn(ours, key);
    const next = theirs
      ? rowIn(theirs, key)
      : findInReply(reply.root, reply.html, `tr[data-key="${quoted}"],tr[id="${quoted}"]`);
    // The row is on another of the server's pages.
    if (!row) return [];
    if (!inner) return [[row, next]];
    const find = (root: ParentNode, test: (id: string) => boolean): Element | undefined =>
      [...native(root).querySelectorAll('[id]')].find((each) => test(native(each).id));
    const target = find(row, (id) => isInner(id, inner));
    return [[target, target && find(next ?? reply.root, (id) => id === native(target).id)]];
  });
}

/**
 * Pairs two lists of sections or facets. Extra elements in the reply are added through `add`, and extra ones in the
 * page are removed.
 */
function lineUp(ours: Element[], theirs: Element[], add: (element: Element) => void): Pair[] {
  for (const extra of ours.slice(theirs.length)) native(extra).remove();
  return theirs.map((next, at) => {
    const element = ours[at] ?? (document.importNode(next) as Element);
    if (!ours[at]) add(element);
    return [element, next];
  });
}

function sectionPairs(ours: HTMLTableElement, theirs: HTMLTableElement | null, tag: string, reply: Parsed): Pair[] {
  const bare = theirs || reply.root instanceof Document ? null : findInReply(reply.root, reply.html, tag);
  if (!theirs && !bare) return [[]];
  const before = tag === 'thead' ? 'tbody,tfoot' : tag === 'tbody' ? 'tfoot' : ':not(*)';
  return lineUp(childrenOf(ours, tag), bare ? [bare] : childrenOf(theirs, tag), (section) =>
    ours.insertBefore(section, childrenOf(ours, before)[0] ?? null),
  );
}

function copyAttribute(element: Element, next: Element, name: string): void {
  const value = native(next).getAttribute(name);
  if (value === null) native(element).removeAttribute(name);
  else if (value !== native(element).getAttribute(name)) native(element).setAttribute(name, value);
}

/** Pairs the header or footer facets of a widget and its columns, and updates their attribute of that name. */
function facetPairs(widget: Element, next: Element, kind: 'header' | 'footer'): Pair[] {
  const selector = `[slot=${kind}],[slot=sub-${kind}],[slot=sub${kind} i]`;
  const columnsOf = (parent: Element): Element[] =>
    childrenOf(parent, ':not([slot])').filter((each) => /^x-.*column/.test(native(each).localName));
  const theirs = columnsOf(next);
  copyAttribute(widget, next, kind);
  return [
    ...lineUp(childrenOf(widget, selector), childrenOf(next, selector), (facet) => widget.append(facet)),
    ...columnsOf(widget).flatMap((column, at) => (theirs[at] ? facetPairs(column, theirs[at], kind) : [])),
  ];
}

/** Gives a data widget all of its new data. Its rows are keyed, so only the differences change on screen. */
function dataPairs(widget: Widget, next: Element | null): Pair[] {
  const loads = widget.src ?? widget.dataProvider;
  if (next) for (const name of ['value', 'items', 'src']) copyAttribute(widget, next, name);
  if (loads && loads === (widget.src ?? widget.dataProvider)) widget.refresh?.();
  if (!next) return loads ? [] : [[]];
  return lineUp(childrenOf(widget, DATA), childrenOf(next, DATA), (script) => widget.append(script));
}

/**
 * Re-renders one part of a widget. Returns true if the whole part was found.
 *
 * @param next - The widget as the reply has it. A reply may hold only the rows or the section instead.
 * @param source - The element in whose column `@column` is.
 */
export function patchPart(
  patcher: Patcher,
  part: WidgetPart,
  widget: Element,
  next: Element | null,
  reply: Parsed,
  source: Element,
): boolean {
  const { kind } = part;
  let whole = true;
  // The rows of a child table are only in their original place during this callback.
  patcher.change(widget, () => {
    const [ours, theirs] = [tableOf(widget), tableOf(next)];
    const pairs: Pair[] = [];
    if (kind === 'header' || kind === 'footer') {
      if (next && widget !== ours) pairs.push(...facetPairs(widget, next, kind));
      if (ours || !next) pairs.push(...(ours ? sectionPairs(ours, theirs, SECTIONS[kind], reply) : [[] as Pair]));
    } else if (!ours) pairs.push(...dataPairs(widget, next));
    else if (kind === 'body') pairs.push(...sectionPairs(ours, theirs, SECTIONS[kind], reply));
    else pairs.push(...(kind === 'rows' ? rowPairs(ours, theirs, part, reply) : columnPairs(ours, theirs, source)));
    if (kind === 'body' && next) copyAttribute(widget, next, 'total-row-count');
    whole = pairs.every(([element, fragment]) => element && fragment);
    return pairs.flatMap(([element, fragment]) =>
      element && fragment && !patcher.rules.skips(element) ? morph(element, fragment, patcher.rules) : [],
    );
  });
  return whole;
}
