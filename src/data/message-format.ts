/** The values of a message's placeholders, by number or by name. */
export type MessageValues = Readonly<Record<string, unknown>>;

const PLACE = String.raw`\\?\{\s*(\w+)\s*(?:,[^{}]*?)?\\?\}`;
const PLAIN = new RegExp(`''|${PLACE}`, 'g');
const QUOTING = new RegExp(`''|${PLACE}|'([{}](?:''|[^'])*)'?`, 'g');

/**
 * Fills in `{0}` and `{name}`, as Java's `MessageFormat` does. `''` is one apostrophe. A single apostrophe, which Java
 * would drop, is kept. An inserted value is not searched for placeholders, and a placeholder without a value is left as
 * it is.
 *
 * @param quoting - Whether an apostrophe before a brace starts literal text, as it does in a bundle.
 */
export function formatMessage(pattern: string, values: MessageValues, quoting = true): string {
  return pattern.replace(quoting ? QUOTING : PLAIN, (whole, name: string | undefined, quoted: string) => {
    if (whole === "''") return "'";
    if (name === undefined) return quoted.replaceAll("''", "'");
    return Object.hasOwn(values, name) ? String(values[name] ?? '') : whole;
  });
}
