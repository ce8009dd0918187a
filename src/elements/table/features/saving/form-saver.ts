import type { RequestContext, RequestSetup, Step } from '../../../../ajax/context.js';
import { defaultButtonOf, SUBMITTER } from '../../../../ajax/fields.js';
import { interceptors, type RequestInterceptor } from '../../../../ajax/interceptors.js';
import { pressedFor, type Plan } from '../../../../ajax/plan.js';
import { listen, rootOf } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { formOf } from '../../../../core/element/attach-rule.js';
import type { Editing } from '../editing/editing.js';
import { FormEntries, type Reading } from './form-entries.js';
import { FormReplies, type FormReply } from './form-replies.js';
import type { SavingHost } from './host.js';
import { PlainSubmit } from './plain-submit.js';

/** A request that saves the table's edits with its form. */
interface Attempt {
  plan: Plan;
  reading: Reading;
  isConcluded: boolean;
  isSaved: boolean;
  /** Settles when the request is over. It gives false if the user is being taken to another page. */
  readonly done: Promise<boolean>;
  end(stays: boolean): void;
}

/** What htmx and Turbo tell of a form that they have submitted. */
type ForeignDetail = {
  xhr?: XMLHttpRequest;
  requestConfig?: { verb: string; elt: Element };
  fetchResponse?: { statusCode: number; redirected: boolean };
  formSubmission?: { method: string };
};

/** A request that merely carries the fields, as one for a preview does, saves nothing. */
function submits(request: RequestSetup): boolean {
  const { command, target, options, background } = request;
  const isSubmit = command || target instanceof HTMLFormElement || native(pressedFor(request)).matches(SUBMITTER);
  return isSubmit && !background && !options.immediate && !options.bypassUpdates;
}

/** Sends the edits with the form, and follows the requests that do so. */
export class FormSaver {
  readonly entries: FormEntries;
  readonly replies: FormReplies;

  readonly #editing: Editing;
  readonly #host: SavingHost;
  readonly #attempts = new Map<RequestContext, Attempt>();
  readonly #stops: (() => void)[];

  /** @param onRead - Is called when the form is read for what may be a save. */
  constructor(editing: Editing, onRead: (reading: Reading) => void) {
    const host = editing.host as SavingHost;
    this.#editing = editing;
    this.#host = host;
    this.replies = new FormReplies(editing);
    this.entries = new FormEntries(editing, (reading) => {
      this.replies.expect(reading);
      onRead(reading);
    });
    const intercept: RequestInterceptor = (request) => {
      if (request.background || request.options.event?.type === 'input') this.entries.readQuietly();
      else if (submits(request) && formOf(pressedFor(request)) === host.form) {
        this.entries.finishEditor();
        this.replies.lookForSaved();
      }
      return { observers: [{ onStep: (step, context) => this.#onStep(step, context) }] };
    };
    interceptors.early.add(intercept);
    const onForeignReply = (event: CustomEvent<ForeignDetail>): void => this.#onForeignReply(event);
    const plainSubmit = new PlainSubmit(editing);
    this.#stops = [
      () => plainSubmit.stop(),
      () => interceptors.early.delete(intercept),
      // Requests follow this event to tell a second press from a new save.
      editing.edits.subscribe((step) => step && host.dispatchEvent(new Event('input', { composed: true }))),
      listen(rootOf(host), 'htmx:afterRequest', onForeignReply),
      listen(rootOf(host), 'turbo:submit-end', onForeignReply),
    ];
  }

  /** A further request waits for this before it reads the edits, or it would send the new rows again. */
  get settled(): Promise<boolean> | undefined {
    const [attempt] = this.#attempts.values();
    return attempt?.done ?? this.replies.reloading?.then(() => true);
  }

  /** Submits the form. Resolves to true once a request has saved it. */
  async save(): Promise<boolean> {
    const { form, localName } = this.#host;
    if (!form) throw new Error(`<${localName}>: save() needs a url, or a form to submit.`);
    while (this.#host.valueSettled) if (!(await this.#host.valueSettled)) return false;
    const button = defaultButtonOf(form);
    if (button) button.click();
    else native(form).requestSubmit();
    const [attempt] = this.#attempts.values();
    await attempt?.done;
    return !!attempt?.isSaved;
  }

  /** Whether a request has sent the table's edits to be saved. */
  isSaving(request: RequestContext): boolean {
    return this.#attempts.has(request);
  }

  /** Concludes a request while its reply is in the page, but before the table has read its new rows. */
  conclude(request: RequestContext, hasNewRows?: boolean): void {
    const attempt = this.#attempts.get(request);
    if (!attempt || attempt.isConcluded || !request.sent) return;
    const { detail, reply, navigates } = request;
    attempt.isConcluded = true;
    this.#mark(attempt, 'delete');
    const isRedirected = reply?.response.redirected;
    const told: FormReply = { detail, body: reply?.body, hasNewRows, isRedirected, isLeaving: navigates };
    attempt.isSaved = this.replies.conclude(attempt.reading, told);
  }

  /** Forgets the requests that are under way, because the table shows another record. */
  reset(): void {
    for (const attempt of this.#attempts.values()) attempt.isConcluded = true;
    this.#editing.saving.clear();
    this.replies.reset();
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.reset();
    this.entries.stop();
  }

  #onStep(step: Step, request: RequestContext): void {
    if (step === 'requestqueue') return this.#begin(request);
    const attempt = this.#attempts.get(request);
    if (!attempt) return;
    // A request that has been delayed reads the form again.
    if (step === 'requestdequeue' && request.plan !== attempt.plan) attempt.reading = this.entries.last!;
    if (step === 'begin') this.#mark(attempt, 'add');
    if (step === 'success' || step === 'complete') this.conclude(request);
    if (step === 'complete') this.#end(request);
    // A request that is replaced in its queue, or cancelled before it leaves, has no further step.
    if (step === 'requestdequeue') queueMicrotask(() => request.detail.outcome === 'cancelled' && this.#end(request));
  }

  #begin(request: RequestContext): void {
    const { plan } = request;
    const reading = this.entries.last;
    if (!reading || plan.method === 'GET' || !plan.executed.has(this.#host) || !submits(request)) return;
    let end!: Attempt['end'];
    const done = new Promise<boolean>((resolve) => (end = resolve));
    this.#attempts.set(request, { plan, reading, isConcluded: false, isSaved: false, done, end });
  }

  #end(request: RequestContext): void {
    const attempt = this.#attempts.get(request);
    if (!attempt) return;
    this.#attempts.delete(request);
    this.#mark(attempt, 'delete');
    attempt.end(!request.navigates);
  }

  #mark({ reading }: Attempt, change: 'add' | 'delete'): void {
    const { saving, grid } = this.#editing;
    for (const { row } of reading.submission.rows) saving[change](row);
    grid.invalidate();
  }

  #onForeignReply({ target, detail }: CustomEvent<ForeignDetail>): void {
    const { xhr, requestConfig, fetchResponse, formSubmission } = detail;
    const reading = this.entries.last;
    const isOwn = (requestConfig?.elt ?? target) === this.#host.form && this.#host.isConnected;
    if (!reading || !isOwn || /^get$/i.test(requestConfig?.verb ?? formSubmission?.method ?? '')) return;
    const status = xhr?.status ?? fetchResponse?.statusCode;
    const isJson = /json/.test(xhr?.getResponseHeader('Content-Type') ?? '');
    const body = xhr?.responseText;
    const result: unknown = isJson && body ? JSON.parse(body) : undefined;
    const isLeaving = fetchResponse?.redirected;
    this.replies.conclude(reading, {
      detail: { source: this.#host, status, invalid: status === 422, result },
      body,
      isLeaving,
    });
  }
}
