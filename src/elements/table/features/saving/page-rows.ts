import { parseHtml } from '../../../../ajax/markup.js';
import { native } from '../../../../core/dom/native.js';
import { watchedFetch } from '../../../../core/http/fetch-data.js';
import { jsonScriptOf } from '../../../shared/value.js';

/** The longest wait for the page, in milliseconds. A further save waits for it. */
const TIMEOUT = 10_000;

const actionAround = (table: Element): string | null | undefined =>
  native(table.closest('form'))?.getAttribute('action');

/**
 * Gives a table whose rows are in the page those that the server would render now. It leaves the table as it is if the
 * page cannot be fetched, or lacks a table of that id in a form with the same address.
 */
export async function renewInlineRows(table: Element): Promise<void> {
  const before = jsonScriptOf(table)?.textContent;
  if (!table.id || before === undefined) return;
  const init: RequestInit = {
    cache: 'no-store',
    headers: { Accept: 'text/html' },
    signal: AbortSignal.timeout(TIMEOUT),
  };
  const page = await watchedFetch(location.href, init)
    .then((response) => (response.ok ? response.text() : ''))
    .catch(() => '');
  const twin = native(parseHtml(page)).querySelector(`${table.localName}#${CSS.escape(table.id)}`);
  const fresh = twin && actionAround(twin) === actionAround(table) ? jsonScriptOf(twin) : undefined;
  const own = jsonScriptOf(table);
  // A reply may have re-rendered the table meanwhile.
  if (fresh && own?.textContent === before) own.replaceChildren(fresh.textContent);
}
