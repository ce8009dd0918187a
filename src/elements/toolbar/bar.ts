import { css, html, nothing, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { copiesOf, hasContent } from '../../core/dom/copies.js';
import { native } from '../../core/dom/native.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { FacetryElement } from '../../core/element/element.js';
import { observeContent } from '../../core/element/observe-content.js';
import { runsScript } from '../../core/template/bindings.js';

export const barStyles = css`
  .items {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(0.25 * var(--x-spacing));
  }
  .spring {
    flex: 1;
  }
  .separator {
    display: flex;
    flex: none;
    margin-inline: 0.2em;
    color: var(--x-muted-text-color);
  }
  .line {
    height: 1.3em;
    border-inline-start: 1px solid color-mix(in srgb, var(--x-control-border-color) 50%, transparent);
  }
  .square,
  .disc {
    border: 2px solid;
  }
  .disc {
    border-radius: 50%;
  }
  .grid {
    width: 5px;
    height: 11px;
    border-inline: 2px dotted;
    opacity: 0.6;
  }
  ::slotted(:is(a, span, label, x-command-link)) {
    margin-inline: 0.45em;
  }
`;

/** The base class of the toolbar and its groups: a row of the author's children, with separators between them. */
export abstract class Bar extends FacetryElement {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** The separator between items: `none`, `line`, `square`, `disc`, `grid`, or the address of an image. */
  @attr.string() itemSeparator = 'none';

  #items: Node[] = [];

  constructor() {
    super();
    observeContent(this, ['hidden', 'slot', 'location']);
  }

  /** Returns true if an item belongs at the far end. */
  protected trails(_item: Node): boolean {
    return false;
  }

  protected items(): unknown {
    const shown = [...this.childNodes].filter((node) =>
      node instanceof Element
        ? !native(node).matches('[slot],[hidden],script,style,template,input[type=hidden]') &&
          !isBehavior(node) &&
          !('showCentered' in native(node))
        : hasContent([node]),
    );
    const trailing = shown.filter((item) => this.trails(item));
    const items = [...shown.filter((item) => !trailing.includes(item)), ...trailing];
    this.#items = items;
    const line = (item: Node, at: number): unknown =>
      html`${item === trailing[0] ? html`<span class="spring"></span>` : at ? this.#separator() : nothing}<slot
          name="item"
        ></slot>`;
    return html`${repeat(items, (item) => item, line)}<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const slots = [...this.renderRoot.querySelectorAll('slot')];
    slots.pop()!.assign(...[...this.children].filter((child) => !native(child).slot && !this.#items.includes(child)));
    slots.forEach((slot, at) => slot.assign(this.#items[at] as Element));
  }

  #separator(): unknown {
    const { itemSeparator: kind } = this;
    const own = slotted(this, 'item-separator');
    if (!own.length && (kind === 'none' || !kind || runsScript(kind))) return nothing;
    const drawn = /^(line|square|disc|grid)$/.test(kind)
      ? html`<span class=${kind}></span>`
      : html`<img src=${kind} alt="" />`;
    return html`<span class="separator" aria-hidden="true">${own.length ? copiesOf(own) : drawn}</span>`;
  }
}
