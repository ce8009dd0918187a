/** Values by their number or their name. */
export type MessageValues = Readonly<Record<string, unknown>>;

const PLACE = String.raw`\\?\{\s*(\w+)\s*(?:,[^{}]*?)?\\?\}`;
const PLAIN = new RegExp(`''|${PLACE}`, 'g');
const QUOTING = new RegExp(`''|${PLACE}|'([{}](?:''|[^'])*)'?`, 'g');

/**
 * Fills in `{0}` and `{name}`, as Java's `MessageFormat` does. `''` is one apostrophe. A lone one, which Java would
 * drop, stays. A value is put in once and never read again, and a place that has none stays as it is.
 *
 * @param quoting - An apostrophe before a brace starts literal text, as in a bundle.
 */
export function formatMessage(pattern: string, values: MessageValues, quoting = true): string {
  return pattern.replace(quoting ? QUOTING : PLAIN, (whole, name: string | undefined, quoted: string) => {
    if (whole === "''") return "'";
    if (name === undefined) return quoted.replaceAll("''", "'");
    return Object.hasOwn(values, name) ? String(values[name] ?? '') : whole;
  });
}
