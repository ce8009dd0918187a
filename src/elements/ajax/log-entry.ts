import type { RequestContext, Step } from '../../ajax/context.js';
import { isToken } from '../../ajax/is-token.js';
import { native } from '../../core/dom/native.js';

export type Level = 'debug' | 'info' | 'warn' | 'error';

export interface LogEntry {
  level: Level;
  time: Date;
  summary: string;
  /** Lines that show when the entry is opened. */
  details?: string;
}

const MASK = '••••••';
const SECRET_NAME = /pass|pwd|token|secret|csrf|xsrf|viewstate|api.?key/i;
/** The most characters of a value that the log keeps. */
const MAX_VALUE = 200;
/** The most characters of a reply that the log keeps. */
const MAX_BODY = 4000;

const clip = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

const isSecret = (name: string, { plan, page }: RequestContext): boolean =>
  plan.secrets.has(name) || isToken(name, page.tokenField) || SECRET_NAME.test(name);

/**
 * Masks the secrets in a reply. It may have tokens in hidden fields, meta tags, view states and JSON, and may repeat a
 * password that was sent.
 */
function maskReply(body: string, request: RequestContext): string {
  const secretTag = (tag: string): boolean =>
    /\btype\s*=\s*["']?password/i.test(tag) || isSecret(/\bname\s*=\s*["']?([^"'\s>]*)/i.exec(tag)?.[1] ?? '', request);
  let masked = body
    .slice(0, MAX_BODY * 2)
    .replace(/<(?:input|meta)\b(?:"[^"]*"?|'[^']*'?|[^'">])*>?/gi, (tag) =>
      secretTag(tag) ? tag.replace(/\b(value|content)\s*=\s*("[^"]*"?|'[^']*'?|[^\s>]*)/gi, `$1="${MASK}"`) : tag,
    )
    .replace(/(<update[^>]*faces\.ViewState[^>]*>)[^]*?(<\/update>|$)/g, `$1${MASK}$2`)
    .replace(/"([^"\\]{1,80})"\s*:\s*"(?:\\.|[^"\\])*"?/g, (pair, name: string) =>
      isSecret(name, request) ? `"${name}":"${MASK}"` : pair,
    );
  for (const [name, value] of request.sent?.entries ?? []) {
    if (typeof value === 'string' && value.length > 3 && isSecret(name, request))
      masked = masked.replaceAll(value, MASK);
  }
  return clip(masked, MAX_BODY);
}

function sentBy(request: RequestContext): [summary: string, details: string] {
  const { sent, plan } = request;
  if (!sent) return ['Not sent', ''];
  const { method, url, entries } = sent;
  const fields = [...url.searchParams, ...entries].map(([name, value]) => {
    const shown = typeof value === 'string' ? clip(value, MAX_VALUE) : `(file ${value.name}, ${value.size} bytes)`;
    return `${name} = ${isSecret(name, request) ? MASK : shown}`;
  });
  const headers = Object.entries(plan.headers).map((header) => header.join(': '));
  return [
    `${method} ${url.origin === location.origin ? '' : url.origin}${url.pathname}`,
    [...headers, ...fields].join('\n'),
  ];
}

const nameOf = (element: Element): string => native(element).getAttribute('id') || `<${native(element).localName}>`;

/** Returns the log entries for one step of a request. They are for the page's author, and are not translated. */
export function entriesFor(request: RequestContext, step: Step, began?: number): Omit<LogEntry, 'time'>[] {
  const { detail, reply, patched, sent, options } = request;
  const source = nameOf(detail.source);
  if (step === 'requestqueue') return [{ level: 'debug', summary: `${source} waits in the queue` }];
  if (step === 'requestsent') {
    const [summary, details] = sentBy(request);
    return [
      {
        level: 'info',
        summary: `${summary} from ${source}${options.event ? ` on ${options.event.type}` : ''}`,
        details,
      },
    ];
  }
  if (step !== 'complete') return [];
  const time = sent && began ? ` in ${Math.round(performance.now() - began)} ms` : '';
  const outcome = {
    success: patched.length ? `patched ${[...new Set(patched.map(nameOf))].join(', ')}` : 'nothing patched',
    error: `${patched.length ? `patched ${patched.map(nameOf).join(', ')}; ` : ''}${detail.reason}: ${detail.message}`,
    redirect: `redirect to ${detail.location?.split('?')[0]}`,
    expired: 'the session has expired',
    cancelled: 'cancelled',
  }[detail.outcome ?? 'cancelled'];
  return [
    {
      level: detail.outcome === 'error' ? 'error' : detail.invalid || detail.outcome === 'expired' ? 'warn' : 'info',
      summary: `${detail.status ?? 'No reply'}${time} for ${source}: ${outcome}`,
      details: reply?.body && maskReply(reply.body, request),
    },
  ];
}
