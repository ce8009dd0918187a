import type { Entry } from '../../../ajax/fields.js';
import { MAX_MEGABYTES } from '../../../ajax/transport.js';
import { TooLarge } from '../../../core/http/http.js';
import { withFencedRequest } from './fence.js';

const NO_BODY = [204, 205, 304];

function responseOf(xhr: XMLHttpRequest, { url }: Request): Response {
  const { status, responseURL } = xhr;
  const lines = [...xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): (.*)/gm)];
  const headers = lines.map(([, name = '', value = '']): [string, string] => [name, value]);
  const response = new Response(NO_BODY.includes(status) ? null : xhr.response, { status, headers });
  return Object.defineProperties(response, {
    url: { value: responseURL },
    redirected: { value: responseURL !== url.split('#')[0] },
  });
}

/**
 * Sends a request as `fetch` would, and tells what share of it has left, which `fetch` cannot.
 *
 * @param entries - Its body. The browser streams the files among them from the disk.
 */
export function fetchWithProgress(
  request: Request,
  entries: readonly Entry[],
  signal: AbortSignal,
  progress: (share: number) => void,
): Promise<Response> {
  const body = new FormData();
  // Files last, so that a server that reads a stream has the tokens and the fields before it takes one.
  for (const [name, value] of entries) if (typeof value === 'string') body.append(name, value);
  for (const [name, value] of entries) if (typeof value !== 'string') body.append(name, value);

  const send = async (xhr: XMLHttpRequest): Promise<Response> => {
    signal.throwIfAborted();
    xhr.open(request.method, request.url);
    xhr.responseType = 'arraybuffer';
    // The body gets a boundary of its own.
    for (const [name, value] of request.headers) if (name !== 'content-type') xhr.setRequestHeader(name, value);
    await new Promise((resolve, reject) => {
      xhr.upload.onprogress = ({ loaded, total }) => total && progress(loaded / total);
      xhr.onprogress = ({ loaded, total }) => {
        if (Math.max(loaded, total) <= MAX_MEGABYTES * 2 ** 20) return;
        reject(new TooLarge());
        xhr.abort();
      };
      xhr.onload = resolve;
      xhr.onerror = xhr.onabort = reject;
      signal.addEventListener('abort', () => xhr.abort());
      xhr.send(body);
    });
    return responseOf(xhr, request);
  };
  return request.mode === 'same-origin' ? withFencedRequest(send) : send(new XMLHttpRequest());
}
