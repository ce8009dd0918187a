/** The encoding that the bytes themselves show: by a mark, or for UTF-16 by the zero half of each Latin letter. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0)) return 'utf-16be';
  return undefined;
}

/** A sound file may hold the replacement character itself, from an earlier conversion. */
function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * A file's text. Servers declare UTF-8 for any file, so that declaration counts only if the bytes agree. What is not
 * UTF-8 and says nothing else is Windows-1252, as Excel saves it in the West.
 */
export function decodeText(bytes: Uint8Array, declared = 'utf-8'): { text: string; doubt?: string } {
  const marked = markedEncoding(bytes);
  const unicode = new TextDecoder(marked).decode(bytes);
  const broken = unicode.indexOf('\ufffd');
  if (marked || broken < 0 || isUtf8(bytes)) return { text: unicode };
  const faults = unicode.split('\ufffd').length - 1;
  if (declared === 'utf-8' && (unicode.match(/[\x80-\ufffc]/g)?.length ?? 0) > faults) {
    const line = unicode.slice(0, broken).split('\n').length;
    return { text: unicode, doubt: `line ${line} of the file has a byte that is not UTF-8, and shows as \ufffd.` };
  }
  // As a stream, since Node 20 otherwise takes a shortcut that reads this encoding as Latin-1.
  const decoder = new TextDecoder(declared === 'utf-8' ? 'windows-1252' : declared);
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  // Western words do not have four such letters in a row. Other scripts, read as if they were Western, do.
  const [garbled] = (declared === 'utf-8' && /[\x80-\uffff]{4,}/.exec(text)) || [];
  const advice = 'Save it as UTF-8, or name its charset in the Content-Type.';
  return { text, doubt: garbled && `the file is not UTF-8, and as Windows-1252 it reads "${garbled}". ${advice}` };
}

/** Whether a file starts as a zip archive does, such as an .xlsx file, or as a document in the old formats of Office. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  /^(80,75,3,4|208,207,17,224)$/.test(bytes.subarray(0, 4).join());

/** Whether the start of a decoded file shows that it holds no text. */
export const isBinary = (start: string): boolean =>
  start.startsWith('%PDF') || /[^\0\t-\r\x1a\x1b -\uffff]/.test(start); // eslint-disable-line no-control-regex
