import type { ReactiveElement } from 'lit';
import { ancestry, listen, rootOf } from '../../core/dom/dom.js';
import { whileConnected } from '../../core/element/lifetime.js';

const openers = new WeakMap<Node, (field: Element) => void>();
/** Each tree's one set of listeners, with the number of elements that need it. */
const watched = new WeakMap<Node, { users: number; stop(): void }>();

/** A script that checks validity during one of these is following the user's typing, and submits nothing. */
const EDITING = ['input', 'change', 'keyup', 'focusout'];

function watch(root: Node): () => void {
  let editing: Event | undefined;
  /** The browser tells of every invalid field in one go, and then focuses the first. */
  let first: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const invalid = (event: Event): void => {
    const field = event.target as Element;
    const around = ancestry(field).flatMap((node) => openers.get(node) ?? []);
    // A custom event of that name is a validator's, which only tells of a field.
    if (editing?.eventPhase || event instanceof CustomEvent) return;
    if (first && first.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING) {
      // The browser would log that it cannot focus this one.
      if (around.length && !field.checkVisibility()) event.preventDefault();
      return;
    }
    first = field;
    clearTimeout(timer);
    timer = setTimeout(() => (first = undefined));
    for (const open of around.reverse()) open(field);
  };
  const stops = [
    listen(root, 'invalid', invalid, true),
    // Firefox makes Space a click while the `keyup` is still under way.
    listen(root, 'click', () => (editing = undefined), true),
    ...EDITING.map((type) => listen(root, type, (event) => editing?.eventPhase || (editing = event), true)),
  ];
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}

/** Calls `open` when the first invalid field of a submit is inside `host`. It must show the field before it returns. */
export function revealInvalid(host: ReactiveElement, open: (field: Element) => void): void {
  openers.set(host, open);
  whileConnected(host, () => {
    const root = rootOf(host);
    const shared = watched.get(root) ?? { users: 0, stop: watch(root) };
    watched.set(root, shared);
    shared.users++;
    return () => {
      if (--shared.users) return;
      shared.stop();
      watched.delete(root);
    };
  });
}
