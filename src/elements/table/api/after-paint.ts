/** The longest wait for a paint, in milliseconds. A tab in the background never paints. */
const PAINT_TIMEOUT = 100;

export const afterPaint = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, PAINT_TIMEOUT);
  });
