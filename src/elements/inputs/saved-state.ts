const VERSION = 1;

/** Firefox counts only the fields that are defined so far, and so may hand one field the state of another. */
const ownerOf = (field: Element): string => `${field.localName} ${field.getAttribute('name') ?? ''}`;

/** What the browser keeps of a field in its history. */
export const packState = (field: Element, state: unknown): string =>
  JSON.stringify({ version: VERSION, owner: ownerOf(field), state });

/** The state in what `packState` wrote for that field. Nothing, for anything else. */
export function unpackState(field: Element, packed: unknown): object | undefined {
  try {
    const { version, owner, state } = JSON.parse(packed as string);
    return version === VERSION && owner === ownerOf(field) ? state : undefined;
  } catch {
    return undefined;
  }
}
