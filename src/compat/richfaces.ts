import type { Exchange } from '../ajax/exchange.js';
import { navigate } from '../ajax/receive.js';
import { webAddress } from '../ajax/transport.js';
import type { RequestDetail } from '../ajax/types.js';
import { find, type Subject } from './element.js';

export const RichFaces = {
  /** The element with that id. It is the component, so its methods are the client API. */
  $: (subject: Subject): Element | null => find(subject),
};

/** The page-wide handlers of RichFaces 3. Each one that is set replaces the built-in notice. */
export interface AjaxHandlers {
  /** Hears every failed request. `status` is 0 where no reply came. */
  onError?: (request: RequestDetail, status: number, message: string) => unknown;
  /** Hears that the session has expired. The browser goes to the address that it returns, if any. */
  onExpired?: (location: string, message: string) => unknown;
}

export const A4J: { AJAX: AjaxHandlers } = { AJAX: {} };

/** Has a request told to the handlers that `handlers` gives at that time. */
export function callHandlers(exchange: Exchange, handlers: () => AjaxHandlers): void {
  const { detail } = exchange;
  exchange.handlesErrors.push(() => !!handlers().onError);
  exchange.watchers.push((step) => {
    const { onError, onExpired } = handlers();
    try {
      if (step === 'error') onError?.(detail, detail.status ?? 0, detail.message ?? '');
      if (step !== 'expired' || !onExpired) return undefined;
      const address = onExpired(location.href, detail.message ?? '');
      if (address && typeof address === 'string') navigate(webAddress(address, document.baseURI).href);
    } catch (error) {
      // As for an event listener: the page's mistake is logged, and the queue moves on.
      reportError(error);
    }
    return 'cancel';
  });
}
