import { listen } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { showNotice } from '../../../../core/overlay/notice.js';
import type { GridApi } from '../../api/grid-api.js';
import { historyKey } from './history.js';
import { text } from './text.js';
import { isCharacter, isComposing, repeatKey } from './typing.js';

const EDITING_KEYS = /^(Enter|Tab|Escape|Backspace|Delete|F2|Home|End|Arrow\w+)$/;
/** The keys that end a refusal. The arrows are not among them, because people commit values with those. */
const LEAVING_KEYS = /^(Escape|Home|End|Page\w+)$/;

const typedIn = (keys: KeyboardEvent[]): string =>
  keys
    .map((event) => (isCharacter(event) ? event.key : ' '))
    .join('')
    .trim();

interface Queue {
  waits: Promise<boolean>[];
  keys: KeyboardEvent[];
}

/** Keys that went nowhere, because the cell that they were meant for was not reached. */
interface Refusal {
  /** Why the cell was not reached, if the table does not show that. */
  reason?: string | undefined;
  keys: KeyboardEvent[];
}

/**
 * Holds the keys that are pressed while the next cell is not ready, as when its row must be fetched, and then repeats
 * them. If that cell is not reached, it refuses them until the user has chosen a cell, and shows their text in a notice.
 */
export class HeldKeys {
  readonly stop: () => void;

  readonly #grid: GridApi;
  /** What the keys wait for, and the keys. It is absent while keys act at once. */
  #queue?: Queue | undefined;
  #refusal?: Refusal | undefined;

  constructor(grid: GridApi) {
    this.#grid = grid;
    const { element } = grid.view;
    const stops = [
      listen<KeyboardEvent>(element, 'keydown', (event) => this.#onKey(event), true),
      listen(document, 'pointerdown', () => this.#release(), true),
      listen<FocusEvent>(element, 'focusout', ({ relatedTarget }) => {
        if (relatedTarget && !element.contains(relatedTarget as Node)) this.#release();
      }),
    ];
    this.stop = () => {
      this.#release();
      for (const stop of stops) stop();
    };
  }

  /**
   * Holds the keys until `work` has ended. If it resolves to false, they are refused.
   *
   * @param key - A key that has been pressed already, and must be repeated before the others.
   */
  until(work: Promise<boolean>, key?: KeyboardEvent): void {
    const queue = this.#queue ?? { waits: [], keys: [] };
    queue.waits.push(work);
    if (key) queue.keys.unshift(key);
    if (!this.#queue) void this.#run(queue);
  }

  /** Refuses the held keys and those that follow, since they would change a cell that the user does not expect. */
  refuse(reason?: string): void {
    this.#refusal = { reason, keys: this.#queue?.keys ?? [] };
    this.#queue = undefined;
    if (reason || typedIn(this.#refusal.keys)) this.#tell(this.#refusal);
  }

  async #run(queue: Queue): Promise<void> {
    this.#queue = queue;
    while (this.#queue === queue) {
      const work = queue.waits.shift();
      if (work) {
        if (!(await work.catch(reportError)) && this.#queue === queue) this.refuse();
      } else if (queue.keys.length) {
        repeatKey(queue.keys.shift()!);
        await this.#grid.table.updateComplete;
      } else this.#queue = undefined;
    }
  }

  /** Lets keys act at once again, because the user has turned to something else. */
  #release(): void {
    const keys = this.#queue?.keys ?? [];
    this.#queue = undefined;
    this.#refusal = undefined;
    if (typedIn(keys)) this.#tell({ keys });
  }

  /** Gives the user their text back. The notice has a key, because a save would remove one without. */
  #tell({ reason, keys }: Refusal): void {
    const { table } = this.#grid;
    const typed = typedIn(keys);
    const sentences = [
      reason,
      this.#refusal && text(table, 'cell-editor.go-on'),
      typed && text(table, 'cell-editor.not-entered', typed),
    ];
    showNotice(table, sentences.filter(Boolean).join(' '), { key: 'cell-editor', info: !typed });
  }

  #onKey(event: KeyboardEvent): void {
    if (!event.isTrusted || isComposing(event) || native(event.target as Element).closest('thead')) return;
    if (this.#refusal) this.#refuseKey(event, this.#refusal);
    else if (this.#queue) this.#hold(event, this.#queue);
  }

  #hold(event: KeyboardEvent, { keys }: Queue): void {
    if (!isCharacter(event) && !EDITING_KEYS.test(event.key) && !historyKey(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A second Escape gives up, so that a server which does not answer cannot keep the keyboard.
    if (event.key === 'Escape' && keys.at(-1)?.key === 'Escape') this.#release();
    // A key that is held down would pile up, and run on long after its release.
    else if (!event.repeat || isCharacter(event)) keys.push(event);
  }

  #refuseKey(event: KeyboardEvent, refusal: Refusal): void {
    const target = event.target as Element;
    const isOnCell = target === this.#grid.view.scroller || native(target).matches('td');
    if (!isOnCell || LEAVING_KEYS.test(event.key) || historyKey(event)) return this.#release();
    if (!isCharacter(event) && !EDITING_KEYS.test(event.key)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    refusal.keys.push(event);
    this.#tell(refusal);
  }
}
