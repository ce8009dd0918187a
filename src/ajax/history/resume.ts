/**
 * Fetches the code for Back and Forward, if a request with `history` has written the browser's present entry. If that
 * fails, the next `popstate` tries again, and failing that has the browser load the address.
 */
export function resumeHistory(event?: Event): void {
  if (history.state?.facetry)
    import('./history.js').then(
      (module) => module.resume(event),
      () => event && location.reload(),
    );
}

// After a reload of an older entry, Forward may lead to such an entry.
globalThis.addEventListener?.('popstate', resumeHistory);
