/**
 * The CDN's shared files. Each takes the modules named and all that they import, less what an earlier one took.
 * Few, larger files compress better than one for each module, and this way a page with only Ajax loads no table.
 */
export const CHUNKS = Object.entries({
  loader: /cdn\/(loader|hold-back)|core\/messages/,
  core: /elements\/(define|ajax\/ajax)\.ts/,
  table: /table\/(data-table|multiple-row-selection|selection-column|input-text-filter|row|paginator)\.ts/,
}).map(([name, test], at) => ({ name, test, priority: 9 - at }));
