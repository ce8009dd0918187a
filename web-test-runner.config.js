import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { isFirefox, launchOptions } from './scripts/browser.ts';
import { chosenFamilies, testFiles } from './scripts/test-families.ts';
import { bundlePlugin } from './test/support/bundle-plugin.ts';
import { evenOut, TAB_FENCE } from './test/support/firefox.ts';
import { mockMiddleware } from './test/support/mock-middleware.ts';

// Inline script is allowed for the runner and for the tests of `on…` attributes. Evaluation and inline styles are not.
const POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; connect-src 'self' ws: http://localhost:*; img-src 'self' data:";

// Tests of the focus and the keys need a browser to themselves, and mostly wait for it. So several run side by side.
const files = process.env.TEST_FILES?.split(' ') ?? testFiles('browser', chosenFamilies());
const BROWSERS = Math.min(4, files.length);
const options = await launchOptions();
const createPage = isFirefox ? async ({ context }) => evenOut(await context.newPage()) : undefined;

export default {
  groups: Array.from({ length: BROWSERS }, (_, own) => ({
    name: `part-${own + 1}`,
    files: files.filter((_, at) => at % BROWSERS === own),
    browsers: [chromeLauncher({ launchOptions: options, createPage })],
  })),
  concurrentBrowsers: BROWSERS,
  hostname: '127.1',
  concurrency: 1,
  plugins: [bundlePlugin(files), sendKeysPlugin(), sendMousePlugin()],
  middleware: [mockMiddleware()],
  // A file of the contract suite plays every tag's scene, which takes minutes in Firefox on a busy machine.
  testsFinishTimeout: 400_000,
  testFramework: { config: { timeout: 15_000 } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"></head>
    <body>${isFirefox ? TAB_FENCE : ''}<script type="module" src="${framework}"></script></body></html>`,
};
