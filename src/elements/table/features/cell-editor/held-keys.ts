import { listen } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { showNotice } from '../../../../core/overlay/notice.js';
import type { GridApi } from '../../api/grid-api.js';
import { historyKey } from './history.js';
import { text } from './text.js';
import { isCharacter, isComposing, repeatKey } from './typing.js';

const EDITING_KEYS = /^(Enter|Tab|Escape|Backspace|Delete|F2|Home|End|Arrow\w+)$/;

interface Queue {
  waits: Promise<boolean>[];
  keys: KeyboardEvent[];
}

/** Holds the keys that are pressed while the next cell is not ready, as when its row must be fetched, and then repeats them. */
export class HeldKeys {
  readonly stop: () => void;

  readonly #grid: GridApi;
  /** What the keys wait for, and the keys. It is absent while keys act at once. */
  #queue?: Queue | undefined;

  constructor(grid: GridApi) {
    this.#grid = grid;
    const stops = [
      listen<KeyboardEvent>(grid.view.element, 'keydown', (event) => this.#hold(event), true),
      listen(document, 'pointerdown', () => this.#queue && this.#dropKeys(this.#queue), true),
    ];
    this.stop = () => stops.forEach((stop) => stop());
  }

  /**
   * Holds the keys until `work` has ended. If it resolves to false, they are dropped, since they would change another cell.
   *
   * @param key - A key that has been pressed already, and must be repeated before the others.
   */
  until(work: Promise<boolean>, key?: KeyboardEvent): void {
    const queue = this.#queue ?? { waits: [], keys: [] };
    queue.waits.push(work);
    if (key) queue.keys.unshift(key);
    if (!this.#queue) void this.#run(queue);
  }

  async #run(queue: Queue): Promise<void> {
    this.#queue = queue;
    while (this.#queue === queue) {
      const work = queue.waits.shift();
      if (work) {
        if (!(await work.catch(reportError))) this.#dropKeys(queue);
      } else if (queue.keys.length) {
        repeatKey(queue.keys.shift()!);
        await this.#grid.table.updateComplete;
      } else this.#queue = undefined;
    }
  }

  /** The keys can no longer reach the cell that they were meant for. A notice gives the user their text back. */
  #dropKeys({ keys }: Queue): void {
    const { table } = this.#grid;
    const typed = keys.splice(0).map((event) => (isCharacter(event) ? event.key : ' '));
    const words = typed.join('').trim();
    if (words) showNotice(table, text(table, 'cell-editor.not-entered', words));
  }

  #hold(event: KeyboardEvent): void {
    const keys = this.#queue?.keys;
    if (!keys || !event.isTrusted || isComposing(event) || native(event.target as Element).closest('thead')) return;
    if (!isCharacter(event) && !EDITING_KEYS.test(event.key) && !historyKey(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A second Escape gives up, so that a server which does not answer cannot keep the keyboard.
    if (event.key === 'Escape' && keys.at(-1)?.key === 'Escape') this.#queue = undefined;
    // A key that is held down would pile up, and run on long after its release.
    else if (!event.repeat || isCharacter(event)) keys.push(event);
  }
}
