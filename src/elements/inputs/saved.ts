const VERSION = 1;

/** What the browser keeps of a field in its history. */
export const packState = (state: unknown): string => JSON.stringify({ version: VERSION, state });

/** The state in what `packState` wrote. Nothing, for anything else. */
export function unpackState(packed: unknown): object | undefined {
  try {
    const { version, state } = JSON.parse(packed as string);
    return version === VERSION ? state : undefined;
  } catch {
    return undefined;
  }
}
