// Runs `npm test`: every test but the slow ones or, as in `npm test -- table`, all those of the families named. With
// `--all`, the slow ones run too. With `--no-build`, the tests use what is in dist/ already.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { E2E_PARTS, e2eFiles, TEST_FAMILIES, testFiles } from './test-families.js';

const builds = !process.argv.includes('--no-build');
const families = process.argv.slice(2).filter((word) => word !== '--no-build' && word !== '--all');
if (!families.length && !process.argv.includes('--all')) process.env.TEST_QUICK = '1';

const unknown = families.filter((name) => !TEST_FAMILIES.includes(name));
if (unknown.length) {
  console.error(
    `There is no family of tests called ${unknown.join(' or ')}. Choose from: ${TEST_FAMILIES.join(', ')}.`,
  );
  process.exit(2);
}

const times: string[] = [];

/** Runs TypeScript in Node, and notes how long it took. Returns whether it succeeded. */
async function run(title: string, ...input: string[]): Promise<boolean> {
  const start = Date.now();
  const env = { ...process.env, TEST_FAMILIES: families.join(' ') };
  const [status] = await once(
    spawn(process.execPath, ['--import', 'tsx', ...input], { stdio: 'inherit', env }),
    'exit',
  );
  times.push(`${String(Math.round((Date.now() - start) / 1000)).padStart(5)} s  ${title}`);
  return status === 0;
}

// The end-to-end parts take longest, so they start first and the short files fill the gaps.
const parts = E2E_PARTS.filter((part) => e2eFiles(part, families).length);
const inNode = [...parts.map((part) => `test/e2e/parts/${part}.test.ts`), ...testFiles('node', families)];

// The element tests read the source, so the build can run beside them.
const results = await Promise.all([
  !testFiles('browser', families).length || run('element tests', 'node_modules/@web/test-runner/dist/bin.js'),
  !builds || !inNode.length || run('build', 'scripts/build.ts', 'scripts'),
]);
if (inNode.length && results.every(Boolean))
  results.push(
    await run('Node and end-to-end tests', '--test', '--test-reporter=spec', '--test-concurrency=5', ...inNode),
  );

console.log(['', ...times].join('\n'));
if (process.env.TEST_QUICK) console.log('Skipped: the slowest files. Run them too with npm test -- --all.');
if (!families.length)
  console.log('Skipped: the tests against Django, Rails and Laravel. Run them with npm run test:apps.');
process.exitCode = results.every(Boolean) ? 0 : 1;
