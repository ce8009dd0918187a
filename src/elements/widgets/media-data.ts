import type { Coercion } from '../../core/element/coerce.js';

/** The content of a file: bytes, a Blob, base64 text or a `data:` address, or a canvas. */
export type MediaData = string | Blob | BufferSource | readonly number[] | HTMLCanvasElement | OffscreenCanvas;

export const isCanvas = (data: unknown): data is HTMLCanvasElement | OffscreenCanvas =>
  data instanceof HTMLCanvasElement || data instanceof OffscreenCanvas;

const isBytes = (data: unknown): boolean => data instanceof ArrayBuffer || ArrayBuffer.isView(data);

export const mediaData: Coercion = {
  read: (data) =>
    typeof data === 'string' || data instanceof Blob || Array.isArray(data) || isBytes(data) || isCanvas(data)
      ? data
      : undefined,
  allowed: 'bytes, a Blob, base64 text or a canvas',
};

/** Media types, each with the bytes that its files start with. */
const SIGNATURES: [type: string, start: RegExp][] = [
  ['image/apng', /^.PNG(?:(?!IDAT).)*acTL/s],
  ['image/png', /^.PNG/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/svg+xml', /^(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<svg[\s>]/],
  ['application/pdf', /^%PDF-/],
];

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch (cause) {
    throw new Error('data is not base64. An address belongs in src.', { cause });
  }
}

const ESCAPES = /((?:%[\da-f]{2})+)/gi;

/** Decodes text such as `%89%50` to bytes. `decodeURIComponent` would reject bytes that are not UTF-8. */
const escapedBytes = (run: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16));

// A `data:` address is read here, since a content security policy may forbid fetching it.
function fromText(text: string): Blob {
  const [head = '', type, base64] = /^\s*data:([^;,]*)[^,]*?(;base64)?,/i.exec(text) ?? [];
  const body = text.slice(head.length);
  if (!base64 && head)
    return new Blob(
      body.split(ESCAPES).map((run, at) => (at % 2 ? escapedBytes(run) : run)),
      { type },
    );
  return new Blob([fromBase64(body.replace(ESCAPES, (run) => new TextDecoder().decode(escapedBytes(run))))], { type });
}

function contentOf(data: MediaData, type?: string): Blob | Promise<Blob | null> {
  if (data instanceof Blob) return data;
  if (data instanceof OffscreenCanvas) return data.convertToBlob({ type });
  if (data instanceof HTMLCanvasElement) return new Promise((resolve) => data.toBlob(resolve, type));
  if (typeof data === 'string') return fromText(data);
  return new Blob([Array.isArray(data) ? Uint8Array.from(data) : (data as BufferSource)]);
}

/**
 * Converts any media data to a Blob. Its type is `mimeType`, or else the data's own, or else detected from its first
 * bytes.
 */
export async function blobOf(data: unknown, mimeType?: string): Promise<Blob> {
  if (mediaData.read(data) === undefined) throw new Error(`data must be ${mediaData.allowed}.`);
  const blob = await contentOf(data as MediaData, mimeType);
  if (!blob) throw new Error('The canvas in data has no pixels.');
  const start = String.fromCharCode(...new Uint8Array(await blob.slice(0, 1024).arrayBuffer()));
  const sniffed = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  const declared = mimeType || (blob.type === 'application/octet-stream' ? '' : blob.type);
  return blob.slice(0, blob.size, sniffed === 'image/apng' ? sniffed : declared || sniffed);
}

/**
 * Returns true if a file of this type cannot run script when opened. That matters because an object URL has the page's
 * origin.
 */
export const isInert = ({ type }: Blob): boolean =>
  /^((image|audio|video)\/(?!.*xml)[\w.+-]+|application\/pdf|text\/plain)(;[^,]*)?$/.test(type);

export const dataUrlOf = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
