// Reads the XML of a workbook as it is unpacked. `DOMParser` cannot pause, and a server does not have it.
import type { PausableWork } from '../slices.js';
import { damaged } from './unzip.js';

/** The names of elements come without their prefixes, because each program chooses its own. */
export interface XmlVisitor {
  /** @param attributes - The rest of the start tag, for `attribute()`. */
  open?(name: string, attributes: string): void;
  /** One text may arrive in several pieces. */
  text?(text: string): void;
  close?(name: string): void;
}

/** No tag or comment of a sound workbook is so long. */
const MAX_MARKUP = 1_000_000;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name?: string, number?: string) => {
    const code = Number(`0${number}`);
    return name ? ENTITIES[name]! : String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  });
}

/** Returns a function that reads one attribute from the rest of a start tag, with any prefix. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(
    `^(?:[^"']*(?:"[^"]*"|'[^']*'))*?\\s*(?:[\\w.-]+:)?${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`,
  );
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? decodeEntities(match[1] ?? match[2]!) : undefined;
  };
}

const TAG = /<(\/?)(?:[\w.-]+:)?([^\s/<>!?"']+)((?:[\s/][^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*)?)>/y;

/** A document type is not among these, so no file can define entities. */
const OTHER_MARKUP = /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>/y;

/** Reports all that is complete in some XML to a visitor, and returns the rest. */
function scan(xml: string, visitor: XmlVisitor): string {
  for (let at = 0; ;) {
    const start = xml.indexOf('<', at);
    if (start < 0) return xml.slice(at);
    if (start > at) visitor.text?.(decodeEntities(xml.slice(at, start).replace(/\r\n?/g, '\n')));
    TAG.lastIndex = start;
    const tag = TAG.exec(xml);
    if (tag) {
      at = TAG.lastIndex;
      if (!tag[1]) visitor.open?.(tag[2]!, tag[3]!);
      if (tag[1] || tag[3]!.endsWith('/')) visitor.close?.(tag[2]!);
      continue;
    }
    OTHER_MARKUP.lastIndex = start;
    const other = OTHER_MARKUP.exec(xml);
    if (!other) return xml.slice(start);
    at = OTHER_MARKUP.lastIndex;
    if (other[1]) visitor.text?.(other[1]);
  }
}

export function* readXml(pieces: Iterable<Uint8Array>, visitor: XmlVisitor): PausableWork {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  for (const piece of pieces) {
    decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : piece[0] === 0xfe ? 'utf-16be' : 'utf-8');
    rest = scan(rest + decoder.decode(piece, { stream: true }), visitor);
    if (rest.length > MAX_MARKUP) throw damaged();
    yield;
  }
  if (rest.trim()) throw damaged();
}

/** Turns the escapes of a workbook's text, such as `_x000D_`, back into characters. */
export const unescapeText = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

/** Collects a text that may consist of runs in several fonts. It leaves out the reading aids of Japanese text. */
export class RichText implements XmlVisitor {
  #text = '';
  #inText = false;
  #inReadingAid = false;

  open(name: string): void {
    if (name === 'rPh') this.#inReadingAid = true;
    this.#inText = name === 't' && !this.#inReadingAid;
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#inReadingAid = false;
    this.#inText = false;
  }

  /** Returns the text, and starts the next. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return unescapeText(text);
  }
}
