import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { CORE, planChunks } from '../../scripts/chunks.js';
import { USUAL_TABLE_TAGS } from '../../scripts/first-pages.js';
import { checkBudgets } from '../../scripts/size.js';

const at = (path) => `src/elements/${path}.ts`;

const TAGS = {
  'x-data-table': at('table/tags/data-table'),
  'x-column-resizing': at('table/features/controls/resizing'),
  'x-column-menu': at('table/features/controls/menu'),
  'x-popup-menu': at('menus/popup-menu'),
  'x-menu-bar': at('menus/bar'),
  'x-select': at('inputs/combobox/select'),
};
const GRAPH = {
  [CORE]: ['src/core/element.ts'],
  [TAGS['x-data-table']]: ['src/core/element.ts', 'src/core/template.ts', at('shared/days')],
  [TAGS['x-column-resizing']]: [TAGS['x-data-table']],
  [TAGS['x-column-menu']]: [TAGS['x-popup-menu']],
  [TAGS['x-popup-menu']]: ['src/core/focus.ts'],
  [TAGS['x-select']]: ['src/core/template.ts', 'src/core/focus.ts', at('shared/days')],
  [at('shared/days')]: ['node_modules/@internationalized/date/index.js'],
  [at('table/features/export/export')]: [TAGS['x-data-table']],
};
const modules = [...new Set([...Object.keys(GRAPH), ...Object.values(GRAPH).flat(), ...Object.values(TAGS)])];
const plan = planChunks(
  new Map(modules.map((id) => [id, GRAPH[id] ?? []])),
  Object.entries(TAGS).map(([name, path]) => ({ name, path })),
  [at('table/features/export/export')],
);

for (const [what, id, file] of [
  ['what the core imports', 'src/core/element.ts', 'core'],
  ['a usual tag of the table', TAGS['x-data-table'], 'table'],
  ['what the table shares with another family', 'src/core/template.ts', 'common'],
  ['other shared code', 'src/core/focus.ts', 'helpers'],
  ['shared code that is built on a library', at('shared/days'), 'dates'],
  ['a tag', TAGS['x-select'], 'inputs-combobox'],
  ['a tag that another family imports', TAGS['x-popup-menu'], 'menus-shared'],
  ['an optional tag of the table', TAGS['x-column-resizing'], 'table-controls'],
  ['an optional tag of the table that needs another family', TAGS['x-column-menu'], 'x-column-menu'],
  ['a lazy module', at('table/features/export/export'), undefined],
]) {
  test(`${what} goes into ${file ?? 'a file of its own'}`, () => assert.equal(plan.get(id), file));
}

/** A file that takes about that many kilobytes when it is gzipped. */
const file = (kB, folder = 'core') => ({
  fileName: `${folder}.js`,
  code: randomBytes(kB * 1000).toString('base64'),
  imports: [],
  moduleIds: [`src/${folder}/a.ts`],
});
const tableFile = (kB) => file(kB, 'elements/table');
const check = (table, ajax, loader = file(1)) =>
  checkBudgets(loader, new Map([...USUAL_TABLE_TAGS.map((tag) => [tag, table]), ['x-ajax', ajax]]));

test('pages within their budgets pass', () => {
  assert.match(check([40, 30, 10, 10, 1].map(tableFile), [file(25)])[0], /6 files in 2 round trips/);
});

test('a table page above 100 kB fails the build', () => {
  assert.throws(() => check([tableFile(100)], [file(1)]), /A table \(JSON\).*budget is 100\.0 kB/);
});

test('a table page with more requests than connections fails the build', () => {
  assert.throws(() => check([1, 1, 1, 1, 1, 1].map(tableFile), [file(1)]), /in 3 round trips/);
});

test('a loader that imports a file fails the build', () => {
  assert.throws(() => check([tableFile(1)], [file(1)], { ...file(1), imports: ['a.js'] }), /in 3 round trips/);
});

test('a page with only x-ajax above its budget fails the build', () => {
  assert.throws(() => check([tableFile(1)], [file(40)]), /only x-ajax/);
});

test('a tag of another family that loads the table fails the build', () => {
  assert.throws(() => check([tableFile(1)], [file(1), tableFile(1)]), /x-ajax would load the table/);
});
