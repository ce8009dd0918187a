import { computePosition, flip, offset, shift, size, type Placement, type VirtualElement } from '@floating-ui/dom';
import { directionOf } from '../dom/direction.js';
import { native } from '../dom/native.js';
import { attr } from '../element/attributes.js';
import type { Class, FacetryElement } from '../element/element.js';
import { followAnchor } from './follow-anchor.js';

const CORNERS = ['top', 'bottom', 'auto'].flatMap((vertical) =>
  ['left', 'right', 'auto'].map((horizontal) => `${vertical}-${horizontal}`.replace('auto-auto', 'auto')),
);

/**
 * A corner. With `auto`, the popup chooses the side on that axis. In right-to-left text, left and right are swapped.
 */
export type Corner = 'auto' | `${'top' | 'bottom'}-${'left' | 'right' | 'auto'}` | `auto-${'left' | 'right'}`;

/** Says how a popup is positioned against its anchor. A popup that does not fit is flipped or shifted into view. */
export interface Anchoring {
  /**
   * The direction in which the popup extends from the joint point. A plain `top`, `bottom`, `left` or `right` centres
   * it on that side.
   */
  direction: Corner | 'top' | 'bottom' | 'left' | 'right';
  /** The corner of the anchor at which the popup starts. */
  jointPoint: Corner;
  /** Moves the popup by this many pixels in the writing direction. */
  horizontalOffset: number;
  /** Moves the popup down by this many pixels. */
  verticalOffset: number;
}

/** A mixin that adds the attributes which position a popup. */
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

/** Returns an anchor for a point in the viewport. If `on` is given, the point moves with that element. */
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

/**
 * Returns an anchor for an element's box. An element without a box, as with `display: contents`, uses that of its
 * content.
 */
function boxOf(element: Element): VirtualElement {
  let last = new DOMRect();
  return {
    contextElement: element,
    getBoundingClientRect() {
      if (!native(element).isConnected) return last;
      if (native(element).getClientRects().length) {
        last = native(element).getBoundingClientRect();
      } else {
        const range = new Range();
        range.selectNodeContents(element);
        last = range.getBoundingClientRect();
      }
      return last;
    },
  };
}

/**
 * Converts the attributes to a Floating UI placement. Some corners have no placement of their own, so the result also
 * has two offsets, as fractions of the anchor's width and height.
 */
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

/** The least distance in pixels between a popup and the edge of the viewport. */
const MARGIN = 8;

export interface Tether {
  /** Positions the popup again. Call it when the anchor has moved in a way that no observer can see. */
  update(): void;
  stop(): void;
}

/**
 * Keeps a popup at its anchor and inside the viewport, and limits its height to the available space.
 *
 * @param usual - The default placement in left-to-right text, unless `settings` says otherwise.
 * @param gap - The distance in pixels between the popup and the anchor.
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
      apply: ({ availableHeight }) => {
        popup.style.maxHeight = `${Math.max(availableHeight, 48)}px`;
      },
    }),
  ];
  const update = (): void =>
    void computePosition(reference, popup, { placement, middleware, strategy: 'fixed' }).then(({ x, y }) => {
      Object.assign(popup.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
    });
  Object.assign(popup.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0', maxHeight: '' });
  return { update, stop: followAnchor(reference, popup, update) };
}
