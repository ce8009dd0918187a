import type { NumberFormat } from './number.js';

/**
 * Returns the two whole numbers that a text such as `12.000` may mean. Someone who wants 12 does not add three zeros, so
 * the mark is more likely another locale's group separator. A format that writes those zeros itself leaves no doubt.
 */
export function twoReadings(text: string, format: NumberFormat): [string, string] | undefined {
  const zeros = /(?<=(?<![\d.,])[1-9]\d{0,2})[.,]000(?![\d.,])/.exec(text)?.[0];
  if (!zeros) return undefined;
  const [small, large] = [text, text.replace(zeros, '000')].map((each) => format.parse(each));
  if (small === undefined || large === undefined || small === large) return undefined;
  return format.format(small).includes(zeros) ? undefined : [format.format(small), format.format(large)];
}
