import { LEVELS } from './messages.js';

/** A toast for the page. Both texts are shown as text. */
export interface ReplyNotification {
  summary: string;
  detail?: string;
  /** Default: `info`. */
  level?: (typeof LEVELS)[number];
}

/** A proxy refuses a reply whose headers are too long. The default limit of nginx is 4 kB for all of them together. */
const MAX_BYTES = 3000;
/** No text is shortened to fewer characters than this. */
const MIN_TEXT = 20;

function checked(notification: string | ReplyNotification): ReplyNotification {
  const given = typeof notification === 'string' ? { summary: notification } : notification;
  const { summary, detail, level } = Object(given) as ReplyNotification;
  if (typeof summary !== 'string' || !summary.trim() || typeof (detail ?? '') !== 'string')
    throw new TypeError('notifyHeaders(): a notification is a text, or an object whose summary and detail are texts.');
  if (level !== undefined && !LEVELS.includes(level))
    throw new TypeError(`notifyHeaders(): a level is one of ${LEVELS.join(', ')}, not ${JSON.stringify(level)}.`);
  return { summary, detail, level };
}

function shortened(text: string, limit: number): string {
  const characters = [...text];
  return characters.length > limit ? `${characters.slice(0, limit).join('')}…` : text;
}

/**
 * Returns the header that makes the page show toasts, for the `headers` of any reply or redirect. A string is the
 * summary of an `info`. Long texts are shortened, so that a proxy does not refuse the reply.
 */
export function notifyHeaders(...notifications: (string | ReplyNotification)[]): { 'X-Ajax-Notify': string } {
  const items = notifications.map(checked);
  for (let limit = MAX_BYTES; limit >= MIN_TEXT; limit = Math.floor(limit * 0.8)) {
    const json = JSON.stringify(items, (key, value: unknown) =>
      key !== 'level' && typeof value === 'string' ? shortened(value, limit) : value,
    );
    const header = encodeURIComponent(json);
    if (header.length <= MAX_BYTES) return { 'X-Ajax-Notify': header };
  }
  throw new RangeError(`notifyHeaders(): ${items.length} notifications do not fit in a header. Send one that sums up.`);
}
