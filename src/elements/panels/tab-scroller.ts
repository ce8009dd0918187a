import { html, type ReactiveController, type ReactiveElement } from 'lit';
import { directionOf } from '../../core/dom/direction.js';
import { drawIcon } from './icons.js';
import { text } from './text.js';

const isVertical = (list: Element): boolean => list.ariaOrientation === 'vertical';

/** Scrolls a tab into view within its list, without scrolling the page. */
export function scrollToTab(tab: Element): void {
  const list = tab.parentElement!;
  const [box, own] = [list.getBoundingClientRect(), tab.getBoundingClientRect()];
  const shift = (start: 'left' | 'top', end: 'right' | 'bottom'): number =>
    Math.min(own[start] - box[start], Math.max(own[end] - box[end], 0));
  list.scrollBy({ left: shift('left', 'right'), top: shift('top', 'bottom'), behavior: 'instant' });
}

/** Gives the tab lists of a panel their scroll buttons while the tabs do not fit, and keeps the selected tab in view. */
export class TabScroller implements ReactiveController {
  readonly #host: ReactiveElement;
  #observer?: ResizeObserver;
  #observed = new Set<Element>();
  #selected?: Element | null;
  #frame = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    // This waits for the next frame, since showing the buttons changes the size of what is observed.
    this.#observer = new ResizeObserver(() => {
      cancelAnimationFrame(this.#frame);
      this.#frame = requestAnimationFrame(() => this.#fit());
    });
  }

  hostDisconnected(): void {
    cancelAnimationFrame(this.#frame);
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#observed.clear();
  }

  hostUpdated(): void {
    const present = new Set(this.#all('.strip,.tab'));
    const gone = [...this.#observed].filter((each) => !present.has(each));
    for (const each of gone) this.#observer?.unobserve(each);
    for (const each of present) if (!this.#observed.has(each)) this.#observer?.observe(each);
    this.#observed = this.#observer ? present : new Set();
    const [selected] = this.#all('[aria-selected=true]');
    if (this.#selected && (gone.length || selected !== this.#selected)) this.#fit();
    this.#selected = selected;
  }

  /**
   * Renders the button that scrolls the list back (-1) or forward (1). It is not a tab stop, since the arrow keys do
   * the same.
   */
  button(step: 1 | -1, vertical: boolean): unknown {
    const icons = vertical ? ['chevron-up', 'chevron-down'] : ['chevron-left', 'chevron'];
    const scroll = ({ currentTarget }: Event): void => {
      const list = (currentTarget as Element).parentElement!.querySelector('.list')!;
      const share = step * 0.75;
      list.scrollBy(
        vertical ? { top: share * list.clientHeight } : { left: share * list.clientWidth * directionOf(list) },
      );
    };
    return html`<button
      class="plain scroll"
      tabindex="-1"
      hidden
      aria-label=${text(this.#host, step < 0 ? 'panel.earlier-tabs' : 'panel.later-tabs')}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${scroll}
    >
      ${drawIcon(icons[step < 0 ? 0 : 1])}
    </button>`;
  }

  /** Dims the button for an end that the list has reached. */
  readonly scrolled = ({ target }: { target: EventTarget | null }): void => {
    const list = target as Element;
    const [done, room] = isVertical(list)
      ? [list.scrollTop, list.scrollHeight - list.clientHeight]
      : [Math.abs(list.scrollLeft), list.scrollWidth - list.clientWidth];
    list.parentElement!.querySelectorAll('.scroll').forEach((button, at) => {
      button.ariaDisabled = String(button.classList.toggle('off', (at ? room - done : done) < 1));
    });
  };

  #all(selector: string): Element[] {
    return [...this.#host.renderRoot.querySelectorAll(selector)];
  }

  #fit(): void {
    for (const list of this.#all('.list')) {
      const strip = list.parentElement!;
      const size = isVertical(list) ? 'offsetHeight' : 'offsetWidth';
      const tabs = [...list.children].reduce((sum, tab) => sum + (tab as HTMLElement)[size], 0);
      // Each size is rounded, and so may be half a pixel too large.
      const fits = tabs <= strip[size] + list.children.length / 2;
      for (const button of strip.querySelectorAll<HTMLElement>('.scroll')) button.hidden = fits;
      const tab = list.querySelector(':focus') ?? list.querySelector('[aria-selected=true]');
      if (tab) scrollToTab(tab);
      this.scrolled({ target: list });
    }
  }
}
