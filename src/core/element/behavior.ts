import { css, html, type CSSResultGroup, type PropertyValues } from 'lit';
import { listen } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { findById } from '../template/scope.js';
import { eventNames, targetsOf, type Attachment } from './attach-rule.js';
import { attr } from './attributes.js';
import { FacetryElement } from './element.js';
import { whenParsed, whileConnected } from './lifetime.js';
import { report } from './report.js';
import { structure } from './watch.js';

/** An element that takes no room and acts on an event of another. */
export abstract class Behavior extends FacetryElement implements Attachment {
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override styles: CSSResultGroup = css`
    :host {
      display: contents !important;
    }
  `;

  /**
   * The elements to listen to: ids, `@parent` or `@previous`. They may come later, or be replaced. Without it, the
   * button, link or widget around this element; else the one before it; else its parent.
   */
  @attr.list({ alias: 'attach-to' }) for: readonly string[] = [];

  /** The events to act on. By default `change` on a field, `submit` on a form and `click` elsewhere. */
  @attr.list() event: readonly string[] = [];

  /** Attaches to nothing, so that only script sets it off. */
  @attr.boolean() standalone = false;

  /** Whether it hears an event ahead of the target's own listeners. */
  protected readonly captures: boolean = false;

  /** Each target, followed by the type of event that is listened for on it. */
  #heard: unknown[] = [];
  #stops: (() => void)[] = [];
  #warning?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    whileConnected(this, () => {
      const attach = (): void => this.#listenTo(this.attachedTo);
      const stop = structure.watch(this, attach);
      attach();
      return () => {
        stop();
        clearTimeout(this.#warning);
        this.#listenTo([]);
      };
    });
  }

  /** @internal */
  get attachedTo(): Element[] {
    return targetsOf(this, this.attachment);
  }

  protected get attachment(): Attachment {
    return this;
  }

  /** The types of event to hear on a target. */
  protected eventsOn(target: Element): string[] {
    return this.event.length ? eventNames(this) : [defaultEvent(target)];
  }

  /** What bubbles out of the content of one of our elements is not that element's event, unless it is a click or a key. */
  protected hears(event: Event, target: Element): boolean {
    // The nodes inside a tree's node are rows of their own.
    if (native(target as { disowns?(event: Event): boolean }).disowns?.(event)) return false;
    const own = !(target instanceof FacetryElement) || event.target === target;
    return own || event instanceof MouseEvent || event instanceof KeyboardEvent;
  }

  /**
   * Listens for one type of event on a target. Returns the function that stops listening.
   * @internal
   */
  protected listenFor(target: Element, type: string): () => void {
    return listen(target, type, (event) => this.hears(event, target) && this.trigger(event, target), this.captures);
  }

  /** Acts on an event of a target. */
  protected abstract trigger(event: Event, target: Element): void;

  // With a slot, what a missing end tag swallowed still shows.
  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isConnected) return;
    this.#listenTo(this.attachedTo);
    const missing = (): string[] => this.attachment.for.filter((id) => id[0] !== '@' && !findById(this, id));
    const tell = (): void =>
      missing().forEach((id) => report(this, `nothing has the id "${id}", so it waits for that.`));
    clearTimeout(this.#warning);
    // A target may come a moment later, as a framework draws it.
    whenParsed(() => missing().length && (this.#warning = setTimeout(tell, 250)));
  }

  #listenTo(targets: Element[]): void {
    const pairs = targets.flatMap((target) => this.eventsOn(target).map((type) => [target, type] as const));
    const heard = pairs.flat();
    // A listener that is taken off and put back while its event is under way would miss it.
    if (heard.length === this.#heard.length && heard.every((each, at) => each === this.#heard[at])) return;
    for (const stop of this.#stops) stop();
    this.#heard = heard;
    this.#stops = pairs.map(([target, type]) => this.listenFor(target, type));
  }
}

function defaultEvent(target: Element): string {
  if (target instanceof HTMLFormElement) return 'submit';
  const { formAssociated, events } = target.constructor as { formAssociated?: boolean; events?: string[] };
  const field = native(target).matches(
    'select,textarea,input:not([type=submit],[type=button],[type=image],[type=reset])',
  );
  return field || formAssociated || events?.includes('change') ? 'change' : 'click';
}
