import { plainNumber } from './formats/number.js';

/** The numbers that are a whole number of steps from `base`. */
export interface Steps {
  base: number;
  step: number;
}

/** Reckons in whole units of the smallest decimal place, in which a tenth and two tenths make three tenths. */
function inUnits(numbers: readonly number[], reckon: (...units: bigint[]) => bigint): number {
  const split = numbers.map((each) => plainNumber(each).split('.'));
  const places = Math.max(...split.map(([, fraction = '']) => fraction.length));
  const units = split.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(places, '0')));
  return Number(`${reckon(...units)}e-${places}`);
}

const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b < 0n ? 1n : 0n);

/** The number `count` steps above `value`, or below it. From between two steps, the first ends on the next of them. */
export const stepFrom = (value: number, count: number, { base, step }: Steps): number =>
  inUnits([value, base, step], (at, from, size) => {
    const passed = count < 0 ? -floorDivide(from - at, size) : floorDivide(at - from, size);
    return from + (passed + BigInt(count)) * size;
  });

/** The step that is nearest to `value`. */
export const nearestStep = (value: number, { base, step }: Steps): number =>
  inUnits([value, base, step], (at, from, size) => from + floorDivide(2n * (at - from) + size, 2n * size) * size);
