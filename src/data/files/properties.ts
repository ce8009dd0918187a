import { decodeText } from './decode.js';

export interface Properties {
  entries: Map<string, string>;
  /** What could not be read as it was meant. The rest applies. */
  warnings: string[];
}

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** A key ends at the first `=`, `:` or blank that is not escaped. Text from a web page has no-break spaces there. */
const ENTRY = /^((?:\\.|[^\\=: \t\f\xa0])*)[ \t\f\xa0]*[=:]?(?:[ \t\f]|\xa0(?!$))*(.*)$/s;

const continues = (line: string): boolean => (line.length - line.search(/(?<!\\)\\*$/)) % 2 === 1;

/** Reads the text of a Java `.properties` file, as `Properties.load` does. */
export function parseProperties(text: string): Properties {
  if (/^\s*<(!doctype|\?xml|html|head|body)/i.test(text))
    throw new Error('It is a web page or XML, and not a .properties file.');
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08]/.test(text)) throw new Error('It is not a text file.');
  const result: Properties = { entries: new Map(), warnings: [] };
  // DOS editors end a file with Ctrl+Z.
  const lines = text
    .replace('\x1a', '')
    .split(/\r*\n|\r/)
    .map((line) => line.replace(/^[ \t\f\ufeff]+/, ''));
  for (let at = 0; at < lines.length; at++) {
    if (/^([#!]|$)/.test(lines[at]!)) continue;
    const number = at + 1;
    let line = '';
    while (continues(lines[at] ?? '')) line += lines[at++]!.slice(0, -1);
    line += lines[at] ?? '';
    const unescape = (part: string): string =>
      part.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (whole, code: string | undefined, other: string) => {
        if (code) return String.fromCharCode(parseInt(code, 16));
        if (other !== 'u') return ESCAPES[other] ?? other;
        result.warnings.push(`line ${number} has \\u without four hexadecimal digits. Write a backslash as \\\\.`);
        return whole;
      });
    const [, key = '', value = ''] = ENTRY.exec(line) ?? [];
    result.entries.set(unescape(key), unescape(value));
  }
  return result;
}

/** Reads a `.properties` file in UTF-8, ISO-8859-1 or UTF-16. Throws for a file of another kind. */
export function readProperties(bytes: Uint8Array, declaredEncoding?: string): Properties {
  const { text, doubt } = decodeText(bytes, declaredEncoding);
  const { entries, warnings } = parseProperties(text);
  return { entries, warnings: doubt ? [doubt, ...warnings] : warnings };
}
