import { html } from 'lit';
import { copiesOf } from '../../core/dom/copies.js';
import { createHolder, removeStaleClones } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { slotted } from '../../core/element/children.js';
import { headerSlotOf } from './tab.js';
import type { TogglePanelItem } from './toggle-panel-item.js';

const PREFIX = 'x-header-';

/**
 * Renders the headers in a tab list. A slot cannot show a grandchild, and the author's nodes must not be moved, so a
 * slotted header is shown as a copy. The copy is in the light DOM, where the page's CSS applies to it.
 */
export class TabHeaders {
  readonly #panel: Element;
  /** The copies, by the id of the tab that each is for. */
  readonly #copies = new Map<string, { markup: string; holder: HTMLElement }>();
  readonly #used = new Set<string>();

  constructor(panel: Element) {
    this.#panel = panel;
  }

  /** Renders the header of `item` for the tab with the id `place`. */
  view(item: TogglePanelItem & { header?: string }, place: string, name: string): unknown {
    const originals = [headerSlotOf(item), 'header'].map((each) => slotted(item, each)).find(({ length }) => length);
    if (!originals) return item.header ?? name;
    const markup = originals.map((original) => native(original).outerHTML).join('');
    const old = this.#copies.get(place);
    const holder = old?.holder ?? createHolder('span', { slot: PREFIX + place });
    if (old?.markup !== markup) holder.replaceChildren(...copiesOf(originals));
    if (holder.parentNode !== this.#panel) this.#panel.append(holder);
    this.#copies.set(place, { markup, holder });
    this.#used.add(place);
    return html`<slot name=${holder.slot}></slot>`;
  }

  /** Removes the copies that were not drawn since the last call. */
  removeUnused(): void {
    removeStaleClones(this.#panel, `[slot^=${PREFIX}]`);
    for (const [place, { holder }] of this.#copies) {
      if (this.#used.delete(place)) continue;
      holder.remove();
      this.#copies.delete(place);
    }
  }
}
