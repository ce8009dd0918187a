import { css, html, type CSSResultGroup, type PropertyValues } from 'lit';
import { watchRerender } from '../../core/dom/rerender.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { isParsing, whenRemoved, whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { admit, isStopped, Refusal } from './limits.js';
import { container } from './outlet.js';
import { ownersAround, Rows, type Drawing } from './rows.js';
import { Templates } from './templates.js';

/** The stampers that a draw under way has put into the page. */
let arrivals: Stamper[] | undefined;

/** An element that stamps its template: a loop once for each round, and a provider of a variable once. */
export abstract class Stamper extends FacetryElement {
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
      arrivals?.push(this);
      return watchRerender(this, { after: () => this.matches(':state(beside)') && this.requestUpdate() });
    });
    whenRemoved(this, () => this.stamps.outlet.unmount());
  }

  /** What to draw now, or nothing to leave the rows as they are. It may throw a `Refusal`. */
  protected abstract plan(changed: PropertyValues): Drawing | undefined;

  /** The element for the rows, or nothing if they are to follow this one. */
  protected box(): HTMLElement | undefined {
    return (this.#box ??= container());
  }

  /** Runs after the rows were drawn. */
  protected drawn(): void {}

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  // Ahead of the view, which may depend on what was drawn.
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const around = ownersAround(this);
    if (!this.isConnected || isParsing() || isStopped(around)) return;
    try {
      const drawing = this.plan(changed);
      const box = this.box();
      setState(this, 'beside', !box);
      if (!drawing) return;
      admit(this, around, drawing.rounds.length);
      this.#draw(drawing, box);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      report(this, error.message);
    }
  }

  #draw(drawing: Drawing, box?: HTMLElement): void {
    const outer = arrivals;
    const inner: Stamper[] = (arrivals = []);
    try {
      this.stamps.outlet.mount(box, this.templates.element());
      this.stamps.draw(drawing);
      this.drawn();
    } finally {
      arrivals = outer;
    }
    // Depth first. Level by level, a template that includes itself twice would never reach the limit on depth.
    for (const each of inner) if (each !== this) each.performUpdate();
  }
}
