// Writes a zip file in slices of time. Each file is compressed as it is written, so its text is never held whole.
import { Zip, ZipPassThrough } from 'fflate';
import { nextTask, SLICE_MS, type PausableWork } from '../slices.js';

/** The number of characters that are compressed at a time, which takes about a millisecond. */
export const BATCH = 65_536;

/** The compressed bytes are handed to the browser in blobs of this size, because one large copy would be a long task. */
const BLOB_BYTES = 1_000_000;

type Bytes = Uint8Array<ArrayBuffer>;

/** A file that the browser compresses. That is faster than the compressor of fflate, and gives a smaller file. */
class CompressedFile extends ZipPassThrough {
  override compression = 8;
  /** Settles when the bytes that were pushed last have been taken in or, after the final ones, written out. */
  ready: Promise<unknown> = Promise.resolve();
  readonly #input: WritableStreamDefaultWriter<Bytes>;
  readonly #output: Promise<void>;

  constructor(path: string) {
    super(path);
    const { readable, writable } = new CompressionStream('deflate-raw');
    this.#input = writable.getWriter();
    this.#output = readable.pipeTo(
      new WritableStream({
        write: (chunk: Bytes) => this.ondata(null, chunk, false),
        close: () => this.ondata(null, new Uint8Array(), true),
      }),
    );
    // A failure also rejects the write that is under way, and is reported there.
    this.#output.catch(() => {});
  }

  protected override process(chunk: Bytes, final: boolean): void {
    const written = this.#input.write(chunk);
    this.ready = final ? Promise.all([written, this.#input.close(), this.#output]) : written;
  }
}

export class ZipWriter {
  readonly #blobs: Blob[] = [];
  #chunks: Bytes[] = [];
  #size = 0;
  #deadline = 0;
  readonly #encoder = new TextEncoder();
  readonly #zip = new Zip((error, chunk, final) => {
    if (error) throw error;
    this.#chunks.push(chunk as Bytes);
    this.#size += chunk.length;
    if (this.#size < BLOB_BYTES && !final) return;
    this.#blobs.push(new Blob(this.#chunks));
    this.#chunks = [];
    this.#size = 0;
  });

  /** Adds a file, and pauses after each piece of its text. */
  *add(path: string, pieces: Iterable<string>): PausableWork {
    const file = new CompressedFile(path);
    this.#zip.add(file);
    let text = '';
    for (const piece of pieces) {
      text += piece;
      if (text.length < BATCH) yield;
      else {
        yield this.#push(file, text, false);
        text = '';
      }
    }
    yield this.#push(file, text, true);
  }

  finish(type: string): Blob {
    this.#zip.end();
    return new Blob(this.#blobs, { type });
  }

  /** A browser may compress without leaving the present task, so waiting for that does not end a slice. This does. */
  async #push(file: CompressedFile, text: string, final: boolean): Promise<void> {
    file.push(this.#encoder.encode(text), final);
    await file.ready;
    if (performance.now() < this.#deadline) return;
    await nextTask();
    this.#deadline = performance.now() + SLICE_MS;
  }
}
