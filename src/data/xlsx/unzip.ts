// Reads the files in a zip archive piece by piece. The readers of fflate either unpack a file in one go or go by the local
// headers, which may lack the sizes, so this module reads the directory itself.
import { Inflate, ZipPassThrough } from 'fflate';

interface Entry {
  encrypted: boolean;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  /** The position of the file's local header. */
  offset: number;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];

/** A field of 32 bits has this value if the real one is in a field of 64 bits. */
const SEE_ZIP64 = 0xffffffff;

/** Deflate can pack a thousand bytes into one, so a step of this size yields 4 MB at the most. */
const PACKED_STEP = 4096;
const PIECE = 32_768;

/** No sound stream goes on for so long without output. fflate would copy such bytes again at every step. */
const MAX_IDLE_BYTES = 2 * 65_536;

export const damaged = (cause?: unknown): Error =>
  new Error('The workbook is damaged or incomplete. Save or download it again.', { cause });

export const encrypted = (): Error => new Error('The workbook is protected by a password. Save a copy without one.');

export const tooLarge = (megabytes: number): Error =>
  new Error(`The workbook is larger than the limit of ${+megabytes.toFixed(2)} MB when it is unpacked.`);

function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  // The closing record has 22 bytes, and a comment of up to 65,535 may follow it.
  let end = bytes.length - 22;
  while (u32(end) !== SIGNATURE.end) if (bytes.length - end-- > 22 + 0xffff) throw new Error('It has no directory.');
  const zip64End = end >= 20 && u32(end - 20) === SIGNATURE.zip64Locator ? u64(end - 12) : undefined;

  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  for (let at = zip64End ? u64(zip64End + 48) : u32(end + 16); u32(at) === SIGNATURE.entry;) {
    const extrasStart = at + 46 + u16(at + 28);
    const extrasEnd = extrasStart + u16(at + 30);
    let extra = extrasStart;
    while (extra + 4 <= extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    // The zip64 field has only those of these three values that did not fit, in this order.
    let wide = 0;
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((field) =>
      u32(at + field) === SEE_ZIP64 && extra < extrasEnd ? u64(extra + 4 + 8 * wide++) : u32(at + field),
    );
    const path = decoder.decode(bytes.subarray(at + 46, extrasStart));
    const encrypted = !!(u16(at + 8) & 1);
    entries.set(keyOf(path), { encrypted, method: u16(at + 10), checksum: u32(at + 16), size, packedSize, offset });
    at = extrasEnd + u16(at + 32);
  }
  if (!entries.size) throw new Error('Its directory is empty.');
  return entries;
}

/** The names in a workbook ignore case, and some programs write them with backslashes. */
const keyOf = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

function* inflated(packed: Uint8Array): Generator<Uint8Array> {
  const output: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => output.push(chunk));
  let lastOutputAt = 0;
  for (let at = 0; at < packed.length; at += PACKED_STEP) {
    try {
      inflate.push(packed.subarray(at, at + PACKED_STEP), at + PACKED_STEP >= packed.length);
    } catch (cause) {
      throw damaged(cause);
    }
    if (output.some(({ length }) => length)) lastOutputAt = at;
    else if (at - lastOutputAt > MAX_IDLE_BYTES) throw damaged();
    yield* output.splice(0);
  }
}

/** A zip archive that unpacks no more than a limit in all. */
export class ZipArchive {
  readonly #bytes: Uint8Array;
  readonly #entries: Map<string, Entry>;
  readonly #maxMegabytes: number;
  #unpacked = 0;

  constructor(bytes: Uint8Array, maxMegabytes: number) {
    this.#bytes = bytes;
    this.#maxMegabytes = maxMegabytes;
    try {
      this.#entries = readDirectory(bytes);
    } catch (cause) {
      throw damaged(cause);
    }
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** Yields a file's bytes in small pieces. It stops as soon as they exceed the size that the directory gives. */
  *read(path: string): Generator<Uint8Array> {
    const entry = this.#entries.get(keyOf(path));
    if (entry?.encrypted) throw encrypted();
    if (!entry || ![STORED, DEFLATED].includes(entry.method)) throw damaged();
    this.#unpacked += entry.size;
    if (this.#unpacked > this.#maxMegabytes * 2 ** 20) throw tooLarge(this.#maxMegabytes);
    const packed = this.#packedBytes(entry);
    // fflate offers its checksum only through this class.
    const seen = Object.assign(new ZipPassThrough(path), { ondata() {} });
    for (const chunk of entry.method === STORED ? [packed] : inflated(packed)) {
      if (seen.size + chunk.length > entry.size) throw damaged();
      for (let at = 0; at < chunk.length; at += PIECE) {
        const piece = chunk.subarray(at, at + PIECE);
        seen.push(piece);
        yield piece;
      }
    }
    seen.push(new Uint8Array(), true);
    if (seen.crc >>> 0 !== entry.checksum) throw damaged();
  }

  #packedBytes({ offset, packedSize }: Entry): Uint8Array {
    const bytes = this.#bytes;
    const u16 = (at: number): number => (bytes[at] ?? 0) + 256 * (bytes[at + 1] ?? 0);
    const start = offset + 30 + u16(offset + 26) + u16(offset + 28);
    if (start + packedSize > bytes.length) throw damaged();
    return bytes.subarray(start, start + packedSize);
  }
}
