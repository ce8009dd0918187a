// Tells when edits count as saved, and when a reply has done away with them.
import type { RequestContext, RequestObserver } from '../../ajax/context.js';
import { NAME_ATTRIBUTES } from '../../ajax/field-names.js';
import { ownerOf } from '../../ajax/fields.js';
import { interceptors, type RequestInterceptor } from '../../ajax/interceptors.js';
import { isAccepted } from '../../ajax/is-accepted.js';
import { recordOfField, recordOfForm } from '../../ajax/record.js';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { editHolders, type EditHolder } from '../shared/unsaved-edits.js';
import { sameList } from '../shared/same-list.js';
import type { FieldEdits } from './field-edits.js';
import { snapshotOf } from './field-snapshot.js';
import { showsErrors } from './reply-errors.js';

/** Whether a request is meant to save the fields that it executes. */
const isSave = ({ plan, options }: RequestContext): boolean =>
  plan.method !== 'GET' && !options.bypassUpdates && !options.immediate;

/** A submit that the browser itself may be about to carry out. */
interface Submit {
  event: Event;
  form: HTMLFormElement;
  markSaved(): void;
}

export class Saves {
  readonly #fields: FieldEdits;
  readonly #onChange: () => void;
  /** The request whose reply is being applied. */
  #replying?: RequestContext;
  #submit?: Submit;
  #afterTurboSubmit?: () => void;
  /** A table keeps its edits if the page that saves them is being left. These tables need no question. */
  readonly #savedHolders = new Set<EditHolder>();
  #afterRerender: (() => void)[] = [];

  constructor(fields: FieldEdits, onChange: () => void) {
    this.#fields = fields;
    this.#onChange = onChange;
  }

  /** Follows the page's requests, until the returned function is called. */
  watchRequests(): () => void {
    const intercept: RequestInterceptor = () => ({ observers: [this.#observer()] });
    interceptors.early.add(intercept);
    const { navigation } = window as { navigation?: EventTarget };
    const stop = navigation && listen(navigation, 'navigate', (event) => this.#onNavigate(event));
    return () => {
      interceptors.early.delete(intercept);
      stop?.();
    };
  }

  /** Follows the forms of a document or a shadow root, until the returned function is called. */
  watchForms(root: Node): () => void {
    const stops = [
      watchRerender((root instanceof Document ? native(root).documentElement : root) as Element, {
        before: (target) => this.#beforeRerender(target),
        after: () => {
          for (const settle of this.#afterRerender.splice(0)) settle();
          this.#onChange();
        },
      }),
      listen<SubmitEvent>(root, 'submit', (event) => this.#onSubmit(event), true),
      listen(root, 'turbo:submit-start', ({ target }) => (this.#afterTurboSubmit = this.#noteForm(target))),
      listen<CustomEvent>(root, 'turbo:submit-end', ({ detail }) => detail.success && this.#afterTurboSubmit?.()),
      ...['pointerdown', 'keydown'].map((type) => listen(root, type, () => this.#resume(), true)),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Whether a field or a table is saved by the submit that takes the user away. */
  covers(source: Element | EditHolder): boolean {
    const submitted = this.#submit?.event.defaultPrevented ? undefined : this.#submit?.form;
    if (source instanceof Element) return ownerOf(source) === submitted;
    return source.form() === submitted || this.#savedHolders.has(source);
  }

  /**
   * Ends a plain submit as the page is about to be left.
   *
   * @param mayStay - The user is asked about other edits, and so may call the submit off.
   */
  endSubmit(mayStay: boolean): void {
    const submit = this.#submit;
    this.#submit = undefined;
    if (submit && !submit.event.defaultPrevented && !mayStay) submit.markSaved();
    this.#onChange();
  }

  /** The user is still on the page, as after a download, and may edit again. */
  #resume(): void {
    if (this.#submit) this.endSubmit(false);
    if (!this.#savedHolders.size) return;
    this.#savedHolders.clear();
    this.#onChange();
  }

  #noteForm(form: EventTarget | null): () => void {
    const markSaved = this.#fields.noteSent(this.#fields.touched.filter((field) => ownerOf(field) === form));
    return () => {
      markSaved();
      this.#excuseHolders(form);
    };
  }

  #excuseHolders(form: EventTarget | null): void {
    for (const holder of editHolders) if (form && holder.form() === form) this.#savedHolders.add(holder);
    this.#onChange();
  }

  #onSubmit(event: SubmitEvent): void {
    if (event.defaultPrevented || !event.isTrusted) return;
    const form = event.target as HTMLFormElement;
    const setting = (name: string): string =>
      event.submitter?.getAttribute(`form${name}`) ?? native(form).getAttribute(name) ?? '';
    const leavesPage = !/^dialog$/i.test(setting('method')) && /^(_self|_top|_parent)?$/i.test(setting('target'));
    const submit = { event, form, markSaved: this.#noteForm(form) };
    this.#submit = submit;
    // A later listener may yet cancel the event.
    setTimeout(() => this.#submit === submit && (event.defaultPrevented || !leavesPage) && this.endSubmit(false));
  }

  /** `form.submit()` fires no `submit`, so only the Navigation API tells of it. */
  #onNavigate(event: Event & { sourceElement?: Element | null }): void {
    const form = event.sourceElement;
    if (form instanceof HTMLFormElement && this.#submit?.form !== form)
      this.#submit = { event, form, markSaved: this.#noteForm(form) };
  }

  #observer(): RequestObserver {
    let executed: ReadonlySet<Element> | undefined;
    let markSaved: (() => void) | undefined;
    return {
      onStep: (step, request) => {
        const { plan, detail } = request;
        // A request that has waited may have read its fields again.
        if (step.startsWith('request') && plan.executed !== executed && isSave(request)) {
          executed = plan.executed;
          markSaved = this.#fields.noteSent(this.#fields.touched.filter((field) => plan.executed.has(field)));
        }
        if (step === 'beforedomupdate') this.#replying = request;
        else if (step === 'complete' && request === this.#replying) this.#replying = undefined;
        if (!markSaved || !/^(beforedomupdate|success|redirect|complete)$/.test(step) || !isAccepted(detail)) return;
        if (!(step === 'beforedomupdate' && this.#fields.touched.length && showsErrors(request))) markSaved();
        markSaved = undefined;
        if (step === 'redirect' && plan.validates) this.#excuseHolders(plan.form);
      },
    };
  }

  #beforeRerender(target: Element): void {
    const fields = this.#fields;
    const request = this.#replying;
    // A form that is saved gets its record's id and address, and is still the same record.
    const posted = request?.plan.method === 'GET' ? undefined : request?.plan.form;
    const idsOnly = !!request?.background;
    const recordOf = (field: Element): string =>
      recordOfField(field, idsOnly) + (ownerOf(field) === posted ? '' : recordOfForm(ownerOf(field), idsOnly));

    for (const field of fields.resettable.filter((each) => native(target).contains(each))) {
      const record = recordOf(field);
      const { content } = snapshotOf(field);
      const isEchoed = !!request?.plan.executed.has(field) && request.plan.method !== 'GET';
      fields.noteRender(field, isEchoed);
      this.#afterRerender.push(() => {
        if (!field.isConnected) {
          const naming = NAME_ATTRIBUTES.find((each) => field.hasAttribute(each)) ?? 'name';
          const selector = `${field.localName}[${naming}="${CSS.escape(field.getAttribute(naming) ?? '')}"]`;
          const successor =
            isEchoed && request?.patched.flatMap((each) => [...native(each).querySelectorAll(selector)])[0];
          if (successor) fields.handOver(field, successor);
          else fields.forget(field);
        } else if (record !== recordOf(field)) fields.forget(field);
        // A new value is the server's own, unless it answers what the user has sent.
        else if (!isEchoed && !sameList(content, snapshotOf(field).content)) fields.forget(field);
        else fields.differs(field);
      });
    }
  }
}
