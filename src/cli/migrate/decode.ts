import { PageError } from './nodes.js';

const DECLARATIONS = [
  /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/,
  /<(?:%@\s*(?:page|tag)|\w+:directive\.page)\s[^>]*?pageEncoding\s*=\s*["']([^"']+)/,
  /<%@\s*page\s[^>]*?charset\s*=\s*([\w:.-]+)/,
];

/** The characters of windows-1252 from 0x80 to 0x9F. Some versions of Node decode these as control characters. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Detects the encoding from the byte order mark or, without one, from the zero byte beside the first `<`. */
function detectEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a === 0x3c && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b === 0x3c)) return 'utf-16be';
  return undefined;
}

function decodeAs(label: string, bytes: Uint8Array, file: string): string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw new PageError(`The encoding "${label}" is unknown. Save the file as UTF-8.`, { file, line: 1 });
  }
  if (decoder.encoding === 'windows-1252') {
    const latin = Buffer.from(bytes).toString('latin1');
    return latin.replace(/[\x80-\x9f]/g, (each) => WINDOWS[each.charCodeAt(0) - 0x80]!);
  }
  try {
    return decoder.decode(bytes);
  } catch {
    const line = new TextDecoder(label).decode(bytes).split('\ufffd')[0]!.split('\n').length;
    throw new PageError(`This line is not valid ${label}. Declare the encoding that the file is in.`, { file, line });
  }
}

/** Decodes a file. If it declares no encoding, UTF-8 is tried first, and then Latin-1, which is JSP's default. */
export function decode(bytes: Uint8Array, file: string): string {
  const latin = Buffer.from(bytes).toString('latin1');
  const declared = DECLARATIONS.map((pattern) => pattern.exec(latin)?.[1]).find(Boolean);
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  const label = detectEncoding(bytes) ?? (/^utf-?16/i.test(declared ?? '') ? undefined : declared);
  if (label) return decodeAs(label, bytes, file);
  try {
    return decodeAs('utf-8', bytes, file);
  } catch {
    return decodeAs('windows-1252', bytes, file);
  }
}
