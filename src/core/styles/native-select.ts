import { css } from 'lit';

/**
 * Declarations that give a native `<select>` the arrow of a combobox. Put them after `control`. The arrow is made of
 * two gradients, since a strict content security policy refuses an image in a `data:` address. Forced-colours mode
 * removes gradients.
 */
export const selectArrow = css`
  @media (forced-colors: none) {
    --_stroke:
      transparent calc(50% - 1.2px), var(--x-muted-text-color) calc(50% - 0.4px) calc(50% + 0.4px),
      transparent calc(50% + 1.2px);
    --_middle: calc(var(--x-control-height) / 2);
    padding-inline-end: calc(var(--_middle) + 0.8em);
    background-image: linear-gradient(45deg, var(--_stroke)), linear-gradient(-45deg, var(--_stroke));
    background-position:
      right calc(var(--_middle) - 1px) center,
      right calc(var(--_middle) - 6px) center;
    background-size: 5px 5px;
    background-repeat: no-repeat;
    text-overflow: ellipsis;
    appearance: none;
    &:dir(rtl) {
      background-position:
        left calc(var(--_middle) - 6px) center,
        left calc(var(--_middle) - 1px) center;
    }
  }
`;
