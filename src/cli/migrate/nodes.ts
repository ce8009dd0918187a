// One tree serves for the page that is read and for the page that is written. Its text and values stay escaped as the
// author wrote them, so that `&nbsp;` comes out as `&nbsp;`.
import type { Library, Prefixes } from './namespaces.js';

export interface Place {
  file: string;
  line: number;
  /** What the prefixes mean there. */
  prefixes: Prefixes;
}

export interface Attribute {
  name: string;
  /** None for a bare boolean. */
  value?: string;
  /** The white space before it. */
  lead?: string;
  quote?: string;
  /** How a note names it, whatever it has since become. */
  origin?: string;
  /** Where the author wrote it. One without a place is ours, and is written as it is. */
  place?: Place;
}

export interface Element {
  type: 'element';
  /** As written, with its prefix. */
  name: string;
  /** None for HTML and SVG. */
  library?: Library;
  attributes: Attribute[];
  children: Node[];
  place: Place;
  /** A JSP page may leave an HTML element open. */
  unclosed?: boolean;
}

export interface Text {
  type: 'text';
  text: string;
  place: Place;
}

/** A comment, a doctype or a lone end tag, written as it is. */
export interface Markup {
  type: 'markup';
  text: string;
}

/** Something that needs a person. */
export interface Note {
  type: 'note';
  message: string;
  place: Place;
}

export type Node = Element | Text | Markup | Note;

/** A page that cannot be read. */
export class PageError extends Error {
  constructor(
    message: string,
    readonly place: Pick<Place, 'file' | 'line'>,
  ) {
    super(message);
  }
}

export const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

export const VOID = words('area base br col embed hr img input link meta param source track wbr');

export const note = (message: string, place: Place): Note => ({ type: 'note', message, place });
export const text = (content: string, place: Place): Text => ({ type: 'text', text: content, place });

export const element = (
  name: string,
  attributes: Record<string, string | undefined>,
  children: Node[],
  place: Place,
): Element => ({
  type: 'element',
  name,
  attributes: Object.entries(attributes).map(([key, value]) => ({ name: key, value })),
  children,
  place,
});

export const isElement = (node: Node): node is Element => node.type === 'element';
export const localName = ({ name }: { name: string }): string => name.slice(name.indexOf(':') + 1);

/** A library's tag under its usual prefix, whatever the page calls it: `f:facet`. Other elements have their own name. */
export const keyOf = (node: Node): string =>
  !isElement(node) ? '' : node.library ? `${node.library}:${localName(node)}` : node.name;

export const valueOf = ({ attributes }: Element, name: string): string | undefined =>
  attributes.find((each) => each.name === name)?.value;

/** The variables that a tag gives to its content: `var`, `varStatus`, `rowIndexVar` and so on. */
export const declaredBy = ({ attributes }: Element): string[] =>
  attributes.flatMap(({ name, value }) => (value && /^var(Status)?$|Var$/.test(name) ? value : []));

/** Whether a node shows or does anything, unlike white space, comments and notes. */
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

/** Source as a note quotes it: on one line, and not too long. */
export function excerpt(source: string): string {
  const line = source.trim().replace(/\s+/g, ' ');
  return line.length > 200 ? `${line.slice(0, 200)}…` : line;
}

export const quoteAttribute = ({ name, value }: Attribute): string =>
  excerpt(value === undefined ? name : `${name}="${value}"`);

export const quoteTag = ({ name, attributes }: Element): string =>
  `<${[name, ...attributes.map(quoteAttribute)].join(' ')}>`;
