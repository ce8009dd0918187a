import { emit } from '../core/events.js';
import { fetchModule } from '../core/lazy.js';
import { hideNotice, showNotice } from '../core/notice.js';
import { messageOf, report } from '../core/report.js';
import { findById } from '../core/scope.js';
import { listen } from '../core/tree.js';
import { Failure, text } from './failure.js';
import { Patch } from './patch.js';
import { plan, validate, type Origin, type Plan } from './plan.js';
import { queueNamed, type Job, type Queue } from './queue.js';
import { exchange, toRequest, webAddress } from './transport.js';
import type { RequestDetail, RequestEventName, RequestOptions } from './types.js';

const EXPIRED = [401, 419, 440];

type Tools = typeof import('./apply.js');

let tools: Tools | undefined;

const loadTools = (): Promise<Tools> =>
  fetchModule(() => import('./apply.js')).catch(() => Promise.reject(new Failure('network')));

/** Runs `action`, and takes anything that it throws for a failure of that kind. */
function attempt<T>(reason: Failure['reason'], action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(reason, messageOf(error));
  }
}

/** One request, from the user's action to its last event. */
class Call implements Job {
  readonly group: unknown;
  readonly delay: number;

  readonly #origin: Origin;
  readonly #options: RequestOptions;
  readonly #detail: RequestDetail;
  readonly #queue: Queue;
  readonly #resolve: (detail: RequestDetail) => void;
  readonly #abort = new AbortController();
  #plan!: Plan;
  #patch?: Patch;
  #stopListening?: () => void;

  constructor(origin: Origin, options: RequestOptions, resolve: (detail: RequestDetail) => void) {
    this.#origin = origin;
    this.#options = options;
    this.#resolve = resolve;
    this.#detail = { source: origin.target, invalid: false };
    this.#queue = queueNamed(options.queue);
    this.delay = options.delay ?? 0;
    this.group = options.requestGroupingId ?? (this.delay || options.ignoreDupResponses ? origin.target : undefined);
  }

  start(): void {
    const { signal } = this.#options;
    this.#read();
    if (signal?.aborted || !validate(this.#plan)) return this.#end();
    this.#stopListening =
      signal && listen(signal, 'abort', () => (this.#queue.remove(this) ? this.#complete() : this.#abort.abort()));
    this.#queue.add(this);
  }

  /** Reads the fields again, since a key event comes before the character that it types. */
  ripen(): void {
    if (this.#origin.target.isConnected && this.#origin.target.matches('input,textarea,select,:has(:focus)'))
      this.#read();
  }

  replace(): void {
    this.#end();
  }

  async run(): Promise<void> {
    if (!this.#emit('beforesubmit')) return this.#end();
    const { timeout } = this.#options;
    const timer = timeout ? setTimeout(() => this.#abort.abort(new Failure('timeout')), timeout) : undefined;
    const { signal } = this.#abort;
    hideNotice();
    this.#emit('begin');
    this.#emit('ajaxstart');
    try {
      const request = attempt('bad-request', () => toRequest(this.#plan));
      const [[response, body], loaded] = await Promise.all([exchange(request, signal), tools ?? loadTools()]);
      tools = loaded;
      signal.throwIfAborted();
      attempt('bad-reply', () => this.#receive(response, body, loaded));
    } catch (error) {
      const cause: unknown = signal.aborted ? signal.reason : error;
      if (cause instanceof Failure) this.#fail(cause);
    }
    clearTimeout(timer);
    this.#complete();
  }

  #read(): void {
    this.#plan = plan(this.#origin, this.#options);
    this.#patch?.end();
    this.#patch = new Patch(this.#plan.executed, this.#options.resetValues);
  }

  #receive(response: Response, body: string, { readReply, applyFragments }: Tools): void {
    const { sender } = this.#origin;
    const { limitRender, ignoreDupResponses, focusTarget } = this.#options;
    const { status, headers } = response;
    const detail = Object.assign(this.#detail, { status, invalid: status === 422 });
    const location = headers.get('X-Ajax-Redirect');
    if (location) return this.#redirect(location, response);
    if (EXPIRED.includes(status) || headers.has('X-Ajax-Expired')) return this.#expire();
    if (!response.ok && !detail.invalid) throw new Failure('status', status);

    const { fragments, missing, result, isJson } = readReply(response, body, this.#plan.render, sender, limitRender);
    const lacking = missing.length || (body && !this.#plan.render.length);
    if (response.redirected && !isJson && lacking) return this.#redirect(response.url, response);
    if (ignoreDupResponses && this.#queue.next?.group === this.group) return;
    detail.result = result;
    if (this.#emit('beforedomupdate')) {
      applyFragments(fragments, this.#patch!, detail.invalid);
      if (missing.length) throw new Failure('missing-fragment', missing.join(', '));
      if (focusTarget) findById(sender, focusTarget)?.focus();
    }
    this.#conclude('success');
  }

  #redirect(address: string, response: Response): void {
    const { href } = webAddress(address, response.url);
    this.#detail.location = href;
    if (!this.#conclude('redirect')) return;
    // Going to a fragment of the present address would only scroll.
    const reloads = href.includes('#') && href.split('#')[0] === location.href.split('#')[0];
    location.assign(href);
    if (reloads) location.reload();
  }

  #expire(): void {
    const { sender } = this.#origin;
    const reload = { label: text(sender, 'ajax.reload'), run: () => location.reload() };
    if (this.#conclude('expired')) showNotice(sender, text(sender, 'ajax.expired'), reload);
  }

  #fail({ reason, message: cause }: Failure): void {
    const { sender, handlesErrors } = this.#origin;
    const message = text(sender, `ajax.${reason}`, cause);
    const handled = this.#options.onerror ?? handlesErrors?.();
    Object.assign(this.#detail, { reason, message });
    if (this.#conclude('error') && !handled) showNotice(sender, message);
  }

  #conclude(outcome: 'success' | 'error' | 'redirect' | 'expired'): boolean {
    this.#detail.outcome = outcome;
    return this.#emit(outcome, outcome !== 'success');
  }

  #complete(): void {
    this.#end();
    this.#emit('complete');
    this.#emit('ajaxend');
  }

  #end(): void {
    this.#detail.outcome ??= 'cancelled';
    this.#patch?.end();
    this.#stopListening?.();
    this.#resolve(this.#detail);
  }

  #emit(type: RequestEventName, cancelable = type.startsWith('before')): boolean {
    return emit(this.#origin.sender, type, { detail: this.#detail, cancelable, handler: this.#options[`on${type}`] });
  }
}

/** The one way that requests leave, for elements and for script. */
export function send(origin: Origin, options: RequestOptions): Promise<RequestDetail> {
  for (const name of [options.execute, options.process].flat()) {
    const unknown = name && /^[^@\s,]+$/.test(name) && !findById(origin.sender, name);
    if (unknown) report(origin.sender, `nothing has the id "${name}", so no field is sent for it.`);
  }
  return new Promise((resolve) => new Call(origin, options, resolve).start());
}

/**
 * Sends a request as `x-ajax` does, and re-renders what `options.render` names. The events fire on `source`.
 * A request that fails does not reject: the promise gives its `outcome`.
 *
 * @param source - An element or its id. Its form, link and fields decide what is sent where.
 */
export async function request(source: Element | string | null, options: RequestOptions = {}): Promise<RequestDetail> {
  const element = typeof source === 'string' ? findById(document, source) : (source ?? document.head);
  if (!element) throw new TypeError(`request(): nothing has the id "${String(source)}". Pass an element or its id.`);
  return send({ sender: element, target: element }, options);
}
