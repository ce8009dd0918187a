import type { GridColumn } from './columns.js';

/** Returns the ids that a list attribute names. The list was split at spaces, so an id such as `Order No` is joined again. */
export function columnIdsIn(words: readonly string[], columns: readonly Pick<GridColumn, 'id'>[]): string[] {
  const spaced = columns.map(({ id }) => id).filter((id) => id.includes(' '));
  const ids: string[] = [];
  for (let at = 0; at < words.length;) {
    const rest = `${words.slice(at).join(' ')} `;
    const [joined] = spaced.filter((id) => rest.startsWith(`${id} `)).sort((a, b) => b.length - a.length);
    // An item of a JSON list may hold spaces itself.
    const split = joined && !words[at]!.includes(' ');
    ids.push(split ? joined : words[at]!);
    at += split ? joined.split(' ').length : 1;
  }
  return ids;
}
