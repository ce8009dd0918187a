import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { fileURLToPath } from 'node:url';

const here = (name) => fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/');

export default {
  files: here('*.test.js'),
  hostname: '127.1',
  nodeResolve: true,
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: here('tsconfig.json') })],
  // Chrome has no sandbox for root, which is the user in many containers.
  browsers: [chromeLauncher({ launchOptions: { args: process.getuid?.() === 0 ? ['--no-sandbox'] : [] } })],
};
