import { attr, callback } from '../../core/element/attributes.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/conversions.js';
import { bound, whole } from './coercions.js';
import { isPlainObject, itemsOf } from './items.js';
import { MAX_ITERATIONS, LoopError, tooMany } from './limits.js';
import { Loop } from './loop.js';
import type { ItemRenderer, LoopStatus } from './public-types.js';
import type { Drawing } from './rows.js';

/** Returns the first index and the number of iterations. If there are items, indexes outside them are skipped. */
function span(begin: number | null, end: number | null, step: number, length?: number): [number, number] {
  if (length === undefined) return end === null ? [0, 0] : [begin ?? 0, Math.floor((end - (begin ?? 0)) / step) + 1];
  const [near, far] = step > 0 ? [0, length - 1] : [length - 1, 0];
  const from = (begin ?? near) + Math.max(Math.ceil((near - (begin ?? near)) / step), 0) * step;
  return [from, Math.floor(Math.min(((end ?? far) - from) / step, (far - from) / step)) + 1];
}

/**
 * Stamps its `<template>` for each item, for a range of the items, or for a range of numbers. It has no box of its own.
 */
export class ForEach extends Loop {
  static override tag = 'x-for-each';

  /**
   * The items: an array or another iterable, as a property, as JSON or as an expression. A map or a plain object gives
   * `{ key, value }`. Without it, the loop counts from `begin` to `end`.
   */
  @attr.data() items?: string | Iterable<unknown> | Readonly<Record<string, unknown>>;

  /** The name of a variable with `current`, `index`, `count`, `first`, `last`, `begin`, `end` and `step`. */
  @attr.string() varStatus?: string;

  /** The first index, from 0. By default the first item's or, with a negative step, the last one's. */
  @attr.custom(bound, { evaluated: true }) begin?: number | string;

  /** The last index, which is included. By default the last item's or, with a negative step, 0. */
  @attr.custom(bound, { evaluated: true }) end?: number | string;

  /** What each iteration adds to the index. The default is 1. A negative step goes backwards. */
  @attr.custom(bound, { evaluated: true }) step?: number | string;

  /** A function that renders an item instead of the template. It returns text, a node or a Lit template. */
  @callback() renderer?: ItemRenderer<LoopStatus>;

  protected plan(): Drawing {
    const [begin, end, step] = [this.#bound('begin'), this.#bound('end'), this.#bound('step')];
    const items = this.#items();
    if (step === 0) throw new LoopError('a step of 0 would never reach the end. Use 1 or more, or -1 or less.');
    if (!items && this.begin !== undefined && this.end === undefined)
      throw new LoopError('it has a begin, but neither items nor an end. Give it one of them.');
    const [from, length] = span(begin, end, step ?? 1, items?.length);
    if (length > MAX_ITERATIONS)
      throw tooMany(length.toLocaleString('en'), 'Narrow begin and end, or page an x-repeat.');
    const loopItems = Array.from({ length }, (_, at) => {
      const index = from + at * (step ?? 1);
      const current = items ? items[index] : null;
      const status: LoopStatus = {
        current,
        index,
        count: at + 1,
        first: !at,
        last: at === length - 1,
        begin,
        end,
        step,
      };
      return { item: current, index, status };
    });
    return this.drawingOf([{ content: this.contentOf(this.renderer) }], loopItems, { status: this.varStatus });
  }

  #items(): readonly unknown[] | undefined {
    if (this.items === undefined) return undefined;
    const value = dataOf(this, 'items', this.items);
    const isMap = isPlainObject(value) && !(Symbol.iterator in value) && !Array.isArray(value.rows);
    return itemsOf(isMap ? new Map(Object.entries(value)) : value);
  }

  #bound(name: 'begin' | 'end' | 'step'): number | null {
    const value = dataOf(this, name, this[name]);
    const read = value == null ? null : (whole.read(value) as number | undefined);
    if (read === undefined) throw new LoopError(`${name} gives "${toText(value)}", which is not a whole number.`);
    return read;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-for-each': ForEach;
  }
}
