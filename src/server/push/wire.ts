import { PushError } from './error.js';

const MAX_ADDRESS_LENGTH = 200;

/** The topic follows the last `@`, so that a subtopic can be an e-mail address. A leading `@` marks the hub's own events. */
const ADDRESS = /^(?:([^\s@].*)@)?([^\s@]+)$/;

const encoder = new TextEncoder();

/** Returns the parts of an address, or the error that says why it is invalid. */
export function parseAddress(address: string): { topic: string; subtopic?: string } | PushError {
  if (typeof address !== 'string') return new PushError('bad-address', `An address is text, not ${typeof address}.`);
  if (address.length > MAX_ADDRESS_LENGTH)
    return new PushError('bad-address', `An address is longer than the limit of ${MAX_ADDRESS_LENGTH} characters.`);
  const [, subtopic, topic] = (!/[\p{Cc}\p{Cs}]/u.test(address) && ADDRESS.exec(address)) || [];
  if (topic) return { topic, subtopic };
  return new PushError('bad-address', `${JSON.stringify(address)} is no address. Write topic or subtopic@topic.`);
}

/** The JSON of a message. Throws a `PushError`. */
export function serialize(data: unknown, maxBytes: number): string {
  let json: string | undefined;
  try {
    json = JSON.stringify(data ?? null);
  } catch (cause) {
    throw new PushError('bad-data', `The message cannot be written as JSON: ${(cause as Error).message}`, { cause });
  }
  if (json === undefined) throw new PushError('bad-data', `A ${typeof data} cannot be written as JSON.`);
  if (encoder.encode(json).length <= maxBytes) return json;
  throw new PushError('too-large', `The message is larger than maxMessageBytes, ${maxBytes}.`);
}

/** An event, in the format of Server-Sent Events. */
export const eventFrame = (id: string, name: string, data: string): Uint8Array<ArrayBuffer> =>
  encoder.encode(`id: ${id}\nevent: ${name}\ndata: ${data.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`);

/**
 * A frame with an id and no event. It shows that the connection is alive, and moves the client's id past the messages
 * for other addresses.
 */
export const heartbeatFrame = (id: string): Uint8Array<ArrayBuffer> => encoder.encode(`id: ${id}\n\n`);
