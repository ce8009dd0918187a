import names from 'color-name';

const HEX = String.raw`(?<![\w.&#])#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\b(?![.(?]|\s*[=(])`;
const FUNCTION = String.raw`\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(`;
/** A name counts as a value of a property that takes colours. */
const NAMED = String.raw`(?<=(?:color|background|border|outline|shadow|fill|stroke|--)[\w-]*\s*[:=][^;\n]*)(?<![\w-])(?:${Object.keys(names).join('|')})(?![\w-])`;
const COLOUR = new RegExp([HEX, FUNCTION, NAMED].join('|'), 'gi');

/** Room and rounding that no density or skin could change. A hairline, a circle and a sum with a token may stay. */
const SIZE =
  /^\s*(?:(?:padding[\w-]*|(?:row-|column-)?gap): (?:(?!calc\(|min\(|max\().)*?(?<![\w.-])\d[\d.]*r?em|border-radius: [1-9][\d.]*(?:px|r?em))\b/;

/** The lines of source text that spell out a padding, a gap or a radius. */
export const literalSizes = (source: string): number[] =>
  source.split('\n').flatMap((text, at) => (SIZE.test(text) ? at + 1 : []));

/** The colours that source text spells out, comments aside. */
export function literalColours(source: string): { line: number; colour: string }[] {
  return source
    .split('\n')
    .flatMap((text, at) =>
      /^\s*(\/\/|\/?\*)/.test(text) ? [] : [...text.matchAll(COLOUR)].map(([colour]) => ({ line: at + 1, colour })),
    );
}
