// A drag in which no button is held down. The keys step through the targets, or a click picks one.
import { directionOf } from '../../core/dom/direction.js';
import { flatAncestry, listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';
import { consume } from '../../core/input/drag.js';
import type { DropTarget } from './drop-target.js';
import { scrollersOn } from './edge-scroll.js';
import { itemAt, labelOf, locate, type Item, type Attachment } from './item.js';
import { targets, type DragSession } from './session.js';
import { text } from './text.js';

/**
 * Returns true for Control or Command with the given letter. On a keyboard without Latin letters, the key's position
 * decides.
 */
export const isShortcut = (event: KeyboardEvent, letter: string): boolean =>
  (event.ctrlKey || event.metaKey) &&
  !event.altKey &&
  !event.shiftKey &&
  (/^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === letter : event.code === `Key${letter.toUpperCase()}`);

const follows = (a: Node, b: Node): boolean => precedes(b, a);

/** Scrolls a little further than an element, so that a virtualised list draws the next one. */
function reveal(element: HTMLElement): void {
  const { style } = native(element);
  const own = style.scrollMarginBlock;
  const { scrollMarginTop, scrollMarginBottom } = getComputedStyle(element);
  style.scrollMarginBlock = `calc(${scrollMarginTop} + 4em) calc(${scrollMarginBottom} + 4em)`;
  native(element).scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  style.scrollMarginBlock = own;
}

class KeyboardDrag {
  readonly #session: DragSession;
  /**
   * The target that was last announced. It is stored as an item, since its nodes may be reused for another row before
   * the drop.
   */
  #chosen?: Item<DropTarget> & { label: string };
  #frame = 0;
  #paging = 0;
  /**
   * The box that was last scrolled by a page. It is needed when neither the source nor a target is drawn in it any
   * more.
   */
  #paged?: Element;
  /**
   * True once there has been a new press. An earlier click is only the end of the long press that picked the item up.
   */
  #pressed = false;

  constructor(session: DragSession) {
    this.#session = session;
    const stops = [
      listen<KeyboardEvent>(window, 'keydown', (event) => this.#handleKeydown(event), true),
      listen(window, 'pointerdown', () => (this.#pressed = true), true),
      listen<MouseEvent>(window, 'click', (event) => this.#handleClick(event), true),
      // If the user starts typing, the drag ends so that the keys work normally.
      listen(window, 'input', () => session.end(), true),
    ];
    session.release = () => {
      for (const stop of stops) stop();
      for (const frame of [this.#frame, this.#paging]) cancelAnimationFrame(frame);
    };
    session.announce('drag.picked-up', session.label);
    this.#draw();
  }

  /** The chosen target, if it still exists and still accepts the item. */
  get #target(): Attachment<DropTarget> | undefined {
    const attachment = this.#chosen && locate(this.#chosen, targets.tags);
    return attachment && this.#session.accepting.has(attachment.holder) ? attachment : undefined;
  }

  /** Positions the indicator. This runs at each frame, since the page may scroll or change. */
  #draw(): void {
    const session = this.#session;
    const over = this.#target?.holder;
    const anchor = over ?? session.sourceElement;
    session.show(
      over ? 'accept' : 'none',
      over,
      over ? undefined : text(anchor ?? native(document).body, 'drag.choose'),
    );
    if (anchor) {
      const { left, width, top, height } = native(anchor).getBoundingClientRect();
      session.dragImage.moveTo(left + width / 2 - (directionOf(anchor) * width) / 6, top + Math.min(height / 2, 48));
    }
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#draw());
  }

  #handleClick(event: MouseEvent): void {
    consume(event);
    // A screen reader's click has no preceding press, and its `detail` is 0.
    if (this.#pressed || !event.detail) this.#session.end(this.#session.dropEffectAt(event.composedPath()).attachment);
  }

  #handleKeydown(event: KeyboardEvent): void {
    const session = this.#session;
    const { key } = event;
    const paste = isShortcut(event, 'v');
    if (!paste && (event.ctrlKey || event.metaKey || event.altKey)) return;
    const across = directionOf(session.sourceElement ?? native(document).body);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      ArrowRight: across,
      ArrowLeft: -across,
      Tab: event.shiftKey ? -1 : 1,
    };
    if (steps[key]) this.#step(steps[key]);
    else if (key === 'Home' || key === 'End') this.#choose(this.#places().at(key === 'Home' ? 0 : -1));
    else if (key === 'PageUp' || key === 'PageDown') this.#page(key === 'PageUp' ? -1 : 1);
    else if (key === 'Escape') session.end();
    else if (!paste && key !== 'Enter' && key !== ' ') return;
    // A repeat is ignored, because the key that picked the item up may still be down.
    else if (!event.repeat) this.#drop();
    consume(event);
  }

  #drop(): void {
    const [chosen, attachment] = [this.#chosen, this.#target];
    if (attachment || !chosen) return this.#session.end(attachment);
    this.#chosen = undefined;
    this.#session.announce('drag.gone', chosen.label);
  }

  /** Returns the visible elements that accept the item, in document order. */
  #places(): HTMLElement[] {
    return [...this.#session.accepting.keys()]
      .filter(
        (holder) => native(holder).checkVisibility({ visibilityProperty: true }) && !native(holder).closest('[inert]'),
      )
      .sort((a, b) => (follows(a, b) ? 1 : -1));
  }

  #step(direction: number): void {
    const over = this.#target?.holder;
    const from = over ?? this.#session.sourceElement;
    const places = direction > 0 ? this.#places() : this.#places().reverse();
    const next = from && places.find((each) => (direction > 0 ? follows(each, from) : follows(from, each)));
    // The first step wraps around, so that any arrow key finds a target.
    this.#choose(next ?? (over ? undefined : places[0]));
  }

  /** Scrolls by a screenful, which makes a virtualised list draw more targets, and chooses the farthest one in view. */
  #page(direction: number): void {
    const from = this.#target?.holder ?? this.#session.sourceElement;
    const around = scrollersOn(flatAncestry(from ?? this.#paged ?? null));
    const box = around.find((each) => native(each).scrollHeight > native(each).clientHeight + 1);
    this.#paged = box;
    if (box)
      native(box).scrollBy({
        top: direction * Math.min(native(box).clientHeight, innerHeight) * 0.8,
        behavior: 'instant',
      });
    const choose = (): void => {
      const edges = box && box !== native(document).scrollingElement ? native(box).getBoundingClientRect() : undefined;
      const seen = this.#places().filter((holder) => {
        const { top, bottom } = native(holder).getBoundingClientRect();
        const inside = !edges || (top >= edges.top && bottom <= edges.bottom && flatAncestry(holder).includes(box!));
        return inside && top >= 0 && bottom <= innerHeight;
      });
      if (seen.length) this.#choose(seen.at(direction > 0 ? -1 : 0));
      else this.#chosen = undefined;
    };
    cancelAnimationFrame(this.#paging);
    this.#paging = requestAnimationFrame(() => (this.#paging = requestAnimationFrame(choose)));
  }

  #choose(holder?: HTMLElement): void {
    const session = this.#session;
    if (!holder) return session.announce('drag.no-further');
    const attachment = { holder, tag: session.accepting.get(holder)! };
    this.#chosen = { ...itemAt(attachment), label: labelOf(attachment) ?? text(holder, 'drag.place') };
    this.#draw();
    reveal(holder);
    session.announce('drag.over', this.#chosen.label);
  }
}

/** Lets the keyboard and clicks control a drag until it ends. */
export function startKeyboardDrag(session: DragSession | undefined): void {
  if (session) new KeyboardDrag(session);
}
