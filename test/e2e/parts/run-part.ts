import { readdirSync } from 'node:fs';
import { before } from 'node:test';

/** These are dealt out first, so that the parts take about as long as each other. */
const SLOW = ['back-office', 'manual', 'push', 'impatient', 'migrate'].map((name) => `${name}.test.ts`);

/**
 * Runs a share of the end-to-end files in one process and one browser. To start both, and the demo, takes longer than the
 * tests of most files. A file also runs by itself: `npx tsx --test test/e2e/FILE`.
 */
export function runPart(part, parts) {
  const files = [...new Set([...SLOW, ...readdirSync('test/e2e')])].filter((name) => name.endsWith('.test.ts'));
  const loaded = (async () => {
    for (const name of files.filter((_, at) => at % parts === part - 1)) await import(`../${name}`);
  })();
  // Otherwise the tests of the first files could end, and close the browser, before the last file has loaded.
  before(() => loaded);
}
