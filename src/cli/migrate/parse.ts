import { QuoteType, Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { DOCTYPE, Entities } from './doctype.js';
import { isJsp, maskJsp, readDirective, SCRIPTING } from './jsp.js';
import { JSP_PREFIXES, libraryAt, prefixOf, type Prefixes } from './namespaces.js';
import {
  escape,
  excerpt,
  keyOf,
  note,
  PageError,
  quoteAttribute,
  quoteTag,
  text,
  unescape,
  valueOf,
  VOID,
  words,
} from './nodes.js';
import type { Attribute, Element, Node, Note, SourceLocation } from './nodes.js';

const MAX_DEPTH = 250;
const RAW_TEXT = words('script style h:outputScript h:outputStylesheet');
/** In HTML, each of these elements implicitly ends the previous one of its kind. */
const SELF_ENDING = words('li p option td th tr dd dt');

export interface Parsed {
  nodes: Node[];
  /** The prefixes that the file's directives declare. They also apply in a page that includes it. */
  prefixes: Prefixes;
}

/** Reads the file of a JSP include directive. */
export type Include = (path: string, place: SourceLocation) => Parsed;

/**
 * Builds the tree from the tokenizer's positions. The library's own parser is not used, because it silently repairs bad
 * nesting, which should be an error here.
 */
class Reader implements TokenizerCallbacks {
  readonly nodes: Node[] = [];
  prefixes: Prefixes;

  readonly #file: string;
  readonly #source: string;
  readonly #include: Include;
  readonly #jsp: boolean;
  readonly #entities = new Entities();
  /** The open elements, each with the prefixes that were in force before it if it declares any. */
  readonly #open: { element: Element; outer?: Prefixes }[] = [];
  /** Everything before this index has been added to the tree. */
  #read = 0;
  #counted = { index: 0, line: 1 };
  #tag?: Element;
  #attribute?: Attribute;
  #hasNotedComments = false;

  constructor(file: string, source: string, include: Include, inherited: Prefixes) {
    this.#file = file;
    this.#source = source;
    this.#include = include;
    this.#jsp = isJsp(file, source);
    this.prefixes = new Map([...(this.#jsp ? JSP_PREFIXES : []), ...inherited]);
    let masked = this.#jsp ? maskJsp(source) : source;
    const doctype = this.#doctypeAt(source.search(/<!DOCTYPE/i));
    if (doctype?.[1]) masked = masked.replace(doctype[1], (subset) => ' '.repeat(subset.length));
    const tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, this);
    tokenizer.write(masked);
    tokenizer.end();
  }

  // Text is whatever lies between the other tokens, and an attribute's value is cut from the source as a whole.
  ontext(): void {}
  ontextentity(): void {}
  onattribdata(): void {}
  onattribentity(): void {}

  onopentagname(start: number, end: number): void {
    const place = this.#token(start - 1, end);
    const name = this.#source.slice(start, end);
    if (!/^[\p{L}_][\p{L}\d_:.-]*$/u.test(name) && !this.#jsp) {
      throw new PageError(`"<${excerpt(name)}" is no tag. In text, write "<" as "&lt;".`, place);
    }
    this.#tag = { type: 'element', name, attributes: [], children: [], place };
  }

  onattribname(start: number, end: number): void {
    const lead = /\s*$/.exec(this.#source.slice(this.#read, start))![0] || ' ';
    this.#attribute = { name: this.#source.slice(start, end), lead, place: this.#placeAt(start) };
    this.#read = end;
  }

  onattribend(quote: QuoteType, end: number): void {
    const attribute = this.#attribute!;
    const { name, attributes } = this.#tag!;
    const fail = (fault: string): never => {
      throw new PageError(`The attribute ${excerpt(attribute.name)} of <${name}> ${fault}.`, attribute.place!);
    };
    if (quote !== QuoteType.NoValue) {
      const written = this.#source.slice(this.#read, end).replace(/^\s*=\s*/, '');
      if (quote !== QuoteType.Unquoted) attribute.quote = written[0];
      attribute.value = attribute.quote ? written.slice(1, -1) : written;
      this.#read = end;
    }
    if (!this.#jsp) {
      if (!attribute.quote) fail('needs a value in quotes');
      if (attribute.value!.includes('<')) fail('holds a "<". Write it as "&lt;", or close the quote');
      if (attributes.some((each) => each.name === attribute.name)) fail('is there twice');
      attribute.value = this.#expand(attribute.value!, attribute.place!);
    }
    attribute.origin = `${quoteAttribute(attribute)} of <${name}>`;
    attributes.push(attribute);
  }

  onopentagend(end: number): void {
    const element = this.#start(end);
    if (this.#jsp && !element.library && VOID.has(element.name.toLowerCase())) this.#close();
  }

  onselfclosingtag(end: number): void {
    this.#start(end);
    this.#close();
  }

  onclosetag(start: number, end: number): void {
    const from = this.#source.lastIndexOf('<', start);
    const place = this.#token(from, this.#source.indexOf('>', end) + 1 || this.#source.length);
    const name = this.#source.slice(start, end);
    const html = this.#jsp && !libraryAt(this.prefixes.get(prefixOf(name)));
    const named = (element: Element): boolean =>
      html ? element.name.toLowerCase() === name.toLowerCase() : element.name === name;
    // JSP treats HTML as plain text, so HTML tags need not nest properly.
    const found = this.#open.findLast(({ element }) => named(element) || element.library || !this.#jsp);
    if (found && named(found.element)) {
      while (this.#open.at(-1) !== found) this.#close().unclosed = true;
      this.#close();
    } else if (html) {
      if (!VOID.has(name.toLowerCase())) this.#add({ type: 'markup', text: `</${name}>` });
    } else {
      const expected = found && `<${found.element.name}> of line ${found.element.place.line} is still open`;
      throw new PageError(`Unexpected </${excerpt(name)}>: ${expected ?? 'nothing is open'}.`, place);
    }
  }

  oncomment(start: number, end: number): void {
    const place = this.#token(start - 4, end + 1);
    const written = this.#source.slice(start - 4, end + 1);
    if (!written.endsWith('-->')) throw new PageError('The comment is not closed.', place);
    this.#add({ type: 'markup', text: written });
  }

  oncdata(start: number, end: number): void {
    const place = this.#token(start - 9, end + 1);
    if (!this.#source.startsWith(']]>', end - 2)) throw new PageError('The CDATA section is not closed.', place);
    const content = this.#source.slice(start, end - 2);
    this.#add(text(RAW_TEXT.has(this.#parent) || this.#parent === 'jsp:text' ? content : escape(content), place));
  }

  ondeclaration(start: number, end: number): void {
    const doctype = this.#doctypeAt(start - 2);
    const place = this.#token(start - 2, doctype ? start - 2 + doctype[0].length : end + 1);
    if (doctype)
      this.#add({ type: 'markup', text: '<!doctype html>' }, ...this.#entities.declare(doctype[1] ?? '', place));
    else if (this.#jsp) this.#add({ type: 'markup', text: this.#source.slice(start - 2, end + 1) });
    else throw new PageError(`<!${excerpt(this.#source.slice(start, end))}> is no comment and no doctype.`, place);
  }

  onprocessinginstruction(start: number, end: number): void {
    const place = this.#token(start - 2, this.#source.indexOf('>', end) + 1);
    const written = this.#source.slice(start - 2, this.#read);
    if (!/^<\?xml\s/.test(written)) this.#add(note(`${excerpt(written)} is left out: HTML has no use for it.`, place));
  }

  onend(): void {
    if (this.#tag) throw new PageError(`The tag <${this.#tag.name}> does not end. Is a quote open?`, this.#tag.place);
    this.#token(this.#source.length, this.#source.length);
    while (this.#open.length) {
      const element = this.#close();
      if (element.library || !this.#jsp) throw new PageError(`<${element.name}> is not closed.`, element.place);
      element.unclosed = true;
    }
  }

  get #parent(): string {
    const open = this.#open.at(-1);
    return open ? keyOf(open.element) : '';
  }

  #doctypeAt(index: number): RegExpExecArray | null {
    DOCTYPE.lastIndex = index;
    return DOCTYPE.exec(this.#source);
  }

  /** Returns the location of an index. Indexes are requested in source order, so no line is counted twice. */
  #placeAt(index: number): SourceLocation {
    const counted = this.#counted;
    for (; counted.index < index; counted.index++) if (this.#source[counted.index] === '\n') counted.line++;
    return { file: this.#file, line: counted.line, prefixes: this.prefixes };
  }

  #add(...nodes: Node[]): void {
    (this.#open.at(-1)?.element.children ?? this.nodes).push(...nodes);
  }

  #expand(markup: string, place: SourceLocation): string {
    const notes: Note[] = [];
    const expanded = this.#entities.expand(markup, place, notes);
    this.#add(...notes);
    return expanded;
  }

  /** Adds the text before a token, and moves past the token. */
  #token(start: number, end: number): SourceLocation {
    const from = this.#read;
    for (const match of this.#jsp ? this.#source.slice(from, start).matchAll(SCRIPTING) : []) {
      this.#textUpTo(from + match.index);
      this.#scripting(match[0], this.#placeAt(this.#read));
      this.#read += match[0].length;
    }
    this.#textUpTo(start);
    this.#read = end;
    return this.#placeAt(start);
  }

  #textUpTo(end: number): void {
    if (end <= this.#read) return;
    const place = this.#placeAt(this.#read);
    const content = this.#expand(this.#source.slice(this.#read, end), place);
    if (!this.#jsp && /<\S/.test(content))
      throw new PageError(`"${excerpt(content)}" has a tag that does not end.`, place);
    this.#add(text(!this.#jsp && RAW_TEXT.has(this.#parent) ? unescape(content) : content, place));
    this.#read = end;
  }

  #scripting(written: string, place: SourceLocation): void {
    if (!written.endsWith('%>')) throw new PageError('"<%" is not closed.', place);
    if (written.startsWith('<%@')) return this.#directive(...readDirective(written), written, place);
    if (!written.startsWith('<%--')) {
      return this.#add(note(`The Java code ${excerpt(written)} is left out. Move it to the server.`, place));
    }
    if (!this.#hasNotedComments) this.#add(note('JSP comments are now HTML comments, which visitors can read.', place));
    this.#hasNotedComments = true;
    const body = written.slice(4, -4).replace(/--(!?)>/g, '--$1 >');
    const comment = RAW_TEXT.has(this.#parent)
      ? `/*${body.replace(/\*\/|<\//g, '')}*/`
      : `<!--${body.replace(/^-?>/, ' $&')}-->`;
    this.#add({ type: 'markup', text: comment });
  }

  #directive(name: string, attributes: Record<string, string>, written: string, place: SourceLocation): void {
    const { prefix, uri, tagdir, file } = attributes;
    if (name === 'taglib' && prefix) this.prefixes = new Map(this.prefixes).set(prefix, uri ?? tagdir ?? '');
    else if (name === 'include' && file) {
      const included = this.#include(file, place);
      this.prefixes = included.prefixes;
      this.#add(...included.nodes);
    } else if (Object.keys(attributes).some((each) => !/^(contentType|pageEncoding|language)$/.test(each))) {
      this.#add(note(`${excerpt(written)} is left out: it is a setting of the server.`, place));
    }
  }

  #start(end: number): Element {
    const element = this.#tag!;
    this.#tag = undefined;
    this.#read = end + 1;
    const declared = element.attributes.filter(({ name }) => /^xmlns(:|$)/.test(name));
    const outer = declared.length ? this.prefixes : undefined;
    if (outer)
      this.prefixes = new Map([...outer, ...declared.map(({ name, value = '' }) => [name.slice(6), value] as const)]);
    // With `jsfc`, an HTML element stands in for a library's tag.
    element.name = valueOf(element, 'jsfc') ?? element.name;
    element.attributes = element.attributes.filter((each) => !declared.includes(each) && each.name !== 'jsfc');
    for (const { place } of [element, ...element.attributes]) place!.prefixes = this.prefixes;

    const prefix = prefixOf(element.name);
    if (prefix && !this.prefixes.has(prefix) && !this.#jsp) {
      throw new PageError(`The prefix of <${element.name}> is not declared. Add its xmlns:${prefix}.`, element.place);
    }
    element.library = libraryAt(this.prefixes.get(prefix));
    const repeats = SELF_ENDING.has(element.name.toLowerCase()) && this.#parent === element.name;
    if (this.#jsp && repeats) this.#close().unclosed = true;
    if (this.#open.length >= MAX_DEPTH) throw new PageError(`Tags nest deeper than ${MAX_DEPTH}.`, element.place);
    const directive = /^jsp:directive\.(\w+)$/.exec(keyOf(element))?.[1];
    if (directive) {
      const attributes = Object.fromEntries(element.attributes.map(({ name, value = '' }) => [name, value]));
      this.#directive(directive, attributes, quoteTag(element), element.place);
    } else this.#add(element);
    this.#open.push({ element, outer });
    return element;
  }

  #close(): Element {
    const { element, outer } = this.#open.pop()!;
    if (outer) this.prefixes = outer;
    return element;
  }
}

/** Reads a Facelet, a JSP document or a JSP page. Throws a `PageError` for one that its server would have refused. */
export function parse(file: string, source: string, include: Include, inherited: Prefixes = new Map()): Parsed {
  return new Reader(file, source.replace(/\r\n?/g, '\n'), include, inherited);
}
