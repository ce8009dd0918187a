// What the features that let the user drag a header share.
import { native } from '../../../../core/dom/native.js';
import type { CellContext } from '../../api/columns.js';
import { Service } from '../../api/service.js';

/** A place outside the header on which a header can be dropped. A drop there does not move the column. */
export const HEADER_TARGET = new Service<{ holdsPoint(x: number, y: number): boolean }>();

/** Whether an event is for a column's header itself, and not for a resize handle or a field in it. */
export const isOnHeader = (event: Event, { cell }: CellContext): boolean =>
  !!cell?.matches('thead th') &&
  !native(event.target as Element).matches('[role=separator],input:not([type=checkbox]),select');
