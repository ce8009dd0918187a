import { fold } from '../../../data/match.js';

/** What `label` adds to the text that it starts with, whatever their case and accents. Else nothing. */
export function restOf(label: string, typed: string): string {
  const wanted = fold(typed);
  if (!fold(label).startsWith(wanted)) return '';
  // A letter may fold to two, or to none.
  let cut = 0;
  while (cut < label.length && wanted.startsWith(fold(label.slice(0, cut + 1)))) cut++;
  return fold(label.slice(0, cut)) === wanted ? label.slice(cut) : '';
}

/** Where the word at the caret starts and ends, in text whose words are parted by any of the characters `tokens`. */
export function wordAt(text: string, caret: number, tokens: string): [start: number, end: number] {
  let [start, end] = [caret, caret];
  while (start > 0 && !tokens.includes(text[start - 1]!)) start--;
  while (end < text.length && !tokens.includes(text[end]!)) end++;
  while (start < caret && !text[start]!.trim()) start++;
  return [start, end];
}
