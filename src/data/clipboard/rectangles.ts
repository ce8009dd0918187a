/** A rectangle of cells. Its ends are included. */
export interface Rectangle {
  readonly top: number;
  readonly bottom: number;
  readonly columnIds: readonly string[];
}

export const heightOf = ({ top, bottom }: Rectangle): number => bottom - top + 1;

export const areaOf = (rectangles: readonly Rectangle[]): number =>
  rectangles.reduce((sum, each) => sum + heightOf(each) * each.columnIds.length, 0);

/**
 * Returns the same cells as rectangles that share no row, from the top down, so that each cell is in only one.
 *
 * @param order - The ids of all columns, in the order that the result is to have.
 */
export function bandsOf(rectangles: readonly Rectangle[], order: readonly string[]): Rectangle[] {
  const cuts = [...new Set(rectangles.flatMap(({ top, bottom }) => [top, bottom + 1]))].sort((a, b) => a - b);
  return cuts.flatMap((top, at) => {
    const ids = new Set(rectangles.flatMap((each) => (each.top <= top && top <= each.bottom ? each.columnIds : [])));
    return ids.size ? { top, bottom: cuts[at + 1]! - 1, columnIds: order.filter((id) => ids.has(id)) } : [];
  });
}
