import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/**
 * The CDN's shared files. Each takes the modules named and all that they import, less what an earlier one took.
 * Few, larger files compress better than one for each module, and this way a page with only Ajax loads no table.
 */
export const CHUNKS = Object.entries({
  loader: /cdn\/(loader|hold-back)|core\/i18n\/messages/,
  core: /(cdn\/core|elements\/(define|ajax\/(ajax|optimistic-state))|src\/core\/\w+\/(expression\/interpolate|bindings|children|length|live|form-value|pager|spinner|template)|src\/data\/(values|files\/read))\.ts/,
  data: /src\/(data\/(slices|field-names|iteration-status|tree\/wire|rows\/(row-key-set|query-codec)|files\/(json|column|dataset|decode))|elements\/shared\/(markup-of|same-list|row-class|table-reader|fetch-rows)|core\/dom\/scroll-box|core\/styles\/native-select)\.ts/,
  table:
    /cdn\/table\.ts|elements\/table\/.*\/(data-table|column|multiple-row-selection|selection-column|input-text-filter|row|paginator)\.ts/,
}).map(([name, test], at) => ({ name, test, priority: 9 - at }));

/**
 * Names the folder of one build's files, so that they can be cached for good. A hash for each file would not compress.
 */
export function sourceHash(): string {
  const sources = ['src', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((path) =>
      path.endsWith('.ts') ? `${folder}/${path}` : [],
    ),
  );
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 8);
}
