/** A name that ends in `[key]`, in `[]` or in both, which PHP and Rack read as a nested value or a list. */
const BRACKETED = /^(.*?)(?:\[([^[\]]+)\])?(\[\])?$/s;

/**
 * The name of a field that accompanies the field `name`. With the suffix `all`, `ids` and `ids[]` give `ids.all`, and
 * `batch[ids][]` gives `batch[ids.all]`. PHP ignores whatever follows a closing bracket, so a suffix in that place would
 * put the value among those of `name` itself.
 */
export function suffixedName(name: string, suffix: string): string {
  const [, start, key] = BRACKETED.exec(name)!;
  return key ? `${start}[${key}.${suffix}]` : `${start}.${suffix}`;
}

/** As `suffixedName`, for a field that repeats. If `name` ends in brackets, the server needs `[]` to keep every value. */
export function suffixedListName(name: string, suffix: string): string {
  return suffixedName(name, suffix) + (name.endsWith(']') ? '[]' : '');
}
