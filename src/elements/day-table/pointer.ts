// Creating, moving and resizing by mouse, pen or finger.
import { consume, followDrag } from '../../core/drag.js';
import { whileConnected } from '../../core/lifetime.js';
import { watchLongPress } from '../../core/long-press.js';
import { CONTROLS, flatAncestry, listen } from '../../core/tree.js';
import { MINUTE } from '../../data/instants.js';
import { scrollAtEdges } from '../drag/edge-scroll.js';
import type { Board } from './board.js';
import type { Draft, Entry } from './types.js';

/** How far a press may stray, in pixels, and still be a click or a long press. */
const SLACK = { mouse: 4, touch: 10 };

interface Hit {
  element: HTMLElement;
  entry?: Entry;
  edge?: 'start' | 'end';
  /** Its column, if it is among the hours. */
  column?: number;
}

export class Pointer {
  readonly #board: Board;
  #stops: (() => void)[] = [];
  /** A finger drags, and so must not scroll. */
  #holding = false;
  /** The press closed the editor, and asks for no new event. */
  #spent = false;

  constructor(board: Board) {
    this.#board = board;
    whileConnected(board.host, () => () => this.#stop());
  }

  /** Browsers decide as a touch begins whether it can be kept from scrolling, so this listens beforehand. */
  readonly touchMove = {
    handleEvent: (event: Event): void => void (this.#holding && event.cancelable && event.preventDefault()),
    passive: false,
  };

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
    this.#stop();
    board.drop(false);
    if (hit?.column === undefined || board.editor.session) return;
    if (!(hit.entry ? board.canEdit(hit.entry) : board.editable)) return;
    const touch = down.pointerType === 'touch';
    if (!touch || getComputedStyle(hit.element).touchAction === 'none') return this.#follow(down, hit, false);
    // A finger rests first, so that it can still scroll. Android would open its menu at about the same moment.
    const quiet = listen(window, 'contextmenu', consume, true);
    this.#stops.push(
      quiet,
      ...['pointerup', 'pointercancel'].map((type) => listen(window, type, quiet, true)),
      watchLongPress(down, hit.element, () => this.#follow(down, hit, true)),
    );
  };

  #stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** What an event is on. Nothing, for a link or a field from the template. */
  #hit(event: Event): Hit | undefined {
    const whole = event.composedPath();
    const path = whole.slice(0, whole.indexOf(event.currentTarget!)).filter((each) => each instanceof HTMLElement);
    if (!path[0] || path.some((each) => each.matches(CONTROLS) && !each.matches('.opener'))) return undefined;
    const own = path.filter((each) => each.getRootNode() === this.#board.host.renderRoot);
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

  #follow(down: PointerEvent, hit: Hit, held: boolean): void {
    const board = this.#board;
    const from = this.#timeAt(down.clientY);
    const path = flatAncestry(board.find('.scroller'));
    let [time, moved] = [0, !held];
    const start = (): void => {
      this.#holding = down.pointerType === 'touch';
      time = performance.now();
      if (hit.entry) board.find(`[data-key="${hit.entry.key}"] .opener`)?.focus({ preventScroll: true });
    };
    if (held) start();
    const cancel = followDrag(down, {
      threshold: SLACK.mouse,
      begun: held,
      start,
      move: ({ x, y, dx, dy }) => {
        const now = performance.now();
        moved ||= Math.hypot(dx, dy) > SLACK.touch;
        if (moved) scrollAtEdges(path, x, y, Math.min(now - time, 50));
        time = now;
        board.sketch(this.#draftFor(hit, from, moved ? this.#timeAt(y) : from, moved ? x : down.clientX));
      },
      end: (dropped) => {
        this.#holding = false;
        board.drop(dropped);
      },
    });
    this.#stops.push(cancel);
  }
}
