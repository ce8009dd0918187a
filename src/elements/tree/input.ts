import { CONTROLS, listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { Keyboard } from './keyboard.js';
import type { Outline } from './outline.js';
import { rowAt, type NodeRow } from './row.js';

/** What keeps its clicks and keys to itself, inside a row. */
const OWN_INPUT = `${CONTROLS},[popover],dialog,x-tree`;

interface Hit {
  row: NodeRow;
  /** The row's place. */
  at: number;
  /** What the event passed on its way to the row. */
  inside: Element[];
}

/** Turns what the user does in the rows into toggles, selection and moves of the focus. */
export class Input {
  readonly #outline: Outline;
  readonly #keyboard: Keyboard;
  #stopToggleEvent?: () => void;

  constructor(outline: Outline) {
    const { tree } = (this.#outline = outline);
    this.#keyboard = new Keyboard(outline);
    whileConnected(tree, () => {
      const stops = [
        listen<MouseEvent>(tree, 'click', (event) => this.#click(event)),
        listen<MouseEvent>(tree, 'mousedown', (event) => this.#press(event)),
        listen<KeyboardEvent>(tree, 'keydown', (event) => this.#key(event)),
        listen(tree, 'focusin', (event) => this.#focus(event)),
      ];
      this.followToggleEvent();
      return () => [...stops, this.#stopToggleEvent].forEach((stop) => stop?.());
    });
  }

  /** Listens for what `toggle-node-event` names now. */
  followToggleEvent(): void {
    const { tree, toggleEvent, toggling } = this.#outline;
    const hear = (event: Event): void => {
      const hit = this.#hit(event);
      // One that does not bubble comes once for each element that it concerns.
      if (!hit || (!event.bubbles && hit.inside.length) || hit.inside.includes(hit.row.handle)) return;
      if (!hit.inside.some((each) => native(each).matches(OWN_INPUT))) toggling.toggle(hit.row.node!);
    };
    this.#stopToggleEvent?.();
    this.#stopToggleEvent = toggleEvent && tree.isConnected ? listen(tree, toggleEvent, hear, true) : undefined;
  }

  #hit(event: Event): Hit | undefined {
    const outline = this.#outline;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const end = path.findIndex((element) => rowAt(element)?.outline === outline);
    if (end < 0 || outline.disabled) return undefined;
    const row = rowAt(path[end]!)!;
    // The rows may be of data that has just been replaced.
    outline.flush();
    const at = outline.rows.indexOf(row.node!);
    return at < 0 ? undefined : { row, at, inside: path.slice(0, end) };
  }

  /** It draws nothing: the focus may be moving because the rows are being drawn. */
  #focus(event: Event): void {
    const outline = this.#outline;
    const row = event
      .composedPath()
      .map(rowAt)
      .find((each) => each?.outline === outline);
    if (row) outline.focus.take(outline.rows.indexOf(row.node!));
  }

  #click(event: MouseEvent): void {
    const outline = this.#outline;
    const { tree, selection, toggling } = outline;
    const hit = this.#hit(event);
    if (!hit) return;
    const { row, at, inside } = hit;
    const node = row.node!;
    const control = inside.some((each) => native(each).matches(OWN_INPUT));
    if (control && inside.includes(row.note)) {
      outline.focus.move(at);
      outline.retry(node);
    } else if (inside.includes(row.handle) && !node.leaf) toggling.toggle(node);
    else if (control || tree.selectionMode === 'none') return;
    else if (tree.selectionMode === 'single') selection.only(node);
    else if (event.shiftKey) selection.range(at, event.ctrlKey || event.metaKey);
    // A finger has no key to hold.
    else if (event.ctrlKey || event.metaKey || (event as PointerEvent).pointerType === 'touch') selection.flip(node);
    else selection.only(node);
  }

  /** A press with Shift, or a second one, is for the tree and would select text. */
  #press(event: MouseEvent): void {
    const hit = event.shiftKey || event.detail > 1 ? this.#hit(event) : undefined;
    if (!hit || hit.inside.some((each) => native(each).matches(OWN_INPUT))) return;
    event.preventDefault();
    hit.row.element.focus({ preventScroll: true });
  }

  #key(event: KeyboardEvent): void {
    const hit = event.defaultPrevented || event.isComposing ? undefined : this.#hit(event);
    if (!hit) return;
    // A link or a button has no use for the arrows, so they still lead through the tree.
    const free =
      event.key.startsWith('Arrow') &&
      native(hit.inside[0])?.matches('a,button') &&
      !hit.inside.slice(1).some((each) => native(each).matches(OWN_INPUT));
    if ((!hit.inside.length || free) && this.#keyboard.hear(event, hit.at)) event.preventDefault();
  }
}
