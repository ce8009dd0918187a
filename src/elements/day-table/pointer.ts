// Creating, moving and resizing by mouse, pen or finger.
import { CONTROLS, flatAncestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { MINUTE } from '../../data/instants.js';
import { holdPage, watchPress } from '../drag/press.js';
import type { Board } from './board.js';
import type { Draft, Entry } from './types.js';

interface Hit {
  element: HTMLElement;
  entry?: Entry;
  edge?: 'start' | 'end';
  /** Its column, if it is among the hours. */
  column?: number;
}

export class Pointer {
  readonly #board: Board;
  #cancel?: () => void;
  /** The press closed the editor, and asks for no new event. */
  #spent = false;

  constructor(board: Board) {
    this.#board = board;
    whileConnected(board.host, () => () => this.#cancel?.());
  }

  readonly touchMove = { handleEvent: holdPage, passive: false };

  readonly click = (event: MouseEvent): void => {
    const board = this.#board;
    const { entry, column } = this.#hit(event) ?? {};
    if (entry) board.activate(entry);
    else if (column !== undefined && board.editable && !this.#spent)
      board.createAt(this.#timeAt(event.clientY), column);
  };

  readonly down = (down: PointerEvent): void => {
    const board = this.#board;
    const hit = this.#hit(down);
    this.#spent = board.editor.closedByPress;
    if (down.button !== 0 || !down.isPrimary) return;
    this.#cancel?.();
    board.drop(false);
    if (hit?.column === undefined || board.editor.session) return;
    if (hit.entry ? board.canEdit(hit.entry) : board.editable) this.#follow(down, hit);
  };

  /** What an event is on. Nothing, for a link or a field from the template. */
  #hit(event: Event): Hit | undefined {
    const whole = event.composedPath();
    const path = whole.slice(0, whole.indexOf(event.currentTarget!)).filter((each) => each instanceof HTMLElement);
    if (!path[0] || path.some((each) => native(each).matches(CONTROLS) && !native(each).matches('.opener')))
      return undefined;
    const own = path.filter((each) => native(each).getRootNode() === this.#board.host.renderRoot);
    const { key, edge, column } = Object.assign({}, ...own.map(({ dataset }) => dataset));
    return { element: path[0], entry: this.#board.shown.get(key), edge, column: column && +column };
  }

  #timeAt(y: number): number {
    const { top, height } = this.#board.find('.hours')!.getBoundingClientRect();
    return this.#board.scale.atShare((y - top) / height);
  }

  /** The nearest column that an event may go to: that of a resource, or its own. */
  #columnAt(x: number, own: number): number {
    const { host, resources } = this.#board;
    const distances = [...host.renderRoot.querySelectorAll('[data-column]')].map((column, at) => {
      const { left, right } = column.getBoundingClientRect();
      return resources[at] || at === own ? Math.max(left - x, x - right) : Infinity;
    });
    return distances.indexOf(Math.min(...distances));
  }

  /** Where the event is once the pointer has gone from one time to another. */
  #draftFor({ entry, edge, column = 0 }: Hit, from: number, to: number, x: number): Draft {
    const { scale, host } = this.#board;
    if (!entry) return { ...scale.between(from, to), column };
    const draft = this.#board.draftOf(entry);
    // So that an event which is off the grid can change its column and keep its time.
    const still = Math.abs(to - from) < (host.minorTimeInterval * MINUTE) / 2;
    const target = scale.snap(entry[edge ?? 'start'] + to - from);
    const span = still ? {} : edge ? scale.resize(entry, edge, target) : scale.move(entry, target);
    return { ...draft, ...span, column: edge ? column : this.#columnAt(x, column) };
  }

  #follow(down: PointerEvent, hit: Hit): void {
    const board = this.#board;
    const from = this.#timeAt(down.clientY);
    this.#cancel = watchPress(down, [hit.element], {
      pathAt: () => flatAncestry(board.find('.scroller')),
      start() {
        if (hit.entry) board.find(`[data-key="${hit.entry.key}"] .opener`)?.focus({ preventScroll: true });
        return true;
      },
      move: (x, y, moved) =>
        board.sketch(this.#draftFor(hit, from, moved ? this.#timeAt(y) : from, moved ? x : down.clientX)),
      end: (dropped) => board.drop(dropped),
    });
  }
}
