// Writes custom-elements.json. With --check, fails if the committed one is not what the source gives.
import * as analyzer from '@custom-elements-manifest/analyzer';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { facetryPlugin } from './manifest-plugin.js';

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
const text = `${JSON.stringify(manifest, (key, value) => (key === 'inheritedFrom' ? undefined : value), 2)}\n`;

if (!process.argv.includes('--check')) writeFileSync(FILE, text);
else if (readFileSync(FILE, 'utf8') !== text) {
  console.error(`${FILE} is stale. Run npm run manifest, and commit it.`);
  process.exit(1);
}
