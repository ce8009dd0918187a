import { serve } from '@hono/node-server';
// The module makes a Response as it loads. That must happen before serve() replaces the global class, or the server takes
// RESPONSE_ALREADY_SENT for an ordinary response and hangs up, whereupon the browser repeats the request.
import '@hono/node-server/utils/response';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { once } from 'node:events';
import { after } from 'node:test';

const servers = [];

after(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** Serves an app on loopback, and returns its origin. */
export async function listen({ fetch }) {
  const server = serve({ fetch, hostname: '127.0.0.1', port: 0 });
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** An app under `default-src 'self'` that has the built CDN files at /facetry/. `first` sees each request before. */
export const site = (first = (_, next) => next()) =>
  new Hono()
    .use(async (c, next) => (await next(), c.header('Content-Security-Policy', "default-src 'self'")))
    .use(first)
    .get('/favicon.ico', (c) => c.body(null, 204))
    .use('/facetry/*', serveStatic({ root: 'dist/cdn', rewriteRequestPath: (path) => path.slice('/facetry'.length) }));

export const htmlPage = (body, script = '<script type="module" src="/facetry/facetry.js"></script>') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${script}${body}`;
