/** A valid email address, as the HTML standard defines it. */
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;

export const isEmail = (text: string): boolean => EMAIL.test(text.trim());

/**
 * Returns whether text is an absolute URL, as `<input type="url">` requires. The URL parser tolerates a space inside,
 * but the standard does not.
 */
export const isUrl = (text: string): boolean => !/\s/.test(text.trim()) && URL.canParse(text.trim());

/** Parses a number as a program writes it. Returns NaN for any other text. */
export const toNumber = (value: unknown): number =>
  /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(String(value)) ? Number(value) : NaN;

const DECIMAL = /^([-+]?)(\d*)\.?(\d*)$/;

/**
 * Compares two numbers. The comparison is exact if both are written in plain digits, even beyond the precision of a
 * double.
 */
export function compareNumbers(a: unknown, b: unknown): number {
  const parts = [a, b].map((each) => DECIMAL.exec(String(each).trim()));
  if (!parts[0] || !parts[1] || Number(a) !== Number(b)) return Math.sign(Number(a) - Number(b));
  const scale = Math.max(...parts.map((each) => each![3]!.length));
  const [x, y] = parts.map((each) => BigInt(`${each![1]}0${each![2]}${each![3]!.padEnd(scale, '0')}`));
  return Math.sign(Number(x! - y!));
}
