// Cuts pasted HTML into tags and text. The browser's parser never sees it, so nothing in it can load or run, and no
// content security policy objects to it. Unlike that parser, this one can also pause.

export interface HtmlToken {
  /** The name of a tag in lower case, with a slash before that of an end tag. Text has none. */
  tag?: string;
  /** The attributes of a tag, or text, as it is written. */
  source: string;
}

/** Other names are rare on the clipboard, which is in Unicode. */
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' }));

function decodeEntity(whole: string, name: string): string {
  if (name[0] !== '#') return ENTITIES.get(name) ?? whole;
  const code = Number(`0${name.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

export const decodeHtml = (source: string): string =>
  source.includes('&') ? source.replace(/&(#\d+|#x[\da-f]+|[a-z]+);/gi, decodeEntity) : source;

const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** Returns a tag's attributes by their names in lower case. The values are not decoded. */
export function attributesOf(source: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (let found = ATTRIBUTE.exec(source); found; found = ATTRIBUTE.exec(source))
    attributes.set(found[1]!.toLowerCase(), found[2] ?? found[3] ?? found[4] ?? '');
  return attributes;
}

/** The content of these elements is never shown. LibreOffice puts a cell's note in `<comment>`. */
const UNSEEN = new Set(['style', 'script', 'title', 'xml', 'template', 'comment']);

/** Lists the tags and the text that a browser would show. Whatever is left open ends the list. */
export function* htmlTokens(html: string): Generator<HtmlToken> {
  const opening = /<(?:(\/?[a-z][^\s/>]*)|!--|[!?])/gi;
  const inTag = /=\s*(?:"[^"]*"?|'[^']*'?)|>/g;
  let at = 0;

  /** Moves past the next match. */
  function pass(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(html);
    at = found ? pattern.lastIndex : html.length;
    return found;
  }

  while (at < html.length) {
    const textStart = at;
    const found = pass(opening);
    const text = html.slice(textStart, found?.index);
    if (text) yield { source: text };
    if (!found) return;
    if (!found[1]) {
      pass(found[0] === '<!--' ? /-->/g : />/g);
      continue;
    }
    const tag = found[1].toLowerCase();
    const attributesStart = at;
    let end = pass(inTag);
    while (end && end[0] !== '>') end = pass(inTag);
    if (UNSEEN.has(tag)) pass(new RegExp(`</${tag}\\s*>`, 'gi'));
    else if (end) yield { tag, source: html.slice(attributesStart, end.index) };
  }
}
