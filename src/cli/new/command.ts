import { join } from 'node:path';
import { readArguments, UsageError, type Command } from '../command.js';
import { readOwnFile, writeFiles } from '../files.js';
import { elementFiles } from './element.js';
import { skinFiles, SKIN_NAMES } from './skin.js';

const TOOLS = ['vite', '@web/test-runner', '@web/dev-server-esbuild', '@open-wc/testing'];

const help = `Usage: facetry new element NAME [--out DIR] [--force]
       facetry new skin NAME [--base SKIN] [--out DIR] [--force]

Writes the start of an element or a skin, with a page and a test, into a folder of that name.
An element's NAME is its tag, such as acme-rating.

Options:
      --base SKIN   The skin whose tokens the new one starts with. By default DEFAULT. There are
                    ${SKIN_NAMES.join(', ')}
  -o, --out DIR     Write into DIR instead
  -f, --force       Overwrite files that exist`;

/** Returns the instructions to print. They name the versions of the tools that Facetry is tested with. */
function nextSteps(folder: string): string {
  const { devDependencies } = JSON.parse(readOwnFile('package.json')) as { devDependencies: Record<string, string> };
  const tools = TOOLS.map((name) => `${name}@${/\d+\.\d+/.exec(devDependencies[name]!)![0]}`);
  const quoted = (path: string): string => (/[^\w./\\:-]/.test(path) ? `"${path}"` : path);
  return `
  Install the tools:  npm install -D ${tools.join(' ')}
  See it:             npx vite ${quoted(folder)}
  Test it:            npx web-test-runner --config ${quoted(join(folder, 'web-test-runner.config.mjs'))}`;
}

export const command: Command = {
  help,
  run(args) {
    const { values, positionals } = readArguments(args, {
      base: { type: 'string' },
      out: { type: 'string', short: 'o' },
      force: { type: 'boolean', short: 'f' },
    });
    const [kind, name, extra] = positionals;
    if (kind !== 'element' && kind !== 'skin') throw new UsageError('Say what to write: element or skin.');
    if (!name) throw new UsageError(`The ${kind} needs a name.`);
    if (extra) throw new UsageError(`"${extra}" is one argument too many.`);
    if (kind === 'element' && values.base) throw new UsageError('--base is for a skin.');
    const files = kind === 'element' ? elementFiles(name) : skinFiles(name, values.base ?? 'DEFAULT');
    const folder = values.out ?? name;
    writeFiles(new Map([...files].map(([file, text]) => [join(folder, file), text])), values.force);
    console.log(`Wrote ${[...files.keys()].sort().join(', ')} into ${folder}.\n${nextSteps(folder)}`);
  },
};
