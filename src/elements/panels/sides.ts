/** Maps each side to its opposite. `left` means the side at which a line of text starts. */
export const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export const SIDES = Object.keys(OPPOSITE);

/** Maps each alignment of the tabs along their side to the class of the tab list. */
export const ALIGNMENTS = { left: '', 'top-or-left': '', center: 'center', right: 'end', 'bottom-or-right': 'end' };
