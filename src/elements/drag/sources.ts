// What all drag sources share: two listeners on the document, and the attributes of their elements.
import { CONTROLS, listen, rootOf } from '../../core/dom/dom.js';
import { whenStripped } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { consume } from '../../core/input/drag.js';
import { adopt } from '../../core/styles/styles.js';
import { ROW } from './drag-behavior.js';
import { startKeyboardDrag, isShortcut } from './keyboard-drag.js';
import type { DragSource } from './drag-source.js';
import type { Attachment } from './item.js';
import { dragByPointer } from './pointer.js';
import { preventTouchScroll } from './press.js';
import { Registry } from './registry.js';
import { DragSession } from './session.js';
import { dragStyles } from './styles.js';
import { text } from './text.js';

/** Matches the elements that handle their own presses and keys, even inside a source. */
const KEEPS_INPUT =
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit]),textarea,select,:read-write,:state(field),' +
  'audio,video[controls],[role=separator],[role=slider],.x-movable,dialog,[popover]';

/** Matches the widgets that are a single tab stop, and use Space and the arrow keys themselves. */
const COMPOSITE = '[role=grid],[role=treegrid],[role=tree],x-tree,[role=listbox]';

/** The attributes that this module has set on each element, as opposed to the author's. */
const ownAttributes = new WeakMap<Element, Map<string, string>>();

/** Sets or removes an attribute, unless the author has set it. */
function setOwnAttribute(holder: HTMLElement, name: string, value?: string): void {
  const own = ownAttributes.get(holder) ?? new Map<string, string>();
  const present = native(holder).getAttribute(name) ?? undefined;
  ownAttributes.set(holder, own);
  if (present !== undefined && present !== own.get(name)) {
    own.delete(name);
    return;
  }
  if (value === undefined) own.delete(name);
  else own.set(name, value);
  if (value === undefined) native(holder).removeAttribute(name);
  else if (value !== present) native(holder).setAttribute(name, value);
}

/** Returns true if an element does not use Space and Enter itself, so that they can pick it up. */
const takesSpace = (holder: Element): boolean =>
  !native(holder).matches(`${CONTROLS},[role=button],[role=link]`) && !native(holder).closest(COMPOSITE);

function decorate(holder: HTMLElement, tags: readonly DragSource[]): void {
  const on = tags.some(({ disabled }) => !disabled);
  const plain = on && takesSpace(holder);
  if (on) adopt(rootOf(holder), dragStyles);
  whenStripped(holder, 'aria-description', () => decorate(holder, sources.at(holder)));
  native(holder).classList.toggle('x-draggable', on);
  // A table that has just become a grid has adopted this `tabindex` as its own tab stop, so it must not be removed.
  if (on && !plain && native(holder).matches('tr:first-child>td:first-child'))
    ownAttributes.get(holder)?.delete('tabindex');
  setOwnAttribute(holder, 'tabindex', plain ? '0' : undefined);
  setOwnAttribute(
    holder,
    'aria-description',
    on ? text(holder, plain ? 'drag.hint' : 'drag.hint-shortcut') : undefined,
  );
  if (on) native(holder).addEventListener('touchmove', preventTouchScroll, { passive: false });
  else native(holder).removeEventListener('touchmove', preventTouchScroll);
}

function sourceAt(holder: Element): Attachment<DragSource> | undefined {
  const tag = sources.at(holder).find(({ disabled }) => !disabled);
  return tag && { tag, holder: holder as HTMLElement };
}

/** Returns the elements on an event's path, up to the first that handles its own input. */
function pathOf(event: Event): HTMLElement[] {
  const path = event.composedPath().filter((node) => node instanceof Element) as HTMLElement[];
  const end = path.findIndex((element) => native(element).matches(KEEPS_INPUT));
  return end < 0 ? path : path.slice(0, end);
}

function handlePointerdown(event: PointerEvent): void {
  const path = DragSession.current ? [] : pathOf(event);
  const at = path.findIndex(sourceAt);
  if (at < 0) return;
  const { clientWidth, clientHeight, scrollHeight } = native(path[0])!;
  const beside = event.offsetX < 0 || event.offsetX > clientWidth;
  if (clientWidth && scrollHeight > clientHeight && beside) return; // The press is on a scroll bar.
  const attachment = sourceAt(path[at]!)!;
  dragByPointer(event, path.slice(0, at + 1), () => DragSession.begin(attachment, sources));
}

/**
 * Returns the source that contains the focus. A grid or a tree focuses a cell or a node, so there the source may also
 * be inside that, or elsewhere in its row.
 */
function sourceNear(path: HTMLElement[]): Attachment<DragSource> | undefined {
  const row = path.find((element) => native(element).matches(ROW) && native(element).closest(COMPOSITE));
  const inRow = row ? path.slice(0, path.indexOf(row) + 1) : [];
  const inside = inRow.flatMap((element) =>
    [...native(element).querySelectorAll('.x-draggable')].filter((each) => native(each).closest(ROW) === row),
  );
  return [...inRow, ...inside, ...path].map(sourceAt).find(Boolean);
}

function handleKeydown(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
  const bare = (key === ' ' || key === 'Enter') && !(ctrlKey || metaKey || altKey || shiftKey);
  if (DragSession.current || repeat || !(bare || isShortcut(event, 'x'))) return;
  const path = pathOf(event);
  const attachment = bare ? path[0] && takesSpace(path[0]) && sourceAt(path[0]) : sourceNear(path);
  if (!attachment) return;
  consume(event);
  startKeyboardDrag(DragSession.begin(attachment, sources));
}

export const sources: Registry<DragSource> = new Registry({
  decorate,
  start() {
    const stops = [
      listen(document, 'pointerdown', handlePointerdown, true),
      listen(document, 'keydown', handleKeydown, true),
    ];
    return () => stops.forEach((stop) => stop());
  },
});
