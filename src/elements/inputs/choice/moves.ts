// Moves choices within a list, for the fields whose value has an order.
import { announce } from '../../../core/overlay/announce.js';
import { sameList } from '../../shared/same-list.js';
import type { Choice } from '../choices.js';
import type { MultiListbox } from './multi-listbox.js';
import { text } from './text.js';

export type Move = 'move-first' | 'move-up' | 'move-down' | 'move-last';

/** The keys that move items while Alt is held. */
const KEYS: Record<string, Move> = {
  Home: 'move-first',
  ArrowUp: 'move-up',
  ArrowDown: 'move-down',
  End: 'move-last',
};

export const valuesOf = (items: readonly Choice[]): string[] => items.map(({ value }) => value);

export function without(items: readonly Choice[], unwanted: readonly Choice[]): Choice[] {
  const gone = new Set(unwanted);
  return items.filter((item) => !gone.has(item));
}

/** Returns the list with each of `moving` one position up (-1) or down (1), as far as there is room. */
function shifted(items: readonly Choice[], moving: readonly Choice[], step: 1 | -1): Choice[] {
  const moves = new Set(moving);
  const list = step < 0 ? [...items] : [...items].reverse();
  for (let at = 1; at < list.length; at++) {
    if (moves.has(list[at]!) && !moves.has(list[at - 1]!)) [list[at - 1], list[at]] = [list[at]!, list[at - 1]!];
  }
  return step < 0 ? list : list.reverse();
}

/** Returns the list with `moving` together in the gap before the item at an index. */
export function movedTo(items: readonly Choice[], moving: readonly Choice[], gap: number): Choice[] {
  return [...without(items.slice(0, gap), moving), ...moving, ...without(items.slice(gap), moving)];
}

function moved(items: readonly Choice[], moving: readonly Choice[], move: Move): Choice[] {
  if (move === 'move-up' || move === 'move-down') return shifted(items, moving, move === 'move-up' ? -1 : 1);
  return movedTo(items, moving, move === 'move-first' ? 0 : items.length);
}

export interface ReorderHooks {
  items(): readonly Choice[];
  isLocked(): boolean;
  /** Sets the new order as the user's value. */
  enter(values: string[]): void;
}

/** Reorders the items of a listbox, keeps the moved ones in view, and announces where they went. */
export class Reorderer {
  constructor(
    private readonly host: Element,
    private readonly list: MultiListbox,
    private readonly hooks: ReorderHooks,
  ) {}

  /** Returns whether a move of the marked items would change the order. */
  canMove(move: Move): boolean {
    const items = this.hooks.items();
    return !sameList(items, moved(items, this.list.marked, move));
  }

  move(move: Move, moving = this.list.marked): void {
    const leading = moving.at(move === 'move-first' || move === 'move-up' ? 0 : -1);
    this.#apply(moved(this.hooks.items(), moving, move), moving, leading);
  }

  /** Puts items into the gap before the item at an index. */
  drop(moving: Choice[], gap: number): void {
    this.#apply(movedTo(this.hooks.items(), moving, gap), moving, moving[0]);
  }

  /** Returns whether the key was consumed. */
  handleKey({ key, altKey }: KeyboardEvent): boolean {
    const move = altKey && KEYS[key];
    if (move) this.move(move, this.list.targets);
    return !!move;
  }

  #apply(order: Choice[], moving: Choice[], leading?: Choice): void {
    const { host, hooks } = this;
    const [first, second] = moving;
    if (!first || hooks.isLocked() || sameList(order, hooks.items())) return;
    const place = [order.indexOf(first) + 1, order.length];
    this.list.goTo(leading ?? first);
    hooks.enter(valuesOf(order));
    announce(
      second
        ? text(host, 'lists.moved', moving.length, ...place)
        : text(host, 'lists.moved-one', first.label, ...place),
    );
  }
}
