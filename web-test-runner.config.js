import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browser.ts';
import { bundlePlugin } from './test/support/bundle-plugin.ts';
import { mockMiddleware } from './test/support/mock-middleware.ts';

// Inline script is allowed for the runner and for the tests of `on…` attributes. Evaluation and inline styles are not.
const POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; connect-src 'self' ws: http://localhost:*; img-src 'self' data:";

export default {
  files: ['test/{core,ajax,compat,contract,elements}/**/*.test.ts'],
  hostname: '127.1',
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
  plugins: [
    bundlePlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
  middleware: [mockMiddleware()],
  testFramework: { config: { timeout: 15_000 } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"></head>
    <body><script type="module" src="${framework}"></script></body></html>`,
};
