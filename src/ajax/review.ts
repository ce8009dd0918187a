// Lets the code of `history` have a say in every reply, on a page that has fetched it.
import type { RequestContext } from './context.js';
import type { Patch } from './patch.js';

/** Says how a reply is applied to a page that may have gone to another address since the request was made. */
export interface Review {
  /** Resolves to false if the user would rather keep what the reply replaces. */
  answer?: Promise<boolean> | undefined;
  /** The reply takes the page to another address, or restores one. */
  isStep: boolean;
  /** The page no longer shows what the request was about. */
  isLeft: boolean;
  /** Returns true for an element that the reply must leave alone. */
  skips(node: Node): boolean;
  /** Is called before the reply is applied, and returns a function to call afterwards. */
  watchText?(): () => void;
}

export const reviewer: { review?(request: RequestContext, patch: Patch): Review } = {};
