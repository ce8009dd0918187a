import { native } from '../core/dom/native.js';
import { isParsing } from '../core/element/lifetime.js';
import { dropEarlyRequest, startEarlyRequest } from '../core/http/early-request.js';

const TABLE_TAGS = ['x-data-table', 'x-extended-data-table', 'x-tree-table'];

/** Matches a table that will fetch its `src` as it stands. A server's rows are asked for with a query. */
const FETCHES_SRC = '[src]:not(:defined,[value],[custom-data-providing],[customdataproviding])';

/** A script may have set one of these properties before the table is defined, and so have chosen other rows. */
const SOURCES = ['src', 'value', 'dataProvider', 'customDataProviding'];

/** Whether an `x-ajax-settings` may add headers to the request. While the page is being parsed, one may yet follow. */
const mayNeedHeaders = (): boolean =>
  isParsing() ||
  [...native(document).querySelectorAll('x-ajax-settings')].some(
    (settings) => settings.hasAttribute('headers') || (settings as { headers?: unknown }).headers,
  );

/**
 * Uses the wait for the code of the tables in `root`: requests their data, and starts the browser's number formats.
 *
 * @param tags - The tags whose code is being fetched.
 * @param defined - Settles when those tags are defined.
 */
export function prepareTables(root: ParentNode, tags: string[], defined: Promise<unknown>): void {
  const tableTags = TABLE_TAGS.filter((tag) => tags.includes(tag));
  if (!tableTags.length) return;
  // A page's first number format loads the browser's locale data, which takes longer than drawing a page of rows.
  setTimeout(() => new Intl.NumberFormat().format(0));
  if (mayNeedHeaders()) return;
  const tables = native(root).querySelectorAll<Element & { updateComplete?: unknown }>(
    `:is(${tableTags})${FETCHES_SRC}`,
  );
  for (const table of tables) {
    const src = table.getAttribute('src');
    if (!src || src.includes('#{') || SOURCES.some((name) => name in table)) continue;
    startEarlyRequest(table, src);
    const drop = (): void => dropEarlyRequest(table);
    defined.then(() => table.updateComplete).then(drop, drop);
  }
}
