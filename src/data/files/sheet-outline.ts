// Finds the rows of a sheet that sum up others, by the sheet's outline.
import type { PausableWork } from '../slices.js';
import type { SheetLine, SheetOutline } from './sheet-lines.js';
import { TOTAL } from './suspicions.js';

const filledCount = ({ values }: SheetLine): number => values.filter((value) => value !== undefined).length;

const isCalledTotal = ({ values }: SheetLine): boolean =>
  TOTAL.test(String(values.find((value) => value !== undefined)));

/**
 * Whether the head of some rows lacks cells, or holds their sum or average. Otherwise it is a record itself, as a node
 * of a tree is, or the neighbour of rows that were grouped only to fold them away.
 */
function sumsUp(head: SheetLine, details: readonly SheetLine[]): boolean {
  const filled = filledCount(head);
  if (details.some((line) => filledCount(line) > filled)) return true;
  return head.values.some((value, column) => {
    if (typeof value !== 'number') return false;
    const numbers = details.map(({ values }) => values[column]).filter((each) => typeof each === 'number');
    const sum = numbers.reduce((total, each) => total + each, 0);
    return numbers.length > 0 && [sum, sum / numbers.length].some((result) => Math.abs(result - value) < 0.005);
  });
}

/** Returns the places of the lines that are summaries of groups, or totals that close a group or the sheet. */
export function* summariesOf(
  lines: readonly SheetLine[],
  { levels, summaryBelow }: SheetOutline,
): PausableWork<Set<number>> {
  const summaries = new Set<number>();
  if (!levels.size) return summaries;
  const levelAt = (at: number): number => (lines[at] ? (levels.get(lines[at].line) ?? 0) : -1);
  /** The places of the lines whose head has not come yet. The walk meets a head after its rows. */
  const waiting: number[] = [];
  for (let step = 0; step < lines.length; step++) {
    if (step % 256 === 0) yield;
    const at = summaryBelow ? step : lines.length - 1 - step;
    const line = lines[at]!;
    const level = levelAt(at);
    const details = waiting.splice(waiting.findLastIndex((each) => levelAt(each) <= level) + 1);
    const closes = levelAt(at - 1) > level || levelAt(at + 1) < level;
    const detailLines = details.map((each) => lines[each]!);
    if ((closes && isCalledTotal(line)) || details.some((each) => summaries.has(each)) || sumsUp(line, detailLines))
      summaries.add(at);
    waiting.push(at);
  }
  return summaries;
}
