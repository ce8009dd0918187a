import type { ReplyHandler, RequestObserver } from '../../ajax/context.js';
import { controlsIn } from '../../ajax/fields.js';
import type { RequestChanges } from '../../ajax/interceptors.js';
import { validate } from '../../ajax/plan.js';
import { elementsOf, resolveRegions } from '../../ajax/regions.js';
import type { RequestEvent, RequestOptions } from '../../ajax/types.js';
import { enterView } from '../../ajax/view.js';
import { native } from '../../core/dom/native.js';
import { formOf } from '../../core/element/attach-rule.js';
import { drawNow } from '../../core/element/draw-now.js';
import type { FacetryElement } from '../../core/element/element.js';
import { findById } from '../../core/template/scope.js';
import type { Requester } from '../ajax/request-attributes.js';
import { sendFrom } from '../ajax/requesting.js';
import { submitForm, type SwitchType } from '../ajax/switching.js';
import { LatestLoad } from '../shared/latest-load.js';
import { isEmpty } from './content.js';

/** A request for content, which is sent instead of a switch's own request. */
export interface Load {
  options: RequestOptions;
  handler: ReplyHandler;
}

/** The description of one switch, which the element passes to its `Switcher`. */
export interface SwitchOptions<Choice = unknown> {
  /** The element whose attributes configure the request, and which fires the request's events. */
  sender: FacetryElement & Requester;
  mode: SwitchType;
  /** The fields that tell the server the new choice. A field without a name is left out. */
  fields: [name: string | undefined, value: string][];
  /**
   * The elements that hold the sender's content. If they are given, the reply re-renders the sender, and a newer switch
   * drops this one.
   */
  holders?: readonly Element[];
  /** The holder that closes. Its fields must be valid. */
  leaving?: Element;
  /** The element that opens or is chosen. A lazy switch requests its content only once. */
  entering?: Element;
  /** The element that was pressed. The request uses its `href` and its `x-param` children. */
  activator?: Element;
  immediate?: boolean;
  load?: Load;
  /** Is called with the previous choice, once the new one is showing. */
  done(old: Choice): void;
}

/**
 * Holds a choice, such as the open tab, and changes it in any mode. The choice changes only once the server has
 * accepted it, so a switch that fails has nothing to undo.
 */
export class Switcher<Choice> {
  /** The choice that is showing. */
  choice: Choice;
  /** The newest switch, while it waits for the server. */
  pending?: { choice: Choice };

  readonly #host: FacetryElement;
  /**
   * The holders that need no lazy request, each with whether it had content at the time. A re-render may remove that
   * content again.
   */
  readonly #loaded = new WeakMap<Element, boolean>();
  readonly #contentLoad = new LatestLoad();
  #started = 0;
  #finished = 0;
  #newest?: Promise<boolean>;

  /** Collects the choices that the markup of a reply makes, while the reply to a switch is being applied. */
  #served?: Choice[];

  constructor(host: FacetryElement, choice: Choice) {
    this.#host = host;
    this.choice = choice;
  }

  /** Sets the choice from an attribute or a property, without a request. */
  set(choice: Choice): void {
    if (this.#served) this.#served.push(choice);
    else this.choice = choice;
    this.#host.requestUpdate();
  }

  /**
   * Starts a switch, which replaces any pending one. Resolves to whether the choice was accepted without leaving the
   * page.
   */
  go(choice: Choice, step: SwitchOptions<Choice>): Promise<boolean> {
    this.#newest = this.#run(choice, step);
    return this.#newest;
  }

  /** Resolves to whether the pending switch is accepted, or to true if none is pending. */
  get settled(): Promise<boolean> {
    return (this.pending && this.#newest) ?? Promise.resolve(true);
  }

  async #run(choice: Choice, step: SwitchOptions<Choice>): Promise<boolean> {
    const { sender, leaving, entering, load } = step;
    const sequence = ++this.#started;
    const fields = step.fields.filter((field): field is [string, string] => !!field[0]);
    const mode = step.mode === 'ajax-lazy' && !this.#lacks(entering) ? 'client' : step.mode;
    if (leaving && !isEmpty(leaving)) this.#loaded.set(leaving, true);
    this.#contentLoad.cancel();
    this.#setPending(undefined);

    if (mode === 'client') return this.#finish(sequence, choice, step);
    const valid = !!load || isValid(step);
    // This awaits only if validation is asynchronous, so that the mode `server` otherwise submits during the click
    // itself.
    if (valid !== true && !((await valid) && sequence === this.#started)) return false;
    if (mode === 'server') {
      submitForm(sender, fields, sender.url, true);
      return false;
    }

    let accepted = false;
    const served: Choice[] = [];
    const dropped = (): boolean => !!step.holders && (sequence !== this.#started || !sender.isConnected);
    const onsuccess = ({ detail }: RequestEvent): void => {
      this.#served = undefined;
      if (dropped()) return;
      if (detail.invalid) return enterView(leaving ? sender : this.#host, true);
      if (entering) this.#loaded.set(entering, !isEmpty(entering));
      accepted = this.#finish(sequence, served.length ? served.at(-1)! : choice, step);
      // The focus target could not be focused while its panel was closed.
      if (sender.focusTarget) native(findById(sender, sender.focusTarget))?.focus();
    };
    const options: RequestOptions = load
      ? { ...load.options, signal: this.#contentLoad.start() }
      : {
          render: step.holders && !sender.render.length ? '@this' : sender.render,
          immediate: sender.immediate || step.immediate,
        };
    const origin = { target: sender, activator: step.activator, params: load ? [] : fields, isGesture: true };

    this.#setPending({ choice });
    const observer: RequestObserver = {
      showsError: dropped,
      // A dropped switch is not aborted, because the server must receive switches in order.
      onStep: (event) => {
        if (event.startsWith('before') && dropped()) return 'cancel';
        if (event === 'beforedomupdate') this.#served = served;
        else if (event === 'complete' && this.#served === served) this.#served = undefined;
        return undefined;
      },
    };
    const changes = load ? { handler: load.handler } : step.holders && keepContent(sender, step.holders);
    await sendFrom(sender, origin, { ...options, onsuccess }, () => ({ ...changes, observers: [observer] }));
    if (sequence === this.#started) this.#setPending(undefined);
    return accepted;
  }

  #lacks(holder?: Element): boolean {
    return !!holder && (!this.#loaded.has(holder) || (this.#loaded.get(holder)! && isEmpty(holder)));
  }

  #setPending(pending: { choice: Choice } | undefined): void {
    this.pending = pending;
    this.#host.requestUpdate();
  }

  #finish(sequence: number, choice: Choice, step: SwitchOptions<Choice>): boolean {
    if (sequence < this.#finished) return false;
    const old = this.choice;
    this.#finished = sequence;
    this.choice = choice;
    if (sequence === this.#started) this.pending = undefined;
    drawNow(this.#host);
    step.done(old);
    return true;
  }
}

/**
 * Validates the fields that are closing, or those that `execute` names. Fields that the user has not opened never block
 * a switch.
 */
function isValid({ sender, leaving, immediate }: SwitchOptions): boolean | Promise<boolean> {
  const named = elementsOf(resolveRegions([...sender.execute, ...sender.process], sender, sender), sender);
  const fields = [...controlsIn(leaving && !sender.execute.length ? [leaving, ...named] : named)];
  return validate({
    validates: !immediate && !sender.immediate && !native(formOf(sender))?.hasAttribute('novalidate'),
    executed: new Set(fields.filter((field) => leaving?.contains(field) || !sender.contains(field))),
  });
}

/**
 * Keeps closed content and typed values through the reply, since a server may render only the open item, and may not
 * echo what was typed.
 */
const keepContent = (sender: Element, holders: readonly Element[]): RequestChanges => ({
  alsoRender: [sender],
  handler: {
    keepsChildren: (element, next) => holders.includes(element) && isEmpty(next) && !isEmpty(element),
    keepsValue: (field) => sender.contains(field),
  },
});
