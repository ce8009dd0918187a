// Writes custom-elements.json and the list of operations. With --check, fails if a committed one is not what the source gives.
import * as analyzer from '@custom-elements-manifest/analyzer';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { completeManifest } from './manifest-facts.js';
import { facetryPlugin } from './manifest-plugin.js';
import { operationsModule } from './operations.js';
import type { Manifest } from './tags.js';

// The package's typings leave out these two exports.
const { create, ts } = analyzer as unknown as { create(input: object): object; ts: typeof import('typescript') };

const FILE = 'custom-elements.json';

const paths = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => /^src\/(core|ajax|elements)\/.*\.ts$/.test(path))
  .sort();
const modules = paths.map((path) =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
);
const manifest = create({ modules, plugins: [facetryPlugin()], context: { dev: false } });
completeManifest(manifest as Manifest);
const text = `${JSON.stringify(manifest, (key, value) => (key === 'inheritedFrom' ? undefined : value), 2)}\n`;

const files = { [FILE]: text, 'src/elements/ajax/operations.ts': operationsModule(JSON.parse(text)) };

for (const [path, content] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, content);
  else if (readFileSync(path, 'utf8') !== content) {
    console.error(`${path} is stale. Run npm run manifest, and commit it.`);
    process.exit(1);
  }
}
