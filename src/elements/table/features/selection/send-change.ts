// Most selections stay in the browser, so the sending of a request is not part of a table's first load.
import type { RequestDetail } from '../../../../ajax/types.js';
import type { FacetryElement } from '../../../../core/element/element.js';
import { fetchModule } from '../../../../core/element/fetch-module.js';
import { showLoadFailure } from '../../../../core/overlay/load-failure.js';
import type { Requester } from '../../../ajax/request-attributes.js';

let requesting: typeof import('../../../ajax/requesting.js') | undefined;
let loading: Promise<void> | undefined;

/** Fetches the code that sends requests, so that it is there by the time that the user selects a row. */
export function prepareToSend(): void {
  loading ??= fetchModule(() => import('../../../ajax/requesting.js')).then(
    (loaded) => void (requesting = loaded),
    () => {},
  );
}

/** Sends the request of a selection that has changed. If the code for that cannot be fetched, the request fails. */
export async function sendChange(selection: FacetryElement & Requester, table: Element): Promise<RequestDetail> {
  try {
    requesting ??= await fetchModule(() => import('../../../ajax/requesting.js'));
  } catch {
    showLoadFailure();
    return { source: table, invalid: false, outcome: 'error', reason: 'network' };
  }
  return requesting.sendFrom(selection, { target: table, yieldsToNewer: true }, { event: new Event('change') });
}
