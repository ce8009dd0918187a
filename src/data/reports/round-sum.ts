/** A double holds this many decimal digits without loss. */
const DIGITS = 15;

/**
 * Removes the error that binary fractions leave in a sum of decimals, so that 0.1 + 0.2 gives 0.3. The sum must have
 * been added with compensation, as SQLite does, so that its error does not grow with the number of values.
 *
 * @param magnitude - The sum of the values' sizes. The error is below its fifteenth digit.
 */
export function roundSum(sum: number, magnitude: number): number {
  const decimals = DIGITS - Math.ceil(Math.log10(magnitude));
  // Adding 0 turns -0 into 0.
  return decimals >= 0 && decimals <= 100 ? Number(sum.toFixed(decimals)) + 0 : sum;
}
