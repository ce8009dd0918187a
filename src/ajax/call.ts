import { listen } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { isOwnField } from '../core/element/form-value.js';
import { loaderHooks } from '../core/element/loader-hooks.js';
import { messageOf } from '../core/element/report.js';
import { hideNotice, showNotice } from '../core/overlay/notice.js';
import { clearFields, type ClearedFields } from './cleared-fields.js';
import { conclude, emitStep, type RequestContext } from './context.js';
import { guardAgainstDoublePress } from './double-press.js';
import { notify } from './failure-notices.js';
import { Failure, load, text } from './failure.js';
import { noteGesture, withFreshState } from './gestures.js';
import { isAccepted } from './is-accepted.js';
import { Patch } from './patch.js';
import { plan, validate } from './plan.js';
import { queueNamed, type Job, type Queue } from './queue.js';
import { noteSentText } from './sent-text.js';
import { hasEdits } from './user-input.js';
import { holdOpen, isRepeat, whileBusyOf } from './while-busy.js';

/** After this many milliseconds without a reply, a request counts as stalled. */
const STALL_TIME = 10_000;

let exchange: typeof import('./exchange.js') | undefined;
let faces: typeof import('./faces/request.js') | undefined;

async function loadExchange(): Promise<void> {
  exchange ??= await load(() => import('./exchange.js'));
}

/** Fetches the rest of the code for requests ahead of the first. If that fails, the request tries again and reports it. */
export function prepareExchange(): void {
  loadExchange().catch(() => {});
}

/** Takes one request from the user's action to its last event. */
export class Call implements Job {
  readonly group: unknown;
  readonly delay: number;
  readonly background: boolean;

  readonly #request: RequestContext;
  readonly #queue: Queue;
  readonly #abort = new AbortController();
  /** These functions run when the request is over. */
  readonly #cleanups: (() => void)[];
  #patch?: Patch;
  #cleared?: ClearedFields;
  #isOvertaken = false;
  #isStalled = false;

  /** `done` is called when the request is over, however it has ended. */
  constructor(request: RequestContext, done: () => void) {
    const { options, merges, target } = request;
    this.#request = request;
    this.#cleanups = [done];
    this.#queue = queueNamed(options.queue);
    this.delay = options.delay ?? 0;
    this.background = !!request.background;
    const group =
      options.requestGroupingId ?? (merges || this.delay || options.ignoreDupResponses ? target : undefined);
    // A request that has emptied a field holds the only copy of its text, so no other may take its place.
    this.group = options.clearOnSend?.length ? undefined : group;
  }

  get carriesEdits(): boolean {
    const { method, executed } = this.#request.plan;
    return !this.background && method !== 'GET' && hasEdits(executed);
  }

  /** Puts the request in its queue, unless it repeats an open one or a field is invalid. */
  start(): void {
    const request = this.#request;
    const proceeds = !request.options.signal?.aborted && !isRepeat(request);
    const valid =
      proceeds &&
      (loaderHooks.awaitFields?.(request.plan.form) ?? request.handler.confirm?.(request) ?? validate(request.plan));
    if (valid === true) return this.#enqueue();
    if (!valid) return this.#end();
    void valid.then((passed) => {
      if (!passed) return this.#end();
      request.plan = plan(request);
      this.start();
    });
  }

  /** Reads the fields again, since a key event comes before the character that it types. */
  onDelayElapsed(): void {
    const { target } = this.#request;
    if (native(target).matches('input,textarea,select,:focus-within')) this.#readAgain();
  }

  onOvertaken(): void {
    this.#isOvertaken = true;
  }

  replace(): void {
    emitStep(this.#request, 'requestdequeue');
    this.#end();
  }

  yieldsTo(newer: Job): boolean {
    const own = this.#request;
    if (own.plan.method !== 'GET' || !(newer instanceof Call)) return false;
    if (this.background) return this.#isStalled && newer.background;
    const other = newer.#request;
    const sameSource = other.sender === own.sender && other.target === own.target;
    const sameRender = other.plan.headers['X-Ajax-Render'] === own.plan.headers['X-Ajax-Render'];
    const isRead = other.plan.method === 'GET' && other.options.protocol !== 'faces' && !this.#cleared?.fields.length;
    return !!own.yieldsToNewer && sameSource && sameRender && isRead && whileBusyOf(other) !== 'send';
  }

  cancel(): void {
    if (!this.#queue.remove(this)) return this.#abort.abort();
    emitStep(this.#request, 'requestdequeue');
    this.#complete();
  }

  async run(): Promise<void> {
    const request = this.#request;
    // The reply will be newer than that of the request which went ahead, so the fields and the age must be too.
    if (this.#isOvertaken) this.#readAgain();
    request.plan = withFreshState(request, this.#patch!.number);
    emitStep(request, 'requestdequeue');
    if (!emitStep(request, 'beforesubmit')) return this.#end();
    this.#startTimers();
    emitStep(request, 'begin');
    emitStep(request, 'ajaxstart');

    const { signal } = this.#abort;
    let stage: Failure['reason'] = 'bad-request';
    try {
      await this.#fetch();
      signal.throwIfAborted();
      stage = 'bad-reply';
      const superseded = request.options.ignoreDupResponses && !!this.group && this.#queue.next?.group === this.group;
      await exchange!.receive(request, this.#patch!, signal, superseded);
    } catch (error) {
      const cause: unknown = signal.aborted ? signal.reason : error;
      if (cause instanceof Failure) this.#fail(cause);
      else if (!signal.aborted) this.#fail(new Failure(stage, messageOf(error)));
    }
    noteGesture(request);
    this.#complete();
  }

  #enqueue(): void {
    const request = this.#request;
    const { signal, clearOnSend } = request.options;
    guardAgainstDoublePress(request);
    this.#cleanups.push(holdOpen(request));
    if (clearOnSend?.length) {
      this.#cleared = clearFields(request);
      this.#cleanups.push(this.#cleared.finish);
      request.action.clearsError = this.#cleared.isRetry;
    }
    this.#followEdits();
    this.#trackSaves();
    emitStep(request, 'requestqueue');
    if (signal) this.#cleanups.push(listen(signal, 'abort', () => this.cancel()));
    this.#queue.add(this);
  }

  async #fetch(): Promise<void> {
    const request = this.#request;
    if (!exchange) await loadExchange();
    if (request.options.protocol === 'faces') {
      faces ??= await load(() => import('./faces/request.js'));
      request.plan = faces.adapt(request);
    }
    const outgoing = exchange!.toRequest(request);
    emitStep(request, 'requestsent');
    request.reply = await exchange!.fetchReply(outgoing, this.#abort, request);
  }

  #readAgain(): void {
    if (!native(this.#request.target).isConnected || this.#cleared) return;
    this.#request.plan = plan(this.#request);
    this.#followEdits();
  }

  #followEdits(): void {
    const { plan, options, handler } = this.#request;
    const keepsValue = (field: Element): boolean =>
      !!(handler.keepsValue?.(field) || this.#cleared?.fields.includes(field));
    const taken = [...plan.executed].filter((field) => !keepsValue(field));
    noteSentText(this.#request);
    this.#patch?.end();
    this.#patch = new Patch(new Set(taken), new Set(plan.abandoned), options.resetValues);
  }

  /** Lets the fields that show whether they are saved know how the request ends. */
  #trackSaves(): void {
    const request = this.#request;
    if (this.background || request.plan.method === 'GET' || request.options.bypassUpdates) return;
    for (const field of [...request.plan.executed].filter(isOwnField)) {
      const reportResult = field.trackSave?.();
      if (reportResult) this.#cleanups.push(() => request.sent && reportResult(isAccepted(request.detail)));
    }
  }

  #startTimers(): void {
    const { timeout } = this.#request.options;
    const timers = [setTimeout(() => this.#stall(), STALL_TIME)];
    if (timeout) timers.push(setTimeout(() => this.#abort.abort(new Failure('timeout')), timeout));
    this.#cleanups.push(() => timers.forEach(clearTimeout));
  }

  /** Tells a user who waits that no reply has come yet, and offers to stop. An upload shows its own progress. */
  #stall(): void {
    const request = this.#request;
    const { sender, transport, plan } = request;
    this.#isStalled = true;
    this.#queue.cancelObsolete();
    if (this.background || transport) return;
    const stop = (): void => {
      this.cancel();
      if (plan.method !== 'GET') notify(request, text(sender, 'ajax.stopped'));
    };
    const key = `waiting ${this.#patch!.number}`;
    showNotice(sender, text(sender, 'ajax.waiting'), {
      key,
      info: true,
      action: { label: text(sender, 'ajax.stop'), run: stop },
    });
    this.#cleanups.push(() => hideNotice(key));
  }

  #fail({ reason, message: cause, words }: Failure): void {
    const request = this.#request;
    const { sender, observers, options, detail } = request;
    const message = words ?? text(sender, `ajax.${reason}`, cause);
    // Every observer is asked, because asking uses up a listener that was added with `once`.
    const shown = observers.filter((observer) => observer.showsError?.(request)).length > 0 || !!options.onerror;
    Object.assign(detail, { reason, message });
    if (conclude(request, 'error') && !shown) notify(request, message);
  }

  #complete(): void {
    this.#end();
    emitStep(this.#request, 'complete');
    emitStep(this.#request, 'ajaxend');
  }

  #end(): void {
    this.#request.detail.outcome ??= 'cancelled';
    this.#patch?.end();
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }
}
