import { hideNotice, showNotice } from '../core/notice.js';
import { messageOf, report } from '../core/report.js';
import { findById } from '../core/scope.js';
import { listen } from '../core/tree.js';
import { conclude, emitStep, type Origin, type RequestContext, type RequestSetup } from './context.js';
import { setUp, type RequestInterceptor } from './interceptors.js';
import { isNamingContainer } from './faces/naming.js';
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

  readonly #request: RequestContext;
  readonly #queue: Queue;
  readonly #resolve: (detail: RequestDetail) => void;
  readonly #abort = new AbortController();
  #patch?: Patch;
  #stopListening?: () => void;

  constructor(request: RequestContext, resolve: (detail: RequestDetail) => void) {
    const { options, merges, target } = (this.#request = request);
    this.#resolve = resolve;
    this.#queue = queueNamed(options.queue);
    this.delay = options.delay ?? 0;
    this.group = options.requestGroupingId ?? (merges || this.delay || options.ignoreDupResponses ? target : undefined);
  }

  start(): void {
    const request = this.#request;
    const { signal } = request.options;
    this.#followEdits();
    const valid = !signal?.aborted && validate(request.plan);
    if (!valid) return this.#end();
    if (valid !== true)
      return void valid.then((passed) => (passed ? ((request.plan = plan(request)), this.start()) : this.#end()));
    const withdraw = (): void => (emitStep(request, 'requestdequeue'), this.#complete());
    emitStep(request, 'requestqueue');
    this.#stopListening =
      signal && listen(signal, 'abort', () => (this.#queue.remove(this) ? withdraw() : this.#abort.abort()));
    this.#queue.add(this);
  }

  /** Reads the fields again, since a key event comes before the character that it types. */
  onDelayElapsed(): void {
    const { target } = this.#request;
    if (target.isConnected && target.matches('input,textarea,select,:focus-within')) this.#read();
  }

  replace(): void {
    emitStep(this.#request, 'requestdequeue');
    this.#end();
  }

  async run(): Promise<void> {
    const request = this.#request;
    const { timeout, protocol, ignoreDupResponses } = request.options;
    emitStep(request, 'requestdequeue');
    if (!emitStep(request, 'beforesubmit')) return this.#end();
    const timer = timeout ? setTimeout(() => this.#abort.abort(new Failure('timeout')), timeout) : undefined;
    const { signal } = this.#abort;
    let stage: Failure['reason'] = 'bad-request';
    if (!request.background) hideNotice();
    emitStep(request, 'begin');
    emitStep(request, 'ajaxstart');
    try {
      if (protocol === 'faces') {
        faces ??= await load(() => import('./faces/request.js'));
        request.plan = faces.adapt(request);
      }
      const outgoing = toRequest(request);
      emitStep(request, 'requestsent');
      [request.reply, receiver] = await Promise.all([
        fetchReply(outgoing, this.#abort, request),
        receiver ?? load(() => import('./receive.js')),
      ]);
      signal.throwIfAborted();
      stage = 'bad-reply';
      const superseded = ignoreDupResponses && this.#queue.next?.group === this.group;
      await receiver.receive(request, this.#patch!, signal, superseded);
    } catch (error) {
      const cause: unknown = signal.aborted ? signal.reason : error;
      if (cause instanceof Failure) this.#fail(cause);
      else if (!signal.aborted) this.#fail(new Failure(stage, messageOf(error)));
    }
    clearTimeout(timer);
    this.#complete();
  }

  #read(): void {
    this.#request.plan = plan(this.#request);
    this.#followEdits();
  }

  #followEdits(): void {
    const { plan, options, handler } = this.#request;
    this.#patch?.end();
    this.#patch = new Patch(
      new Set([...plan.executed].filter((field) => !handler.keepsValue?.(field))),
      options.resetValues,
    );
  }

  #fail({ reason, message: cause }: Failure): void {
    const { sender, observers, options, detail } = this.#request;
    const message = text(sender, `ajax.${reason}`, cause);
    const handled = observers.filter((observer) => observer.showsError?.(this.#request)).length || options.onerror;
    Object.assign(detail, { reason, message });
    if (conclude(this.#request, 'error') && !handled) showNotice(sender, message);
  }

  #complete(): void {
    this.#end();
    emitStep(this.#request, 'complete');
    emitStep(this.#request, 'ajaxend');
  }

  #end(): void {
    const { detail } = this.#request;
    detail.outcome ??= 'cancelled';
    this.#patch?.end();
    this.#stopListening?.();
    this.#resolve(detail);
  }
}

function reportUnknownIds({ sender, options }: RequestSetup): void {
  for (const name of [options.execute, options.process].flat()) {
    if (!name || !/^[^@\s,]+$/.test(name) || findById(sender, name)) continue;
    if (options.protocol === 'faces' && isNamingContainer(name)) continue;
    report(sender, `nothing has the id "${name}", so no field is sent for it.`);
  }
}

/**
 * The one way that requests leave, for elements and for script.
 *
 * @param own - These interceptors run before those of the page.
 */
export function send(origin: Origin, options: RequestOptions, ...own: RequestInterceptor[]): Promise<RequestDetail> {
  const detail = { source: origin.target, invalid: false };
  const setup = setUp(origin, options, own);
  reportUnknownIds(setup);
  const request: RequestContext = { ...setup, detail, plan: plan(setup), patched: [] };
  return new Promise((resolve) => new Call(request, resolve).start());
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
