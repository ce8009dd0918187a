import { before } from 'node:test';
import { chosenFamilies, e2eFiles } from '../../../scripts/test-families.js';

/**
 * Runs the end-to-end files of one part's families in one process and one browser, because starting those and the demo
 * takes longer than the tests of most files. A file also runs by itself: `npx tsx --test test/e2e/FILE`.
 */
export function runPart(part) {
  const loaded = (async () => {
    for (const file of e2eFiles(part, chosenFamilies())) await import(`../../../${file}`);
  })();
  // Otherwise the tests of the first files could end, and close the browser, before the last file has loaded.
  before(() => loaded);
}
