import { fold } from '../../../data/match.js';

/**
 * Returns the part of `label` after the typed text, ignoring case and accents. The result is empty if the label does
 * not start with that text.
 */
export function restOf(label: string, typed: string): string {
  const wanted = fold(typed);
  if (!fold(label).startsWith(wanted)) return '';
  // The lengths can differ, because a letter may fold to two letters or to none.
  let cut = 0;
  while (cut < label.length && wanted.startsWith(fold(label.slice(0, cut + 1)))) cut++;
  return fold(label.slice(0, cut)) === wanted ? label.slice(cut) : '';
}

/** Returns the start and the end of the word at the caret. Any character in `tokens` separates words. */
export function wordAt(text: string, caret: number, tokens: string): [start: number, end: number] {
  let [start, end] = [caret, caret];
  while (start > 0 && !tokens.includes(text[start - 1]!)) start--;
  while (end < text.length && !tokens.includes(text[end]!)) end++;
  while (start < caret && !text[start]!.trim()) start++;
  return [start, end];
}
