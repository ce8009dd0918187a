// What all sources share: two listeners on the document, and what their elements are given.
import { CONTROLS, listen, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { consume } from '../../core/input/drag.js';
import { adopt } from '../../core/styles/styles.js';
import { ROW } from './attached.js';
import { carry, isShortcut } from './carry.js';
import type { DragSource } from './drag-source.js';
import type { Spot } from './item.js';
import { dragByPointer } from './pointer.js';
import { holdPage } from './press.js';
import { Roster } from './roster.js';
import { Session } from './session.js';
import { dragStyles } from './styles.js';
import { text } from './text.js';

/** What keeps its presses and keys to itself, also inside a source. */
const KEEPS_INPUT =
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit]),textarea,select,:read-write,:state(field),' +
  'audio,video[controls],[role=separator],[role=slider],.x-movable,dialog,[popover]';

/** Widgets that are one Tab stop, and have their own use for Space and the arrows. */
const COMPOSITE = '[role=grid],[role=treegrid],[role=tree],x-tree,[role=listbox]';

/** The attributes that an element has from us, and not from its author. */
const lent = new WeakMap<Element, Map<string, string>>();

/** Sets or takes back an attribute, unless the author has one. */
function lend(holder: HTMLElement, name: string, value?: string): void {
  const own = lent.get(holder) ?? new Map<string, string>();
  const present = native(holder).getAttribute(name) ?? undefined;
  lent.set(holder, own);
  if (present !== undefined && present !== own.get(name)) return void own.delete(name);
  if (value === undefined) own.delete(name);
  else own.set(name, value);
  if (value === undefined) native(holder).removeAttribute(name);
  else if (value !== present) native(holder).setAttribute(name, value);
}

/** Whether Space and Enter are free to pick an element up. */
const takesSpace = (holder: Element): boolean =>
  !native(holder).matches(`${CONTROLS},[role=button],[role=link]`) && !native(holder).closest(COMPOSITE);

function dress(holder: HTMLElement, tags: readonly DragSource[]): void {
  const on = tags.some(({ disabled }) => !disabled);
  const plain = on && takesSpace(holder);
  if (on) adopt(rootOf(holder), dragStyles);
  native(holder).classList.toggle('x-draggable', on);
  // A table that has just become a grid has made its first cell the stop, on finding our attribute there.
  if (on && !plain && native(holder).matches('tr:first-child>td:first-child')) lent.get(holder)?.delete('tabindex');
  lend(holder, 'tabindex', plain ? '0' : undefined);
  lend(holder, 'aria-description', on ? text(holder, plain ? 'drag.hint' : 'drag.hint-shortcut') : undefined);
  if (on) native(holder).addEventListener('touchmove', holdPage, { passive: false });
  else native(holder).removeEventListener('touchmove', holdPage);
}

function spotAt(holder: Element): Spot<DragSource> | undefined {
  const tag = sources.at(holder).find(({ disabled }) => !disabled);
  return tag && { tag, holder: holder as HTMLElement };
}

/** The elements that an event passes, as far as the first that keeps it to itself. */
function pathOf(event: Event): HTMLElement[] {
  const path = event.composedPath().filter((node) => node instanceof Element) as HTMLElement[];
  const end = path.findIndex((element) => native(element).matches(KEEPS_INPUT));
  return end < 0 ? path : path.slice(0, end);
}

function hearPress(event: PointerEvent): void {
  const path = Session.current ? [] : pathOf(event);
  const at = path.findIndex(spotAt);
  if (at < 0) return;
  const { clientWidth, clientHeight, scrollHeight } = native(path[0])!;
  const beside = event.offsetX < 0 || event.offsetX > clientWidth;
  if (clientWidth && scrollHeight > clientHeight && beside) return; // On a scroll bar.
  const spot = spotAt(path[at]!)!;
  dragByPointer(event, path.slice(0, at + 1), () => Session.begin(spot, sources));
}

/** The source that the focus is in. A grid or a tree focuses a cell or a node, so there it may be one inside that, or in its row. */
function spotNear(path: HTMLElement[]): Spot<DragSource> | undefined {
  const row = path.find((element) => native(element).matches(ROW) && native(element).closest(COMPOSITE));
  const inRow = row ? path.slice(0, path.indexOf(row) + 1) : [];
  const inside = inRow.flatMap((element) =>
    [...native(element).querySelectorAll('.x-draggable')].filter((each) => native(each).closest(ROW) === row),
  );
  return [...inRow, ...inside, ...path].map(spotAt).find(Boolean);
}

function hearKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
  const bare = (key === ' ' || key === 'Enter') && !(ctrlKey || metaKey || altKey || shiftKey);
  if (Session.current || repeat || !(bare || isShortcut(event, 'x'))) return;
  const path = pathOf(event);
  const spot = bare ? path[0] && takesSpace(path[0]) && spotAt(path[0]) : spotNear(path);
  if (!spot) return;
  consume(event);
  carry(Session.begin(spot, sources));
}

export const sources: Roster<DragSource> = new Roster({
  dress,
  start() {
    const stops = [listen(document, 'pointerdown', hearPress, true), listen(document, 'keydown', hearKey, true)];
    return () => stops.forEach((stop) => stop());
  },
});
