const SCHEMES = ['http:', 'https:', 'mailto:', 'tel:'];

/** Returns the address if a link may have it: a relative one, or one with an allowed scheme. */
export function safeAddress(input: string | null): string | undefined {
  // A browser skips control characters, so `java\tscript:` is a script.
  const address = input?.replace(/\p{Cc}/gu, '').trim();
  if (!address) return undefined;
  try {
    return SCHEMES.includes(new URL(address, 'https://relative.invalid/').protocol) ? address : undefined;
  } catch {
    return undefined;
  }
}

const EMAIL = /^[^\s@/:]+@[^\s@/:]+$/;
const HOST = /^(?:[\p{L}\d-]+\.)+(\p{L}{2,})(?::\d+)?(?:[/?#]|$)/u;
const FILE_TYPE = /^(html?|xhtml|php|aspx?|js[fp]|pdf|txt|csv|docx?|xlsx?|png|jpe?g)$/i;

/** Adds the scheme that people leave out of `example.com` and `ada@example.com`, which would otherwise be relative. */
export function completeAddress(typed: string): string {
  if (EMAIL.test(typed)) return `mailto:${typed}`;
  const ending = HOST.exec(typed)?.[1];
  return ending && !FILE_TYPE.test(ending) ? `https://${typed}` : typed;
}
