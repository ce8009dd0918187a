import { decode } from './percent-encoding.js';

/** Decodes a header value. `fetch` gives each byte as one character, and servers often send a file name in UTF-8. */
function fromBytes(text: string, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(Uint8Array.from(text, (each) => each.charCodeAt(0)));
  } catch {
    return text;
  }
}

/** Returns the name under which to save a reply, from its `Content-Disposition` (RFC 6266) or else its address. */
export function fileNameOf({ headers, url }: Response): string {
  const disposition = headers.get('Content-Disposition') ?? '';
  const [, encoding, encoded] = /;\s*filename\*\s*=\s*"?([\w-]+)'[^']*'([^;"]+)/i.exec(disposition) ?? [];
  if (encoded) {
    const bytes = encoded.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return fromBytes(bytes, encoding!).trim();
  }
  const [, quoted, bare] = /;\s*filename\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]+))/i.exec(disposition) ?? [];
  const name = quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim();
  return decode(name ? fromBytes(name, 'utf-8') : new URL(url).pathname.split('/').at(-1)!) || 'download';
}
