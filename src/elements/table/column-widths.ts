import type { Grid } from './grid.js';
import type { ColumnStyles } from './layout.js';

/** Whether the table is as wide as its columns add up to, and not as wide as its place. */
export const isWide = ({ plugins }: Grid): boolean => plugins.some((plugin) => Reflect.get(plugin, 'horizontal'));

/** Whether the widths alone decide, whatever the cells hold. That also spares the browser from measuring them. */
export const hasFixedWidths = ({ layout, paging, columns }: Grid): boolean =>
  !!layout.widths.size || (!!paging.viewport && (!!layout.held.size || columns.every(({ width }) => width)));

function fixedStyles(grid: Grid): ColumnStyles {
  const { columns, layout } = grid;
  const { widths, held } = layout;
  const pixels = columns.map(({ id }) => widths.get(id) ?? held.get(id));
  const total = pixels.reduce((sum: number, width) => sum + (width ?? 120), 0);
  const wide = isWide(grid);
  const exact = wide && !!widths.size;
  const least = Math.floor(wide ? total : Math.min(total, columns.length * 110));
  return {
    table: `table-layout:fixed;${exact ? `width:${total}px` : `min-width:${least}px`}`,
    columns: columns.map(({ id, width }, at) => {
      if (width && !widths.has(id)) return width;
      return pixels[at] ? (exact ? `${pixels[at]}px` : `${(pixels[at] / total) * 100}%`) : undefined;
    }),
  };
}

/** Has a table lay out its columns by their widths, once the user has set them or it draws only some of its rows. */
export function useColumnWidths(grid: Grid): void {
  grid.layout.fixedStyles ??= () => (hasFixedWidths(grid) ? fixedStyles(grid) : undefined);
}
