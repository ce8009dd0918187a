// Fills macros such as `{name}` and `{name.field}` from the context with which the surrounding menu was shown. Only the
// author's own text is searched for macros, never a macro's value or data from a template. An unknown name stays as
// written.
import { splitList } from '../dom/names.js';
import { list, string } from '../element/coerce.js';
import { confineAddress } from '../http/address.js';
import { fieldReader } from './expression/access.js';
import { toText } from './expression/conversions.js';
import { scopeAt, scopeChain } from './scope.js';
import { joinParts, recordedParts, type TextPart } from './text-parts.js';

/** A property that may hold macros. */
type Source<Property extends string, Value = string> = Node & { [Key in Property]?: Value };

/** Returns the parts that a template made `text` of or, if the author wrote all of it, one part. */
function partsOf(node: Node, property: string, text: string): readonly TextPart[] {
  const parts = recordedParts(node, property);
  return parts && joinParts(parts) === text ? parts : [{ text, isData: false }];
}

/** Does the same for a list. In one that was written as JSON, a name is the author's only if the author wrote all of it. */
function partsOfList(node: Node, property: string, names: readonly string[]): readonly TextPart[] {
  const parts = recordedParts(node, property) ?? [];
  const source = joinParts(parts);
  if (String(list(string).read(source)) !== String(names)) return [{ text: names.join(' '), isData: false }];
  if (String(splitList(source)) === String(names)) return parts;
  const isWritten = (name: string): boolean => parts.some(({ text, isData }) => !isData && text.includes(name));
  return names.map((name) => ({ text: `${name} `, isData: !isWritten(name) }));
}

/**
 * Fills the macros in the author's parts. In the result only the values of macros count as data, since the template
 * has already encoded its own values for their places.
 */
function fill(node: Node, parts: readonly TextPart[], encode: (value: string, before: string) => string): TextPart[] {
  const hasBrace = parts.some(({ text }) => text.includes('{'));
  const contexts = (hasBrace && scopeChain(scopeAt(node)).find(({ macros }) => macros)?.macros) || [];
  const filled: TextPart[] = [];
  for (const { text, isData } of parts) {
    // Splitting leaves the macros at the odd places.
    for (const [at, written] of (isData ? [text] : text.split(/(\{[^{}]+\})/)).entries()) {
      const path = written.slice(1, -1);
      const names = at % 2 ? [path, path.split('.')[0]!] : [];
      const context = contexts.find((each) => names.some((name) => name in Object(each)));
      const value = context ? encode(toText(fieldReader(path)(context)), joinParts(filled)) : written;
      filled.push({ text: value, isData: !!context });
    }
  }
  return filled;
}

/** Returns a text property of a node with its macros filled. */
export function fillText<Property extends string>(node: Source<NoInfer<Property>>, property: Property): string {
  return joinParts(fill(node, partsOf(node, property, node[property] ?? ''), (value) => value));
}

/** Returns an address with its macros filled. Each value is percent-encoded, and stays within its segment. */
export function fillAddress<Property extends string>(node: Source<NoInfer<Property>>, property: Property): string {
  const parts = fill(node, partsOf(node, property, node[property] ?? ''), (value) => encodeURIComponent(value));
  return joinParts(confineAddress(parts, true));
}

/** Encodes a value as a row's key is in a stamped id, and also whatever would end a list of keys or make a keyword. */
function encodeName(value: string, before: string): string {
  const text = value.replace(/[\s,%]/g, encodeURIComponent);
  if (/@rows\([^)]*$/.test(before)) return text.replaceAll('(', '%28').replaceAll(')', '%29');
  return text.replace(/^@|@(?=(body|header|footer|column|rows)($|\())/g, '%40');
}

/** Returns a list of ids, such as `render`, with its macros filled. A value never splits into several names. */
export function fillNames<Property extends string>(
  node: Source<NoInfer<Property>, readonly string[]>,
  property: Property,
): readonly string[] {
  const names: readonly string[] = node[property] ?? [];
  const filled = fill(node, partsOfList(node, property, names), encodeName);
  return filled.some(({ isData }) => isData) ? splitList(joinParts(filled)) : names;
}
