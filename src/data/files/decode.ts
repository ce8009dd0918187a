/** The encoding that the bytes themselves show: by a mark, or for UTF-16 by the zero half of each Latin letter. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0)) return 'utf-16be';
  return undefined;
}

/**
 * A file's text. Servers declare UTF-8 for any file, so that declaration counts only if the bytes agree. What is not
 * UTF-8 and says nothing else is Windows-1252, as Excel saves it in the West.
 */
export function decodeText(bytes: Uint8Array, declared = 'utf-8'): string {
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // As a stream, since Node 20 otherwise takes a shortcut that reads this encoding as Latin-1.
    const decoder = new TextDecoder(declared === 'utf-8' ? 'windows-1252' : declared);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  }
}
