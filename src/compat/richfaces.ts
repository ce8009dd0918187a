import type { RequestObserver } from '../ajax/context.js';
import { navigate } from '../ajax/navigation.js';
import { webAddress } from '../ajax/transport.js';
import type { RequestDetail } from '../ajax/types.js';
import { flatAncestry } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { layerParent } from '../core/overlay/layers.js';
import type { PopupParameters } from '../core/overlay/popup.js';
import type { ModalPanel } from '../elements/index.js';
import { find, having, type Subject } from './element.js';

export const RichFaces = {
  /** The element with that id. It is the component, so its methods are the client API. */
  $: (subject: Subject): Element | null => find(subject),
};

const panelOf = (caller: string, panel: Subject): ModalPanel => having(caller, panel, 'showCentered', 'modal panel');

export const Richfaces = {
  /** Shows a modal panel. `options` may place and size it, and its listeners get them as `event.parameters`. */
  showModalPanel: (panel: Subject, options?: PopupParameters): void =>
    panelOf('showModalPanel', panel).show(null, options),

  /** Hides a modal panel. Its listeners get `options` as `event.parameters`. */
  hideModalPanel: (panel: Subject, options?: PopupParameters): void =>
    panelOf('hideModalPanel', panel).hide(null, options),

  /** Hides the modal panel that is above all others, if one shows. */
  hideTopModalPanel(options?: PopupParameters): void {
    const hosts = flatAncestry(layerParent()).flatMap((node) => (node instanceof ShadowRoot ? node.host : []));
    (hosts.find((host) => 'showCentered' in native(host)) as ModalPanel | undefined)?.hide(null, options);
  },
};

/** The page-wide handlers of RichFaces 3. Each one that is set replaces the built-in notice. */
export interface AjaxHandlers {
  /** Is called for every failed request. `status` is 0 if there was no reply. */
  onError?: (request: RequestDetail, status: number, message: string) => unknown;
  /** Is called when the session has expired. If it returns an address, the browser goes there. */
  onExpired?: (location: string, message: string) => unknown;
}

export const A4J: { AJAX: AjaxHandlers } = { AJAX: {} };

/** Returns an observer that reports a request to the handlers which `handlers` returns at that moment. */
export const handlerObserver = (handlers: () => AjaxHandlers): RequestObserver => ({
  showsError: () => !!handlers().onError,
  onStep(step, { detail }) {
    const { onError, onExpired } = handlers();
    try {
      if (step === 'error') onError?.(detail, detail.status ?? 0, detail.message ?? '');
      if (step !== 'expired' || !onExpired) return undefined;
      const address = onExpired(location.href, detail.message ?? '');
      if (address && typeof address === 'string') navigate(webAddress(address, native(document).baseURI).href);
    } catch (error) {
      // As for an event listener: the page's mistake is logged, and the queue moves on.
      reportError(error);
    }
    return 'cancel';
  },
});
