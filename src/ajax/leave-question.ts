/**
 * The window's event `facetry:leave`, which is fired before Back or Forward replaces some elements. `x-unsaved-guard`
 * listens for it, so that neither loads the other's code.
 */
export type LeaveEvent = CustomEvent<{
  replaced: readonly Element[];
  /** A guard that asks sets this. It resolves to true once the edits have been discarded. */
  answer?: Promise<boolean> | undefined;
}>;
