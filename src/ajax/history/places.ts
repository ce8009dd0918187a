// Remembers where the user was in each entry: the scroll positions and the focus. By the time a page learns of Back, it
// can no longer write to the entry that was left, so the places are kept in the session's storage.
import { ancestry, listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { readSaved, save } from '../../core/element/storage.js';
import { focusPlace } from '../kept-focus.js';
import { decode } from '../percent-encoding.js';

const MAX_PLACES = 100;

/** The milliseconds for which a place is tried again, while widgets load and the page grows. */
const PATIENCE = 2000;

type Offset = [left: number, top: number];

/** Elements are named by selectors, which find them again in new markup. */
interface Place {
  focus?: string;
  scroll: Record<string, Offset>;
}

/** The browser may scroll before it tells of Back, so the positions are noted as they change. */
const offsets = new Map<Element, Offset>();
let places: Record<string, Place | undefined> | undefined;
let stopRestoring: (() => void) | undefined;

const pageScroller = (): Element => native(document).scrollingElement ?? native(document).documentElement;

function selectorOf(element: Element): string {
  const { parentElement } = native(element);
  const id = native(element).getAttribute('id');
  // The ids of generated holders are counted, and so differ from page to page.
  if (id && !id.startsWith('x-holder-')) return `#${CSS.escape(id)}`;
  if (!parentElement) return ':root';
  const alike = [...native(parentElement).children].filter(
    (each) => native(each).localName === native(element).localName,
  );
  return `${selectorOf(parentElement)}>${CSS.escape(native(element).localName)}:nth-of-type(${alike.indexOf(element) + 1})`;
}

function find(selector: string): HTMLElement | null {
  try {
    return native(document).querySelector(selector);
  } catch {
    // Anyone may have written to the storage.
    return null;
  }
}

function noteOffset(element: Element): void {
  offsets.set(element, [native(element).scrollLeft, native(element).scrollTop]);
}

export function watchScrolling(): void {
  noteOffset(pageScroller());
  listen(document, 'scroll', ({ target }) => noteOffset(target instanceof Element ? target : pageScroller()), true);
}

/** Reads the positions now, including those around some elements that were scrolled before this module was loaded. */
export function noteOffsets(elements: readonly Element[]): void {
  const around = elements.flatMap(ancestry).filter((node) => node instanceof Element);
  for (const element of [...offsets.keys(), ...around.filter((each) => native(each).scrollTop)]) noteOffset(element);
}

const storedPlaces = (): Record<string, Place | undefined> =>
  (places ??= Object(readSaved('history', 'sessionStorage')?.places) as Record<string, Place>);

export function savePlace(id: string): void {
  // The user has not arrived yet, so the place that was saved still holds.
  if (stopRestoring) return stopRestoring();
  for (const element of offsets.keys()) if (!native(element).isConnected) offsets.delete(element);
  const { activeElement, body } = native(document);
  const place: Place = {
    focus: activeElement && activeElement !== body ? selectorOf(activeElement) : undefined,
    scroll: Object.fromEntries([...offsets].map(([element, offset]) => [selectorOf(element), offset])),
  };
  const others = Object.entries(storedPlaces()).filter(([each]) => each !== id);
  places = Object.fromEntries([...others.slice(1 - MAX_PLACES), [id, place]]);
  save('history', { places }, 'sessionStorage');
}

/** Scrolls an element, and returns whether it has got there. */
function scrollTo(element: Element | null, [left, top]: Offset): boolean {
  if (!element) return false;
  native(element).scrollTo({ left, top, behavior: 'instant' });
  noteOffset(element);
  return Math.abs(native(element).scrollTop - top) < 1;
}

function tryFocus(selector: string): boolean {
  const element = find(selector);
  native(element)?.focus({ preventScroll: true });
  // A heading takes the focus only with help.
  if (element && native(document).activeElement !== element && /^h\d$/.test(native(element).localName))
    focusPlace(element);
  return !!element && native(element).contains(native(document).activeElement);
}

/** Takes the user to where they were in an entry. Returns false if that is not known. */
export function restorePlace(id: string): boolean {
  stopRestoring?.();
  const place = storedPlaces()[id];
  if (!place) return false;
  const saved = Object.entries(Object(place.scroll) as Place['scroll']).filter(([, offset]) => Array.isArray(offset));
  for (const element of offsets.keys()) if (!(selectorOf(element) in Object(place.scroll))) scrollTo(element, [0, 0]);
  const end = performance.now() + PATIENCE;
  let needsFocus = !!place.focus;
  let frame = 0;
  const stops = ['wheel', 'pointerdown', 'keydown'].map((type) => listen(window, type, () => stop(), true));
  const stop = (): void => {
    cancelAnimationFrame(frame);
    for (const each of stops) each();
    stopRestoring = undefined;
  };
  const attempt = (): void => {
    needsFocus &&= !tryFocus(place.focus!);
    const hasArrived = saved.map(([selector, offset]) => scrollTo(find(selector), offset)).every(Boolean);
    if ((hasArrived && !needsFocus) || performance.now() > end) stop();
    else frame = requestAnimationFrame(attempt);
  };
  stopRestoring = stop;
  attempt();
  return true;
}

/** Shows the start of a fragment that is new to the user, or the element that the address's hash names. */
export function scrollToStart(fragment: Element): void {
  const named = location.hash.length > 1 && native(document).getElementById(decode(location.hash.slice(1)));
  if (named) return native(named).scrollIntoView({ behavior: 'instant' });
  native(fragment).scrollTop = 0;
  for (const box of ancestry(fragment).filter((node) => node instanceof Element)) {
    const { scrollLeft, scrollTop, clientHeight } = native(box);
    if (!scrollTop) continue;
    const edge = box === pageScroller() ? 0 : native(box).getBoundingClientRect().top;
    const start = scrollTop + native(fragment).getBoundingClientRect().top - edge;
    // A fragment that starts near the top is shown together with the header above it.
    if (start < scrollTop) scrollTo(box, [scrollLeft, start < clientHeight / 2 ? 0 : start]);
  }
}

/** Focuses the first heading of a fragment, or else the fragment. */
export function focusStart(fragment: Element): void {
  const headings = [...native(fragment).querySelectorAll<HTMLElement>('h1,h2,h3,h4,h5,h6')];
  focusPlace(headings.find((each) => each.checkVisibility()) ?? (fragment as HTMLElement));
}
