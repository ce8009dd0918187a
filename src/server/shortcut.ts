/** Node's own response, as far as a body that writes to it needs it. */
export interface Sink {
  write(chunk: Uint8Array): unknown;
  readonly writableLength: number;
}

/**
 * Bodies that can write their further chunks straight to Node's response, and then mind its buffer themselves. Through the
 * stream each chunk costs several promises, and with 10,000 subscribers the time for each then grew.
 *
 * The function is called when all that was read has been written.
 */
export const shortcuts = new WeakMap<ReadableStream, (sink: Sink) => void>();
