import { readJsonList } from '../../data/json-list.js';
import { PushError } from './error.js';
import type { Settings } from './options.js';
import { parseAddress } from './wire.js';

/** What a client asked for, and how much of it is granted. */
export interface Admission {
  addresses: Set<string>;
  refused: { address: string; reason: PushError['reason']; error: string }[];
  lastEventId?: string;
}

/** A browser sends its cookies with any page's WebSocket, and CORS does not apply. Other clients send no origin. */
export function checkOrigin(request: Request, origins: readonly string[]): void {
  const origin = request.headers.get('Origin');
  if (origin === null || origins.includes(origin)) return;
  const { host, origin: own } = new URL(request.url);
  // A proxy may have ended the TLS.
  if (origin === own || origin === `https://${host}`) return;
  throw new PushError('bad-origin', `The origin ${origin} is neither the server's own nor in origins.`);
}

/** Prefers the JSON, since a proxy in PHP or Rack passes on only the last `address`. */
function addressesIn(query: URLSearchParams): string[] {
  const json = query.get('addresses');
  if (!json) return query.getAll('address');
  const addresses = readJsonList(json, (item) => typeof item === 'string');
  if (!addresses) throw new PushError('bad-address', 'addresses must be a JSON list such as ["news","lobby@chat"].');
  return addresses;
}

/**
 * Reads a request to subscribe, and calls `authorize` for each address. Rejects with a `PushError` if none can be
 * granted.
 */
export async function admit<Context>(
  request: Request,
  context: Context,
  { authorize, maxAddresses }: Settings<Context>,
): Promise<Admission> {
  if (request.method !== 'GET') throw new PushError('bad-method', `Subscribe with GET, not ${request.method}.`);
  const query = new URL(request.url).searchParams;
  const wanted = [...new Set(addressesIn(query))];
  if (!wanted.length) throw new PushError('bad-address', 'The request names no address.');
  const excess =
    wanted.length > maxAddresses &&
    new PushError('too-many-addresses', `There are more addresses than maxAddresses, ${maxAddresses}.`);

  const refusals = await Promise.all(
    wanted.map(async (address, at) => {
      // Only the last are refused, so that one element too many does not silence the page.
      if (excess && at >= maxAddresses) return excess;
      const parts = parseAddress(address);
      if (parts instanceof PushError) return parts;
      if ((await authorize({ ...parts, address, request, context })) === true) return undefined;
      return new PushError('forbidden', `Subscribing to ${JSON.stringify(address)} is not allowed.`);
    }),
  );
  if (refusals.every(Boolean)) throw refusals[0];
  return {
    addresses: new Set(wanted.filter((_, at) => !refusals[at])),
    refused: refusals.flatMap((each, at) =>
      each ? { address: wanted[at]!, reason: each.reason, error: each.message } : [],
    ),
    // An EventSource keeps its first address, and puts the newer id in the header.
    lastEventId: request.headers.get('Last-Event-ID') || query.get('lastEventId') || undefined,
  };
}
