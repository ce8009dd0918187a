// Keeps what an author wrote apart from the data that was filled into it, so that later steps can treat the two differently.

/** A piece of a text. */
export interface TextPart {
  text: string;
  /** True for a value that came from data, and false for what the author wrote. */
  isData: boolean;
}

export const joinParts = (parts: readonly TextPart[]): string => parts.map(({ text }) => text).join('');

const recorded = new WeakMap<Node, Map<string, readonly TextPart[]>>();

/**
 * Records what a property of a node was made of. For a text node the property is `data`. Only a text with a brace
 * could be mistaken for a macro, so no other is kept.
 */
export function recordParts(node: Node, property: string, parts: readonly TextPart[]): void {
  if (!parts.some(({ text }) => text.includes('{'))) recorded.get(node)?.delete(property);
  else recorded.set(node, (recorded.get(node) ?? new Map()).set(property, parts));
}

/** Returns what was last recorded for a property. The caller must check that the property has not been set since. */
export const recordedParts = (node: Node, property: string): readonly TextPart[] | undefined =>
  recorded.get(node)?.get(property);
