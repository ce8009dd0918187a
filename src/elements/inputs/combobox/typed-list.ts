// Splits typed or pasted text into the entries of a list.

export const LINE_BREAKS = /[\r\n\t]/;
export const COMMAS = /[,，、،]/;
export const SEPARATORS = new RegExp(`${LINE_BREAKS.source}|${COMMAS.source}`);

/** White space, and the invisible characters that come along when text is copied from a page or a document. */
const BLANK = /[\s\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069]/.source;
const BLANK_ENDS = new RegExp(`^${BLANK}+|(?<!${BLANK})${BLANK}+$`, 'g');

export const trimBlanks = (text: string): string => text.replace(BLANK_ENDS, '');

/** Returns the trimmed entries of a list, without the blank ones. */
export const splitList = (text: string, separator: RegExp): string[] =>
  text.split(separator).map(trimBlanks).filter(Boolean);
