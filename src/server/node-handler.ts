import type { IncomingMessage, ServerResponse } from 'node:http';
import { fromNodeRequest, type NodeRequestOptions } from './node-request.js';
import { RequestError } from './request-error.js';
import { shortcuts } from './shortcut.js';

/**
 * Keeps each `Request` alive. It only follows its signal while something refers to it, and a streaming handler has
 * already returned.
 */
const requests = new WeakMap<ServerResponse, Request>();

/** Resolves when `outgoing` can take more data, or has closed. */
const drained = (outgoing: ServerResponse): Promise<void> =>
  new Promise((resolve) => {
    const done = (): void => {
      outgoing.off('drain', done).off('close', done);
      resolve();
    };
    outgoing.on('drain', done).on('close', done);
  });

/** Reads `body` only as fast as the client does, and cancels it when the client goes. */
async function pump(body: ReadableStream<Uint8Array>, outgoing: ServerResponse): Promise<void> {
  const reader = body.getReader();
  const cancel = (): void => void reader.cancel().catch(() => {});
  if (outgoing.destroyed) return cancel();
  outgoing.once('close', cancel);
  // The body may fail while we wait for a client that reads no more.
  reader.closed.catch(() => outgoing.destroy());
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    if (!outgoing.write(read.value) && !outgoing.destroyed) await drained(outgoing);
    shortcuts.get(body)?.(outgoing);
  }
  outgoing.end();
}

async function send({ status, headers, body }: Response, outgoing: ServerResponse, method?: string): Promise<void> {
  outgoing.statusCode = status;
  for (const [name, value] of headers) {
    // Middleware may have set these too.
    if (/^(set-cookie|vary|access-control-expose-headers)$/.test(name)) outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  }
  if (!body || method === 'HEAD') {
    outgoing.end();
    return body?.cancel();
  }
  // The headers are sent now, since the first event may take a long time.
  if (headers.get('Content-Type')?.startsWith('text/event-stream')) outgoing.flushHeaders();
  await pump(body, outgoing);
}

function fail(error: unknown, outgoing: ServerResponse): void {
  const known = error instanceof RequestError;
  if (!known) console.error(error);
  if (outgoing.headersSent) return void outgoing.destroy();
  outgoing.writeHead(known ? error.status : 500, { 'Content-Type': 'application/json' });
  outgoing.end(JSON.stringify({ error: known ? error.message : 'The server failed.' }));
}

/**
 * Adapts a handler of `Request` and `Response` for `http.createServer()` or Express. `handler` also gets Node's own
 * request, with whatever middleware has added to it. If it returns nothing, the next middleware runs, or the reply is a
 * 404. Errors that it throws go to Express's error handlers.
 */
export function nodeHandler<Incoming extends IncomingMessage = IncomingMessage>(
  handler: (request: Request, incoming: Incoming) => Response | undefined | Promise<Response | undefined>,
  options: NodeRequestOptions = {},
): (incoming: Incoming, outgoing: ServerResponse, next?: (error?: unknown) => void) => Promise<void> {
  return async (incoming, outgoing, next) => {
    const left = new AbortController();
    if (outgoing.destroyed) left.abort();
    outgoing.once('close', () => outgoing.writableFinished || left.abort());
    try {
      const request = fromNodeRequest(incoming, { ...options, signal: left.signal });
      requests.set(outgoing, request);
      const response = await handler(request, incoming);
      if (response) await send(response, outgoing, incoming.method);
      else if (next) next();
      else outgoing.writeHead(404).end();
    } catch (error) {
      // These only say that one side has hung up.
      const { name, code } = Object(error) as { name?: string; code?: string };
      if (outgoing.destroyed && (name === 'AbortError' || code === 'ECONNRESET')) return;
      if (next) next(error);
      else fail(error, outgoing);
    }
  };
}
