/** A response is larger than its reader accepts. */
export class TooLarge extends Error {}

/** Reads a response, and stops as soon as it is known to be past `megabytes`. */
export async function readBody(response: Response, megabytes: number): Promise<Uint8Array> {
  const limit = megabytes * 2 ** 20;
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    if (Math.max(size, Number(response.headers.get('Content-Length'))) > limit) {
      reader.cancel().catch(() => {});
      throw new TooLarge();
    }
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** A decoder for the character set that a response declares. Nothing, where it declares none that is known. */
export function decoderOf(response: Response): TextDecoder | undefined {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(response.headers.get('Content-Type') ?? '')?.[1] ?? '');
  } catch {
    return undefined;
  }
}
