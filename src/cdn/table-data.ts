import { native } from '../core/dom/native.js';
import { isParsing } from '../core/element/lifetime.js';
import { dropEarlyRequest, startEarlyRequest } from '../core/http/early-request.js';

/** The tables that will fetch their `src` as it stands. A server's rows are asked for with a query. */
const TABLES =
  ':is(x-data-table,x-extended-data-table,x-tree-table)[src]:not(:defined,[value],[custom-data-providing],[customdataproviding])';

/** A script may have set one of these properties before the table is defined, and so have chosen other rows. */
const SOURCES = ['src', 'value', 'dataProvider', 'customDataProviding'];

/** Whether an `x-ajax-settings` may add headers to the request. While the page is being parsed, one may yet follow. */
const mayNeedHeaders = (): boolean =>
  isParsing() ||
  [...native(document).querySelectorAll('x-ajax-settings')].some(
    (settings) => settings.hasAttribute('headers') || (settings as { headers?: unknown }).headers,
  );

/**
 * Requests the data of the tables in `root` whose code is being fetched.
 *
 * @param tags - The tags that are being fetched.
 * @param defined - Settles when those tags are defined.
 */
export function requestTableData(root: ParentNode, tags: string[], defined: Promise<unknown>): void {
  if (mayNeedHeaders()) return;
  for (const table of native(root).querySelectorAll<Element & { updateComplete?: unknown }>(TABLES)) {
    const src = table.getAttribute('src');
    if (!tags.includes(table.localName)) continue;
    if (!src || src.includes('#{') || SOURCES.some((name) => name in table)) continue;
    startEarlyRequest(table, src);
    const drop = (): void => dropEarlyRequest(table);
    defined.then(() => table.updateComplete).then(drop, drop);
  }
}
