import { css, html, nothing, unsafeCSS, type PropertyValues } from 'lit';
import { hasContent } from '../../core/dom/copies.js';
import { native } from '../../core/dom/native.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { observeContent } from '../../core/element/observe-content.js';
import { report } from '../../core/element/report.js';
import { part } from '../../core/styles/parts.js';
import { icon } from '../../core/styles/view.js';
import { BREADCRUMB_GAP, breadcrumbsBox } from '../../skins/shell.js';
import { text } from './text.js';

const CHEVRON = 'm6 4 4 4-4 4';

const styles = css`
  :host {
    display: block;
  }
  ol {
    ${unsafeCSS(breadcrumbsBox)}
    margin: 0;
    padding: 0;
    color: var(--_ink, var(--x-muted-text-color));
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  li:last-child {
    --x-general-link-color: var(--x-general-text-color);
    color: var(--_ink, var(--x-general-text-color));
    font-weight: 500;
  }
  .separator {
    display: flex;
    flex: none;
    justify-content: center;
    width: ${unsafeCSS(BREADCRUMB_GAP)};
    &:dir(rtl) {
      scale: -1 1;
    }
  }
  ::slotted(a) {
    border-radius: calc(var(--x-control-border-radius) / 3);
    color: var(--_ink, var(--x-general-link-color));
    text-decoration: none;
  }
  ::slotted(a:any-link:hover) {
    text-decoration: underline;
  }
  ::slotted(a:focus-visible) {
    outline: var(--x-focus-ring);
    outline-color: var(--_ring, var(--x-accent-color));
    outline-offset: 2px;
  }
`;

const isStep = (node: Node): node is Element | Text =>
  node instanceof Element
    ? !isBehavior(node) && !native(node).matches('[hidden],script,style,template')
    : hasContent([node]);

/**
 * The path from the start of a site to the current page. Each child is one step, and the last is the current page.
 *
 * @slot - The steps: links, and for the last a link or plain text.
 * @csspart item - Each step with its separator.
 * @csspart separator - The arrow after each step but the last.
 */
export class Breadcrumbs extends FacetryElement {
  static override tag = 'x-breadcrumbs';
  static override parts = ['item', 'separator'];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles = styles;

  /** The name of the navigation for screen readers. The default is “Breadcrumb”. This text is not shown. */
  @attr.string() label?: string;

  /** The step to which this tag has given `aria-current`. */
  #current?: Element;

  constructor() {
    super();
    observeContent(this, ['hidden', 'aria-current']);
  }

  protected override view(): unknown {
    const steps = this.#steps;
    const separator = html`<span class="separator" ${part(this, 'separator')}>${icon(CHEVRON)}</span>`;
    const item = (step: Node, at: number): unknown => {
      const isLast = at === steps.length - 1;
      // Plain text cannot have an attribute, so its item has it.
      const current = isLast && step instanceof Text ? 'page' : nothing;
      return html`<li aria-current=${current} ${part(this, 'item')}><slot></slot>${isLast ? nothing : separator}</li>`;
    };
    return html`<nav aria-label=${this.label || text(this, 'breadcrumbs.label')} ?hidden=${!steps.length}>
        <ol role="list">
          ${steps.map(item)}
        </ol>
      </nav>
      <slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const steps = this.#steps;
    const slots = [...this.renderRoot.querySelectorAll('slot')];
    // A tooltip or a menu shows only if it is in a slot.
    slots.pop()!.assign(...[...this.children].filter(isBehavior));
    steps.forEach((step, at) => slots[at]!.assign(step));
    this.#markCurrent(steps);
    if (this.querySelector(':scope>:is(ol,ul,li)'))
      report(this, 'it holds a list, but makes one of its own. Put the links directly into the tag.');
  }

  get #steps(): (Element | Text)[] {
    return [...this.childNodes].filter(isStep);
  }

  /** Marks the last step as the current page, unless the author has said which one that is. */
  #markCurrent(steps: Node[]): void {
    const last = steps.at(-1);
    const isDeclared = [...this.children].some((each) => each !== this.#current && each.hasAttribute('aria-current'));
    const current = last instanceof Element && !isDeclared ? last : undefined;
    if (current !== this.#current) this.#current?.removeAttribute('aria-current');
    this.#current = current;
    if (current && !current.hasAttribute('aria-current')) current.setAttribute('aria-current', 'page');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-breadcrumbs': Breadcrumbs;
  }
}
