// The subset of HTML that the editor holds. The parse rules only read what the editor itself has written or drawn.
// Any other HTML goes through `read-html.ts` first.
import { Schema, type MarkSpec, type Node } from 'prosemirror-model';
import { bulletList, listItem, orderedList } from 'prosemirror-schema-list';
import { tableNodes } from 'prosemirror-tables';
import { safeAddress } from './address.js';

const emphasis = (...tags: [string, ...string[]]): MarkSpec => ({
  parseDOM: tags.map((tag) => ({ tag })),
  toDOM: () => [tags[0], 0],
});

const tables = tableNodes({ tableGroup: 'block', cellContent: 'block+', cellAttributes: {} });

export const schema = new Schema({
  nodes: {
    doc: { content: 'block+' },
    paragraph: { group: 'block', content: 'inline*', parseDOM: [{ tag: 'p' }], toDOM: () => ['p', 0] },
    heading: {
      group: 'block',
      content: 'inline*',
      defining: true,
      attrs: { level: { default: 1 } },
      parseDOM: [1, 2, 3, 4, 5, 6].map((level) => ({ tag: `h${level}`, attrs: { level } })),
      toDOM: ({ attrs }) => [`h${attrs.level}`, 0],
    },
    blockquote: {
      group: 'block',
      content: 'block+',
      defining: true,
      parseDOM: [{ tag: 'blockquote' }],
      toDOM: () => ['blockquote', 0],
    },
    bullet_list: { ...bulletList, group: 'block', content: 'list_item+' },
    ordered_list: { ...orderedList, group: 'block', content: 'list_item+' },
    list_item: { ...listItem, content: 'paragraph block*' },
    ...tables,
    text: { group: 'inline' },
    hard_break: {
      group: 'inline',
      inline: true,
      selectable: false,
      leafText: () => '\n',
      parseDOM: [{ tag: 'br' }],
      toDOM: () => ['br'],
    },
  },
  marks: {
    link: {
      attrs: { href: {} },
      inclusive: false,
      parseDOM: [
        {
          tag: 'a[href]',
          getAttrs(element) {
            const href = safeAddress(element.getAttribute('href'));
            return href ? { href } : false;
          },
        },
      ],
      toDOM: ({ attrs }) => ['a', { href: attrs.href }, 0],
    },
    bold: emphasis('strong', 'b'),
    italic: emphasis('em', 'i'),
    underline: emphasis('u'),
    strike: emphasis('s', 'strike'),
    code: emphasis('code'),
  },
});

export const { nodes, marks } = schema;

export const isList = ({ type }: Node): boolean => type === nodes.bullet_list || type === nodes.ordered_list;

/** Whether a node has neither a table nor any text but spaces. The search ends at the first that it finds. */
export const isBlank = (node: Node): boolean =>
  node.isText ? !/\S/.test(node.text!) : node.type !== nodes.table && node.children.every(isBlank);

const lengths = new WeakMap<Node, number>();

/** Counts the characters of a node's text. Nodes never change, so after a key only the edited ones are counted again. */
export function textLength(node: Node): number {
  let length = lengths.get(node);
  length ??= node.isText ? [...node.text!].length : node.children.reduce((sum, child) => sum + textLength(child), 0);
  lengths.set(node, length);
  return length;
}
