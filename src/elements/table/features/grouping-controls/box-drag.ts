// Drags a column's header or a chip to a place in the grouping box.
import { directionOf } from '../../../../core/dom/direction.js';
import { followDrag } from '../../../../core/input/drag.js';
import type { Area } from './choices.js';

export interface BoxDrag {
  /** The text that follows the pointer. It is absent if another feature draws that. */
  label?: string;
  /** The chip that is dragged, if it is one. */
  chip?: Element;
  accepts(area: Area): boolean;
  /** @param place - The position among the area's other chips. */
  drop(area: Area, place: number): void;
}

/** The pixels that the pointer must move before a press is no longer a click. */
const THRESHOLD = 6;

export function holdsPoint(element: Element, x: number, y: number): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** Returns how many chips come before a point. They may fill several lines. */
function placeAt(chips: readonly Element[], x: number, y: number): number {
  const boxes = chips.map((chip) => chip.getBoundingClientRect());
  if (!boxes.length) return 0;
  const line = Math.min(Math.max(y, boxes[0]!.top), boxes.at(-1)!.bottom);
  const direction = directionOf(chips[0]!);
  return boxes.filter(
    ({ top, bottom, left, width }) => bottom < line || (top <= line && (x - left - width / 2) * direction > 0),
  ).length;
}

/**
 * Follows a press, and marks the areas and the place in `root` with `data-drop`. Returns a function that cancels it.
 */
export function dragToBox(root: ParentNode, down: PointerEvent, drag: BoxDrag): () => void {
  const ghost = root.querySelector<HTMLElement>('.ghost')!;
  let areas: HTMLElement[] = [];
  let target: [Area, number] | undefined;
  const unmark = (): void => {
    for (const element of root.querySelectorAll('[data-drop]')) element.removeAttribute('data-drop');
  };
  return followDrag(down, {
    threshold: THRESHOLD,
    start() {
      areas = [...root.querySelectorAll<HTMLElement>('.area')].filter(({ dataset }) =>
        drag.accepts(dataset.area as Area),
      );
      ghost.textContent = drag.label ?? '';
      if (drag.label) ghost.showPopover();
    },
    move({ x, y }) {
      Object.assign(ghost.style, { left: `${x}px`, top: `${y}px` });
      const over = areas.find((area) => holdsPoint(area, x, y));
      const chips = [...(over?.querySelectorAll('.chip') ?? [])].filter((chip) => chip !== drag.chip);
      const place = placeAt(chips, x, y);
      target = over && [over.dataset.area as Area, place];
      unmark();
      drag.chip?.setAttribute('data-drop', 'source');
      for (const area of areas) area.dataset.drop = area === over ? 'over' : 'possible';
      // The values keep the order of their columns.
      if (target?.[0] !== 'summaries')
        (chips[place] ?? chips.at(-1))?.setAttribute('data-drop', chips[place] ? 'before' : 'after');
    },
    end(dropped) {
      unmark();
      if (ghost.matches(':popover-open')) ghost.hidePopover();
      if (dropped && target) drag.drop(...target);
    },
  });
}
