/** Decodes percent-encoding. Text that is not validly encoded is returned as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
