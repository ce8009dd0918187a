import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after } from 'node:test';

const home = mkdtempSync(join(tmpdir(), 'facetry-'));
after(() => rmSync(home, { recursive: true, force: true }));

/** An empty folder outside the checkout. It is removed when the tests end. */
export const emptyFolder = () => mkdtempSync(join(home, 'project-'));

/** Runs the built command in a folder. Gives `{ status, stdout, stderr }`. */
export const facetry = (cwd, ...args) =>
  spawnSync(process.execPath, [resolve('dist/cli/main.js'), ...args], { cwd, encoding: 'utf8' });
