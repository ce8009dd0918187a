// Tells a page's author which attribute to use in place of one that the tag lacks. A page fetches this module only when
// one of its tags has an attribute that Facetry does not know.
import { specOf } from '../attributes.js';
import { report } from '../report.js';
import { ADVICE, SYNONYMS } from './mistakes.js';

/** HTML puts a name such as `pageSize` into lower case, so names are compared without their separators. */
const plain = (name: string): string => name.replace(/[-_]/g, '');

const lists = (names: string, name: string): boolean => names.split(' ').map(plain).includes(plain(name));

/** Counts the letters that must be added, dropped, changed or swapped to turn one word into another. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= from.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= to.length; j++) {
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const changed = above[j - 1]! + (from[i - 1] === to[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, changed, isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity);
    }
    rows.push(row);
  }
  return rows[from.length]![to.length]!;
}

/** Returns the attribute that a name misspells. A short name is too close to many others, and has to match exactly. */
function misspelled(name: string, declared: readonly string[]): string | undefined {
  const word = plain(name);
  const tolerance = Math.min(Math.floor(word.length / 5), 2);
  for (let distance = 0; distance <= tolerance; distance++) {
    const isThatClose = (each: string): boolean =>
      Math.abs(each.length - word.length) <= distance && editDistance(word, each) === distance;
    const found = declared.find((each) => isThatClose(plain(each)));
    if (found) return found;
  }
  return undefined;
}

/** Whether the author has given an attribute in any of its spellings, or as a slot. */
const isGiven = (element: Element, name: string): boolean =>
  !!specOf(element, name)?.attributes.some((each) => element.hasAttribute(each)) ||
  !!element.querySelector(`:scope>[slot="${name}"]`);

function adviceFor(element: Element, name: string, declared: readonly string[]): string | undefined {
  // Beside a pattern, `title` describes that pattern, as it does in HTML.
  if (name === 'title' && element.hasAttribute('pattern')) return undefined;
  const advice = ADVICE.find(([tags, mistaken]) => tags.test(element.localName) && lists(mistaken, name));
  if (advice) return advice[2];
  const candidates = SYNONYMS.flatMap(([mistaken, meant]) => (lists(mistaken, name) ? meant.split(' ') : []));
  const isGlobal = name in HTMLElement.prototype;
  const right = candidates.find((each) => declared.includes(each)) ?? (isGlobal ? '' : misspelled(name, declared));
  // Beside the right attribute, the other one is likely to serve the page's own script or styles.
  return right && !isGiven(element, right) ? `Use ${right}.` : undefined;
}

/**
 * Warns of each attribute that is commonly mistaken for one of the element's own. Any other unknown attribute may belong
 * to another library, and is left alone.
 */
export function warnOfMistakes(element: Element, names: readonly string[]): void {
  // A sub-table passes its attributes on to the table in each row, which gives its own warnings.
  if (element.localName === 'x-collapsible-sub-table') return;
  const declared = (element.constructor as { observedAttributes?: string[] }).observedAttributes ?? [];
  // A name with a prefix such as `:` or `@` is a framework's.
  for (const name of names.filter((each) => /^[a-z][\w-]*$/.test(each) && !declared.includes(each))) {
    const advice = element.isConnected && adviceFor(element, name, declared);
    if (advice) report(element, `it has no attribute ${name}. ${advice}`, 'warn');
  }
}
