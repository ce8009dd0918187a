import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, shows } from '../support/browser.js';

test('the demo loads a country’s regions and a region’s cities on demand', async () => {
  const page = await open(`${await listen(createApp())}/tree-table`);
  await page.locator('#places [data-key=AD] .x-tree-handle').click();
  await page.locator('#places [data-key=AD-07] .x-tree-handle').click();
  await shows(page, '#places [aria-level="3"] .x-tree-cell', 'Andorra la Vella');
});
