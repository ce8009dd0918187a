/** Parses a JSON array from a client. Returns undefined if the text is anything else, or if an item fails `isItem`. */
export function readJsonList<Item>(json: string, isItem: (item: unknown) => item is Item): Item[] | undefined {
  try {
    const list: unknown = JSON.parse(json);
    return Array.isArray(list) && list.every(isItem) ? list : undefined;
  } catch {
    return undefined;
  }
}
