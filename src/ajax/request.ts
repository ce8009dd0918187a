import { hideNotice, showNotice } from '../core/notice.js';
import { messageOf, report } from '../core/report.js';
import { findById } from '../core/scope.js';
import { listen } from '../core/tree.js';
import { advisers, conclude, tell, type Exchange, type Origin } from './exchange.js';
import { Failure, load, text } from './failure.js';
import { Patch } from './patch.js';
import { plan, validate } from './plan.js';
import { queueNamed, type Job, type Queue } from './queue.js';
import { fetchReply, toRequest } from './transport.js';
import type { RequestDetail, RequestOptions } from './types.js';

/** Fetched beside a page's first request, and so costs that no time. */
let receiver: typeof import('./receive.js') | undefined;
let faces: typeof import('./faces/request.js') | undefined;

/** One request, from the user's action to its last event. */
class Call implements Job {
  readonly group: unknown;
  readonly delay: number;

  readonly #exchange: Exchange;
  readonly #queue: Queue;
  readonly #resolve: (detail: RequestDetail) => void;
  readonly #abort = new AbortController();
  #patch?: Patch;
  #stopListening?: () => void;

  constructor(exchange: Exchange, resolve: (detail: RequestDetail) => void) {
    const { options, merges, target } = (this.#exchange = exchange);
    this.#resolve = resolve;
    this.#queue = queueNamed(options.queue);
    this.delay = options.delay ?? 0;
    this.group = options.requestGroupingId ?? (merges || this.delay || options.ignoreDupResponses ? target : undefined);
  }

  start(): void {
    const exchange = this.#exchange;
    const { signal } = exchange.options;
    this.#read();
    const valid = !signal?.aborted && validate(exchange.plan!);
    if (!valid) return this.#end();
    if (valid !== true) return void valid.then((passed) => (passed ? this.start() : this.#end()));
    const withdraw = (): void => (tell(exchange, 'requestdequeue'), this.#complete());
    tell(exchange, 'requestqueue');
    this.#stopListening =
      signal && listen(signal, 'abort', () => (this.#queue.remove(this) ? withdraw() : this.#abort.abort()));
    this.#queue.add(this);
  }

  /** Reads the fields again, since a key event comes before the character that it types. */
  ripen(): void {
    const { target } = this.#exchange;
    if (target.isConnected && target.matches('input,textarea,select,:focus-within')) this.#read();
  }

  replace(): void {
    tell(this.#exchange, 'requestdequeue');
    this.#end();
  }

  async run(): Promise<void> {
    const exchange = this.#exchange;
    const { timeout, protocol, ignoreDupResponses } = exchange.options;
    tell(exchange, 'requestdequeue');
    if (!tell(exchange, 'beforesubmit')) return this.#end();
    const timer = timeout ? setTimeout(() => this.#abort.abort(new Failure('timeout')), timeout) : undefined;
    const { signal } = this.#abort;
    let stage: Failure['reason'] = 'bad-request';
    if (!exchange.background) hideNotice();
    tell(exchange, 'begin');
    tell(exchange, 'ajaxstart');
    try {
      if (protocol === 'faces') (faces ??= await load(() => import('./faces/request.js'))).adapt(exchange);
      const outgoing = toRequest(exchange);
      tell(exchange, 'requestsent');
      [exchange.reply, receiver] = await Promise.all([
        fetchReply(outgoing, this.#abort, exchange.fetch),
        receiver ?? load(() => import('./receive.js')),
      ]);
      signal.throwIfAborted();
      stage = 'bad-reply';
      const superseded = ignoreDupResponses && this.#queue.next?.group === this.group;
      await receiver.receive(exchange, this.#patch!, signal, superseded);
    } catch (error) {
      const cause: unknown = signal.aborted ? signal.reason : error;
      if (cause instanceof Failure) this.#fail(cause);
      else if (!signal.aborted) this.#fail(new Failure(stage, messageOf(error)));
    }
    clearTimeout(timer);
    this.#complete();
  }

  #read(): void {
    const exchange = this.#exchange;
    exchange.plan = plan(exchange);
    this.#patch?.end();
    this.#patch = new Patch(exchange.plan.executed, exchange.options.resetValues);
  }

  #fail({ reason, message: cause }: Failure): void {
    const { sender, handlesErrors, options, detail } = this.#exchange;
    const message = text(sender, `ajax.${reason}`, cause);
    const handled = handlesErrors.filter((handles) => handles()).length || options.onerror;
    Object.assign(detail, { reason, message });
    if (conclude(this.#exchange, 'error') && !handled) showNotice(sender, message);
  }

  #complete(): void {
    this.#end();
    tell(this.#exchange, 'complete');
    tell(this.#exchange, 'ajaxend');
  }

  #end(): void {
    const { detail } = this.#exchange;
    detail.outcome ??= 'cancelled';
    this.#patch?.end();
    this.#stopListening?.();
    this.#resolve(detail);
  }
}

/**
 * The one way that requests leave, for elements and for script.
 *
 * @param first - Has its say before the tags of the page have theirs.
 */
export function send(
  origin: Origin,
  options: RequestOptions,
  first?: (exchange: Exchange) => void,
): Promise<RequestDetail> {
  for (const name of [options.execute, options.process].flat()) {
    const unknown = name && /^[^@\s,]+$/.test(name) && !findById(origin.sender, name);
    if (unknown) report(origin.sender, `nothing has the id "${name}", so no field is sent for it.`);
  }
  const detail = { source: origin.target, invalid: false };
  const exchange: Exchange = { handlesErrors: [], ...origin, options: { ...options }, detail, watchers: [] };
  first?.(exchange);
  for (const last of [undefined, true]) for (const advise of advisers) if (advise.last === last) advise(exchange);
  return new Promise((resolve) => new Call(exchange, resolve).start());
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
