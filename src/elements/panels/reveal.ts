import type { ReactiveElement } from 'lit';
import { ancestry, listen, rootOf } from '../../core/dom/dom.js';
import { whileConnected } from '../../core/element/lifetime.js';

const openers = new WeakMap<Node, (field: Element) => void>();
/** The shared listeners of each document or shadow root, with the number of elements that use them. */
const watched = new WeakMap<Node, { users: number; stop(): void }>();

/** A script that checks validity during one of these events is reacting to the user's typing, and is not submitting. */
const EDITING = ['input', 'change', 'keyup', 'focusout'];

function watch(root: Node): () => void {
  let editing: Event | undefined;
  /** The first invalid field. The browser fires `invalid` on all of them in one go, and then focuses the first. */
  let first: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const invalid = (event: Event): void => {
    const field = event.target as Element;
    const around = ancestry(field).flatMap((node) => openers.get(node) ?? []);
    // A `CustomEvent` named `invalid` comes from a validator, and does not mean that a submit failed.
    if (editing?.eventPhase || event instanceof CustomEvent) return;
    if (first && first.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING) {
      // Cancelling keeps the browser from logging that this hidden field is not focusable.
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
    // Firefox fires the click for Space while the `keyup` is still being dispatched.
    listen(root, 'click', () => (editing = undefined), true),
    ...EDITING.map((type) =>
      listen(
        root,
        type,
        (event) => {
          if (!editing?.eventPhase) editing = event;
        },
        true,
      ),
    ),
  ];
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}

/**
 * Calls `open` when the first invalid field of a submit is inside `host`. `open` must make the field visible before it
 * returns.
 */
export function revealInvalid(host: ReactiveElement, open: (field: Element) => void): void {
  openers.set(host, open);
  whileConnected(host, () => {
    const root = rootOf(host);
    const shared = watched.get(root) ?? { users: 0, stop: watch(root) };
    watched.set(root, shared);
    shared.users++;
    return () => {
      shared.users--;
      if (shared.users) return;
      shared.stop();
      watched.delete(root);
    };
  });
}
