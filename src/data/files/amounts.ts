import { NO_VALUE, readColumn } from './column.js';
import { toNumber, UNIT, type Mark } from './numbers.js';

const withoutUnit = (text: string): string => text.trim().replace(UNIT, '').replace(/^\+/, '');

/**
 * Returns a function that gives the size of an amount such as `$1,200.00` or `1,5 %`, and any other value as it is.
 * Returns undefined unless the sample consists of such amounts.
 *
 * @param locale - Decides the decimal mark if the sample fits both.
 * @param numeric - Says that the values are meant as numbers, so that one amount in the sample is enough.
 */
export function amountReader(
  sample: readonly unknown[],
  locale: string,
  numeric: boolean,
): ((value: unknown) => unknown) | undefined {
  if (!sample.some((value) => typeof value === 'string')) return undefined;
  const given = sample.filter((value) => value != null && !(typeof value === 'string' && NO_VALUE.test(value)));
  const sizeOf = (text: string, mark: Mark): number => toNumber(withoutUnit(text), mark);
  const isAmount = (value: unknown): value is string =>
    typeof value === 'string' &&
    (numeric ? Number.isNaN(+value) : UNIT.test(value)) &&
    !(Number.isNaN(sizeOf(value, '.')) && Number.isNaN(sizeOf(value, ',')));
  if (!given.length || !(numeric ? given.some(isAmount) : given.every(isAmount))) return undefined;
  const amounts = given.filter(isAmount);
  // Those who put these signs before an amount write a decimal point.
  const hints = { locale: /^\W?[$£¥₹]/.test(amounts[0]!) ? 'en' : locale };
  const marks: Mark[] = readColumn(amounts.map(withoutUnit), hints).spelling === ',' ? [',', '.'] : ['.', ','];
  return (value) => {
    if (typeof value !== 'string') return value;
    const size = sizeOf(value, marks[0]!);
    const either = Number.isNaN(size) ? sizeOf(value, marks[1]!) : size;
    return Number.isNaN(either) ? value : either;
  };
}
