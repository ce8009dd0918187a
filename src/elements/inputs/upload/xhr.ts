import type { Entry } from '../../../ajax/fields.js';
import { MAX_MEGABYTES } from '../../../ajax/transport.js';
import { TooLarge } from '../../../core/http/body.js';
import { withSameOriginRequest } from './same-origin-frame.js';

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
 * Sends a request as `fetch` would, and also reports the upload's progress, which `fetch` cannot do.
 *
 * @param entries - The body of the request. The browser streams its files from the disk.
 */
export function fetchWithProgress(
  request: Request,
  entries: readonly Entry[],
  signal: AbortSignal,
  progress: (share: number) => void,
): Promise<Response> {
  const body = new FormData();
  // The files go last, so that a streaming server has the tokens and the fields before it reads a file.
  for (const [name, value] of entries) if (typeof value === 'string') body.append(name, value);
  for (const [name, value] of entries) if (typeof value !== 'string') body.append(name, value);

  const send = async (xhr: XMLHttpRequest): Promise<Response> => {
    signal.throwIfAborted();
    xhr.open(request.method, request.url);
    xhr.responseType = 'arraybuffer';
    // The content type is left to the browser, which chooses a new multipart boundary.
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
  return request.mode === 'same-origin' ? withSameOriginRequest(send) : send(new XMLHttpRequest());
}
