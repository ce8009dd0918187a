import { ReactiveElement, type CSSResultGroup, type PropertyValues, type WarningKind } from 'lit';
import { native } from '../dom/native.js';
import { watchRerender } from '../dom/rerender.js';
import { declareParts } from '../styles/part-styles.js';
import { baseStyles } from '../styles/styles.js';
import { hooks, readAttribute, specOf, specsOf } from './attributes.js';
import { emit, type EmitOptions } from './events.js';
import { whenParsed, whileConnected } from './lifetime.js';
import { renderer } from './renderer.js';
import { report } from './report.js';
import { context } from './watch.js';

/**
 * This key is among an update's changed properties when the language, the messages or the variables in scope have
 * changed.
 */
export const CONTEXT = Symbol('context');

// A mixin's base must be typed with `any[]`: the compiler accepts nothing else.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Class<Instance> = abstract new (...args: any[]) => Instance;

/** Matches the common attributes that no class declares. An element with only these needs no hints. */
const ORDINARY = /^(id|class|style|slot|part|lang|dir|hidden|role|tabindex)$|^(on|data-|aria-|_ng)/;

const internals = new WeakMap<HTMLElement, ElementInternals>();
const prepared = new WeakSet<object>();

export function internalsOf(element: HTMLElement): ElementInternals {
  if (!internals.has(element)) internals.set(element, element.attachInternals());
  return internals.get(element)!;
}

/**
 * Turns a custom state on or off. CSS matches it with `:state(name)`. Facetry leaves attributes to the page's author.
 */
export function setState(element: HTMLElement, name: string, on: boolean): void {
  internalsOf(element).states[on ? 'add' : 'delete'](name);
}

/**
 * The base class of every Facetry element. It renders `view()` into its shadow root. That method is not called
 * `render`, because many elements have an attribute of that name.
 */
export class FacetryElement extends ReactiveElement {
  /** The tag name under which the class is defined. */
  static tag: string;
  /** The elements that are defined together with this one. */
  static uses: readonly (typeof FacetryElement)[] = [];
  /**
   * The parts that this class adds. Each gets the attributes `PART-style` and `PART-class`, and their variants for
   * states.
   */
  static parts: readonly string[] = [''];
  /** The events that the element fires. A child behaviour that listens for one of them attaches to this element. */
  static events: readonly string[] = [];
  /**
   * Says how behaviours attach to the element. A `behavior` is never a target. A `widget` has no free content, so a
   * behaviour inside it attaches to it. A `container` is treated like a native element.
   */
  static kind: 'behavior' | 'widget' | 'container' = 'container';
  /**
   * Matches the attributes that the element evaluates itself for each item. A surrounding template leaves them alone.
   */
  static evaluatesAttributes?: RegExp;
  /** A selector for children that can only be inside the element because its end tag is missing. */
  static misplaced?: string;

  /** @internal Lit's development build would warn of a second update, which a widget that measures itself needs. */
  static override enabledWarnings: WarningKind[] = [];

  static override get observedAttributes(): string[] {
    this.finalize();
    return specsOf(this).flatMap((spec) => spec.attributes);
  }

  protected static override finalize(): void {
    super.finalize();
    if (prepared.has(this)) return;
    prepared.add(this);
    if (Object.hasOwn(this, 'parts')) declareParts(this.prototype, this.parts);
  }

  protected static override finalizeStyles(styles?: CSSResultGroup): ReturnType<typeof ReactiveElement.finalizeStyles> {
    return super.finalizeStyles([baseStyles, styles ?? []]);
  }

  /**
   * Holds the properties that were set before the element was upgraded. Left on the instance, they would hide the
   * accessors.
   */
  #preUpgrade: [string, unknown][] = [];

  constructor() {
    super();
    // Lit's constructor gives every element its own `enableUpdating`.
    const hidesMember = Object.keys(this).some((key) => key in new.target.prototype && key !== 'enableUpdating');
    const specs = hidesMember ? specsOf(new.target) : [];
    for (const name of specs.flatMap(({ names }) => names)) {
      if (!Object.hasOwn(this, name)) continue;
      this.#preUpgrade.push([name, Reflect.get(this, name)]);
      Reflect.deleteProperty(this, name);
    }
    whileConnected(this, () => {
      const changed = (): void => this.requestUpdate(CONTEXT, true);
      changed();
      return context.watch(this, changed);
    });
    whileConnected(this, () => watchRerender(this, { after: () => renderer.styleHost(this) }));
  }

  override connectedCallback(): void {
    hooks.connected?.(this);
    // Vue and React put a template's children into the live page. Such elements are only there to be copied, and stay
    // inactive.
    if (this.closest('template')) return;
    for (const [name, value] of this.#preUpgrade.splice(0)) Reflect.set(this, name, value);
    if (!this.hasUpdated) whenParsed(() => this.#checkMarkup());
    renderer.connect?.(this);
    super.connectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const pattern =
      (this.constructor as typeof FacetryElement).evaluatesAttributes?.test(name) && value?.includes('#{');
    if (pattern && !specOf(this, name)?.evaluated) this.requestUpdate(`@${name}`, true);
    else if (old !== value) readAttribute(this, name);
  }

  /** Returns the content of the shadow root. */
  protected view(): unknown {
    return undefined;
  }

  /** Fires an event that does not bubble. Returns false if a listener cancelled it. */
  protected emit(type: string, options?: EmitOptions): boolean {
    return emit(this, type, options);
  }

  protected override update(changed: PropertyValues): void {
    const view = this.view();
    super.update(changed);
    renderer.drawView(this, view);
    renderer.styleHost(this);
  }

  #checkMarkup(): void {
    const unknown = this.getAttributeNames().filter((name) => !specOf(this, name) && !ORDINARY.test(name));
    // The hints only help the author, so it does not matter if they fail to load.
    if (unknown.length)
      import('./hints/attribute-hints.js').then(
        (hints) => hints.warnOfMistakes(this, unknown),
        () => {},
      );
    this.#checkEndTag();
  }

  #checkEndTag(): void {
    const { misplaced } = this.constructor as typeof FacetryElement;
    const child = misplaced && [...this.children].find((each) => native(each).matches(misplaced));
    if (!child) return;
    const tag = this.localName;
    report(
      this,
      `it holds a <${native(child).localName}>. HTML does not close <${tag}/>: write the end tag </${tag}>.`,
    );
  }
}
