import type { PushError } from './error.js';
import type { RedisClient } from './redis-connection.js';

/** A client's request to subscribe to one address. */
export interface PushSubscription<Context = void> {
  /** `topic` or `subtopic@topic`. */
  address: string;
  /** What follows the last `@`, or the whole address. */
  topic: string;
  /** What comes before the last `@`. */
  subtopic?: string;
  /** The request that opened the connection, with its cookies. */
  request: Request;
  /** What was passed to `eventStream()` or `webSocket()`, such as the user. */
  context: Context;
}

/** How a `PushHub` is set up. */
export interface PushHubOptions<Context = void> {
  /** Whether a client may subscribe to an address. It is asked each time the client connects. Only `true` admits. */
  authorize(subscription: PushSubscription<Context>): boolean | Promise<boolean>;
  /**
   * Shares the messages between processes, through Redis. Pass `createClient(…)` of `@redis/client`. The hub opens two
   * connections with its settings, and leaves the client itself alone.
   */
  redis?: RedisClient;
  /** The key of the Redis stream. Default: `facetry:push`. */
  redisKey?: string;
  /** The origins, besides the server's own, whose pages may open a WebSocket. */
  origins?: readonly string[];
  /** Milliseconds between heartbeats. Default: 15,000. */
  heartbeat?: number;
  /** How many messages, of all addresses together, are kept for clients that reconnect. Default: 10,000. */
  maxHistory?: number;
  /** How many bytes of those each process keeps. Default: 16 MiB. */
  maxHistoryBytes?: number;
  /** How far a client may fall behind before it is dropped. Default: 1 MiB. */
  maxBufferBytes?: number;
  /** The size of a message's JSON. Default: 64 KiB. */
  maxMessageBytes?: number;
  /** The addresses of one connection. Default: 64. */
  maxAddresses?: number;
  /** The connections of this process. Default: 20,000. */
  maxConnections?: number;
  /** Is called for a dropped client, an outage of Redis, and an `authorize` that threw. Default: `console.error`. */
  onError?(error: PushError): void;
}

const LIMITS = {
  heartbeat: 15_000,
  maxHistory: 10_000,
  maxHistoryBytes: 16 * 2 ** 20,
  maxBufferBytes: 2 ** 20,
  maxMessageBytes: 64 * 2 ** 10,
  maxAddresses: 64,
  maxConnections: 20_000,
};

/** A timer overflows above 2³¹ ms, and a client waits for two heartbeats. */
const MAX_HEARTBEAT = 3_600_000;

export type Settings<Context> = PushHubOptions<Context> & typeof LIMITS & { redisKey: string; origins: string[] };

/** Returns the options with their defaults. Throws if one is invalid. */
export function readOptions<Context>(options: PushHubOptions<Context>): Settings<Context> {
  if (typeof options?.authorize !== 'function')
    throw new TypeError('PushHub needs authorize. To let anyone subscribe to anything, pass authorize: () => true.');
  if (options.redis !== undefined && typeof options.redis?.sendCommand !== 'function')
    throw new TypeError('PushHub: redis must be a client of @redis/client, as in createClient({ url }).');
  const limits = { ...LIMITS };
  for (const name of Object.keys(LIMITS) as (keyof typeof LIMITS)[]) {
    const value = options[name] ?? LIMITS[name];
    limits[name] = value;
    const most = name === 'heartbeat' ? MAX_HEARTBEAT : Number.MAX_SAFE_INTEGER;
    if (!Number.isInteger(value) || value < 1 || value > most)
      throw new RangeError(`PushHub: ${name} must be a whole number from 1 to ${most}, but is ${String(value)}.`);
  }
  const origins = (options.origins ?? []).map((origin) => {
    if (/^https?:\/\//i.test(origin) && URL.canParse(origin)) return new URL(origin).origin;
    throw new TypeError(`PushHub: ${JSON.stringify(origin)} in origins is no origin. Write https://example.com.`);
  });
  return { ...options, ...limits, origins, redisKey: options.redisKey ?? 'facetry:push' };
}
