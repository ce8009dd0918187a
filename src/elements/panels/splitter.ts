import { directionOf } from '../../core/dom/dom.js';
import { followDrag } from '../../core/input/drag.js';

/** In pixels, along the way that a splitter moves. */
export interface Extent {
  size: number;
  min: number;
  max: number;
  /** That of the layout. */
  whole: number;
}

/** What a splitter moves. */
export interface Split {
  element: Element;
  alignment: 'left' | 'right' | 'top' | 'bottom';
  extent: Extent;
  /** Shows a size while it is being dragged. With none, the size from before the drag. */
  preview(size?: number): void;
  /** The user has settled on a size. */
  resize(size: number): void;
}

/** The pixels of one arrow key, and how many times that with Shift. */
const STEP = 16;
const LEAP = 5;

const clamp = (size: number, { min, max }: Extent): number => Math.round(Math.min(Math.max(size, min), max));

/** By how much a panel grows when its splitter moves on the screen. */
function growth({ element, alignment }: Split, dx: number, dy: number): number {
  const inline = dx * directionOf(element);
  return { left: inline, right: -inline, top: dy, bottom: -dy }[alignment];
}

/** The size that a key asks for, if it is one of the splitter's. */
export function sizeForKey(
  { key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent,
  split: Split,
): number | undefined {
  const { extent } = split;
  if (altKey || ctrlKey || metaKey) return undefined;
  if (key === 'Home' || key === 'End') return key === 'Home' ? extent.min : extent.max;
  const step = growth(split, { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0, { ArrowUp: -1, ArrowDown: 1 }[key] ?? 0);
  return step ? clamp(extent.size + step * STEP * (shiftKey ? LEAP : 1), extent) : undefined;
}

/** Follows a drag of a splitter. The returned function cancels it. */
export function dragSplitter(down: PointerEvent, split: Split): () => void {
  const { extent } = split;
  let { size } = extent;
  // A frame in the content would take the pointer's events for itself.
  if (down.isTrusted) (down.currentTarget as Element).setPointerCapture(down.pointerId);
  return followDrag(down, {
    threshold: 2,
    move: ({ dx, dy }) => split.preview((size = clamp(extent.size + growth(split, dx, dy), extent))),
    end: (dropped) => (dropped && size !== extent.size ? split.resize(size) : split.preview()),
  });
}
