/** `x-unsaved-guard` sets this hook while it is on the page. */
export const leaveQuestion: {
  /**
   * Asks whether the unsaved edits inside these elements may be discarded. Returns nothing if there are none.
   *
   * @param kept - The edits of these fields go to the server, so they need no question.
   */
  ask?(replaced: readonly Element[], kept?: ReadonlySet<Element>): Promise<boolean> | undefined;
} = {};
