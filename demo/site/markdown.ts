import { html, raw } from 'hono/html';
import { Marked, type Token } from 'marked';
import { codeBlock, type Markup } from './markup.js';
import { TAGS } from './tags.js';

export interface Heading {
  id: string;
  text: string;
  depth: number;
  /** The Markdown from here to the next heading. */
  body: string;
}

export interface Rendered {
  markup: Markup;
  headings: Heading[];
  /** The addresses of its links and images, as they are written. */
  links: string[];
}

const plain = (tokens: Token[]): string =>
  tokens
    .map((each) => ('tokens' in each && each.tokens ? plain(each.tokens) : 'text' in each ? each.text : ''))
    .join('');

/** The anchor that GitHub gives a heading, so that one link serves there and here. */
const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Renders Markdown. HTML in it stays text, and the name of a tag leads to that tag's page. */
export function renderMarkdown(source: string, address = (href: string): string => href): Rendered {
  const headings: Heading[] = [];
  const links: string[] = [];
  const ids = new Map<Token, string>();
  const unlinked = new Set<Token>();
  const marked: Marked = new Marked({
    renderer: {
      code: ({ text, lang }) => String(codeBlock(text, lang)),
      html: ({ text }) => (text.startsWith('<!--') ? '' : String(html`${text}`)),
      codespan(token) {
        const tag = !unlinked.has(token) && TAGS.get(token.text);
        return tag ? `<a href="${tag.href}"><code>${tag.tagName}</code></a>` : false;
      },
      heading(token) {
        const [id, { depth }, inner] = [ids.get(token), token, this.parser.parseInline(token.tokens)];
        return `<h${depth} id="${id}">${depth > 1 ? `<a href="#${id}">${inner}</a>` : inner}</h${depth}>`;
      },
    },
  });

  const tokens = marked.lexer(source);
  for (const token of tokens) {
    if (token.type === 'heading') {
      const text = plain(token.tokens!);
      const repeats = headings.filter((each) => slug(each.text) === slug(text)).length;
      ids.set(token, slug(text) + (repeats ? `-${repeats}` : ''));
      headings.push({ id: ids.get(token)!, text, depth: token.depth, body: '' });
    }
    if (headings.length) headings.at(-1)!.body += token.raw;
  }
  void marked.walkTokens(tokens, (token) => {
    if (token.type === 'link' || token.type === 'heading')
      void marked.walkTokens(token.tokens!, (inner) => void unlinked.add(inner));
    if (token.type !== 'link' && token.type !== 'image') return;
    links.push(token.href);
    token.href = address(token.href);
  });
  const markup = marked
    .parser(tokens)
    .replace(/<thead>\s*<tr>(\s*<th[^>]*><\/th>)+\s*<\/tr>\s*<\/thead>/g, '')
    .replace(/<th\b[^>]*><\/th>/g, '<td></td>')
    .replace(/<table>[^]*?<\/table>/g, '<div class="sheet" tabindex="0">$&</div>');
  return { markup: raw(markup), headings, links };
}
