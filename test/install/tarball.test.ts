import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { readTags } from '../../scripts/tags.js';
import { open, shows } from '../support/browser.js';
import { emptyFolder } from '../support/cli.js';
import { project, run, serveFolder, SHOP, useShop, write } from '../support/install.js';

const store = emptyFolder();
await run('.', `npm pack --ignore-scripts --pack-destination "${store}"`);
const tarball = join(store, readdirSync(store)[0]);
const folder = await project(tarball, 'vite', 'typescript', '@types/node');
const vite = await import(pathToFileURL(createRequire(join(folder, 'x')).resolve('vite')).href);
write(folder, SHOP);

const ENTRIES = ['facetry', 'facetry/kit', 'facetry/compat', 'facetry/server', 'facetry/x-data-table'];

test('publint has nothing to say', async () => {
  const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg, { color: false })),
    [],
  );
});

test('Are the Types Wrong finds no problem', async () => {
  // A style sheet has no types. That its file is there is for publint to see.
  const entries = '--include-entrypoints x-data-table --exclude-entrypoints facetry.css';
  assert.match(await run('.', `npx attw "${tarball}" --profile esm-only ${entries}`), /facetry\/kit/);
});

test('every entry imports in Node, without the optional peers', async () => {
  for (const peer of ['kysely', '@redis/client', 'vue', 'react', '@angular/core']) {
    assert.equal(existsSync(join(folder, 'node_modules', peer)), false, peer);
  }
  const entries = [...ENTRIES, ...readTags().map(({ name }) => `facetry/${name}`)];
  write(folder, {
    'all.js': `for (const each of ${JSON.stringify(entries)}) await import(each); console.log('done');`,
  });
  assert.equal(await run(folder, 'node all.js'), 'done\n');
});

test('the types check as they are installed, by the rules of Node and of a bundler', async () => {
  write(folder, {
    'types.ts': `${ENTRIES.map((each, at) => `export * as entry${at} from '${each}';`).join('\n')}
      export const size: number | undefined = document.querySelector('x-data-table')!.pageSize;
      // @ts-expect-error -- It is no text.
      document.createElement('x-poll').interval = 'often';`,
  });
  for (const module of ['nodenext', 'preserve']) {
    assert.equal(
      await run(folder, `npx tsc --noEmit --strict --types node --target es2022 --module ${module} types.ts`),
      '',
    );
  }
});

test('a table with Ajax runs through a build by Vite, and through its development server', async (t) => {
  await run(folder, 'npx vite build');
  await useShop(await serveFolder(join(folder, 'dist')));
  const server = await vite.createServer({ root: folder, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
  t.after(() => server.close());
  await useShop((await server.listen()).resolvedUrls.local[0]);
});

test('a skin’s file keeps its colours through a build by Vite', async () => {
  write(folder, {
    'skinned/index.html': `<link rel="icon" href="data:,"><script type="module">import 'facetry/skins/ruby.css';</script>
      <p data-skin="ruby" style="color: var(--x-header-background-color)">Red</p>`,
  });
  await run(folder, 'npx vite build skinned');
  const page = await open(await serveFolder(join(folder, 'skinned/dist')));
  assert.equal(await page.$eval('p', (each) => getComputedStyle(each).color), 'rgb(144, 0, 0)');
});

test('importing one tag bundles only what it needs', async () => {
  const familiesOf = async (tag) => {
    write(folder, { 'one.js': `import 'facetry/${tag}';` });
    const build = { write: false, rolldownOptions: { input: join(folder, 'one.js') } };
    const { output } = await vite.build({ root: folder, logLevel: 'error', build });
    const needed = new Set(output.filter(({ isEntry }) => isEntry));
    for (const { imports } of needed) for (const each of output) if (imports.includes(each.fileName)) needed.add(each);
    const drawn = [...needed].flatMap(({ modules }) =>
      Object.entries(modules).filter(([, each]) => each.renderedLength),
    );
    const names = drawn.flatMap(
      ([id]) => /(?:dist\/elements|node_modules)\/(?!facetry|@?lit|shared)([^/]+)\//.exec(id)?.[1] ?? [],
    );
    return [...new Set(names)].sort();
  };
  assert.deepEqual(await familiesOf('x-panel'), ['panels']);
  assert.deepEqual(await familiesOf('x-ajax'), ['ajax']);
  assert.deepEqual(await familiesOf('x-input-text'), ['inputs']);
  assert.deepEqual(await familiesOf('x-data-table'), ['table']);
  assert.deepEqual(await familiesOf('x-tooltip'), ['@floating-ui', 'ajax', 'popups']);
});

/** Runs `facetry new`, and then the lines that it prints. Gives the origin of its page, and what its tests printed. */
async function start(words, name) {
  const printed = await run(folder, `npx facetry new ${words}`);
  const line = (label) => new RegExp(`${label}:\\s+(.+)`).exec(printed)[1];
  await run(folder, line('Install the tools'));
  const tested = await run(folder, line('Test it'));
  await run(folder, line('See it').replace('vite', 'vite build'));
  return { tested, page: await open(await serveFolder(join(folder, name, 'dist'))) };
}

test('a new element passes its test and the type checker, and its page works', async () => {
  const { tested, page } = await start('element acme-counter', 'acme-counter');
  assert.match(tested, /2 passed, 0 failed/);
  assert.equal(await run(folder, 'npx tsc -p acme-counter'), '');
  await page.click('acme-counter >>> button');
  assert.equal(await page.$eval('acme-counter >>> output', ({ textContent }) => textContent), '2');
});

test('a new skin passes its test, and its page has the colours of its base', async () => {
  const { tested, page } = await start('skin house --base ruby', 'house');
  assert.match(tested, /2 passed, 0 failed/);
  await shows(page, '.x-cell', 'Kettle');
  assert.equal(await page.$eval('thead', (head) => getComputedStyle(head).backgroundColor), 'rgb(144, 0, 0)');
});

test('the field in the guide checks, and works in a form', async () => {
  const guide = readFileSync('docs/writing-an-element.md', 'utf8');
  const block = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(guide)[1];
  write(folder, {
    'rating/tsconfig.json': readFileSync('templates/common/tsconfig.json'),
    'rating/main.ts': block('ts'),
    'rating/index.html': `<link rel="icon" href="data:,"><script type="module" src="main.ts"></script><form>${block('html')}</form>`,
  });
  assert.equal(await run(folder, 'npx tsc -p rating'), '');
  await run(folder, 'npx vite build rating');
  const page = await open(await serveFolder(join(folder, 'rating/dist')));
  const form = () => page.$eval('form', (each) => [each.checkValidity(), new FormData(each).get('stars')]);
  assert.deepEqual(await form(), [false, '']);
  for (const key of ['Tab', 'Space', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  assert.deepEqual(await form(), [true, '3']);
  assert.equal(await page.$eval('>>> :focus[role]', (star) => star.ariaLabel + star.style.color), '3 of 5darkorange');
});

test('a class whose fields hide its attributes is told how to compile', async () => {
  write(folder, {
    'hidden/index.html': `<link rel="icon" href="data:,"><script type="module">
      import { attr, define, FacetryElement } from 'facetry/kit';
      class Hidden extends FacetryElement { static tag = 'acme-hidden'; size = 1; }
      attr.number()(Hidden.prototype, 'size');
      try { define(Hidden); } catch ({ message }) { document.title = message; }</script>`,
  });
  await run(folder, 'npx vite build hidden');
  const page = await open(await serveFolder(join(folder, 'hidden/dist')));
  assert.match(await page.title(), /<acme-hidden>: the class field "size" hides .*"useDefineForClassFields": false/);
});
