import names from 'color-name';

const HEX = String.raw`(?<![\w.&#])#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\b(?![.(?]|\s*[=(])`;
const FUNCTION = String.raw`\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(`;
/** A name counts as a value of a property that takes colours. */
const NAMED = String.raw`(?<=(?:color|background|border|outline|shadow|fill|stroke|--)[\w-]*\s*[:=][^;\n]*)(?<![\w-])(?:${Object.keys(names).join('|')})(?![\w-])`;
const COLOUR = new RegExp([HEX, FUNCTION, NAMED].join('|'), 'gi');

/** The colours that source text spells out, comments aside. */
export function literalColours(source: string): { line: number; colour: string }[] {
  return source
    .split('\n')
    .flatMap((text, at) =>
      /^\s*(\/\/|\/?\*)/.test(text) ? [] : [...text.matchAll(COLOUR)].map(([colour]) => ({ line: at + 1, colour })),
    );
}
