/** How often the import of each address has failed. */
const failures = new Map<string, number>();

/**
 * Stands in for `import()` in the CDN's chunks. A browser may remember that a module failed to load, and then rejects every
 * later import of that address without a request. After each failure the address therefore gets a new query.
 */
export async function importChunk(address: string): Promise<unknown> {
  const failed = failures.get(address) ?? 0;
  try {
    return await import(/* @vite-ignore */ failed ? `${address}?retry=${failed}` : address);
  } catch (error) {
    failures.set(address, failed + 1);
    throw error;
  }
}
