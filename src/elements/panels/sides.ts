/** For each side, the one across from it. `left` is where a line of text starts. */
export const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export const SIDES = Object.keys(OPPOSITE);
