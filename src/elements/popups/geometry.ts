import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { followDrag } from '../../core/input/drag.js';

/** CSS lengths. An empty size follows the content, and an empty position centres the window. */
export type Box = Partial<Record<'left' | 'top' | 'width' | 'height', string>>;

export interface GeometryHost {
  /** Returns the lengths that the markup sets, including the limits. */
  declared(): Box & Partial<Record<'minWidth' | 'minHeight' | 'maxWidth' | 'maxHeight', string>>;
  /** Returns the element that the window must stay within, in addition to the viewport. */
  container(): Element | null;
  /** Is called after each layout, when the size may have changed. */
  laidOut(): void;
  /** Is called when the user or a method has moved or resized the window. */
  changed(type: 'move' | 'resize'): void;
}

const px = (value: number): string => `${Math.round(value)}px`;
const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The pixels that an arrow key moves or resizes a window by. */
const STEP = 16;
/** The smallest size that the user can give a window. */
const MIN_WIDTH = 200;
const MIN_HEIGHT = 96;

/**
 * Manages a window's position and size. They start as declared, follow the user's changes, and always keep the window
 * in view.
 */
export class Geometry {
  /** The lengths that the user or script has set. They override the markup. */
  own: Box = {};
  mode?: 'minimized' | 'maximized';

  readonly #host: GeometryHost;
  #dialog?: HTMLElement;
  #cancelDrag?: () => void;

  constructor(host: GeometryHost) {
    this.#host = host;
  }

  /** The window's current box. */
  get rect(): DOMRect | undefined {
    return this.#dialog?.getBoundingClientRect();
  }

  /** Keeps an open dialog in view. Returns a function that stops this. */
  track(dialog: HTMLElement): () => void {
    const observer = new ResizeObserver(() => this.apply());
    const stops = [listen(window, 'resize', () => this.apply())];
    if (this.#host.container()) stops.push(listen(window, 'scroll', () => this.apply(), true));
    this.#dialog = dialog;
    this.apply();
    observer.observe(dialog);
    return () => {
      this.#cancelDrag?.();
      this.#dialog = undefined;
      observer.disconnect();
      for (const stop of stops) stop();
    };
  }

  apply(): void {
    const dialog = this.#dialog;
    if (!dialog) return;
    const bounds = this.#bounds();
    const { left, top, width, height, minWidth, minHeight, maxWidth, maxHeight } = {
      ...this.#host.declared(),
      ...this.own,
    };
    const [fills, folded] = [this.mode === 'maximized', this.mode === 'minimized'];
    const [room, tall] = [px(bounds.width - (fills ? 0 : 16)), px(bounds.height - (fills ? 0 : 16))];
    Object.assign(dialog.style, {
      inset: `${top || 0} auto auto ${left || 0}`,
      margin: '0',
      width: fills ? room : width || 'max-content',
      height: fills ? tall : (!folded && height) || '',
      minWidth: minWidth ? `min(${minWidth}, ${room})` : '',
      minHeight: minHeight && !folded ? `min(${minHeight}, ${tall})` : '',
      // A window without a set width is limited to a readable line length.
      maxWidth: fills ? room : `min(${maxWidth || (width ? room : '42rem')}, ${room})`,
      maxHeight: fills || !maxHeight ? tall : `min(${maxHeight}, ${tall})`,
    });
    const box = dialog.getBoundingClientRect();
    const x = left ? box.x : bounds.x + (bounds.width - box.width) / 2;
    const y = top ? box.y : bounds.y + (bounds.height - box.height) / 2;
    dialog.style.left = px(clamp(x, bounds.left, bounds.right - box.width));
    dialog.style.top = px(clamp(y, bounds.top, bounds.bottom - box.height));
    this.#host.laidOut();
  }

  /** Sets lengths from script, and reports the change. */
  set(box: Box, type: 'move' | 'resize'): void {
    Object.assign(this.own, box);
    this.apply();
    if (this.#dialog) this.#host.changed(type);
  }

  /**
   * Tracks a drag. With `edges`, such as `se`, it resizes the window, and otherwise moves it. Escape undoes the drag.
   */
  drag(down: PointerEvent, edges = ''): void {
    const [before, start] = [{ ...this.own }, this.rect];
    if (!start || this.mode === 'maximized') return;
    this.#cancelDrag = followDrag(down, {
      threshold: 2,
      move: ({ dx, dy }) => this.#shift(start, dx, dy, edges),
      end: (dropped) => {
        if (dropped) return this.#host.changed(edges ? 'resize' : 'move');
        this.own = before;
        this.apply();
      },
    });
  }

  /**
   * Moves or resizes the window for an arrow key, by one pixel if Shift is held. Returns the new box, or undefined for
   * another key.
   */
  key(event: KeyboardEvent, edges = ''): DOMRect | undefined {
    const [x, y] = ARROWS[event.key] ?? [];
    const step = event.shiftKey ? 1 : STEP;
    if (x === undefined || event.altKey || !this.rect) return undefined;
    event.preventDefault();
    this.#shift(this.rect, x * step, y! * step, edges);
    this.#host.changed(edges ? 'resize' : 'move');
    return this.rect;
  }

  #bounds(): DOMRect {
    const { clientWidth, clientHeight } =
      native(document).compatMode === 'BackCompat' ? native(document).body : document.documentElement;
    const box = native(this.#host.container())?.getBoundingClientRect();
    const [left, top] = [Math.max(box?.left ?? 0, 0), Math.max(box?.top ?? 0, 0)];
    const [width, height] = [
      Math.min(box?.right ?? clientWidth, clientWidth) - left,
      Math.min(box?.bottom ?? clientHeight, clientHeight) - top,
    ];
    // If the container is scrolled out of view, the window uses the whole viewport.
    return width < MIN_HEIGHT || height < MIN_HEIGHT
      ? new DOMRect(0, 0, clientWidth, clientHeight)
      : new DOMRect(left, top, width, height);
  }

  #shift(start: DOMRect, dx: number, dy: number, edges: string): void {
    const bounds = this.#bounds();
    const has = (edge: string): boolean => edges.includes(edge);
    const { minWidth, minHeight } = this.#host.declared();
    if (has('e') || has('w')) {
      const most = has('e') ? bounds.right - start.left : start.right - bounds.left;
      this.own.width = px(
        clamp(start.width + (has('e') ? dx : -dx), minWidth ? 0 : Math.min(MIN_WIDTH, start.width), most),
      );
    }
    if (has('n') || has('s')) {
      const most = has('s') ? bounds.bottom - start.top : start.bottom - bounds.top;
      this.own.height = px(
        clamp(start.height + (has('s') ? dy : -dy), minHeight ? 0 : Math.min(MIN_HEIGHT, start.height), most),
      );
    }
    // The size is applied first, because the limits may change it, and the position depends on the result.
    if (edges) this.apply();
    const { width, height } = this.rect!;
    const left = edges ? (has('w') ? start.right - width : start.left) : start.left + dx;
    const top = edges ? (has('n') ? start.bottom - height : start.top) : start.top + dy;
    this.own.left = px(clamp(left, bounds.left, bounds.right - width));
    this.own.top = px(clamp(top, bounds.top, bounds.bottom - height));
    this.apply();
  }
}
