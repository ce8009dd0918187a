// Reads the reply header `X-Ajax-Notify`. The code of the toasts is fetched only when a reply has one to show.
import { native } from '../core/dom/native.js';
import { fetchModule } from '../core/element/fetch-module.js';
import { report } from '../core/element/report.js';
import { showNotice } from '../core/overlay/notice.js';
import type { RequestContext } from './context.js';

/** An item of the header. The toasts check its level. */
export interface SentNotification {
  summary: string;
  detail?: string | null;
  level?: unknown;
}

export function isNotification(item: unknown): item is SentNotification {
  const { summary, detail } = Object(item) as Record<string, unknown>;
  return typeof summary === 'string' && !!summary.trim() && typeof (detail ?? '') === 'string';
}

function itemsIn(header: string): unknown[] | undefined {
  try {
    // The browser joins repeated headers with commas, which the brackets make a list again.
    return (JSON.parse(`[${decodeURIComponent(header)}]`) as unknown[]).flat();
  } catch {
    return undefined;
  }
}

/** Returns the notifications of a request's reply. What cannot be read is reported, and left out. */
export function notificationsOf({ sender, reply }: RequestContext): SentNotification[] {
  const header = reply?.response.headers.get('X-Ajax-Notify') ?? '';
  const items = itemsIn(header);
  if (!items?.every(isNotification)) {
    const expected = 'Send percent-encoded JSON such as [{"summary":"Saved","detail":"Order 7","level":"success"}].';
    report(sender, `the reply's header X-Ajax-Notify, "${header.slice(0, 80)}", makes no sense. ${expected}`);
  }
  return items?.filter(isNotification) ?? [];
}

/** Shows toasts. If their code cannot be fetched, the notice shows their texts. Mistakes are reported for `source`. */
export function showNotifications(source: Element, notifications: SentNotification[]): void {
  if (!notifications.length) return;
  fetchModule(() => import('../elements/notifications/api.js')).then(
    ({ notifyFromHeader }) => notifications.forEach((each) => notifyFromHeader(source, each)),
    () => {
      for (const { summary, detail, level } of notifications) {
        const words = detail ? `${summary} – ${detail}` : summary;
        showNotice(native(document).body, words, {
          key: `sent ${words}`,
          info: level !== 'error' && level !== 'fatal',
        });
      }
    },
  );
}

export const showNotificationsOf = (request: RequestContext): void =>
  showNotifications(request.sender, notificationsOf(request));
