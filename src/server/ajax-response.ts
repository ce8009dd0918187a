import { AJAX_HEADERS, isAjax, readAjaxRequest, readTarget, type RenderTarget } from './ajax-request.js';
import type { Html } from './html.js';
import { messagesHtml, type FieldMessages } from './messages.js';
import { RequestError } from './request-error.js';

type Markup = string | Html | Promise<string | Html>;

/** Markup, which is sent as it is, or a function that makes it only when it is needed. */
export type Fragment = Markup | ((targets: RenderTarget[]) => Markup);

/** What a reply may hold. */
export interface AjaxReply {
  /** By id, the markup of the element with that id. Those that are to be re-rendered are sent. */
  fragments?: Record<string, Fragment>;
  /** The whole page, for a request without Ajax, and for one that names something that `fragments` lacks. */
  page?: Fragment;
  /** Ids, or parts such as `cities@body`, to re-render besides those that the request names. */
  render?: readonly string[];
  /** Becomes `detail.result`, by way of JSON. */
  result?: unknown;
  /**
   * Messages by field id, or under `''` for the whole page. They fill the placeholder from `messagesHtml()`, and an
   * empty list clears it.
   */
  messages?: Record<string, FieldMessages>;
  /** The address that a sender with `history` shows for this reply, sent as `X-Ajax-Location`. It must be of the page's origin. */
  location?: string | URL;
  /** Makes the status 422: the reply is applied, and `detail.invalid` is set. */
  invalid?: boolean;
  /** More headers, such as `Set-Cookie`. */
  headers?: HeadersInit;
}

function headersWith(init?: HeadersInit): Headers {
  const headers = new Headers(init);
  headers.append('Vary', AJAX_HEADERS.join(', '));
  return headers;
}

const markupOf = async (fragment: Fragment, targets: RenderTarget[]): Promise<string> =>
  String(await (typeof fragment === 'function' ? fragment(targets) : fragment));

/**
 * Returns the page, or the fragments, for those targets. `targets` is undefined if the request was not made by Ajax.
 */
async function pick({ fragments = {}, page }: AjaxReply, targets?: RenderTarget[]): Promise<string[]> {
  const lacking = targets?.filter(({ id }) => !Object.hasOwn(fragments, id));
  if (page !== undefined && lacking?.length !== 0) return [await markupOf(page, targets ?? [])];
  // A keyword stands for an element without an id, which may be in any fragment.
  const all = !lacking || lacking.some(({ id }) => id.startsWith('@'));
  return Promise.all(
    Object.entries(fragments).flatMap(([id, fragment]) => {
      const own = targets?.filter((target) => target.id === id) ?? [];
      return all || own.length ? markupOf(fragment, own) : [];
    }),
  );
}

/** Puts messages into their empty placeholders in `parts`. With `add`, those without a placeholder are appended. */
function withMessages(parts: string[], messages: Record<string, FieldMessages>, add: boolean): string[] {
  const added: string[] = [];
  for (const [field, list] of Object.entries(messages)) {
    const [empty, filled] = [String(messagesHtml(field)), String(messagesHtml(field, list))];
    if (parts.some((part) => part.includes(empty))) parts = parts.map((part) => part.replace(empty, () => filled));
    else if (add) added.push(filled);
  }
  return [...parts, ...added];
}

/** After a bare row, an HTML parser would take what follows for a table's content, and empty any form. */
const isTablePart = (markup: string): boolean => /^\s*<t(?:[rdh]|body|head|foot)[\s>]/i.test(markup);

const PART = /^(.+?)@(body|header|footer|column|rows\((.*)\)(?::(.+))?)$/;

/** Encodes an id, or a part such as `t@rows(1,2):total`, for `X-Ajax-Render`. */
function encodeTarget(name: string): string {
  const encode = (text: string): string => encodeURIComponent(text).replaceAll('(', '%28').replaceAll(')', '%29');
  const [, id, part, keys, inner] = PART.exec(name) ?? [];
  if (id === undefined) return encode(name);
  if (keys === undefined) return `${encode(id)}@${part}`;
  // As in markup, a comma, a space and `%` in a key are encoded already.
  const encoded = keys
    .trim()
    .split(/[\s,]+/)
    .map((key) => encode(key).replace(/%25(?=2[0C5])/gi, '%'));
  return `${encode(id)}@rows(${encoded.join(',')})${inner ? `:${encode(inner)}` : ''}`;
}

function toJson(result: unknown): string {
  const json = JSON.stringify(result) as string | undefined;
  if (json === undefined) throw new TypeError(`ajaxResponse(): a ${typeof result} as result cannot be JSON.`);
  // No text can then end the script, or open a comment in it.
  return json.replaceAll('<', '\\u003c');
}

/** Encodes an address for a header. Throws for a scheme other than http and https. */
function encodeAddress(caller: string, request: Request, location: string | URL): string {
  const encoded = String(location).replace(/[^!-~]+/g, encodeURIComponent);
  if (!encoded || !URL.canParse(encoded, request.url) || !/^https?:$/.test(new URL(encoded, request.url).protocol))
    throw new TypeError(`${caller}(): ${JSON.stringify(String(location))} is not an http or https address.`);
  return encoded;
}

/** Answers a request, by Ajax or not, with as much of `reply` as it needs. Malformed Ajax headers get a 400. */
export async function ajaxResponse(request: Request, reply: AjaxReply = {}): Promise<Response> {
  const { fragments, page, render = [], result, messages, invalid } = reply;
  const headers = headersWith(reply.headers);
  const answer = (type: string, body: string, status = invalid ? 422 : 200): Response => {
    headers.set('Content-Type', `${type}; charset=utf-8`);
    return new Response(body, { status, headers });
  };
  let ajax;
  try {
    ajax = readAjaxRequest(request);
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    return answer('application/json', toJson({ error: error.message }), error.status);
  }
  const added = render.map(encodeTarget);
  // A widget that loads its own rows needs no markup for a part of it.
  const unknown =
    page === undefined && added.map(readTarget).find(({ id, part }) => !part && !Object.hasOwn(fragments ?? {}, id));
  if (unknown)
    throw new TypeError(`ajaxResponse(): render names "${unknown.id}", but there is no such fragment or page.`);

  const address = reply.location === undefined ? undefined : encodeAddress('ajaxResponse', request, reply.location);
  if (ajax && address) headers.set('X-Ajax-Location', address);
  if (ajax && added.length) headers.set('X-Ajax-Render', added.join(' '));
  // A reply with added targets must not be a 204, which the client does not apply.
  if (!fragments && page === undefined && !messages && (result !== undefined || !added.length)) {
    if (result !== undefined) return answer('application/json', toJson(result));
    return new Response(null, { status: invalid ? 422 : 204, headers });
  }
  const picked = await pick(reply, ajax && [...ajax.render, ...added.map(readTarget)]);
  const parts = withMessages(picked, messages ?? {}, !!ajax || page === undefined);
  if (ajax && result !== undefined)
    parts.push(`<script type="application/json" data-ajax-result>${toJson(result)}</script>`);
  return answer('text/html', [...parts.filter((part) => !isTablePart(part)), ...parts.filter(isTablePart)].join('\n'));
}

/**
 * Sends the browser to `location`: by `X-Ajax-Redirect` for an Ajax request, and by a 303 for any other. Throws for a
 * scheme other than http and https.
 */
export function ajaxRedirect(request: Request, location: string | URL, init?: { headers?: HeadersInit }): Response {
  const encoded = encodeAddress('ajaxRedirect', request, location);
  const headers = headersWith(init?.headers);
  headers.set('Cache-Control', 'no-store');
  headers.set(isAjax(request) ? 'X-Ajax-Redirect' : 'Location', encoded);
  return new Response(null, { status: isAjax(request) ? 204 : 303, headers });
}

/** Tells the page that its session is over, so that it fires `expired` and offers a reload. */
export function ajaxExpired(init?: { headers?: HeadersInit }): Response {
  const headers = headersWith(init?.headers);
  headers.set('Cache-Control', 'no-store');
  headers.set('X-Ajax-Expired', 'true');
  // Not 401, which HTTP ties to a challenge that a cookie session does not have.
  return new Response('The session has expired.', { status: 403, headers });
}
