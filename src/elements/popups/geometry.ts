import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { followDrag } from '../../core/input/drag.js';

/** CSS lengths. One that is empty leaves that to the content, or centres it. */
export type Box = Partial<Record<'left' | 'top' | 'width' | 'height', string>>;

export interface Shaped {
  /** The lengths that the markup gives, the limits among them. */
  declared(): Box & Partial<Record<'minWidth' | 'minHeight' | 'maxWidth' | 'maxHeight', string>>;
  /** The element that it must stay within, besides the viewport. */
  container(): Element | null;
  /** It may have another size. */
  laidOut(): void;
  /** The user or a method has moved or resized it. */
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

/** Pixels for each arrow key, and the least size that the user can give it. */
const [STEP, LEAST_WIDTH, LEAST_HEIGHT] = [16, 200, 96];

/** Where a window is and how large: as declared, then as the user has left it, and always in view. */
export class Geometry {
  /** What the user, or script, has set. It overrides the markup. */
  own: Box = {};
  mode?: 'minimized' | 'maximized';

  readonly #shaped: Shaped;
  #dialog?: HTMLElement;
  #cancelDrag?: () => void;

  constructor(shaped: Shaped) {
    this.#shaped = shaped;
  }

  /** Where it is drawn. */
  get rect(): DOMRect | undefined {
    return this.#dialog?.getBoundingClientRect();
  }

  /** Keeps an open dialog in view, until the returned function is called. */
  track(dialog: HTMLElement): () => void {
    const observer = new ResizeObserver(() => this.apply());
    const stops = [listen(window, 'resize', () => this.apply())];
    if (this.#shaped.container()) stops.push(listen(window, 'scroll', () => this.apply(), true));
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
      ...this.#shaped.declared(),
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
      // Text in a window of no set width wraps at a length that reads well.
      maxWidth: fills ? room : `min(${maxWidth || (width ? room : '42rem')}, ${room})`,
      maxHeight: fills || !maxHeight ? tall : `min(${maxHeight}, ${tall})`,
    });
    const box = dialog.getBoundingClientRect();
    const x = left ? box.x : bounds.x + (bounds.width - box.width) / 2;
    const y = top ? box.y : bounds.y + (bounds.height - box.height) / 2;
    dialog.style.left = px(clamp(x, bounds.left, bounds.right - box.width));
    dialog.style.top = px(clamp(y, bounds.top, bounds.bottom - box.height));
    this.#shaped.laidOut();
  }

  /** Sets lengths from script, and tells of it. */
  set(box: Box, type: 'move' | 'resize'): void {
    Object.assign(this.own, box);
    this.apply();
    if (this.#dialog) this.#shaped.changed(type);
  }

  /** Follows the pointer: with `edges` such as `se` it resizes, and with none it moves. Escape puts it back. */
  drag(down: PointerEvent, edges = ''): void {
    const [before, start] = [{ ...this.own }, this.rect];
    if (!start || this.mode === 'maximized') return;
    this.#cancelDrag = followDrag(down, {
      threshold: 2,
      move: ({ dx, dy }) => this.#shift(start, dx, dy, edges),
      end: (dropped) => {
        if (dropped) return this.#shaped.changed(edges ? 'resize' : 'move');
        this.own = before;
        this.apply();
      },
    });
  }

  /** Moves or resizes by an arrow key: by a pixel with Shift. Gives the new box, or nothing for another key. */
  key(event: KeyboardEvent, edges = ''): DOMRect | undefined {
    const [x, y] = ARROWS[event.key] ?? [];
    const step = event.shiftKey ? 1 : STEP;
    if (x === undefined || event.altKey || !this.rect) return undefined;
    event.preventDefault();
    this.#shift(this.rect, x * step, y! * step, edges);
    this.#shaped.changed(edges ? 'resize' : 'move');
    return this.rect;
  }

  #bounds(): DOMRect {
    const { clientWidth, clientHeight } =
      native(document).compatMode === 'BackCompat' ? native(document).body : document.documentElement;
    const box = native(this.#shaped.container())?.getBoundingClientRect();
    const [left, top] = [Math.max(box?.left ?? 0, 0), Math.max(box?.top ?? 0, 0)];
    const [width, height] = [
      Math.min(box?.right ?? clientWidth, clientWidth) - left,
      Math.min(box?.bottom ?? clientHeight, clientHeight) - top,
    ];
    // A container that is scrolled out of view leaves it the viewport.
    return width < LEAST_HEIGHT || height < LEAST_HEIGHT
      ? new DOMRect(0, 0, clientWidth, clientHeight)
      : new DOMRect(left, top, width, height);
  }

  #shift(start: DOMRect, dx: number, dy: number, edges: string): void {
    const bounds = this.#bounds();
    const has = (edge: string): boolean => edges.includes(edge);
    const { minWidth, minHeight } = this.#shaped.declared();
    if (has('e') || has('w')) {
      const most = has('e') ? bounds.right - start.left : start.right - bounds.left;
      this.own.width = px(
        clamp(start.width + (has('e') ? dx : -dx), minWidth ? 0 : Math.min(LEAST_WIDTH, start.width), most),
      );
    }
    if (has('n') || has('s')) {
      const most = has('s') ? bounds.bottom - start.top : start.bottom - bounds.top;
      this.own.height = px(
        clamp(start.height + (has('s') ? dy : -dy), minHeight ? 0 : Math.min(LEAST_HEIGHT, start.height), most),
      );
    }
    // The limits decide the size, and the size decides where the far edge puts it.
    if (edges) this.apply();
    const { width, height } = this.rect!;
    const left = edges ? (has('w') ? start.right - width : start.left) : start.left + dx;
    const top = edges ? (has('n') ? start.bottom - height : start.top) : start.top + dy;
    this.own.left = px(clamp(left, bounds.left, bounds.right - width));
    this.own.top = px(clamp(top, bounds.top, bounds.bottom - height));
    this.apply();
  }
}
