import { serve } from '@hono/node-server';
import { createApp } from './app.js';

const { fetch } = createApp();

function listen(port: number): void {
  const server = serve({ fetch, hostname: '127.0.0.1', port }, (address) =>
    console.log(`Facetry demo: http://127.0.0.1:${address.port}/`),
  );
  server.on('error', (error: NodeJS.ErrnoException) => {
    // The default port gives way to whatever else runs there. One that was asked for does not.
    if (error.code === 'EADDRINUSE' && !process.env.PORT) return listen(0);
    console.error(`The demo cannot listen on port ${port}: ${error.message}`);
    process.exit(1);
  });
}

listen(Number(process.env.PORT ?? 3000));
