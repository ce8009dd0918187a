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
import { sendFrom, type Requester } from '../ajax/requesting.js';
import { submitForm, type SwitchType } from '../ajax/switching.js';
import { LatestLoad } from '../shared/latest-load.js';
import { isEmpty } from './content.js';

/** A request for content that takes the place of a switch's own. */
export interface Load {
  options: RequestOptions;
  handler: ReplyHandler;
}

/** One switch, as its element describes it. */
export interface Step<Choice = unknown> {
  /** Its attributes make the request, and it fires the request's events. */
  sender: FacetryElement & Requester;
  mode: SwitchType;
  /** What tells the server of the new choice. One without a name is left out. */
  fields: [name: string | undefined, value: string][];
  /** What holds the sender's content. With these, the reply re-renders the sender, and a newer switch drops this one. */
  holders?: readonly Element[];
  /** The holder that closes. Its fields must be valid. */
  leaving?: Element;
  /** What opens, or is chosen. A lazy switch asks for it once. */
  entering?: Element;
  /** What was pressed, for the sake of its `href` or its `x-param` children. */
  activator?: Element;
  immediate?: boolean;
  load?: Load;
  /** Called when the new choice shows, with the one before it. */
  done(old: Choice): void;
}

/**
 * Holds a choice, such as the open tab, and changes it in any mode. The choice changes only once the server has
 * accepted it, so a switch that fails has nothing to undo.
 */
export class Switcher<Choice> {
  /** What shows. */
  choice: Choice;
  /** The newest switch, while it waits for the server. */
  pending?: { choice: Choice };

  readonly #host: FacetryElement;
  /** What needs no lazy request, each with whether it had content then. A re-render may take that away again. */
  readonly #loaded = new WeakMap<Element, boolean>();
  readonly #contentLoad = new LatestLoad();
  #started = 0;
  #finished = 0;
  #newest?: Promise<boolean>;

  /** While the reply to a switch is applied, what its markup chooses. */
  #served?: Choice[];

  constructor(host: FacetryElement, choice: Choice) {
    this.#host = host;
    this.choice = choice;
  }

  /** Takes the choice of an attribute or a property, with no request. */
  set(choice: Choice): void {
    if (this.#served) this.#served.push(choice);
    else this.choice = choice;
    this.#host.requestUpdate();
  }

  /** Switches, in place of any switch that waits. Tells whether the choice was accepted in this page. */
  go(choice: Choice, step: Step<Choice>): Promise<boolean> {
    return (this.#newest = this.#run(choice, step));
  }

  /** Tells whether the switch that waits is accepted. With none, true. */
  get settled(): Promise<boolean> {
    return (this.pending && this.#newest) ?? Promise.resolve(true);
  }

  async #run(choice: Choice, step: Step<Choice>): Promise<boolean> {
    const { sender, leaving, entering, load } = step;
    const turn = ++this.#started;
    const fields = step.fields.filter((field): field is [string, string] => !!field[0]);
    const mode = step.mode === 'ajax-lazy' && !this.#lacks(entering) ? 'client' : step.mode;
    if (leaving && !isEmpty(leaving)) this.#loaded.set(leaving, true);
    this.#contentLoad.cancel();
    this.#await(undefined);

    if (mode === 'client') return this.#finish(turn, choice, step);
    const valid = !!load || isValid(step);
    // Only a server's answer is waited for, so that the submit of the mode `server` is still the click's.
    if (valid !== true && !((await valid) && turn === this.#started)) return false;
    if (mode === 'server') return (submitForm(sender, fields, sender.url, true), false);

    let accepted = false;
    const served: Choice[] = [];
    const dropped = (): boolean => !!step.holders && (turn !== this.#started || !sender.isConnected);
    const onsuccess = ({ detail }: RequestEvent): void => {
      this.#served = undefined;
      if (dropped()) return;
      if (detail.invalid) return enterView(leaving ? sender : this.#host, true);
      if (entering) this.#loaded.set(entering, !isEmpty(entering));
      accepted = this.#finish(turn, served.length ? served.at(-1)! : choice, step);
      // It could not take the focus while it was closed.
      if (sender.focusTarget) native(findById(sender, sender.focusTarget))?.focus();
    };
    const options: RequestOptions = load
      ? { ...load.options, signal: this.#contentLoad.start() }
      : {
          render: step.holders && !sender.render.length ? '@this' : sender.render,
          immediate: sender.immediate || step.immediate,
        };
    const origin = { target: sender, activator: step.activator, params: load ? [] : fields, isGesture: true };

    this.#await({ choice });
    const observer: RequestObserver = {
      showsError: dropped,
      // A dropped switch is not aborted, because the server must hear of switches in their order.
      onStep: (event) => {
        if (event.startsWith('before') && dropped()) return 'cancel';
        if (event === 'beforedomupdate') this.#served = served;
        else if (event === 'complete' && this.#served === served) this.#served = undefined;
        return undefined;
      },
    };
    const changes = load ? { handler: load.handler } : step.holders && keepContent(sender, step.holders);
    await sendFrom(sender, origin, { ...options, onsuccess }, () => ({ ...changes, observers: [observer] }));
    if (turn === this.#started) this.#await(undefined);
    return accepted;
  }

  #lacks(holder?: Element): boolean {
    return !!holder && (!this.#loaded.has(holder) || (this.#loaded.get(holder)! && isEmpty(holder)));
  }

  #await(pending: { choice: Choice } | undefined): void {
    this.pending = pending;
    this.#host.requestUpdate();
  }

  #finish(turn: number, choice: Choice, step: Step<Choice>): boolean {
    if (turn < this.#finished) return false;
    const old = this.choice;
    [this.#finished, this.choice] = [turn, choice];
    if (turn === this.#started) this.pending = undefined;
    drawNow(this.#host);
    step.done(old);
    return true;
  }
}

/** Validates what closes, or what `execute` names. What the user has yet to open never holds a switch back. */
function isValid({ sender, leaving, immediate }: Step): boolean | Promise<boolean> {
  const named = elementsOf(resolveRegions([...sender.execute, ...sender.process], sender, sender), sender);
  const fields = [...controlsIn(leaving && !sender.execute.length ? [leaving, ...named] : named)];
  return validate({
    validates: !immediate && !sender.immediate && !native(formOf(sender))?.hasAttribute('novalidate'),
    executed: new Set(fields.filter((field) => leaving?.contains(field) || !sender.contains(field))),
  });
}

/** A server may draw only what is open, and may not send back what was typed. Neither costs the user anything. */
const keepContent = (sender: Element, holders: readonly Element[]): RequestChanges => ({
  alsoRender: [sender],
  handler: {
    keepsChildren: (element, next) => holders.includes(element) && isEmpty(next) && !isEmpty(element),
    keepsValue: (field) => sender.contains(field),
  },
});
