import type { ServerResponse } from 'node:http';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { reachesServer, type Fate } from './fate.js';

/** Chooses requests by their text, which is the method, the address and the body, as in `POST /chat text=Hello`. */
export type Match = RegExp;

/** The fate of all requests that match, so that a request which is wrongly repeated meets the same one. */
export class Rule {
  arrived = 0;
  release!: () => void;
  readonly released = new Promise<void>((resolve) => (this.release = resolve));

  constructor(
    readonly match: Match,
    readonly fate: Fate,
  ) {}
}

export interface Application {
  fetch(request: Request): Response | Promise<Response>;
  /** Ends the user's session. Without this method, the network itself answers 401. */
  expire?(): void;
}

const LOGIN = `<!doctype html><html lang="en"><title>Sign in</title>
  <main><form method="post"><input name="user"><input name="secret" type="password"></form></main>`;

/** Sends the start of a reply and hangs up. If it sent nothing, the browser itself would repeat the request. */
function breakOff(outgoing: ServerResponse): Response {
  outgoing.writeHead(200, { 'Content-Type': 'text/html', 'Content-Length': 1000 });
  outgoing.write('<!doctype html>', () => outgoing.destroy());
  return RESPONSE_ALREADY_SENT;
}

/** Stands between the user's window and the application, and holds or fails the requests that a rule names. */
export class Network {
  /** How many of the user's saves the application has accepted. */
  accepted = 0;
  /** The Ajax requests so far, for the report of a failure. */
  readonly log: string[] = [];

  #rules: Rule[] = [];

  constructor(
    private readonly app: Application,
    private readonly saves: Match,
  ) {}

  /** Adds a rule, which takes precedence over the earlier ones. */
  rule(match: Match, fate: Fate): Rule {
    const rule = new Rule(match, fate);
    this.#rules.unshift(rule);
    return rule;
  }

  /** Lets every held request go on to its fate. */
  release(): void {
    for (const rule of this.#rules) rule.release();
  }

  /** Makes the network fast and reliable again. */
  reset(): void {
    this.release();
    this.#rules = [];
  }

  async carry(incoming: Request, outgoing: ServerResponse): Promise<Response> {
    const { method, url, headers } = incoming;
    const { pathname, search } = new URL(url);
    if (pathname === '/login') return new Response(LOGIN, { headers: { 'Content-Type': 'text/html' } });
    if (!headers.has('X-Ajax-Source')) return this.app.fetch(incoming);

    const body = method === 'GET' ? undefined : await incoming.text();
    const text = `${method} ${pathname}${search} ${body ?? ''}`;
    const entry = this.log.push(text) - 1;
    const rule = this.#rules.find(({ match }) => match.test(text));
    const fate = rule?.fate ?? {};
    const apply = async (): Promise<Response> => {
      const response = await this.app.fetch(new Request(url, { method, headers, body }));
      if (response.status < 400 && this.saves.test(text)) this.accepted++;
      this.log[entry] += ` -> ${response.status}`;
      return response;
    };

    if (rule) rule.arrived++;
    if (fate.held === 'request') await rule.released;
    const response = reachesServer(fate) ? await apply() : undefined;
    if (fate.held === 'reply') await rule.released;

    switch (fate.fault) {
      case undefined:
        return response;
      case 'a 500 before the server applies it':
        return new Response('Internal Server Error', { status: 500 });
      case 'a 502 after the server applied it':
        return new Response('Bad Gateway', { status: 502 });
      case 'a redirect to the login':
        return new Response(null, { status: 302, headers: { Location: '/login' } });
      case 'an expired session':
        if (!this.app.expire) return new Response('Unauthorized', { status: 401 });
        this.app.expire();
        return apply();
      default:
        return breakOff(outgoing);
    }
  }
}
