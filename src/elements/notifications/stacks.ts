// Arranges the boxes of the toasts and of the notice in columns at the edges of the viewport, so that none covers another.
import { directionOf } from '../../core/dom/direction.js';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';
import { layerParent } from '../../core/overlay/layers.js';
import { noticeBox, reopen, type Box } from '../../core/overlay/notice.js';
import { adopt } from '../../core/styles/styles.js';
import { stackedStyles } from './styles.js';

/** An `x-notify-stack`. */
export interface Stack extends HTMLElement {
  position: string;
}

/** A box that takes a place in a stack. */
export interface StackedBox extends Box {
  /** The id of its stack. */
  readonly stackId?: string;
  /** Is told after each layout whether the viewport has room for the box. */
  fit?(fits: boolean): void;
}

/** The pixels between a stack and the edge of the viewport, and between two boxes. */
const MARGIN = 16;
const GAP = 8;

const stacks = new Set<Stack>();
/** The boxes of the toasts that show, oldest first. */
const boxes = new Set<StackedBox>();
let stopWatching: (() => void) | undefined;
let observer: ResizeObserver | undefined;

export const elementOf = (box: Box): HTMLElement | undefined => box.shown?.root.host as HTMLElement | undefined;

/** Returns the stack with an id, or else the page's first. */
export function stackNamed(id?: string): Stack | undefined {
  const all = [...stacks].sort((a, b) => (precedes(a, b) ? -1 : 1));
  return all.find((stack) => stack.id === id) ?? all[0];
}

/** Returns the edge of a stack and its physical side. Without a stack, boxes are where the notice alone would be. */
function placeOf(stack?: Stack): [edge: string, side: string] {
  const [edge = '', side = ''] = (stack?.position ?? 'bottom-center').split('-');
  const [start, end] = stack && directionOf(stack) < 0 ? ['right', 'left'] : ['left', 'right'];
  return [edge, { start, end }[side] ?? side];
}

/** Gives each box its place. The notice is nearest to the edge, and a new toast goes last, so that it moves no other. */
export function arrange(): void {
  const { clientWidth } = document.documentElement;
  const taken: { edge: string; left: number; right: number; end: number }[] = [];
  for (const box of [noticeBox, ...boxes] as StackedBox[]) {
    const element = elementOf(box);
    if (!element?.hasAttribute('data-stacked')) continue;
    const [edge, side] = placeOf(stackNamed(box.stackId));
    const { offsetWidth: width, offsetHeight: height } = element;
    const left = { left: MARGIN, right: clientWidth - width - MARGIN }[side] ?? (clientWidth - width) / 2;
    // On a narrow screen, the stacks of one edge share a column.
    const inColumn = taken.filter((other) => other.left < left + width && left < other.right);
    const endAt = (each: string): number =>
      Math.max(MARGIN, ...inColumn.flatMap((other) => (other.edge === each ? other.end : [])));
    const offset = endAt(edge);
    const insets = { top: 'auto', bottom: 'auto', left: '1rem', right: '1rem', [edge]: `${offset}px` };
    if (side !== 'center') insets[side === 'left' ? 'right' : 'left'] = 'auto';
    for (const [name, value] of Object.entries(insets)) element.style.setProperty(`--_${name}`, value);
    const fits = !inColumn.length || offset + height + endAt(edge === 'top' ? 'bottom' : 'top') <= innerHeight;
    box.fit?.(fits);
    if (fits) taken.push({ edge, left, right: left + width, end: offset + height + GAP });
  }
}

/** Makes a box's new element part of the stacks, for as long as that element shows. */
export function stackElement(box: Box): void {
  const { root, stops } = box.shown!;
  const element = root.host as HTMLElement;
  adopt(root, stackedStyles);
  element.toggleAttribute('data-stacked', true);
  observer ??= new ResizeObserver(followPage);
  observer.observe(element);
  stops.push(() => {
    observer!.unobserve(element);
    queueMicrotask(arrange);
  });
  queueMicrotask(arrange);
}

/** Opens a box again if the page has removed it with its parent, or has covered it with a `<dialog>` of its own. */
function followPage(): void {
  for (const box of [noticeBox, ...boxes]) {
    if (box.shown && elementOf(box)!.parentNode !== layerParent()) reopen(box, true);
  }
  arrange();
}

/** The notice joins the stacks while the page has a stack or a toast. */
function update(): void {
  const isNeeded = stacks.size + boxes.size > 0;
  if (isNeeded && !stopWatching) {
    const stops = [
      listen(window, 'resize', arrange),
      // Not every browser has an event for a dialog that opens, but each moves the focus into it.
      listen(document, 'focusin', () => boxes.size && queueMicrotask(followPage)),
    ];
    stopWatching = () => stops.forEach((stop) => stop());
    noticeBox.prepare = () => stackElement(noticeBox);
    if (noticeBox.shown) stackElement(noticeBox);
  } else if (!isNeeded) {
    stopWatching?.();
    stopWatching = noticeBox.prepare = undefined;
    elementOf(noticeBox)?.removeAttribute('data-stacked');
  }
  queueMicrotask(arrange);
}

function addTo<Member>(members: Set<Member>, member: Member): () => void {
  members.add(member);
  update();
  return () => {
    members.delete(member);
    update();
  };
}

/** Adds a stack, until the returned function is called. */
export const addStack = (stack: Stack): (() => void) => addTo(stacks, stack);

/** Keeps a place for a toast's box, until the returned function is called. */
export const addBox = (box: StackedBox): (() => void) => addTo(boxes, box);

/** Returns true if a stack has that id. It may be one that is not defined yet. */
export const hasStack = (id: string): boolean =>
  stackNamed(id)?.id === id || native(native(document).getElementById(id))?.localName === 'x-notify-stack';
