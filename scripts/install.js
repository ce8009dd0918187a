// Installs the dependencies unless they are those of the lock file already. It runs before there are any, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const installed = 'node_modules/.package-lock.json';

if (!existsSync(installed) || statSync(installed).mtimeMs + 1000 < statSync('package-lock.json').mtimeMs) {
  console.log('Installing dependencies…');
  // No dependency needs its install script, and the caller builds what it needs.
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { stdio: 'inherit' });
}
