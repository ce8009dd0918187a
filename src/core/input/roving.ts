import { directionOf } from '../dom/direction.js';

/**
 * Returns the item that an arrow key, Home or End leads to from `current`, wrapping around at the ends. Left and Right
 * follow the writing direction. Returns undefined for any other key, or if a modifier is held.
 */
export function rove<Item>(
  event: KeyboardEvent,
  items: readonly Item[],
  current: Item | undefined,
  axis: 'horizontal' | 'vertical',
): Item | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (altKey || ctrlKey || metaKey || shiftKey) return undefined;
  if (key === 'Home' || key === 'End') return items.at(key === 'Home' ? 0 : -1);
  const step = axis === 'vertical' ? { ArrowDown: 1, ArrowUp: -1 }[key] : inlineStep(event);
  const at = items.indexOf(current as Item);
  if (!step) return undefined;
  return items.at(at < 0 ? Math.min(step, 0) : (at + step) % items.length);
}

/**
 * Returns 1 for the arrow key that points in the writing direction, -1 for the opposite one, and 0 for any other key.
 */
export const inlineStep = (event: KeyboardEvent): number =>
  (({ ArrowRight: 1, ArrowLeft: -1 })[event.key] ?? 0) * directionOf(event.currentTarget as Element);

/** Milliseconds after which a letter starts a new word. */
const PAUSE = 700;

/** Finds the item whose label starts with what the user is typing, whatever its case and accents. */
export class TypeAhead {
  #typed = '';
  #last = -Infinity;

  /** Returns true while the user is typing a word, in which case a space is part of that word. */
  isTyping({ timeStamp }: KeyboardEvent): boolean {
    return timeStamp - this.#last < PAUSE;
  }

  /**
   * Records a key press. Returns the text to search for, and whether the search starts after the current item. Returns
   * undefined if the key is not a character.
   */
  read(event: KeyboardEvent): [word: string, next: boolean] | undefined {
    const { key, altKey, ctrlKey, metaKey, isComposing } = event;
    if ([...key].length !== 1 || metaKey || ctrlKey !== altKey || isComposing) return undefined;
    this.#typed = (this.isTyping(event) ? this.#typed : '') + key;
    this.#last = event.timeStamp;
    // A single letter, even when repeated, cycles through the items that start with it.
    const single = new Set(this.#typed).size === 1;
    return [single ? key : this.#typed, single];
  }

  find<Item>(
    event: KeyboardEvent,
    items: readonly Item[],
    current: Item | undefined,
    labelOf: (item: Item) => string,
  ): Item | undefined {
    const [word, next] = this.read(event) ?? [];
    if (!word) return undefined;
    const from = Math.max(items.indexOf(current as Item) + Number(next), 0);
    const { compare } = new Intl.Collator(undefined, { sensitivity: 'base', usage: 'search' });
    return [...items.slice(from), ...items.slice(0, from)].find(
      (item) => !compare(labelOf(item).trim().slice(0, word.length), word),
    );
  }
}
