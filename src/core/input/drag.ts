import { listen } from '../dom/dom.js';

export interface Drag {
  /** The distance in pixels that the pointer must move before a press becomes a drag. */
  threshold?: number;
  /** If true, the drag starts without waiting for the pointer to move, as it does after a long press. */
  begun?: boolean;
  start?(): void;
  /** Called for each move, and for each frame in between, so that holding the pointer at an edge can scroll. */
  move(pointer: { x: number; y: number; dx: number; dy: number }): void;
  /** Ends the drag. `dropped` is false after Escape, or when the browser has cancelled the pointer. */
  end(dropped: boolean): void;
}

/** Cancels an event and stops its propagation. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Tracks a mouse, pen or finger from its `pointerdown`. Give the handle a `touch-action` that keeps the browser from
 * scrolling in the directions of the drag. Returns a function that cancels the drag.
 */
export function followDrag(down: PointerEvent, drag: Drag): () => void {
  if (down.button !== 0 || !down.isPrimary) return () => {};
  let last = down;
  let started = !!drag.begun;
  let over = false;
  let frame = 0;

  const step = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(step);
    drag.move({ x: last.clientX, y: last.clientY, dx: last.clientX - down.clientX, dy: last.clientY - down.clientY });
  };
  const finish = (dropped: boolean): void => {
    if (over) return;
    over = true;
    cancelAnimationFrame(frame);
    for (const stop of stops) stop();
    if (!started) return;
    swallowClick(dropped);
    drag.end(dropped);
  };
  const own = (handle: (event: PointerEvent) => void) => (event: PointerEvent) =>
    event.pointerId === down.pointerId && handle(event);
  const move = (event: PointerEvent): void => {
    last = event;
    if (!started && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < (drag.threshold ?? 0))
      return;
    const starts = !started;
    started = true;
    if (starts) drag.start?.();
    if (!over) step();
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    finish(false);
  };
  const stops = [
    listen(window, 'pointermove', own(move), true),
    listen(
      window,
      'pointerup',
      own(() => finish(true)),
      true,
    ),
    listen(
      window,
      'pointercancel',
      own(() => finish(false)),
      true,
    ),
    listen(window, 'keydown', escape, true),
    listen(window, 'selectstart', (event) => event.preventDefault(), true),
    // Only native drags are blocked. `x-drag-source` fires a `dragstart` of its own.
    listen(window, 'dragstart', (event) => event instanceof DragEvent && consume(event), true),
  ];
  if (started) step();
  return () => finish(false);
}

/**
 * Suppresses the click that the browser fires when the button is released, which would activate the dragged element.
 */
export function swallowClick(released: boolean): void {
  const end = (): void => stops.forEach((stop) => stop());
  const stops = [
    listen(window, 'click', consume, true),
    listen(window, 'pointerup', () => setTimeout(end), true),
    listen(window, 'pointerdown', end, true),
    listen<KeyboardEvent>(window, 'keydown', ({ key }) => key !== 'Escape' && end(), true),
  ];
  if (released) setTimeout(end);
}
