/** Converts `pageSize` to `page-size`. */
export const kebab = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Converts `page-size` to `pageSize`. */
export const camel = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Normalises a name, so that `pageSize`, `page-size` and `pagesize` compare as equal. */
export const bare = (name: string): string => name.replaceAll('-', '').toLowerCase();

/** Returns true if two names differ only in case and hyphens, as `sub-header` and `subHeader` do. */
export const sameName = (a: string, b: string): boolean => bare(a) === bare(b);

/** Splits on spaces and commas, except inside parentheses, which may nest once. */
export const splitList = (text: string): string[] => text.match(/(\((\([^()]*\)|[^()])*\)|[^\s,])+/g) ?? [];
