import { directionOf } from '../dom/dom.js';

/**
 * The item that an arrow key, Home or End leads to from `current`, going round at the ends. Left and Right follow the
 * writing direction. Any other key, or one with a modifier, gives nothing.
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

/** 1 for the arrow key that points along the line of text, -1 for the other, and 0 for any other key. */
export const inlineStep = (event: KeyboardEvent): number =>
  (({ ArrowRight: 1, ArrowLeft: -1 })[event.key] ?? 0) * directionOf(event.currentTarget as Element);

/** Milliseconds after which a letter starts a new word. */
const PAUSE = 700;

/** Finds the item whose label starts with what the user is typing, whatever its case and accents. */
export class TypeAhead {
  #typed = '';
  #last = -Infinity;

  /** Whether a word is being typed, so that a space is part of it. */
  isTyping({ timeStamp }: KeyboardEvent): boolean {
    return timeStamp - this.#last < PAUSE;
  }

  /** Takes a key. Gives the word to look for, and whether to start after the current item; or nothing, for no letter. */
  read(event: KeyboardEvent): [word: string, next: boolean] | undefined {
    const { key, altKey, ctrlKey, metaKey, isComposing } = event;
    if ([...key].length !== 1 || metaKey || ctrlKey !== altKey || isComposing) return undefined;
    this.#typed = (this.isTyping(event) ? this.#typed : '') + key;
    this.#last = event.timeStamp;
    // One letter, also when it is repeated, steps through the items that start with it.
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
