/**
 * The colour of each series of a chart, as CSS. The defaults have 3:1 on the default background, and were chosen to
 * stay apart from one another and from the default accent under simulated protanopia, deuteranopia and tritanopia.
 */
export const seriesColors: readonly string[] = [
  'var(--x-accent-color)',
  'var(--x-chart-color-2, light-dark(#c37923, #ce6614))',
  'var(--x-chart-color-3, light-dark(#05553e, #abf7d6))',
  'var(--x-chart-color-4, light-dark(#a6186b, #fb8bab))',
  'var(--x-chart-color-5, light-dark(#2790cb, #75d5fa))',
  'var(--x-chart-color-6, light-dark(#6c30a8, #a660c7))',
  'var(--x-chart-color-7, light-dark(#856111, #e4ca35))',
  'var(--x-chart-color-8, light-dark(#797f8b, #646d7d))',
];

/** The zone of a meter in which all is well. It is not the accent, which some skins make red. */
export const successColor = 'var(--x-success-color, light-dark(#1a7f4b, #5fd39a))';
