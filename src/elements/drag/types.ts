/** Describes the dragged item as it was when the drag began. */
export interface DragDetail {
  /** The source's `type`. */
  type?: string;
  /** The source's `drag-value`, or else the key of its row. */
  dragValue: unknown;
  /** The key of the row or node that the source was in. */
  dragKey?: string;
  /** The element that was picked up. It may have left the page since, or show another row. */
  dragElement: Element;
}

/** Describes the dropped item and its target. */
export interface DropDetail extends DragDetail {
  /** The target's `drop-value`, or else the key of its row. */
  dropValue: unknown;
  /** The key of the row or node that the target is in. */
  dropKey?: string;
  /** The element that the item was dropped on. */
  dropElement: Element;
}

/** How a drag ended. */
export interface DragEndDetail extends DragDetail {
  /** Whether a target accepted the item. */
  dropped: boolean;
}
