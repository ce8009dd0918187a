import { VOID, words, type Attribute, type Node, type Note } from './nodes.js';

/** Inside these, a comment would be text. */
const TEXT_ONLY = words('script style textarea title option');

export interface Printed {
  html: string;
  notes: Note[];
}

function printAttribute({ name, value, lead = ' ', quote = '"' }: Attribute): string {
  if (value === undefined) return lead + name;
  const mark = quote === "'" && value.includes("'") ? '"' : quote;
  return `${lead}${name}=${mark}${mark === '"' ? value.replaceAll('"', '&quot;') : value}${mark}`;
}

/** Writes the tree as HTML, and collects its notes. With `comments`, each note is also written before its subject. */
export function print(tree: readonly Node[], comments: boolean): Printed {
  const notes: Note[] = [];
  const comment = ({ message }: Note): string =>
    comments ? `<!-- migrate: ${message.replace(/-(?=-)/g, '- ')} -->` : '';

  function printAll(nodes: readonly Node[], textOnly: boolean): string {
    let html = '';
    let indent = '';
    for (const node of nodes) {
      if (node.type === 'note') {
        notes.push(node);
        if (comments && !textOnly) html += comment(node) + indent;
      } else if (node.type === 'element') {
        const name = node.name.toLowerCase();
        const before = notes.length;
        let content = printAll(node.children, textOnly || TEXT_ONLY.has(name));
        if (TEXT_ONLY.has(name) && !textOnly) html += notes.slice(before).map(comment).join('');
        if (name === 'script' || name === 'style') content = content.replace(/<\/(script|style)/gi, '<\\/$1');
        html += `<${node.name}${node.attributes.map(printAttribute).join('')}>${content}`;
        if (!VOID.has(name) && !node.unclosed) html += `</${node.name}>`;
        indent = '';
      } else {
        html += node.text;
        if (node.text) indent = /\n[ \t]*$/.exec(node.text)?.[0] ?? '';
      }
    }
    return html;
  }

  return { html: printAll(tree, false), notes };
}
