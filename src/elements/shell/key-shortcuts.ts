// Sets `aria-keyshortcuts` on the controls of hot keys.
import { whenStripped } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { FOCUSABLE } from '../../core/input/focus.js';

const ATTRIBUTE = 'aria-keyshortcuts';

/** For each control, the keys of each hot key that it has, and the value that the page's author gave it. */
const controls = new WeakMap<Element, { keys: Map<Element, string>; authored: string | null }>();

/** Returns the element that takes the focus for a target, which for a Facetry tag is inside it. */
export function controlOf(target: Element): Element {
  const own = native(target).querySelector(':scope>:is(.x-button,.x-link)');
  const inShadow = [...(native(target).shadowRoot?.querySelectorAll(FOCUSABLE) ?? [])];
  const input = inShadow.find((each) => each.matches('input,textarea,[role=combobox],[role=textbox]'));
  return own ?? input ?? inShadow[0] ?? target;
}

function write(control: Element): void {
  const entry = controls.get(control);
  if (!entry) return;
  const all = [entry.authored ?? '', ...entry.keys.values()].flatMap((each) => each.split(' ')).filter(Boolean);
  if (!entry.keys.size) controls.delete(control);
  if (all.length) native(control).setAttribute(ATTRIBUTE, [...new Set(all)].join(' '));
  else native(control).removeAttribute(ATTRIBUTE);
}

/** Adds the keys of a hot key to those of a control, until the returned function is called. */
export function addShortcuts(control: Element, hotKey: Element, keys: string): () => void {
  const entry = controls.get(control) ?? {
    keys: new Map<Element, string>(),
    authored: native(control).getAttribute(ATTRIBUTE),
  };
  controls.set(control, entry);
  entry.keys.set(hotKey, keys);
  write(control);
  whenStripped(control, ATTRIBUTE, () => write(control));
  return () => {
    entry.keys.delete(hotKey);
    write(control);
  };
}
