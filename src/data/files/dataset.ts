/** Rows as a file or a page gave them. */
export interface Dataset {
  rows: readonly unknown[];
  /** There may be more rows than these, as in a tree whose branches load on demand. */
  readonly partial?: boolean;
  /** The names of the columns in their order, where the source has a header. */
  fields?: readonly string[];
  /** What was left as text because it can be read in two ways, and how to settle it. */
  warnings?: readonly string[];
}

/** Field names for some headings, none of them empty and each different from the others. */
export function uniqueNames(headings: readonly string[]): string[] {
  const names = new Set<string>();
  headings.forEach((heading, at) => {
    const base = heading.trim().replace(/\s+/g, ' ') || `Column ${at + 1}`;
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base} ${copy}`;
    names.add(name);
  });
  return [...names];
}

export interface FileHints {
  /** The file's name or path. */
  name?: string;
  /** Its media type. */
  type?: string;
  /** The encoding that its server declares. */
  encoding?: string;
  /** The locale that it was written in. It settles dates and numbers that can be read in two ways. */
  locale?: string;
}
