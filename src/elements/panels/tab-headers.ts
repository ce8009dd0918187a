import { html } from 'lit';
import { copiesOf } from '../../core/dom/copies.js';
import { native } from '../../core/dom/native.js';
import { dropDead, markGenerated } from '../../core/dom/rerender.js';
import { slotted } from '../../core/element/children.js';
import { headerSlotOf } from './tab.js';
import type { TogglePanelItem } from './toggle-panel-item.js';

const PREFIX = 'x-header-';

/**
 * The headers in a tab list. No slot reaches a grandchild, and the author's nodes are not ours to move, so a slotted
 * header shows as a copy. That is in the light DOM, where the page's CSS sees it.
 */
export class TabHeaders {
  readonly #panel: Element;
  /** By the place in a list that each is for. */
  readonly #copies = new Map<string, { markup: string; holder: HTMLElement }>();
  readonly #used = new Set<string>();

  constructor(panel: Element) {
    this.#panel = panel;
  }

  /** What to draw for `item` at `place`. */
  view(item: TogglePanelItem & { header?: string }, place: string, name: string): unknown {
    const originals = [headerSlotOf(item), 'header'].map((each) => slotted(item, each)).find(({ length }) => length);
    if (!originals) return item.header ?? name;
    const markup = originals.map((original) => native(original).outerHTML).join('');
    const old = this.#copies.get(place);
    const holder =
      old?.holder ?? markGenerated(Object.assign(document.createElement('span'), { slot: PREFIX + place }));
    if (old?.markup !== markup) holder.replaceChildren(...copiesOf(originals));
    if (holder.parentNode !== this.#panel) this.#panel.append(holder);
    this.#copies.set(place, { markup, holder });
    this.#used.add(place);
    return html`<slot name=${holder.slot}></slot>`;
  }

  /** Removes the copies that were not drawn since the last call. */
  sweep(): void {
    dropDead(this.#panel, `[slot^=${PREFIX}]`);
    for (const [place, { holder }] of this.#copies) {
      if (this.#used.delete(place)) continue;
      holder.remove();
      this.#copies.delete(place);
    }
  }
}
