import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { project, run, serveFolder, SHOP, useShop, write } from '../support/install.js';

test('the last commit installs from its git URL, and a table with Ajax runs through Vite', async () => {
  const commit = (await run('.', 'git rev-parse HEAD')).trim();
  const folder = await project(`git+${pathToFileURL('.').href.replace(/\/$/, '')}#${commit}`, 'vite');
  write(folder, SHOP);
  await run(folder, 'npx vite build');
  await useShop(await serveFolder(join(folder, 'dist')));
  assert.match(await run(folder, 'npx facetry --version'), /^\d+\.\d+\.\d+\n$/);
});
