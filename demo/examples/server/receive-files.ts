import { Busboy } from '@fastify/busboy';
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';

/** What is known of a file once it has passed. */
export interface Received {
  /** As the client gave it. It is text to show, and never a path. */
  name: string;
  size: number;
  sha256: string;
}

/** Why a request is turned down. */
export class Refused extends Error {
  constructor(
    readonly status: 400 | 413,
    message: string,
  ) {
    super(message);
  }
}

const MAX_PARTS = 2000;

/**
 * Reads the files of a multipart request as they stream past, and stores none. An application would write each to a file
 * whose name it makes up itself. Throws `Refused`.
 *
 * @param limit - The most bytes in the whole body. They are counted, since a client need not declare them.
 */
export async function receiveFiles({ headers, body }: Request, limit: number): Promise<Received[]> {
  const tooLarge = new Refused(413, `The request is larger than the limit of ${limit} bytes.`);
  if (Number(headers.get('Content-Length')) > limit) throw tooLarge;

  async function* counted(): AsyncGenerator<Uint8Array> {
    let size = 0;
    // To cancel the stream would be to close the connection, before the client has its answer.
    for await (const chunk of (body as ReadableStream<Uint8Array>).values({ preventCancel: true })) {
      if ((size += chunk.length) > limit) throw tooLarge;
      yield chunk;
    }
  }

  const files: Received[] = [];
  try {
    const parser = new Busboy({
      headers: { 'content-type': headers.get('Content-Type') ?? '' },
      preservePath: true,
      limits: { parts: MAX_PARTS, fieldSize: 10_000 },
    });
    parser.on('partsLimit', () => parser.destroy(new Refused(413, `The request has more than ${MAX_PARTS} parts.`)));
    parser.on('file', (_field, stream, name) => {
      const hash = createHash('sha256');
      stream.on('data', (chunk: Buffer) => hash.update(chunk));
      stream.on('error', (error) => parser.destroy(error));
      // A field with no file sends a part without a name.
      stream.on('end', () => name && files.push({ name, size: stream.bytesRead, sha256: hash.digest('hex') }));
    });
    await pipeline(Readable.from(counted(), { objectMode: false }), parser);
  } catch (error) {
    throw error instanceof Refused ? error : new Refused(400, 'The request is not whole multipart form data.');
  }
  return files;
}
