import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { createApp } from '../../demo/app.js';
import { listen } from '../support/site.js';
import type { Application, Network } from './network.js';
import { User } from './user.js';

const BUILD = process.env.FACETRY_BUILD ?? 'dist/cdn';
const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const demo = createApp();

/** Serves a script, style sheet or icon. The browser may keep it, which makes each later sequence start sooner. */
async function asset(request: Request): Promise<Response | undefined> {
  const { pathname } = new URL(request.url);
  const type = TYPES[extname(pathname)];
  if (!type) return undefined;
  const content = pathname.startsWith('/facetry/')
    ? readFileSync(join(BUILD, pathname.slice('/facetry/'.length)))
    : await (await demo.fetch(request)).arrayBuffer();
  return new Response(content, { headers: { 'Content-Type': type, 'Cache-Control': 'max-age=86400, immutable' } });
}

/** Two windows, and a server on loopback for each. Every sequence puts a new application behind them. */
export class Stage {
  app!: Application;
  /** Only the user's requests pass through it. Those of the colleague go straight to the application. */
  network!: Network;
  user!: User;
  colleague!: User;

  static async open(): Promise<Stage> {
    const stage = new Stage();
    const serve = (answer) => listen({ fetch: async (request, env) => (await asset(request)) ?? answer(request, env) });
    stage.user = await User.open(await serve((request, { outgoing }) => stage.network.carry(request, outgoing)));
    stage.colleague = await User.open(await serve((request) => stage.app.fetch(request)));
    return stage;
  }
}
