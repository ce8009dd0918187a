import type { IncomingMessage } from 'node:http';
import { RequestError } from './request-error.js';

/** What Express adds to a request. */
interface Extended extends IncomingMessage {
  originalUrl?: string;
  protocol?: string;
  body?: unknown;
}

/** The options for converting a Node request. */
export interface NodeRequestOptions {
  /** Reading a larger body fails with a `RequestError` whose status is 413. Default: 32 MiB. */
  maxBodyBytes?: number;
}

/** Returns the address as the client sent it, even under an Express mount path. */
function urlOf({ originalUrl, url = '/', protocol, socket, headers }: Extended): string {
  const scheme = protocol === 'https' || 'encrypted' in socket ? 'https' : 'http';
  const host = String(headers.host ?? headers[':authority'] ?? '');
  const isHost = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`);
  // Joined as text: resolved against a base, a path that starts with two slashes would name a host.
  const path = (originalUrl ?? url).replace(/^https?:\/\/[^/?]*/i, '').replace(/^(?!\/)/, '/');
  return `${scheme}://${isHost ? host : 'unknown.invalid'}${path}`;
}

/** Converts a value from a body parser back to form fields. */
function fieldsOf(value: unknown, name: string): [string, string][] {
  if (typeof value !== 'object' || !value) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, each]) => {
    const repeats = Array.isArray(value) && typeof each !== 'object';
    return fieldsOf(each, repeats ? name : name ? `${name}[${key}]` : key);
  });
}

/** Serialises what a body parser has read, and adjusts the headers to match. */
function parsedBody(body: unknown, headers: Headers): BodyInit | undefined {
  for (const name of ['Content-Length', 'Content-Encoding', 'Transfer-Encoding']) headers.delete(name);
  if (body === undefined) return undefined;
  if (body instanceof Uint8Array) return new Uint8Array(body);
  if (typeof body === 'string') return body;
  if (/[/+]json\b/i.test(headers.get('Content-Type') ?? '')) return JSON.stringify(body);
  headers.delete('Content-Type');
  return new URLSearchParams(fieldsOf(body, ''));
}

/** Streams the body on demand, so that the next middleware can still read a body which the handler has not. */
function streamedBody(incoming: IncomingMessage, maxBytes: number): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  let size = 0;
  // The rest of the body is discarded. Destroying the request would destroy the reply too.
  const cancel = async (): Promise<void> => {
    await chunks?.return?.();
    incoming.resume();
  };
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    chunks ??= incoming.iterator({ destroyOnReturn: false });
    const { done, value } = await chunks.next();
    if (done) return controller.close();
    size += value.length;
    if (size <= maxBytes) return controller.enqueue(value);
    await cancel();
    throw new RequestError(`The body is larger than maxBodyBytes, ${maxBytes}.`, 413);
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

/** Converts a Node or Express request to a `Request`, even after a body parser has read it. */
export function fromNodeRequest(
  incoming: IncomingMessage,
  { maxBodyBytes = 32 * 2 ** 20, signal }: NodeRequestOptions & { signal?: AbortSignal } = {},
): Request {
  const { method = 'GET' } = incoming;
  if (/^(CONNECT|TRAC[EK])$/.test(method)) throw new RequestError(`The method ${method} is not supported.`, 405);
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming.headers))
    if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
  let body: BodyInit | undefined;
  if (method !== 'GET' && method !== 'HEAD') {
    const wasRead = incoming.readableDidRead || incoming.readableEnded;
    body = wasRead ? parsedBody((incoming as Extended).body, headers) : streamedBody(incoming, maxBodyBytes);
  }
  return new Request(urlOf(incoming), { method, headers, body, signal, duplex: 'half' } as RequestInit);
}
