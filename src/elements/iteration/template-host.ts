import { css, html, type CSSResultGroup, type PropertyValues } from 'lit';
import { watchRerender } from '../../core/dom/rerender.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { isParsing, whileConnected } from '../../core/element/lifetime.js';
import { whenRemoved } from '../../core/element/placement.js';
import { report } from '../../core/element/report.js';
import { countIterations, isStopped, LoopError } from './limits.js';
import { container, hasRestrictiveParent } from './outlet.js';
import { ownersAround, Rows, type Drawing } from './rows.js';
import { Templates } from './templates.js';

/** Collects the template hosts that are connected during the current draw. */
let newlyConnected: TemplateHost[] | undefined;

/**
 * The base class of elements that stamp a child template. A loop stamps it for each iteration, and a provider stamps it
 * once.
 */
export abstract class TemplateHost extends FacetryElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: contents;
    }
    :host(:state(beside)) {
      display: none;
    }
  `;

  protected readonly templates = new Templates(this);
  protected readonly stamps = new Rows(this);

  #box?: HTMLElement;

  constructor() {
    super();
    whileConnected(this, () => {
      newlyConnected?.push(this);
      return watchRerender(this, { after: () => this.matches(':state(beside)') && this.requestUpdate() });
    });
    // Rows beside this element are its parent's children, so only there does it show that a morph has removed them.
    whileConnected(this, () => {
      if (!hasRestrictiveParent(this)) return () => {};
      const observer = new MutationObserver(() => this.stamps.outlet.isBroken && this.requestUpdate());
      observer.observe(this.parentNode!, { childList: true });
      return () => observer.disconnect();
    });
    whenRemoved(this, () => this.stamps.outlet.unmount());
  }

  /** Returns what to draw, or undefined to leave the rows as they are. It may throw a `LoopError`. */
  protected abstract plan(changed: PropertyValues): Drawing | undefined;

  /** Returns the element that holds the rows, or undefined if the rows should follow this element as siblings. */
  protected box(): HTMLElement | undefined {
    this.#box ??= container();
    return this.#box;
  }

  /** Runs after the rows were drawn. */
  protected drawn(): void {}

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  // The rows are drawn before the view, which may depend on them.
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const around = ownersAround(this);
    if (!this.isConnected || isParsing() || isStopped(around)) return;
    try {
      const drawing = this.plan(changed);
      const box = this.box();
      setState(this, 'beside', !box);
      if (!drawing) return;
      countIterations(this, around, drawing.iterations.length);
      this.#draw(drawing, box);
    } catch (error) {
      if (!(error instanceof LoopError)) throw error;
      report(this, error.message);
    }
  }

  #draw(drawing: Drawing, box?: HTMLElement): void {
    const outer = newlyConnected;
    const inner: TemplateHost[] = [];
    newlyConnected = inner;
    try {
      this.stamps.forgetIfMorphed();
      this.stamps.outlet.mount(box, this.templates.element());
      this.stamps.draw(drawing);
      this.drawn();
    } finally {
      newlyConnected = outer;
    }
    // Nested hosts are drawn depth first. Breadth first, a template that includes itself twice would never reach the
    // depth limit.
    for (const each of inner) if (each !== this) each.performUpdate();
  }
}
