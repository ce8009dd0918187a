import { html, nothing, type ReactiveElement } from 'lit';
import { flatAncestry } from '../../../core/dom/dom.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { icon } from '../../../core/styles/view.js';
import { preventTouchScroll, watchPress } from '../../drag/press.js';
import type { Choice } from '../choices.js';
import type { MultiListbox } from './multi-listbox.js';

export interface ItemDragHooks {
  isLocked(): boolean;
  /** Is called with the dragged items, and the index of the item before which they were dropped. */
  drop(items: Choice[], gap: number): void;
}

const GRIP = 'M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01';

/** How many pixels outside the list the pointer may be for a drop. */
const REACH = 48;

const TOUCH_LISTENER = { handleEvent: preventTouchScroll, passive: false };

/** Lets a mouse, a pen or a finger drag the marked items of a listbox to another place in it. */
export class ItemDrag {
  #isDragging = false;
  /** The index of the item before which the dragged ones would be dropped. */
  #gap?: number;
  #cancel?: () => void;

  constructor(
    private readonly host: ReactiveElement,
    private readonly list: MultiListbox,
    private readonly hooks: ItemDragHooks,
  ) {
    whileConnected(host, () => () => this.#cancel?.());
  }

  /** Wraps the template of the listbox. */
  view(listbox: unknown): unknown {
    return html`<div
      class=${this.#isDragging ? 'dragging' : ''}
      @pointerdown=${this.#pressed}
      @touchmove=${TOUCH_LISTENER}
    >
      ${listbox}
    </div>`;
  }

  /** Gives an item its grip, and the line that shows where a drop would go. */
  decorate({ disabled }: Choice, index: number): { classes: string; before: unknown } {
    const isLineAbove = this.#gap === 0 && index === 0;
    return {
      classes: isLineAbove ? 'drop-above' : this.#gap === index + 1 ? 'drop-below' : '',
      before: disabled || this.hooks.isLocked() ? nothing : html`<span class="grip">${icon(GRIP)}</span>`,
    };
  }

  readonly #pressed = (down: PointerEvent): void => {
    const { list, hooks } = this;
    const item = list.itemOf(down);
    if (!item || item.disabled || hooks.isLocked() || !down.isPrimary) return;
    const option = (down.target as Element).closest<HTMLElement>('.option')!;
    const listbox = option.parentElement!;
    const grip = (down.target as Element).closest<HTMLElement>('.grip');
    this.#cancel?.();
    this.#cancel = watchPress(down, grip ? [grip, option] : [option], {
      start: () => {
        if (!list.marked.some(({ value }) => value === item.value)) list.markOnly(item);
        this.#show(true);
        return true;
      },
      pathAt: () => flatAncestry(listbox),
      move: (x, y, moved) => this.#show(true, moved ? gapAt(listbox, x, y) : undefined),
      end: (dropped) => {
        const gap = this.#gap;
        this.#show(false);
        if (dropped && gap !== undefined) hooks.drop(list.marked, gap);
      },
    });
  };

  #show(isDragging: boolean, gap?: number): void {
    if (isDragging !== this.#isDragging || gap !== this.#gap) this.host.requestUpdate();
    this.#isDragging = isDragging;
    this.#gap = gap;
  }
}

/** Returns the gap between the visible items that is nearest to a point, or nothing if the point is far from the list. */
function gapAt(listbox: HTMLElement, x: number, y: number): number | undefined {
  const { left, right, top, bottom } = listbox.getBoundingClientRect();
  if (x < left - REACH || x > right + REACH || y < top - REACH || y > bottom + REACH) return undefined;
  const offset = Math.min(Math.max(y, top), bottom) - top + listbox.scrollTop;
  const options = [...listbox.children] as HTMLElement[];
  const gap = options.findIndex(({ offsetTop, offsetHeight }) => offsetTop + offsetHeight / 2 > offset);
  return gap < 0 ? options.length : gap;
}
