import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { backOffice } from './back-office/app.js';
import { exampleServer } from './examples/server/index.js';
import { demoPages } from './pages/index.js';
import { manual, notFound } from './site/index.js';

/** The demo. Its files are found from the project's root, which must be the working directory. */
export const createApp = (): Hono =>
  new Hono()
    .use(async (c, next) => {
      await next();
      c.header('Content-Security-Policy', "default-src 'self'");
    })
    .route('/', backOffice())
    .route('/', manual)
    .route('/', exampleServer())
    .route('/', demoPages())
    .use('/facetry/*', serveStatic({ root: 'dist/cdn', rewriteRequestPath: (path) => path.slice('/facetry'.length) }))
    .use(serveStatic({ root: 'demo/public' }))
    .notFound(notFound);
