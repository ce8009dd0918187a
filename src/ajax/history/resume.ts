/**
 * Fetches the code for Back and Forward, if a request with `history` has written the browser's present entry. If that
 * fails, the next `popstate` tries again.
 */
export function resumeHistory(event?: Event): void {
  if (history.state?.facetry) void import('./history.js').then((module) => module.resume(event));
}
