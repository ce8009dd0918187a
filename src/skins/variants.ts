// The looks that a button or a badge can have. Elements, the rules for native controls and the placeholders share them.
import { successColor } from './chart.js';

export const BUTTON_VARIANTS = ['primary', 'secondary', 'danger', 'quiet'] as const;

const deeper = (color: string, share: number): string =>
  `color-mix(in srgb, ${color} ${100 - share}%, var(--x-general-text-color))`;

const tint = (color: string, share: number): string =>
  `color-mix(in srgb, ${color} ${share}%, var(--x-general-background-color))`;

const ACCENT_HOVER = `var(--x-hover-accent-color, ${deeper('var(--x-accent-color)', 14)})`;

/**
 * Nested rules that colour a button or a link by its `data-variant`. They add no weight to the rule around them.
 * `danger` is filled only under the pointer, so that it differs from `primary` in a skin whose accent is red.
 */
export const buttonVariantRules = `
  border-color: transparent;
  background-color: var(--_fill);
  font-weight: 600;
  text-decoration: none;
  &:where([data-variant='primary']) {
    --_fill: var(--x-accent-color);
    --_hover: ${ACCENT_HOVER};
    --_pressed: ${deeper(ACCENT_HOVER, 20)};
    color: var(--x-accent-text-color);
  }
  &:where([data-variant='danger']) {
    --_fill: ${tint('var(--x-error-color)', 8)};
    --_hover: var(--x-error-color);
    --_pressed: ${deeper('var(--x-error-color)', 22)};
    border-color: color-mix(in srgb, var(--x-error-color) 45%, transparent);
    color: ${deeper('var(--x-error-color)', 8)};
  }
  &:where([data-variant='secondary']) {
    --_fill: var(--x-control-background-color);
    --_hover: var(--x-hover-background-color);
    --_pressed: ${deeper('var(--x-hover-background-color)', 8)};
    border-color: var(--x-panel-border-color);
    color: var(--x-control-text-color);
    font-weight: 500;
  }
  &:where([data-variant='quiet']) {
    --_fill: transparent;
    --_hover: ${deeper('var(--x-general-background-color)', 9)};
    --_pressed: ${deeper('var(--x-general-background-color)', 16)};
    color: var(--_ink, var(--x-general-text-color));
    font-weight: 500;
  }
  &:where(:hover, :active):where(:not(:disabled, [aria-disabled='true'])) {
    --_fill: var(--_hover);
    --_ink: initial;
    &:where([data-variant='danger']) { color: var(--x-general-background-color); }
    &:where(:active) { --_fill: var(--_pressed); }
  }
  &:where(:focus-visible) {
    outline: var(--x-focus-ring);
    outline-offset: 2px;
    &:where([data-variant='secondary'], [data-variant='quiet']) { outline-offset: -1px; }
    &:where([data-variant='quiet']) { outline-color: var(--_ring, var(--x-accent-color)); }
  }
  &:where(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: not-allowed;
  }`;

/** Some skins have red or green links, so a badge that informs does not take the colour of a link. */
const infoColor = 'var(--x-info-color, light-dark(#2557c7, #93b8ff))';

const tinted = (color: string): string => `
  border-color: ${tint(color, 24)};
  background-color: ${tint(color, 11)};
  color: ${deeper(color, 15)};`;

const filled = (color: string, text: string): string => `
  border-color: transparent;
  background-color: ${color};
  color: ${text};`;

/** The declarations that each variant of a badge adds to `badgeBox`. */
export const BADGE_LOOKS = {
  info: tinted(infoColor),
  success: tinted(successColor),
  warn: tinted('var(--x-caution-color)'),
  warning: tinted('var(--x-caution-color)'),
  error: tinted('var(--x-error-color)'),
  fatal: filled('var(--x-error-color)', 'var(--x-general-background-color)'),
  primary: filled('var(--x-accent-color)', 'var(--x-accent-text-color)'),
  secondary: '',
  danger: tinted('var(--x-error-color)'),
  quiet: `
  border-color: var(--x-panel-border-color);
  background-color: transparent;
  color: var(--_ink, var(--x-muted-text-color));`,
};

/** The declarations for a badge without a variant. It is lower than a line of text, so it makes no row higher. */
export const badgeBox = `
  display: inline-block;
  box-sizing: border-box;
  min-width: calc(1.4em + 2px);
  padding: 0 0.55em;
  border: 1px solid;
  border-radius: calc(2 * var(--x-control-border-radius));
  font-family: var(--x-general-family-font);
  font-size: calc(0.86 * var(--x-general-size-font));
  font-weight: 600;
  letter-spacing: normal;
  line-height: 1.4;
  text-align: center;
  white-space: nowrap;${tinted('var(--x-muted-text-color)')}`;
