import { defaultSkin } from './default.js';

/** Values by the name of their token, without its `--x-`. */
export type Tokens = Readonly<Record<string, string>>;

/** The tokens of the default skin, less those of the density. */
export const DEFAULT_TOKENS: Tokens = Object.fromEntries(
  [...defaultSkin.cssText.slice(defaultSkin.cssText.indexOf('[data-skin]')).matchAll(/--x-([\w-]+): ?([^;}]+)/g)].map(
    ([, name, value]) => [name, value!.trim()],
  ),
);

/** The tokens that no skin needs to have. Elements fall back on another, or on what they inherit. */
export const OPTIONAL_TOKENS =
  `general-family-font header-family-font header-size-font header-weight-font header-accent-color table-flash-color
  table-header-background-color table-header-text-color table-footer-background-color table-background-color
  tab-background-color tip-background-color tip-border-color hover-link-color hover-accent-color success-color info-color
  ${[2, 3, 4, 5, 6, 7, 8].map((series) => `chart-color-${series}`).join(' ')}`.split(/\s+/);

type Pair = readonly [light: string, dark: string];

const channels = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** `base` with a share of `tint` in it. */
const mix = (base: string, tint: string, share: number): string =>
  channels(base).reduce(
    (hex, own, at) =>
      hex +
      Math.round(own + (channels(tint)[at]! - own) * share)
        .toString(16)
        .padStart(2, '0'),
    '#',
  );

const both = ([light, dark]: Pair): string => `light-dark(${light}, ${dark})`;

/**
 * A skin around a header colour. Its greys take a little of the accent, so that the whole is of one hue. A chart's
 * first series has the accent, so the one that is nearest to that gets the blue of the default skin.
 */
function palette(header: Pair, headerText: Pair, accent: Pair, nearestSeries = 0): Tokens {
  const tinted = (light: string, lightShare: number, dark: string, darkShare: number): string =>
    both([mix(light, accent[0], lightShare), mix(dark, accent[1], darkShare)]);
  return {
    'header-background-color': both(header),
    'header-text-color': both(headerText),
    'header-accent-color': 'var(--x-header-text-color)',
    'accent-color': both(accent),
    'general-link-color': both(accent),
    ...(nearestSeries && { [`chart-color-${nearestSeries}`]: DEFAULT_TOKENS['accent-color']! }),
    'general-background-color': tinted('#ffffff', 0, '#131416', 0.03),
    'general-text-color': tinted('#1b1d21', 0.08, '#eaebed', 0.06),
    'muted-text-color': tinted('#5c5f66', 0.12, '#a3a6ad', 0.12),
    'additional-background-color': tinted('#fcfcfc', 0.045, '#18191c', 0.05),
    'hover-background-color': tinted('#fafafa', 0.055, '#1d1e21', 0.07),
    'select-background-color': tinted('#ffffff', 0.11, '#131416', 0.17),
    'panel-border-color': tinted('#e9e9eb', 0.14, '#292b2f', 0.12),
    'table-border-color': tinted('#f3f3f4', 0.07, '#212226', 0.07),
    'control-background-color': tinted('#ffffff', 0, '#0f1012', 0.02),
    'control-text-color': tinted('#1b1d21', 0.08, '#eaebed', 0.06),
    'control-border-color': tinted('#909298', 0.16, '#63666d', 0.14),
  };
}

const WHITE: Pair = ['#ffffff', '#ffffff'];

/** The page's own colours, and a line only where the user could not tell an edge without one. */
const plain: Tokens = {
  'general-size-font': '1em',
  'general-background-color': 'Canvas',
  'general-text-color': 'CanvasText',
  'general-link-color': 'LinkText',
  'header-background-color': 'Canvas',
  'header-text-color': 'CanvasText',
  'additional-background-color': 'Canvas',
  'muted-text-color': both(['#595959', '#b3b3b3']),
  'hover-background-color': both(['#f2f2f2', '#242424']),
  'select-background-color': both(['#e6e6e6', '#333333']),
  'accent-color': 'CanvasText',
  'accent-text-color': 'Canvas',
  'hover-accent-color': both(['#404040', '#cccccc']),
  'panel-border-color': both(['#d9d9d9', '#404040']),
  'table-border-color': 'transparent',
  'control-background-color': 'Field',
  'control-text-color': 'FieldText',
  'control-border-color': both(['#767676', '#858585']),
  'panel-border-radius': '0px',
  'control-border-radius': '0px',
  'popup-shadow': 'none',
};

/** What each built-in skin changes in the default one. */
export const SKINS: Readonly<Record<string, Tokens>> = {
  DEFAULT: {},
  plain,
  emeraldTown: palette(['#005000', '#0b450f'], WHITE, ['#15661a', '#7fd184'], 3),
  blueSky: palette(['#bed6f8', '#27446f'], ['#12294a', '#e3eeff'], ['#0b62b8', '#8bbcf7']),
  wine: palette(['#5d7343', '#45572f'], WHITE, ['#526838', '#b0c98f'], 3),
  japanCherry: palette(['#e8bdbd', '#613a3e'], ['#4a1a1f', '#ffe9ea'], ['#a53b4b', '#f0a6ad'], 4),
  ruby: palette(['#900000', '#7a0c0c'], WHITE, ['#a30d0d', '#ff9b93'], 4),
  classic: palette(['#4a75b5', '#34558a'], WHITE, ['#35609f', '#97b8ea']),
  // White has only 4.2:1 on the original's colour.
  deepMarine: palette(['#008894', '#00616a'], ['#000b0d', '#ffffff'], ['#006d77', '#5ccfda'], 3),
};
