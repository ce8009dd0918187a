// A drag with nothing held down: the keys step through the targets, or a click picks one.
import { directionOf, flatAncestry, listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';
import { consume } from '../../core/input/drag.js';
import type { DropTarget } from './drop-target.js';
import { scrollersOn } from './edge-scroll.js';
import { itemAt, labelOf, locate, type Item, type Spot } from './item.js';
import { targets, type Session } from './session.js';
import { text } from './text.js';

/** Whether a key is Control or Command with a letter. On a keyboard without Latin letters, its position decides. */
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

class Carry {
  readonly #session: Session;
  /** The target that the user was last told of. Its nodes may be given to another row before they drop. */
  #chosen?: Item<DropTarget> & { label: string };
  #frame = 0;
  #paging = 0;
  /** The box that was last paged, for when neither the source nor a target is drawn in it any more. */
  #paged?: Element;
  /** Whether a click would be a new one, and not the end of the long press that picked the item up. */
  #pressed = false;

  constructor(session: Session) {
    this.#session = session;
    const stops = [
      listen<KeyboardEvent>(window, 'keydown', (event) => this.#hearKey(event), true),
      listen(window, 'pointerdown', () => (this.#pressed = true), true),
      listen<MouseEvent>(window, 'click', (event) => this.#hearClick(event), true),
      // The user has gone on to type, and needs the keys for that.
      listen(window, 'input', () => session.end(), true),
    ];
    session.release = () => {
      for (const stop of stops) stop();
      for (const frame of [this.#frame, this.#paging]) cancelAnimationFrame(frame);
    };
    session.say('drag.picked-up', session.label);
    this.#draw();
  }

  /** The chosen target, if it is still there and still takes the item. */
  get #spot(): Spot<DropTarget> | undefined {
    const spot = this.#chosen && locate(this.#chosen, targets.tags);
    return spot && this.#session.accepting.has(spot.holder) ? spot : undefined;
  }

  /** Runs in each frame, since the page may scroll or change under the indicator. */
  #draw(): void {
    const session = this.#session;
    const over = this.#spot?.holder;
    const anchor = over ?? session.home;
    session.show(
      over ? 'accept' : 'none',
      over,
      over ? undefined : text(anchor ?? native(document).body, 'drag.choose'),
    );
    if (anchor) {
      const { left, width, top, height } = native(anchor).getBoundingClientRect();
      session.ghost.moveTo(left + width / 2 - (directionOf(anchor) * width) / 6, top + Math.min(height / 2, 48));
    }
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#draw());
  }

  #hearClick(event: MouseEvent): void {
    consume(event);
    // A screen reader clicks with no press.
    if (this.#pressed || !event.detail) this.#session.end(this.#session.judge(event.composedPath())[1]);
  }

  #hearKey(event: KeyboardEvent): void {
    const session = this.#session;
    const { key } = event;
    const paste = isShortcut(event, 'v');
    if (!paste && (event.ctrlKey || event.metaKey || event.altKey)) return;
    const across = directionOf(session.home ?? native(document).body);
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
    // The key that picked it up may still be down.
    else if (!event.repeat) this.#drop();
    consume(event);
  }

  #drop(): void {
    const [chosen, spot] = [this.#chosen, this.#spot];
    if (spot || !chosen) return this.#session.end(spot);
    this.#chosen = undefined;
    this.#session.say('drag.gone', chosen.label);
  }

  /** The elements that take the item and can be seen, in the order of the page. */
  #places(): HTMLElement[] {
    return [...this.#session.accepting.keys()]
      .filter(
        (holder) => native(holder).checkVisibility({ visibilityProperty: true }) && !native(holder).closest('[inert]'),
      )
      .sort((a, b) => (follows(a, b) ? 1 : -1));
  }

  #step(direction: number): void {
    const over = this.#spot?.holder;
    const from = over ?? this.#session.home;
    const places = direction > 0 ? this.#places() : this.#places().reverse();
    const next = from && places.find((each) => (direction > 0 ? follows(each, from) : follows(from, each)));
    // The first step goes round, so that any key finds a target.
    this.#choose(next ?? (over ? undefined : places[0]));
  }

  /** Scrolls by a screenful, which brings in targets that a virtualised list had not drawn, and takes the farthest in view. */
  #page(direction: number): void {
    const from = this.#spot?.holder ?? this.#session.home;
    const around = scrollersOn(flatAncestry(from ?? this.#paged ?? null));
    const box = (this.#paged = around.find((each) => native(each).scrollHeight > native(each).clientHeight + 1));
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
    if (!holder) return session.say('drag.no-further');
    const spot = { holder, tag: session.accepting.get(holder)! };
    this.#chosen = { ...itemAt(spot), label: labelOf(spot) ?? text(holder, 'drag.place') };
    this.#draw();
    reveal(holder);
    session.say('drag.over', this.#chosen.label);
  }
}

/** Hands a drag to the keyboard and to clicks, until it ends. */
export function carry(session: Session | undefined): void {
  if (session) new Carry(session);
}
