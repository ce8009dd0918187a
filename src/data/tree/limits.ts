/** The most levels that a tree may have. */
export const MAX_DEPTH = 1000;

/** The most nodes that a tree may have. Branches that share their children multiply, even without a cycle. */
export const MAX_NODES = 5_000_000;
