// The same tree represents the input page and the output page. Its text and values stay escaped as the author wrote
// them, so that `&nbsp;` comes out as `&nbsp;`.
import type { Library, Prefixes } from './namespaces.js';

export interface SourceLocation {
  file: string;
  line: number;
  /** The namespace prefixes in force at this location. */
  prefixes: Prefixes;
}

export interface Attribute {
  name: string;
  /** This is undefined for a boolean attribute without a value. */
  value?: string;
  /** The white space before the attribute. */
  lead?: string;
  quote?: string;
  /** The attribute as the author wrote it, for use in notes. */
  origin?: string;
  /**
   * Where the author wrote the attribute. One without a location was added by the migration, and is written unchanged.
   */
  place?: SourceLocation;
}

export interface Element {
  type: 'element';
  /** The name as written, with its prefix. */
  name: string;
  /** This is undefined for HTML and SVG. */
  library?: Library;
  attributes: Attribute[];
  children: Node[];
  place: SourceLocation;
  /** A JSP page may leave an HTML element open. */
  unclosed?: boolean;
}

export interface Text {
  type: 'text';
  text: string;
  place: SourceLocation;
}

/** A comment, a doctype or a lone end tag, written as it is. */
export interface Markup {
  type: 'markup';
  text: string;
}

/** A message about something that a person must check or finish. */
export interface Note {
  type: 'note';
  message: string;
  place: SourceLocation;
}

export type Node = Element | Text | Markup | Note;

/** A page that cannot be read. */
export class PageError extends Error {
  constructor(
    message: string,
    readonly place: Pick<SourceLocation, 'file' | 'line'>,
  ) {
    super(message);
  }
}

export const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

export const VOID = words('area base br col embed hr img input link meta param source track wbr');

export const note = (message: string, place: SourceLocation): Note => ({ type: 'note', message, place });
export const text = (content: string, place: SourceLocation): Text => ({ type: 'text', text: content, place });

export const element = (
  name: string,
  attributes: Record<string, string | undefined>,
  children: Node[],
  place: SourceLocation,
): Element => ({
  type: 'element',
  name,
  attributes: Object.entries(attributes).map(([key, value]) => ({ name: key, value })),
  children,
  place,
});

export const isElement = (node: Node): node is Element => node.type === 'element';
export const localName = ({ name }: { name: string }): string => name.slice(name.indexOf(':') + 1);

/**
 * Returns a library tag's name with its usual prefix, such as `f:facet`, whatever prefix the page uses. Other elements
 * keep their name.
 */
export const keyOf = (node: Node): string =>
  !isElement(node) ? '' : node.library ? `${node.library}:${localName(node)}` : node.name;

export const valueOf = ({ attributes }: Element, name: string): string | undefined =>
  attributes.find((each) => each.name === name)?.value;

/** Returns the variables that a tag gives to its content: `var`, `varStatus`, `rowIndexVar` and so on. */
export const declaredBy = ({ attributes }: Element): string[] =>
  attributes.flatMap(({ name, value }) => (value && /^var(Status)?$|Var$/.test(name) ? value : []));

/** Returns true unless a node is white space, a comment or a note. */
export const isContent = (node: Node): boolean =>
  isElement(node) || (node.type === 'text' && /[^ \t\n]/.test(node.text));

export const descendants = (nodes: readonly Node[]): Element[] =>
  nodes.filter(isElement).flatMap((each) => [each, ...descendants(each.children)]);

export const escape = (plain: string): string => plain.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const PREDEFINED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Resolves the references that XML itself defines. */
export const unescape = (markup: string): string =>
  markup.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, digits?: string) => {
    const code = Number(`0${digits}`);
    return name ? PREDEFINED[name]! : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });

/** Shortens source text to one line, for quoting in a note. */
export function excerpt(source: string): string {
  const line = source.trim().replace(/\s+/g, ' ');
  return line.length > 200 ? `${line.slice(0, 200)}…` : line;
}

export const quoteAttribute = ({ name, value }: Attribute): string =>
  excerpt(value === undefined ? name : `${name}="${value}"`);

export const quoteTag = ({ name, attributes }: Element): string =>
  `<${[name, ...attributes.map(quoteAttribute)].join(' ')}>`;
