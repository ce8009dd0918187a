// The functions that sum up a column. Each skips blank values.
import { collatorOf } from '../rows/sort.js';
import { isBlank, toOrdinal, toPlainText, type Field } from '../values.js';
import { comparableValue } from './group-value.js';
import type { SummaryFunction, SummaryName } from './report-query.js';
import { roundSum } from './round-sum.js';

/** Works out one column's summary for many sets of rows at once. Each set has a slot, which is a number. */
export interface Accumulator {
  /** Takes a row's value. `slots` lists the sets that the row is in, the innermost first. */
  add(value: unknown, slots: readonly number[], row: unknown): void;
  /**
   * An accumulator that adds only to the innermost set passes that set on to the others here. It is called for each
   * slot after the last row, and for a set before those within it.
   */
  rollUp?(slots: readonly number[]): void;
  /**
   * Replaces a value that has been added and rolled up. Returns false if the result cannot be told without the other
   * values, which leaves the accumulator unfit for use.
   */
  replace?(old: unknown, value: unknown, slots: readonly number[]): boolean;
  result(slot: number): unknown;
}

/** Taking away a value that is this many times greater than the rest of a sum would cost the rest its last digits. */
const MAX_DOMINANCE = 1000;

/** Adds with Neumaier's compensation, so that the error does not grow with the number of rows. */
function summing(size: number, isMean: boolean): Accumulator {
  const [sums, errors, magnitudes] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const counts = new Uint32Array(size);
  const addTo = (slot: number, number: number): void => {
    const old = sums[slot]!;
    const sum = old + number;
    errors[slot]! += Math.abs(old) >= Math.abs(number) ? old - sum + number : number - sum + old;
    sums[slot] = sum;
  };
  return {
    add(value, slots) {
      const number = typeof value === 'number' ? value : toOrdinal(value, 'number');
      if (Number.isNaN(number)) return;
      const slot = slots[0]!;
      addTo(slot, number);
      magnitudes[slot]! += Math.abs(number);
      counts[slot]!++;
    },
    rollUp(slots) {
      const own = slots[0]!;
      for (const slot of counts[own] ? slots.slice(1) : []) {
        addTo(slot, sums[own]!);
        errors[slot]! += errors[own]!;
        magnitudes[slot]! += magnitudes[own]!;
        counts[slot]! += counts[own]!;
      }
    },
    replace(old, value, slots) {
      const [taken, given] = [toOrdinal(old, 'number'), toOrdinal(value, 'number')];
      return slots.every((slot) => {
        if (!Number.isNaN(given)) {
          addTo(slot, given);
          magnitudes[slot]! += Math.abs(given);
          counts[slot]!++;
        }
        if (Number.isNaN(taken)) return true;
        addTo(slot, -taken);
        magnitudes[slot]! -= Math.abs(taken);
        counts[slot]!--;
        return Math.abs(taken) <= MAX_DOMINANCE * magnitudes[slot]!;
      });
    },
    result(slot) {
      if (!counts[slot]) return null;
      // An infinite sum has no error to correct.
      const sum = roundSum(sums[slot]! + (errors[slot] || 0), magnitudes[slot]!);
      return isMean ? sum / counts[slot] : sum;
    },
  };
}

function counting(size: number): Accumulator {
  const counts = new Uint32Array(size);
  return {
    add(value, slots) {
      if (!isBlank(value)) for (const slot of slots) counts[slot]!++;
    },
    replace(old, value, slots) {
      for (const slot of slots) counts[slot]! += Number(isBlank(old)) - Number(isBlank(value));
      return true;
    },
    result: (slot) => counts[slot],
  };
}

function countingDistinct(field: Field, size: number): Accumulator {
  const comparable = comparableValue(field);
  const seen = new Array<Set<unknown> | undefined>(size);
  return {
    add(value, slots) {
      const key = comparable(value);
      if (key !== null) for (const slot of slots) (seen[slot] ??= new Set()).add(key);
    },
    result: (slot) => seen[slot]?.size ?? 0,
  };
}

/** @param sign - With 1 it finds the greatest value, and with -1 the least. */
function extremeText(size: number, sign: number, locale: string): Accumulator {
  const { compare } = collatorOf(locale);
  const best = new Array<string | undefined>(size);
  return {
    add(value, slots) {
      if (isBlank(value)) return;
      const text = toPlainText(value);
      for (const slot of slots) if (best[slot] === undefined || sign * compare(text, best[slot]) > 0) best[slot] = text;
    },
    result: (slot) => best[slot] ?? null,
  };
}

/** A date stays as the row has it, so that a day does not become an instant. */
function extremeOrdinal({ type }: Field, size: number, sign: number): Accumulator {
  const ordinals = new Float64Array(size).fill(-Infinity);
  const best = new Array<unknown>(size);
  const add = (value: unknown, slots: readonly number[]): void => {
    const ordinal = toOrdinal(value, type);
    for (const slot of slots) {
      if (!(sign * ordinal > ordinals[slot]!)) continue;
      ordinals[slot] = sign * ordinal;
      best[slot] = type === 'number' ? ordinal : value;
    }
  };
  return {
    add,
    replace(old, value, slots) {
      add(value, slots);
      return slots.every((slot) => sign * toOrdinal(old, type) !== ordinals[slot]);
    },
    result: (slot) => best[slot] ?? null,
  };
}

/** The author's function runs only for the sets whose result is asked for. */
function calling(summarize: SummaryFunction, size: number): Accumulator {
  const sets = new Array<[values: unknown[], rows: unknown[]] | undefined>(size);
  return {
    add(value, slots, row) {
      if (isBlank(value)) return;
      for (const slot of slots) {
        const [values, rows] = (sets[slot] ??= [[], []]);
        values.push(value);
        rows.push(row);
      }
    },
    result(slot) {
      const [values, rows] = sets[slot] ?? [[], []];
      // The function gets copies, because a median would sort them in place.
      return summarize([...values] as never[], [...rows] as never[]);
    },
  };
}

/** @param size - The number of slots. */
export function createAccumulator(
  summary: SummaryName | SummaryFunction,
  field: Field,
  size: number,
  locale: string,
): Accumulator {
  if (typeof summary === 'function') return calling(summary, size);
  if (summary === 'sum' || summary === 'avg') return summing(size, summary === 'avg');
  if (summary === 'count') return counting(size);
  if (summary === 'count-distinct') return countingDistinct(field, size);
  const sign = summary === 'max' ? 1 : -1;
  return field.type === 'text' ? extremeText(size, sign, locale) : extremeOrdinal(field, size, sign);
}
