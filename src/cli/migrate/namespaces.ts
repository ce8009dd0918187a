/** A tag library, named by its usual prefix. `other` stands for any unknown library. */
export type Library =
  'o' | 'rich' | 'a4j' | 'h' | 'f' | 'ui' | 'c' | 'fn' | 'fmt' | 'jsp' | 'jsf' | 'pt' | 'cc' | 'other';

/** Maps prefixes to namespace addresses. The default namespace has the prefix `''`. */
export type Prefixes = ReadonlyMap<string, string>;

const FACES = String.raw`(?:(?:java\.sun\.com|xmlns\.jcp\.org)/jsf|jakarta\.faces)`;
const JSTL = String.raw`(?:(?:java\.sun\.com|xmlns\.jcp\.org)(?:/jsp)?/jstl|jakarta\.tags)`;

const ADDRESSES: [Library, string][] = [
  ['o', String.raw`openfaces\.org|teamdev\.com/(?:jsf/)?quipukit`],
  ['rich', String.raw`richfaces\.(?:ajax4jsf\.)?org/rich`],
  ['a4j', String.raw`richfaces\.org/a4j|ajax4jsf\.dev\.java\.net/ajax|ajax4jsf\.org/ajax`],
  ['h', `${FACES}[/.]html`],
  ['f', `${FACES}[/.]core`],
  ['ui', `${FACES}[/.]facelets`],
  ['pt', `${FACES}[/.]passthrough`],
  ['cc', `${FACES}[/.]composite`],
  ['jsf', FACES],
  ['c', `${JSTL}[/.]core(?:_rt)?`],
  ['fn', `${JSTL}[/.]functions`],
  ['fmt', `${JSTL}[/.]fmt(?:_rt)?`],
  ['jsp', String.raw`java\.sun\.com/JSP/Page`],
];
const PATTERNS = ADDRESSES.map(
  ([library, pattern]) => [library, new RegExp(`^(?:https?://(?:www\\.)?)?(?:${pattern})/?$`)] as const,
);

/** Returns the library at an address. The W3C's namespaces (XHTML, SVG, MathML and XLink) are not libraries. */
export function libraryAt(address: string | undefined): Library | undefined {
  if (!address || address.startsWith('http://www.w3.org/')) return undefined;
  return PATTERNS.find(([, pattern]) => pattern.test(address.trim()))?.[0] ?? 'other';
}

export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

/** Returns the library of a prefixed name. An attribute or a function without a prefix has none. */
export const libraryOf = (name: string, prefixes: Prefixes): Library | undefined =>
  name.includes(':') ? libraryAt(prefixes.get(prefixOf(name))) : undefined;

/** The prefixes that a JSP page has without a directive. */
export const JSP_PREFIXES: Prefixes = new Map([['jsp', 'http://java.sun.com/JSP/Page']]);
