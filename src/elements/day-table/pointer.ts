// Creates, moves and resizes events with a mouse, a pen or a finger.
import { CONTROLS, flatAncestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { MINUTE } from '../../data/instants.js';
import { preventTouchScroll, watchPress } from '../drag/press.js';
import type { DayTableController } from './controller.js';
import type { Draft, Entry } from './types.js';

interface Hit {
  element: HTMLElement;
  entry?: Entry;
  edge?: 'start' | 'end';
  /** The index of the column, if the hit is among the hours. */
  column?: number;
}

export class Pointer {
  readonly #controller: DayTableController;
  #cancel?: () => void;
  /** True if the current press closed the editor. It then does not create an event. */
  #closedEditor = false;

  constructor(controller: DayTableController) {
    this.#controller = controller;
    whileConnected(controller.host, () => () => this.#cancel?.());
  }

  readonly touchMove = { handleEvent: preventTouchScroll, passive: false };

  readonly click = (event: MouseEvent): void => {
    const controller = this.#controller;
    const { entry, column } = this.#hit(event) ?? {};
    if (entry) controller.activate(entry);
    else if (column !== undefined && controller.editable && !this.#closedEditor)
      controller.createAt(this.#timeAt(event.clientY), column);
  };

  readonly down = (down: PointerEvent): void => {
    const controller = this.#controller;
    const hit = this.#hit(down);
    this.#closedEditor = controller.editor.closedByPress;
    if (down.button !== 0 || !down.isPrimary) return;
    this.#cancel?.();
    controller.drop(false);
    if (hit?.column === undefined || controller.editor.session) return;
    if (hit.entry ? controller.canEdit(hit.entry) : controller.editable) this.#follow(down, hit);
  };

  /** Returns what a DOM event hit, or undefined for a link or a field from the template. */
  #hit(event: Event): Hit | undefined {
    const whole = event.composedPath();
    const path = whole.slice(0, whole.indexOf(event.currentTarget!)).filter((each) => each instanceof HTMLElement);
    if (!path[0] || path.some((each) => native(each).matches(CONTROLS) && !native(each).matches('.opener')))
      return undefined;
    const own = path.filter((each) => native(each).getRootNode() === this.#controller.host.renderRoot);
    const { key, edge, column } = Object.assign({}, ...own.map(({ dataset }) => dataset));
    return { element: path[0], entry: this.#controller.shown.get(key), edge, column: column && +column };
  }

  #timeAt(y: number): number {
    const { top, height } = this.#controller.find('.hours')!.getBoundingClientRect();
    return this.#controller.scale.atShare((y - top) / height);
  }

  /** Returns the nearest column that an event may move to: that of a resource, or its own. */
  #columnAt(x: number, own: number): number {
    const { host, resources } = this.#controller;
    const distances = [...host.renderRoot.querySelectorAll('[data-column]')].map((column, at) => {
      const { left, right } = column.getBoundingClientRect();
      return resources[at] || at === own ? Math.max(left - x, x - right) : Infinity;
    });
    return distances.indexOf(Math.min(...distances));
  }

  /** Returns the draft after the pointer has moved from one time to another. */
  #draftFor({ entry, edge, column = 0 }: Hit, from: number, to: number, x: number): Draft {
    const { scale, host } = this.#controller;
    if (!entry) return { ...scale.between(from, to), column };
    const draft = this.#controller.draftOf(entry);
    // A small vertical move is ignored, so that an event which is off the grid can change its column and keep its time.
    const still = Math.abs(to - from) < (host.minorTimeInterval * MINUTE) / 2;
    const target = scale.snap(entry[edge ?? 'start'] + to - from);
    const span = still ? {} : edge ? scale.resize(entry, edge, target) : scale.move(entry, target);
    return { ...draft, ...span, column: edge ? column : this.#columnAt(x, column) };
  }

  #follow(down: PointerEvent, hit: Hit): void {
    const controller = this.#controller;
    const from = this.#timeAt(down.clientY);
    this.#cancel = watchPress(down, [hit.element], {
      pathAt: () => flatAncestry(controller.find('.scroller')),
      start() {
        if (hit.entry) controller.find(`[data-key="${hit.entry.key}"] .opener`)?.focus({ preventScroll: true });
        return true;
      },
      move: (x, y, moved) =>
        controller.showDraft(this.#draftFor(hit, from, moved ? this.#timeAt(y) : from, moved ? x : down.clientX)),
      end: (dropped) => controller.drop(dropped),
    });
  }
}
