import { CONTROLS, listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { watchTaps } from '../../core/input/tap.js';
import { Keyboard } from './keyboard.js';
import type { TreeController } from './tree-controller.js';
import { rowAt, type NodeRow } from './row.js';

/** Matches the elements inside a row that handle their own clicks and keys. */
const OWN_INPUT = `${CONTROLS},[popover],dialog,x-tree`;

interface Hit {
  row: NodeRow;
  /** The row's index. */
  at: number;
  /** The elements between the event's target and the row, starting with the target. */
  inside: Element[];
}

/** Turns the user's clicks and keys in the rows into toggles, selection and focus changes. */
export class Input {
  readonly #controller: TreeController;
  readonly #keyboard: Keyboard;
  readonly #isTap: (click: MouseEvent) => boolean;
  #stopToggleEvent?: () => void;

  constructor(controller: TreeController) {
    this.#controller = controller;
    const { tree } = controller;
    this.#keyboard = new Keyboard(controller);
    this.#isTap = watchTaps(tree);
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

  /** Listens for the event that `toggle-node-event` currently names. */
  followToggleEvent(): void {
    const { tree, toggleEvent, toggling } = this.#controller;
    const handleToggleEvent = (event: Event): void => {
      const hit = this.#hit(event);
      // An event that does not bubble fires separately for each element, so only the row's own counts.
      if (!hit || (!event.bubbles && hit.inside.length) || hit.inside.includes(hit.row.handle)) return;
      if (!hit.inside.some((each) => native(each).matches(OWN_INPUT))) toggling.toggle(hit.row.node!);
    };
    this.#stopToggleEvent?.();
    this.#stopToggleEvent =
      toggleEvent && tree.isConnected ? listen(tree, toggleEvent, handleToggleEvent, true) : undefined;
  }

  #hit(event: Event): Hit | undefined {
    const controller = this.#controller;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const end = path.findIndex((element) => rowAt(element)?.controller === controller);
    if (end < 0 || controller.disabled) return undefined;
    const row = rowAt(path[end]!)!;
    // The rows are brought up to date first, since their data may just have been replaced.
    controller.flush();
    const at = controller.rows.indexOf(row.node!);
    return at < 0 ? undefined : { row, at, inside: path.slice(0, end) };
  }

  /** Records the focused row without drawing, because the focus may be moving as the result of a draw. */
  #focus(event: Event): void {
    const controller = this.#controller;
    const row = event
      .composedPath()
      .map(rowAt)
      .find((each) => each?.controller === controller);
    if (row) controller.focus.take(controller.rows.indexOf(row.node!));
  }

  #click(event: MouseEvent): void {
    const controller = this.#controller;
    const { tree, selection, toggling } = controller;
    const hit = this.#hit(event);
    if (!hit) return;
    const { row, at, inside } = hit;
    const node = row.node!;
    const control = inside.some((each) => native(each).matches(OWN_INPUT));
    if (control && inside.includes(row.note)) {
      controller.focus.move(at);
      controller.retry(node);
    } else if (inside.includes(row.handle) && !node.leaf) toggling.toggle(node);
    else if (control || tree.selectionMode === 'none') return;
    else if (tree.selectionMode === 'single') selection.only(node);
    else if (event.shiftKey) selection.range(at, event.ctrlKey || event.metaKey);
    // A touch toggles the selection, since there is no modifier key to hold.
    else if (event.ctrlKey || event.metaKey || this.#isTap(event)) selection.toggle(node);
    else selection.only(node);
  }

  /** Keeps a press with Shift, or a double click, from selecting text. */
  #press(event: MouseEvent): void {
    const hit = event.shiftKey || event.detail > 1 ? this.#hit(event) : undefined;
    if (!hit || hit.inside.some((each) => native(each).matches(OWN_INPUT))) return;
    event.preventDefault();
    hit.row.element.focus({ preventScroll: true });
  }

  #key(event: KeyboardEvent): void {
    const hit = event.defaultPrevented || event.isComposing ? undefined : this.#hit(event);
    if (!hit) return;
    // A link or a button does not use the arrow keys, so they still navigate the tree.
    const free =
      event.key.startsWith('Arrow') &&
      native(hit.inside[0])?.matches('a,button') &&
      !hit.inside.slice(1).some((each) => native(each).matches(OWN_INPUT));
    if ((!hit.inside.length || free) && this.#keyboard.handleKeydown(event, hit.at)) event.preventDefault();
  }
}
