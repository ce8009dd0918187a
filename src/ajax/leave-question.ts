/** `x-unsaved-guard` sets this hook while it is on the page. */
export const leaveQuestion: {
  /** Asks whether the unsaved edits inside these elements may be discarded. Returns nothing if there are none. */
  ask?(replaced: readonly Element[]): Promise<boolean> | undefined;
} = {};
