import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { listen, open, shows } from '../support/browser.js';

const origin = await listen(createApp());

test('the examples that need a script or the server do what they say', async () => {
  const page = await open(`${origin}/table-scripts`);
  await page.click('#heard .sold-out td');
  await shows(page, '#event-log', 'rowclick on <x-row>: Café tote');

  for (const method of ['setSelectedRowIndexes', 'getSelectedRowIndexes']) await page.click(`[data-call*=${method}]`);
  await shows(page, '#call-result', 'getSelectedRowIndexes() gave [0,2].');

  await page.type('#banded [aria-label="Filter by Name begins with"]', 'Day');
  await page.click('#banded th[data-column=price]');
  await shows(page, '#banded .x-cell', 'Day pack 8');

  await page.click('[label=Master] .x-body-row:nth-child(2)');
  await shows(page, '#picked', 'The server received product=2');

  await page.type('[name=offer2]', '1');
  await page.keyboard.press('Tab');
  await shows(page, '[label=Offers] .x-body-row:nth-child(2) output', 'The server received offer2=124.5');
  await shows(page, '[label=Offers] output', 'Unchanged');
});
