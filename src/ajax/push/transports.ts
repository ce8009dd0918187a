import { watchedFetch } from '../../core/http/fetch-data.js';
import { isExpired } from '../../core/http/session.js';
import { PushFailure } from './types.js';

/** One attempt to connect. */
export interface Attempt {
  url: URL;
  /** The value of the `Last-Event-ID` header, if the server needs it there. */
  lastEventId?: string;
  signal: AbortSignal;
  /** Is called when a plain server has answered. It does not know the hub's protocol, and will send no `@open`. */
  openedPlain(): void;
  /** Is called with each chunk. If it throws, the attempt ends. */
  received(piece: Uint8Array | string): void;
}

/** Connects. When the server ends the stream, resolves to whether the client should reconnect. */
export type Transport = (attempt: Attempt) => Promise<boolean>;

const refusal = (status: number, cause: string, retryAfter?: number): PushFailure =>
  new PushFailure(status === 401 || status === 403 ? 'refused' : 'status', cause, status, retryAfter);

/** Returns the hub's reason for a refusal. The reason is short, so the first chunk of the body contains it. */
async function causeOf({ body }: Response): Promise<string> {
  try {
    const { error } = JSON.parse(new TextDecoder().decode((await body?.getReader().read())?.value));
    return typeof error === 'string' ? error : '';
  } catch {
    return '';
  }
}

/**
 * This uses `fetch`, because an `EventSource` hides the status and the heartbeats, and gives up permanently on a 503.
 */
const sse: Transport = async ({ url, lastEventId, signal, openedPlain, received }) => {
  const headers = new Headers({ Accept: 'text/event-stream' });
  // A header's characters are bytes, and the standard wants this one in UTF-8.
  if (lastEventId) headers.set('Last-Event-ID', String.fromCharCode(...new TextEncoder().encode(lastEventId)));
  const response = await watchedFetch(url, { headers, signal, cache: 'no-store' });
  const { status } = response;
  if (status === 204) return false;
  // A 401 does not count as expired here, since it is also the answer to a user who never had a session.
  if (status !== 401 && isExpired(response)) throw new PushFailure('expired', '', status);
  if (!response.ok)
    throw refusal(status, await causeOf(response), Number(response.headers.get('Retry-After')) * 1000 || 0);
  const type = response.headers.get('Content-Type') ?? 'missing';
  if (!/^text\/event-stream\s*(;|$)/i.test(type))
    throw new PushFailure('bad-reply', `its type is ${type}, not text/event-stream.`);
  if (!response.headers.has('X-Push-Protocol')) openedPlain();
  const reader = response.body!.getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) received(read.value);
  return true;
};

const websocket: Transport = ({ url, signal, received }) =>
  new Promise((resolve, reject) => {
    let socket: WebSocket;
    try {
      socket = new WebSocket(url.href.replace(/^http/, 'ws'));
    } catch (error) {
      throw new PushFailure('bad-request', (error as Error).message);
    }
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      try {
        received(typeof data === 'string' ? data : new Uint8Array(data));
      } catch (error) {
        reject(error);
      }
    };
    socket.onclose = ({ code, reason }) =>
      code >= 4400 && code < 4600 ? reject(refusal(code - 4000, reason)) : resolve(true);
    signal.addEventListener('abort', () => socket.close());
  });

export const TRANSPORTS = { sse, websocket };
