import { directionOf } from '../../core/dom/direction.js';
import { followDrag } from '../../core/input/drag.js';

/** Sizes in pixels, along the axis on which a splitter moves. */
export interface Extent {
  size: number;
  min: number;
  max: number;
  /** The size of the whole layout. */
  whole: number;
}

/** The panel that a splitter resizes. */
export interface Split {
  element: Element;
  alignment: 'left' | 'right' | 'top' | 'bottom';
  extent: Extent;
  /** Shows a size during the drag. Without a size, it restores the one from before the drag. */
  preview(size?: number): void;
  /** Is called when the user has chosen a size. */
  resize(size: number): void;
}

/** The pixels that an arrow key moves a splitter by. */
const STEP = 16;
const SHIFT_FACTOR = 5;

const clamp = (size: number, { min, max }: Extent): number => Math.round(Math.min(Math.max(size, min), max));

/** Returns how much a panel grows when its splitter moves by the given screen distances. */
function growth({ element, alignment }: Split, dx: number, dy: number): number {
  const inline = dx * directionOf(element);
  return { left: inline, right: -inline, top: dy, bottom: -dy }[alignment];
}

/** Returns the size that a key leads to, or undefined if the splitter does not use that key. */
export function sizeForKey(
  { key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent,
  split: Split,
): number | undefined {
  const { extent } = split;
  if (altKey || ctrlKey || metaKey) return undefined;
  if (key === 'Home' || key === 'End') return key === 'Home' ? extent.min : extent.max;
  const step = growth(split, { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0, { ArrowUp: -1, ArrowDown: 1 }[key] ?? 0);
  return step ? clamp(extent.size + step * STEP * (shiftKey ? SHIFT_FACTOR : 1), extent) : undefined;
}

/** Tracks a drag of a splitter. Returns a function that cancels it. */
export function dragSplitter(down: PointerEvent, split: Split): () => void {
  const { extent } = split;
  let { size } = extent;
  // Without pointer capture, an iframe in the content would take the pointer's events.
  if (down.isTrusted) (down.currentTarget as Element).setPointerCapture(down.pointerId);
  return followDrag(down, {
    threshold: 2,
    move: ({ dx, dy }) => {
      size = clamp(extent.size + growth(split, dx, dy), extent);
      split.preview(size);
    },
    end: (dropped) => (dropped && size !== extent.size ? split.resize(size) : split.preview()),
  });
}
