import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import { listen } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { findById } from '../template/scope.js';
import { eventNames, targetsOf, type Attachment } from './attach-rule.js';
import { attr } from './attributes.js';
import { FacetryElement } from './element.js';
import { whenParsed, whileConnected } from './lifetime.js';
import { report } from './report.js';
import { structure } from './watch.js';

/** The base class of elements that have no box of their own, and act on another element's events. */
export abstract class Behavior extends FacetryElement implements Attachment {
  static override kind: typeof FacetryElement.kind = 'behavior';
  static override styles: CSSResultGroup = css`
    :host {
      display: contents !important;
    }
  `;

  /**
   * The elements to listen to: ids, `@parent` or `@previous`. They may be added or replaced later. By default the
   * target is the button, link or widget around this element, or else its previous sibling, or else its parent.
   */
  @attr.list({ alias: 'attach-to' }) for: readonly string[] = [];

  /** The events to act on. By default `change` on a field, `submit` on a form and `click` elsewhere. */
  @attr.list() event: readonly string[] = [];

  /** Attaches to no element, so that only script can trigger it. */
  @attr.boolean() standalone = false;

  /** If true, the behaviour listens in the capture phase, before the target's own listeners. */
  protected readonly captures: boolean = false;

  /** The current listeners as a flat list, in which each target is followed by an event type. */
  #listening: unknown[] = [];
  #stops: (() => void)[] = [];
  readonly #slot = document.createElement('slot');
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

  /** Returns the event types to listen for on a target. */
  protected eventsOn(target: Element): string[] {
    return this.event.length ? eventNames(this) : [defaultEvent(target)];
  }

  /**
   * Returns true if an event counts as the target's own. Of the events that bubble out of a Facetry element's content,
   * only mouse and keyboard events do, unless that element merely lays out fields.
   */
  protected hears(event: Event, target: Element): boolean {
    // A tree node disowns the events of its child nodes, which are rows of their own.
    if (native(target as { disowns?(event: Event): boolean }).disowns?.(event)) return false;
    const own =
      !(target instanceof FacetryElement) || event.target === target || target.matches('x-form-field,x-form-layout');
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

  // If the author omits the end tag, the following content ends up inside this element. The slot keeps it visible.
  protected override view(): unknown {
    return this.#slot;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isConnected) return;
    this.#listenTo(this.attachedTo);
    const missing = (): string[] => this.attachment.for.filter((id) => id[0] !== '@' && !findById(this, id));
    const warn = (): void =>
      missing().forEach((id) => report(this, `nothing has the id "${id}", so it waits for that.`));
    clearTimeout(this.#warning);
    // The warning waits, because a framework may render the target a moment later.
    whenParsed(() => {
      if (missing().length) this.#warning = setTimeout(warn, 250);
    });
  }

  #listenTo(targets: Element[]): void {
    const pairs = targets.flatMap((target) => this.eventsOn(target).map((type) => [target, type] as const));
    const listening = pairs.flat();
    // Unchanged listeners stay in place. One that was removed and added again during its event would miss that event.
    if (listening.length === this.#listening.length && listening.every((each, at) => each === this.#listening[at]))
      return;
    for (const stop of this.#stops) stop();
    this.#listening = listening;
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
