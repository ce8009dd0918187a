import { RequestError } from './request-error.js';

/** Something that the page wants re-rendered. */
export interface RenderTarget {
  /** The element's id, or a keyword such as `@all` where it has none. */
  id: string;
  /** What follows the id and its `@`: `body`, `header`, `footer`, `column` or `rows`. */
  part?: string;
  /** The keys in `id@rows(KEY,…)`. */
  rows?: string[];
  /** The id within each of those rows, in `id@rows(KEY,…):innerId`. */
  innerId?: string;
}

/** The content of the `X-Ajax-…` headers. It comes from the client, so it must not be trusted. */
export interface AjaxRequest {
  /** The id of the element that the request was sent for, if it has one. */
  source?: string;
  /** The type of the event that triggered the request. */
  event?: string;
  /** What to re-render. */
  render: RenderTarget[];
  /** The ids of the elements whose fields are to be processed. */
  execute: string[];
  /** `action`, and then the names in `listener`. */
  actions: string[];
  /** Validation is to be skipped. */
  immediate: boolean;
  /** The fields are to be validated, and not saved. */
  bypassUpdates: boolean;
  /** Elements marked `ajax-rendered` will not be picked. */
  limitRender: boolean;
}

/** Every header that a reply may depend on. */
export const AJAX_HEADERS = ['Source', 'Event', 'Render', 'Execute', 'Action', 'Options'].map(
  (name) => `X-Ajax-${name}`,
);

export const isAjax = (request: Request): boolean => request.headers.has('X-Ajax-Source');

const quoted = (text: string): string => JSON.stringify(text.slice(0, 80));

function decode(header: string, text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new RequestError(`X-Ajax-${header} is not percent-encoded UTF-8 at ${quoted(text)}.`);
  }
}

/**
 * Parses one name in `X-Ajax-Render`. It is split before it is decoded, since a key may contain an encoded comma or
 * parenthesis.
 */
export function readTarget(name: string): RenderTarget {
  const text = (encoded: string): string => decode('Render', encoded);
  const rowsAt = name.indexOf('@rows(');
  if (rowsAt < 0) {
    const at = name.lastIndexOf('@');
    const hasPart = at > 0 && at < name.length - 1;
    return hasPart ? { id: text(name.slice(0, at)), part: text(name.slice(at + 1)) } : { id: text(name) };
  }
  const [, keys, innerId] = /^@rows\((.*?)\)(?::(.+))?$/.exec(name.slice(rowsAt)) ?? [];
  if (keys === undefined || !rowsAt)
    throw new RequestError(`X-Ajax-Render has ${quoted(name)}, which is not id@rows(KEY,…) or id@rows(KEY,…):innerId.`);
  const rows = keys.split(',').filter(Boolean).map(text);
  return { id: text(name.slice(0, rowsAt)), part: 'rows', rows, ...(innerId && { innerId: text(innerId) }) };
}

/**
 * Reads the headers of an Ajax request, without consuming its body. Returns undefined for any other request. Throws a
 * `RequestError` for malformed headers.
 */
export function readAjaxRequest(request: Request): AjaxRequest | undefined {
  if (!isAjax(request)) return undefined;
  const words = (header: string): string[] => request.headers.get(`X-Ajax-${header}`)?.match(/\S+/g) ?? [];
  const list = (header: string): string[] => words(header).map((word) => decode(header, word));
  const [source] = list('Source');
  const options = list('Options');
  return {
    source: source === '-' ? undefined : source,
    event: list('Event')[0],
    render: words('Render').map(readTarget),
    execute: list('Execute'),
    actions: list('Action'),
    immediate: options.includes('immediate'),
    bypassUpdates: options.includes('bypass-updates'),
    limitRender: options.includes('limit-render'),
  };
}
