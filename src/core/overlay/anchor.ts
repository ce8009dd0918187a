import { computePosition, flip, offset, shift, size, type Placement, type VirtualElement } from '@floating-ui/dom';
import { directionOf } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { attr } from '../element/attributes.js';
import type { Class, FacetryElement } from '../element/element.js';
import { followAnchor } from './follow-anchor.js';

const CORNERS = ['top', 'bottom', 'auto'].flatMap((vertical) =>
  ['left', 'right', 'auto'].map((horizontal) => `${vertical}-${horizontal}`.replace('auto-auto', 'auto')),
);

/** A corner. `auto` leaves that axis to the popup. In right-to-left text, left and right change places. */
export type Corner = 'auto' | `${'top' | 'bottom'}-${'left' | 'right' | 'auto'}` | `auto-${'left' | 'right'}`;

/** How a popup lies against what it belongs to. Where it does not fit, it flips and slides into view. */
export interface Anchoring {
  /** Where it extends to from the joint point. A plain `top`, `bottom`, `left` or `right` centres it on that side. */
  direction: Corner | 'top' | 'bottom' | 'left' | 'right';
  /** The corner of its anchor that it starts at. */
  jointPoint: Corner;
  /** Pixels to move it along the line of text. */
  horizontalOffset: number;
  /** Pixels to move it down. */
  verticalOffset: number;
}

/** Gives an element the attributes that place its popup. */
export function Anchored<Base extends Class<FacetryElement>>(base: Base): Base & Class<Anchoring> {
  abstract class AnchoredElement extends base implements Anchoring {
    @attr.oneOf([...CORNERS, 'top', 'bottom', 'left', 'right']) direction: Anchoring['direction'] = 'auto';
    @attr.oneOf(CORNERS) jointPoint: Corner = 'auto';
    @attr.number() horizontalOffset = 0;
    @attr.number() verticalOffset = 0;
  }
  return AnchoredElement;
}

export type Anchor = Element | VirtualElement;

/** A point of the viewport. With `on`, it moves as that element does. */
export function pointAt(x: number, y: number, on?: Element): VirtualElement {
  const start = native(on)?.getBoundingClientRect();
  let [dx, dy] = [0, 0];
  return {
    contextElement: on,
    getBoundingClientRect() {
      const now = on && native(on).isConnected && native(on).getBoundingClientRect();
      if (now && start) [dx, dy] = [now.x - start.x, now.y - start.y];
      return new DOMRect(x + dx, y + dy);
    },
  };
}

/** An element's box. One that has none, as with `display: contents`, has that of its content. */
function boxOf(element: Element): VirtualElement {
  let last = new DOMRect();
  return {
    contextElement: element,
    getBoundingClientRect() {
      if (!native(element).isConnected) return last;
      if (native(element).getClientRects().length) return (last = native(element).getBoundingClientRect());
      const range = new Range();
      range.selectNodeContents(element);
      return (last = range.getBoundingClientRect());
    },
  };
}

/** A placement, with the shares of the anchor's width and height to move by, for corners that no placement has. */
function placementOf(
  usual: Placement,
  { direction = 'auto', jointPoint = 'auto' }: Partial<Anchoring>,
): [Placement, number, number] {
  if (direction === 'auto' && jointPoint === 'auto') return [usual, 0, 0];
  if (/^(top|bottom|left|right)$/.test(direction)) return [direction as Placement, 0, 0];
  const part = (corner: string, at: number): string | undefined =>
    corner.split('-')[at]?.replace('auto', '') || undefined;
  const other = (side: string): string => ({ top: 'bottom', bottom: 'top', left: 'right', right: 'left' })[side]!;
  const beside = /^(left|right)/.test(usual);
  const [upright, across] = [part(jointPoint, 0), part(jointPoint, 1)];
  const vertical = part(direction, 0) ?? (upright ? (beside ? other(upright) : upright) : 'bottom');
  const horizontal = part(direction, 1) ?? (across ? (beside ? across : other(across)) : 'right');
  const outVertically = upright ? upright === vertical : !beside;
  const outHorizontally = across ? across === horizontal : beside;
  if (outHorizontally && !outVertically)
    return [`${horizontal}-${vertical === 'bottom' ? 'start' : 'end'}` as Placement, 0, 0];
  return [
    `${vertical}-${horizontal === 'right' ? 'start' : 'end'}` as Placement,
    Number(outHorizontally),
    -Number(!outVertically),
  ];
}

/** Pixels that a popup keeps from the edge of the viewport. */
const MARGIN = 8;

export interface Tether {
  /** Places it again, for an anchor that no observer can follow. */
  update(): void;
  stop(): void;
}

/**
 * Keeps a popup at its anchor and in view, and no taller than the room that it has.
 *
 * @param usual - Its placement in left-to-right text, unless `settings` says otherwise.
 * @param gap - Pixels between it and the anchor.
 */
export function tether(
  popup: HTMLElement,
  anchor: Anchor,
  usual: Placement,
  gap = 4,
  settings: Partial<Anchoring> = {},
): Tether {
  const reference = anchor instanceof Element ? boxOf(anchor) : anchor;
  const [logical, along, away] = placementOf(usual, settings);
  const sign = directionOf(popup);
  const placement = (
    sign < 0 ? logical.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left')) : logical
  ) as Placement;
  const beside = /^(left|right)/.test(placement);
  const { horizontalOffset = 0, verticalOffset = 0 } = settings;
  const middleware = [
    offset(({ rects: { reference } }) => ({
      mainAxis: gap + away * reference.height,
      ...(along && { alignmentAxis: along * reference.width }),
    })),
    {
      name: 'nudge',
      fn: ({ x, y }: { x: number; y: number }) => ({ x: x + sign * horizontalOffset, y: y + verticalOffset }),
    },
    flip({ padding: MARGIN, crossAxis: !beside && 'alignment' }),
    // A popup at a point, or beside its anchor, may cover it rather than scroll or leave the viewport.
    shift({ padding: MARGIN, crossAxis: beside || !(anchor instanceof Element) }),
    size({
      padding: MARGIN,
      apply: ({ availableHeight }) => void (popup.style.maxHeight = `${Math.max(availableHeight, 48)}px`),
    }),
  ];
  const update = (): void =>
    void computePosition(reference, popup, { placement, middleware, strategy: 'fixed' }).then(({ x, y }) => {
      Object.assign(popup.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
    });
  Object.assign(popup.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0', maxHeight: '' });
  return { update, stop: followAnchor(reference, popup, update) };
}
