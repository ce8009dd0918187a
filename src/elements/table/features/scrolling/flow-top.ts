/** The class of a row that may stick to the top of the view, as that of an open group does. */
export const STUCK = 'x-stuck';

/** Returns where the top of a `<tr>` would be in the window if it did not stick. */
export function flowTop(tr: Element): number {
  const { top, height } = tr.getBoundingClientRect();
  const next = tr.classList.contains(STUCK) && tr.nextElementSibling;
  return next ? flowTop(next) - height : top;
}
