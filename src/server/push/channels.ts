import { shortcuts, type Sink } from '../shortcut.js';
import type { PushError } from './error.js';

/** The connection to one client. */
export interface Channel {
  /** The bytes that were sent, and that the network has not taken yet. */
  readonly buffered: number;
  /** Whether the client has gone. */
  readonly gone: boolean;
  send(frame: Uint8Array<ArrayBuffer>): void;
  /** Closes the connection after the buffered data has been sent. */
  end(): void;
  /** Closes the connection immediately, and frees the buffered data. */
  abort(): void;
  /** The hub sets this to learn that the client has gone. */
  onGone?: () => void;
}

/** What the hub uses of an accepted WebSocket. Those of `ws`, and standard ones, have it. */
export interface PushSocket {
  readonly readyState: number;
  readonly bufferedAmount: number;
  send(data: Uint8Array<ArrayBuffer>): void;
  close(code?: number, reason?: string): void;
  terminate?(): void;
  addEventListener(type: 'close' | 'error', listener: () => void): void;
}

const BY_BYTES = { highWaterMark: 0, size: (frame: Uint8Array): number => frame.length };

/** Server-Sent Events, as the body of a `Response`. */
export class StreamChannel implements Channel {
  gone = false;
  onGone?: () => void;
  readonly #body: ReadableStream<Uint8Array>;
  #controller!: ReadableStreamDefaultController<Uint8Array>;
  #sink?: Sink;

  constructor({ signal }: Request) {
    const leave = (): void => {
      this.gone = true;
      this.onGone?.();
    };
    this.#body = new ReadableStream(
      { start: (controller) => (this.#controller = controller), cancel: leave },
      BY_BYTES,
    );
    shortcuts.set(this.#body, (sink) => {
      if (!this.buffered) this.#sink = sink;
    });
    // Runtimes tell of a lost client in one of these two ways, or in both.
    signal.addEventListener(
      'abort',
      () => {
        this.end();
        leave();
      },
      { once: true },
    );
    if (signal.aborted) this.end();
  }

  get buffered(): number {
    return this.#sink?.writableLength ?? -(this.#controller.desiredSize ?? 0);
  }

  send(frame: Uint8Array): void {
    if (this.#sink) this.#sink.write(frame);
    else this.#controller.enqueue(frame);
  }

  end(): void {
    if (!this.gone) this.#controller.close();
    this.gone = true;
  }

  abort(): void {
    this.gone = true;
    this.#controller.error(new DOMException('The push client was dropped.', 'AbortError'));
  }

  response(): Response {
    return new Response(this.#body, {
      headers: {
        'Content-Type': 'text/event-stream',
        // Compression and nginx would both hold events back.
        'Cache-Control': 'no-store, no-transform',
        'X-Accel-Buffering': 'no',
        'X-Push-Protocol': '1',
        'Access-Control-Expose-Headers': 'X-Push-Protocol',
      },
    });
  }
}

export function refusalResponse({ message, reason, status }: PushError): Response {
  const headers = { 'Cache-Control': 'no-store', ...(status === 405 && { Allow: 'GET' }) };
  return Response.json({ error: message, reason }, { status, headers });
}

const OPEN = 1;

/** Sends the same events as WebSocket messages. They are binary, so that all clients can share one copy. */
export class SocketChannel implements Channel {
  onGone?: () => void;
  readonly #socket: PushSocket;

  constructor(socket: PushSocket) {
    this.#socket = socket;
    // With no listener for its errors, a socket of `ws` that gets a malformed frame ends the process.
    for (const type of ['close', 'error'] as const) socket.addEventListener(type, () => this.onGone?.());
  }

  get gone(): boolean {
    return this.#socket.readyState > OPEN;
  }

  get buffered(): number {
    return this.#socket.bufferedAmount;
  }

  send(frame: Uint8Array<ArrayBuffer>): void {
    if (!this.gone) this.#socket.send(frame);
  }

  end(): void {
    this.#socket.close(1000);
  }

  abort(): void {
    if (this.#socket.terminate) this.#socket.terminate();
    else this.#socket.close(4408, 'too-slow');
  }

  /** A page cannot read the status of a failed handshake, so the refusal travels in the close code. */
  refuse({ status, reason }: PushError): void {
    this.#socket.close(4000 + status, reason);
  }
}
