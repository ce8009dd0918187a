import { native } from '../core/dom/native.js';
import { report } from '../core/element/report.js';
import { findById } from '../core/template/scope.js';
import { Call } from './call.js';
import type { Origin, RequestContext, RequestSetup } from './context.js';
import { facesSupport } from './faces/support.js';
import { actionOf, noticeObserver } from './failure-notices.js';
import { setUp, type RequestInterceptor } from './interceptors.js';
import { plan } from './plan.js';
import type { RequestDetail, RequestOptions } from './types.js';

function reportUnknownIds({ sender, options }: RequestSetup): void {
  for (const name of [options.execute, options.process].flat()) {
    if (!name || !/^[^@\s,]+$/.test(name) || findById(sender, name)) continue;
    if (options.protocol === 'faces' && facesSupport.isNamingContainer(name)) continue;
    report(sender, `nothing has the id "${name}", so no field is sent for it.`);
  }
}

/**
 * Sends a request. Every request goes through this function, whether it comes from an element or from script.
 *
 * @param own - These interceptors run before those of the page.
 */
export function send(origin: Origin, options: RequestOptions, ...own: RequestInterceptor[]): Promise<RequestDetail> {
  const detail = { source: origin.target, invalid: false };
  const setup = setUp(origin, options, [() => ({ observers: [noticeObserver()] }), ...own]);
  reportUnknownIds(setup);
  const planned = { ...setup, detail, plan: plan(setup), patched: [] };
  const request: RequestContext = { ...planned, action: { key: actionOf(planned), clearsError: true } };
  return new Promise((resolve) => new Call(request, () => resolve(detail)).start());
}

/**
 * Sends a request as `x-ajax` does, and re-renders what `options.render` names. The events fire on `source`.
 * A request that fails does not reject: the promise gives its `outcome`.
 *
 * @param source - An element or its id. Its form, link and fields decide what is sent where.
 */
export async function request(source: Element | string | null, options: RequestOptions = {}): Promise<RequestDetail> {
  const element = typeof source === 'string' ? findById(document, source) : (source ?? native(document).head);
  if (!element) throw new TypeError(`request(): nothing has the id "${String(source)}". Pass an element or its id.`);
  return send({ sender: element, target: element }, options);
}
