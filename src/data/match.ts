/** Letters that Unicode does not decompose, but that people type without their stroke or as two. */
const SPELLED: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ə: 'e',
  ς: 'σ',
};

/** Text without case and accents. Each character folds by itself, so a part of a text folds to a part of the result. */
export const fold = (text: string): string => text.replace(/[^]/g, foldCharacter);

const foldCharacter = (character: string): string =>
  character
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[‘’ʻʼ]/g, "'")
    .replace(/./g, (letter) => SPELLED[letter] ?? letter)
    .normalize();

/** By code unit: what it folds to, 0 until first met, or `SEVERAL` for one that folds to none or to many. */
let table: Uint16Array | undefined;
const SEVERAL = 0xffff;
const expansions = new Map<number, number[]>();
const codesOf = (text: string): number[] => text.split('').map((each) => each.charCodeAt(0));
const folded: number[] = [];

/** Folds into the shared buffer, since making a million folded strings costs ten times the search. Returns the length. */
function foldIntoBuffer(text: string): number {
  const known = (table ??= new Uint16Array(0x10000));
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!known[code]) {
      const codes = codesOf(foldCharacter(text[at]!));
      expansions.set(code, codes);
      known[code] = (codes.length === 1 && codes[0]) || SEVERAL;
    }
    if (known[code] !== SEVERAL) folded[length++] = known[code]!;
    else for (const each of expansions.get(code)!) folded[length++] = each;
  }
  return length;
}

export type TextCondition = 'equals' | 'contains' | 'beginsWith' | 'endsWith';

/** The one matcher behind every filter and suggestion list. It ignores case and accents unless `exact`. */
export function textMatcher(query: string, condition: TextCondition, exact = false): (text: string) => boolean {
  if (exact) {
    const method = ({ contains: 'includes', beginsWith: 'startsWith', endsWith: 'endsWith' } as const)[
      condition as 'contains'
    ];
    return (text) => (method ? text[method](query) : text === query);
  }
  const wanted = codesOf(fold(query));
  const size = wanted.length;
  const fromStart = condition === 'contains' || condition === 'beginsWith';
  const toEnd = condition === 'contains' || condition === 'endsWith';
  return (text) => {
    const spare = foldIntoBuffer(text) - size;
    if (spare < 0) return false;
    for (let start = fromStart ? 0 : spare, last = toEnd ? spare : 0; start <= last; start++) {
      let at = 0;
      while (at < size && folded[start + at] === wanted[at]) at++;
      if (at === size) return true;
    }
    return false;
  };
}
