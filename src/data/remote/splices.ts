// The arithmetic of a server's list in which some rows are left out, and others put in.

export interface KeyedRow {
  readonly key: string;
  readonly data: unknown;
}

/** Shows other rows at one index of the server's list. */
export interface Splice {
  readonly index: number;
  /** 1 if they replace the server's row, and 0 if they go before it. */
  readonly drops: 0 | 1;
  readonly rows: readonly KeyedRow[];
}

export const inListOrder = (a: Splice, b: Splice): number => a.index - b.index || a.drops - b.drops;

/** Returns how many rows longer the splices make a list. */
export const growthBy = (splices: readonly Splice[]): number =>
  splices.reduce((sum, { rows, drops }) => sum + rows.length - drops, 0);

/** Finds what stands at a position: the server's index, the next splice, and the number of its rows that come before. */
export function seek(splices: readonly Splice[], position: number): { index: number; next: number; skip: number } {
  let shift = 0;
  for (const [next, { index, drops, rows }] of splices.entries()) {
    const skip = position - index - shift;
    if (skip < 0) return { index: position - shift, next, skip: 0 };
    if (skip < rows.length) return { index, next, skip };
    shift += rows.length - drops;
  }
  return { index: position - shift, next: splices.length, skip: 0 };
}

/** Returns the range of the server's rows that a range of positions needs. It is never empty. */
export function serverRange(splices: readonly Splice[], start: number, size: number): [from: number, size: number] {
  const from = seek(splices, start).index;
  return [from, seek(splices, start + Math.max(size, 1) - 1).index + 1 - from];
}

/** Returns the rows of a range of positions. It ends at the first row for which `rowAt` has nothing. */
export function splicedRows(
  splices: readonly Splice[],
  start: number,
  size: number,
  rowAt: (index: number) => { data: unknown } | undefined,
): unknown[] {
  const rows: unknown[] = [];
  let { index, next, skip } = seek(splices, start);
  while (rows.length < size) {
    const splice = splices[next];
    if (splice?.index === index) {
      for (const { data } of splice.rows.slice(skip, skip + size - rows.length)) rows.push(data);
      index += splice.drops;
      next++;
      skip = 0;
      continue;
    }
    const row = rowAt(index++);
    if (!row) break;
    rows.push(row.data);
  }
  return rows;
}

/** Returns the position of the row with a key, or -1. `index` is that of the server's row, if the list has one. */
export function splicedPosition(splices: readonly Splice[], key: string, index?: number): number {
  let shift = 0;
  let own = index ?? -1;
  for (const splice of splices) {
    const at = splice.rows.findIndex((row) => row.key === key);
    if (at >= 0) return splice.index + shift + at;
    shift += splice.rows.length - splice.drops;
    if (own < 0 || splice.index > index!) continue;
    own = splice.drops && splice.index === index ? -1 : index! + shift;
  }
  return own;
}
