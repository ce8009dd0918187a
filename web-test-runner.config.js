import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browser.ts';
import { asModule } from './scripts/vite-plugins.ts';
import { mockMiddleware } from './test/support/mock-middleware.ts';

const commonJs = {
  name: 'papaparse',
  transform: ({ path, body }) => (path.includes('/papaparse/') ? asModule(body) : undefined),
};

// Inline script is allowed for the runner and for the tests of `on…` attributes. Evaluation and inline styles are not.
const POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; connect-src 'self' ws: http://localhost:*; img-src 'self' data:";

export default {
  files: ['test/{core,ajax,compat,elements}/**/*.test.ts'],
  hostname: '127.1',
  concurrency: 1,
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
  plugins: [
    commonJs,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
  middleware: [mockMiddleware()],
  testFramework: { config: { timeout: 15_000 } },
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"></head>
    <body><script type="module" src="${framework}"></script></body></html>`,
};
