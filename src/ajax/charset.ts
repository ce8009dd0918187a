import { native } from '../core/dom/native.js';
import { decoderOf } from '../core/http/body.js';

const DECLARATION = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^<\?xml\s[^>]*?encoding\s*=\s*["']([\w:.-]+)/i;

/** The number of bytes that are searched for a declaration. */
const HEAD = 8192;

function byMark([first, second, third]: Uint8Array): TextDecoder | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return new TextDecoder();
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le');
  return first === 0xfe && second === 0xff ? new TextDecoder('utf-16be') : undefined;
}

function byDeclaration(bytes: Uint8Array): TextDecoder | undefined {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, HEAD)).replace(/<!--[^]*?-->/g, '');
  const [, meta, xml] = DECLARATION.exec(head) ?? [];
  try {
    const decoder = new TextDecoder(meta ?? xml ?? '');
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return decoder.encoding.startsWith('utf-16') ? new TextDecoder() : decoder;
  } catch {
    return undefined;
  }
}

/**
 * Decodes a reply in the order that HTML prescribes: by its byte order mark, its header, or its `<meta>`. A fragment
 * that names no encoding is UTF-8 or, where its bytes are not that, in the encoding of the page that it joins.
 */
export function decodeReply(response: Response, bytes: Uint8Array): string {
  const isJson = /[/+]json\b/i.test(response.headers.get('Content-Type') ?? '');
  const declared = byMark(bytes) ?? decoderOf(response) ?? (isJson ? new TextDecoder() : byDeclaration(bytes));
  if (declared) return declared.decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(native(document).characterSet).decode(bytes);
  }
}
