// Works out the numbers that store the order of rows. It changes as few of them as it can.

/** Whether each number is greater than the one before. A blank is NaN, and never is. */
const isIncreasing = (numbers: readonly number[]): boolean =>
  numbers.every((number, at) => number > (numbers[at - 1] ?? -Infinity));

/** Keeps each number that is greater than the one before it, and gives each other row the next whole number. */
export function madeIncreasing(numbers: readonly number[]): number[] {
  let last: number | undefined;
  return numbers.map((number) => {
    last = number > (last ?? -Infinity) ? number : Math.floor(last ?? 0) + 1;
    return last;
  });
}

/**
 * Returns the numbers of the rows, in their new order, after the row at `from` has moved to `to`. The rows between the
 * two trade their numbers, so gaps such as 10, 20, 30 stay.
 */
export function numbersAfterMove(numbers: readonly number[], from: number, to: number): number[] {
  if (isIncreasing(numbers)) return [...numbers];
  return madeIncreasing(numbers.toSpliced(from, 1).toSpliced(to, 0, numbers[from]!));
}
