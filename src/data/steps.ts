import { plainNumber } from './formats/number.js';

/** The numbers that are a whole number of steps from `base`. */
export interface Steps {
  base: number;
  step: number;
}

/** Calculates in whole units of the smallest decimal place, so that 0.1 + 0.2 is exactly 0.3. */
function inUnits(numbers: readonly number[], calculate: (...units: bigint[]) => bigint): number {
  const split = numbers.map((each) => plainNumber(each).split('.'));
  const places = Math.max(...split.map(([, fraction = '']) => fraction.length));
  const units = split.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(places, '0')));
  return Number(`${calculate(...units)}e-${places}`);
}

const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b < 0n ? 1n : 0n);

/**
 * Returns the number `count` steps above or below `value`. If `value` is between two steps, the first step ends on the
 * nearer one in that direction.
 */
export const stepFrom = (value: number, count: number, { base, step }: Steps): number =>
  inUnits([value, base, step], (at, from, size) => {
    const passed = count < 0 ? -floorDivide(from - at, size) : floorDivide(at - from, size);
    return from + (passed + BigInt(count)) * size;
  });

/** Returns the step that is nearest to `value`. */
export const nearestStep = (value: number, { base, step }: Steps): number =>
  inUnits([value, base, step], (at, from, size) => from + floorDivide(2n * (at - from) + size, 2n * size) * size);
