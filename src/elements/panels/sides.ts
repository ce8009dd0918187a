/** For each side, the one across from it. `left` is where a line of text starts. */
export const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export const SIDES = Object.keys(OPPOSITE);

/** For each place that tabs can have along their side, the class of their list. */
export const ALIGNMENTS = { left: '', 'top-or-left': '', center: 'center', right: 'end', 'bottom-or-right': 'end' };
