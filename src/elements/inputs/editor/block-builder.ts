import { Fragment, type Node } from 'prosemirror-model';
import type { Format } from './format.js';
import { isBlank, nodes, schema } from './schema.js';

/** An item of a list that Word has written flat, with its depth as a number. */
export interface FlatItem {
  depth: number;
  /** The item's number. An item with a bullet has none. */
  number?: number;
  /** Items with different ids are in different lists. */
  listId?: string;
  blocks: Node[];
}

/** Makes a list item, which must start with a paragraph. */
export function listItem(blocks: readonly Node[]): Node {
  const [first, ...rest] = blocks;
  const content = first?.isTextblock
    ? [nodes.paragraph.create(null, first.content), ...rest]
    : [nodes.paragraph.create(), ...blocks];
  return nodes.list_item.create(null, content);
}

export const list = (items: readonly Node[], start?: number): Node =>
  start === undefined ? nodes.bullet_list.create(null, items) : nodes.ordered_list.create({ order: start }, items);

/** Turns flat items into lists. The items that follow an item and are deeper go inside it. */
function nest(items: readonly FlatItem[]): Node[] {
  const lists: { first: FlatItem; items: Node[] }[] = [];
  for (let at = 0; at < items.length;) {
    const item = items[at]!;
    let end = at + 1;
    while (end < items.length && items[end]!.depth > item.depth) end++;
    const first = lists.at(-1)?.first;
    const restarts = item.number === 1 && item.listId !== first?.listId;
    if (!first || restarts || typeof first.number !== typeof item.number) lists.push({ first: item, items: [] });
    lists.at(-1)!.items.push(listItem([...item.blocks, ...nest(items.slice(at + 1, end))]));
    at = end;
  }
  return lists.map(({ first, items: own }) => list(own, first.number));
}

/** Collects the blocks of a document, a cell, a quote or a list item, and wraps loose text in paragraphs. */
export class BlockBuilder {
  readonly #keepsSpaces: boolean;
  readonly #blocks: Node[] = [];
  #line: Node[] = [];
  #level?: number;
  #flatItems: FlatItem[] = [];

  /** @param keepsSpaces - Leaves spaces as they are. Otherwise they collapse, as they do in a browser. */
  constructor(keepsSpaces: boolean) {
    this.#keepsSpaces = keepsSpaces;
  }

  addText(text: string, format: Format): void {
    if (!format.isPreformatted) return this.#addWords(text, format);
    text.split('\n').forEach((line, at) => {
      if (at) this.addBreak(format);
      const spaced = line.replaceAll('\t', '    ').replace(at ? /^ | (?= )/g : / (?= )/g, '\xa0');
      this.#addWords(spaced, format);
    });
  }

  addBreak(format: Format): void {
    this.#trimEnd();
    this.#line.push(nodes.hard_break.create(null, null, format.marks));
    this.#level = format.level;
  }

  addBlock(block: Node): void {
    this.endParagraph();
    this.#endFlatList();
    this.#blocks.push(block);
  }

  addFlatItem(item: FlatItem): void {
    this.endParagraph();
    this.#flatItems.push(item);
  }

  /** Ends the paragraph or heading that is under way. It is dropped if it is blank, unless `keepsBlank` is set. */
  endParagraph(keepsBlank = false): void {
    this.#trimEnd();
    const [line, level] = [this.#line, this.#level];
    this.#line = [];
    this.#level = undefined;
    if (!keepsBlank && line.every(isBlank)) return;
    // A browser shows no line after a block's last break.
    if (line.at(-1)?.type === nodes.hard_break) line.pop();
    const content = Fragment.fromArray(line);
    this.#endFlatList();
    this.#blocks.push(level ? nodes.heading.create({ level }, content) : nodes.paragraph.create(null, content));
  }

  finish(): Node[] {
    this.endParagraph();
    this.#endFlatList();
    return this.#blocks;
  }

  #addWords(text: string, format: Format): void {
    let words = text.replace(this.#keepsSpaces ? /[\r\n]/g : /[ \t\r\n\f]+/g, ' ');
    const before = this.#line.at(-1)?.text ?? ' ';
    if (!this.#keepsSpaces && before.endsWith(' ') && words.startsWith(' ')) words = words.slice(1);
    if (!words) return;
    this.#line.push(schema.text(words, format.marks));
    this.#level = format.level;
  }

  #trimEnd(): void {
    const last = this.#line.at(-1);
    if (this.#keepsSpaces || !last?.text?.endsWith(' ')) return;
    this.#line.pop();
    if (last.text.length > 1) this.#line.push(last.cut(0, last.text.length - 1));
  }

  #endFlatList(): void {
    for (const each of nest(this.#flatItems)) this.#blocks.push(each);
    this.#flatItems = [];
  }
}
