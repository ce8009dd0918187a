import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { literalColours } from '../../scripts/literals.js';
import { readTags } from '../../scripts/tags.js';

test('every entry imports where there is no DOM, and every tag is exported', async () => {
  const all = await import('facetry');
  for (const { name, className } of readTags()) {
    assert.equal((await import(`facetry/${name}`))[className].tag, name);
    assert.equal(all[className].tag, name);
  }
  assert.equal(typeof (await import('facetry/compat')).O$, 'function');
  assert.equal(typeof (await import('facetry/server')).tableResponse, 'function');
});

test('the colour check finds literal colours, and nothing else', () => {
  const found = (source) => literalColours(source).map(({ colour }) => colour);
  assert.deepEqual(found('color: #fff;\nborder: 1px solid red;\nbackground: rgb(0 0 0);'), ['#fff', 'red', 'rgb(']);
  assert.deepEqual(found('color: var(--x-red-ish); white-space: nowrap; this.#add(); #face = 1'), []);
});

test('the linter holds imports to one direction', async () => {
  const faults = async (filePath, from) =>
    (await new ESLint().lintText(`import '${from}';`, { filePath }))[0].messages.length;
  assert.equal(await faults('src/ajax/a.ts', '../core/tree.js'), 0);
  assert.equal(await faults('src/core/a.ts', '../ajax/queue.js'), 1);
  assert.equal(await faults('src/elements/ajax/a.ts', '../table/tags/grid.js'), 1);
});

test('the linter keeps the folders of the table free of cycles, also for types', async () => {
  const eslint = new ESLint();
  const faults = async (file, code) =>
    (await eslint.lintText(code, { filePath: `src/elements/table/${file}` }))[0].messages.length;
  const importing = (path) => `export type { A } from '${path}';`;
  assert.equal(await faults('view/a.ts', importing('../model/paging.js')), 0);
  assert.equal(await faults('model/a.ts', importing('../view/view.js')), 1);
  assert.equal(await faults('api/a.ts', "export type A = import('../tags/grid.js').Grid;"), 1);
  assert.equal(await faults('features/tree/a.ts', importing('../selection/service.js')), 0);
  assert.equal(await faults('features/selection/a.ts', importing('../tree/text.js')), 1);
  assert.equal(await faults('features/new/a.ts', importing('../../view/view.js')), 1);
});

test('the table feature in the manual is the one that the tests run', () => {
  const tested = readFileSync('test/support/row-highlight.ts', 'utf8').replace(/^[^]*?\n\n/, '');
  assert.ok(readFileSync('docs/writing-a-table-feature.md', 'utf8').includes(tested));
});
