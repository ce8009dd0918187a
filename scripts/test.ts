// Runs `npm test`: every test or, as in `npm test -- table`, those of the families named.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { TEST_FAMILIES, testFiles } from './test-families.js';

const families = process.argv.slice(2);

/** Runs TypeScript in Node, and ends this process if that fails. */
function run(...input: string[]): void {
  const env = { ...process.env, TEST_FAMILIES: families.join(' ') };
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', ...input], { stdio: 'inherit', env });
  if (status !== 0) process.exit(status ?? 1);
}

const unknown = families.filter((name) => !TEST_FAMILIES.includes(name));
if (unknown.length) {
  console.error(
    `There is no family of tests called ${unknown.join(' or ')}. Choose from: ${TEST_FAMILIES.join(', ')}.`,
  );
  process.exit(2);
}

// To start a browser takes longer than the tests of most files, so in a full run the files share a few processes.
const parts = readdirSync('test/e2e/parts').flatMap((name) =>
  name.endsWith('.test.ts') ? `test/e2e/parts/${name}` : [],
);
const inNode = [...testFiles('node', families), ...(families.length ? testFiles('e2e', families) : parts)];

if (testFiles('browser', families).length) run('node_modules/@web/test-runner/dist/bin.js');
if (inNode.length) {
  run('scripts/build.ts', 'scripts');
  run('--test', '--test-reporter=spec', '--test-concurrency=5', ...inNode);
}
if (!families.length)
  console.log('Skipped: the tests against Django, Rails and Laravel. Run them with npm run test:apps.');
