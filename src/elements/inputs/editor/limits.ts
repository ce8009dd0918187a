/** The most characters of HTML or text that the editor reads or holds. */
export const MAX_CHARACTERS = 2_000_000;

/** The time that the browser's parser takes grows with the square of the depth. */
export const MAX_DEPTH = 1000;

/** A few tags can describe a huge table, because short rows are filled up and a cell can span many. */
export const MAX_CELLS = 50_000;

/** Thrown for input that is past a limit. The message names the limit, for the page's author. */
export class TooLarge extends Error {
  constructor(limit: number, unit: string) {
    super(`more than ${limit.toLocaleString('en')} ${unit}`);
  }
}
