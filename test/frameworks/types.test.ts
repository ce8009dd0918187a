import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { readTags } from '../../scripts/tags.js';

const CHECKERS = { tsc: 'node_modules/typescript/bin/tsc', 'vue-tsc': 'node_modules/vue-tsc/bin/vue-tsc.js' };

// The Angular application is checked as it is compiled, in `apps.test.ts`.
for (const [checker, project] of [
  ['vue-tsc', 'test/frameworks/types'],
  ['vue-tsc', 'demo/frameworks/vue'],
  ['tsc', 'demo/frameworks/react'],
]) {
  test(`${checker} passes ${project}`, () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [CHECKERS[checker], '-p', project], {
      encoding: 'utf8',
    });
    assert.equal(stdout + stderr, '');
    assert.equal(status, 0);
  });
}

test('each entry tells querySelector the class of every tag that it defines', () => {
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
  const host = ts.createCompilerHost(options);
  const [read, files] = [host.getSourceFile, new Map()];
  host.getSourceFile = (path, ...rest) => files.get(path) ?? files.set(path, read(path, ...rest)).get(path);
  const knownFrom = (entry) => {
    const { resolvedModule } = ts.resolveModuleName(entry, resolve('index.ts'), options, host);
    const sources = ts.createProgram([resolvedModule.resolvedFileName], options, host).getSourceFiles();
    const maps = sources.flatMap(({ text }) => text.match(/interface HTMLElementTagNameMap {[^}]*/g) ?? []);
    return new Map([...maps.join().matchAll(/'(x-[\w-]+)': (\w+)/g)].map(([, tag, className]) => [tag, className]));
  };
  const tags = readTags();
  const all = knownFrom('facetry');
  for (const { name, className, uses } of tags) {
    const own = knownFrom(`facetry/${name}`);
    assert.equal(all.get(name), className);
    for (const tag of [name, ...uses]) assert.equal(own.get(tag), all.get(tag), `${tag} from facetry/${name}`);
  }
});

test('the entries for types import with no DOM', async () => {
  for (const entry of ['facetry/vue', 'facetry/jsx']) assert.deepEqual(Object.keys(await import(entry)), []);
});
