import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { Failure, readArguments, UsageError, type Command } from '../command.js';
import { writeFiles } from '../files.js';
import { migrate } from './migrate.js';
import { PageError, type Note } from './nodes.js';
import { webRootAbove } from './site.js';

const HELP = `Usage: facetry migrate FILE... [OPTIONS]

Turns Facelets and JSP pages that use OpenFaces, QuipuKit or RichFaces into HTML with Facetry's tags. A folder
stands for its .xhtml, .jsp and .jspx files. Each page is written beside its source, as .html. What needs a person
is listed on stderr as FILE:LINE: MESSAGE, and stands in the page as a comment.

Options:
  -o, --out DIR       Write the pages under DIR
      --stdout        Print the page, of one FILE, and write nothing
      --dry-run       Only list the notes
  -f, --force         Overwrite pages that exist
      --root DIR      The web root, for templates and includes. By default the folder that holds WEB-INF
      --script URL    The address of facetry.js. By default /facetry/facetry.js
      --no-comments   Keep the notes out of the pages
      --strict        Exit with 1 if there is any note

A file that cannot be read or written does not stop the others, and makes the exit code 1.`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  stdout: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  force: { type: 'boolean', short: 'f' },
  root: { type: 'string' },
  script: { type: 'string', default: '/facetry/facetry.js' },
  'no-comments': { type: 'boolean' },
  strict: { type: 'boolean' },
} as const;

interface Input {
  file: string;
  /** The folder that was named, or else the file's own. Under `--out`, the path relative to this folder is kept. */
  folder: string;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Lists the pages in a folder. Links to folders are not followed, since they may form a cycle. */
function pagesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$)/.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? pagesIn(path) : /\.(xhtml|jspx?)$/i.test(path) ? path : [];
    });
}

function inputsOf(paths: string[]): Input[] {
  const inputs = paths.flatMap((path) => {
    if (!isFolder(path)) return { file: path, folder: dirname(path) };
    const files = pagesIn(path);
    if (!files.length) throw new Failure(`${path} holds no .xhtml, .jsp or .jspx file.`);
    return files.map((file) => ({ file, folder: path }));
  });
  return [...new Map(inputs.map((input) => [resolve(input.file), input])).values()];
}

function targetOf({ file, folder }: Input, out?: string): string {
  const name = `${basename(file).replace(/\.[^.]*$/, '')}.html`;
  return join(out === undefined ? dirname(file) : join(out, relative(folder, dirname(file))), name);
}

function describe(error: unknown, file: string): string {
  if (error instanceof PageError) return `${error.place.file}:${error.place.line}: error: ${error.message}`;
  const { code, message } = error as NodeJS.ErrnoException;
  return `${file}: error: ${code === 'ENOENT' ? 'There is no such file.' : message}`;
}

function run(args: string[]): number {
  const { values, positionals } = readArguments(args, OPTIONS);
  if (!positionals.length) throw new UsageError('Name the files or folders to migrate.');
  if (values.root !== undefined && !isFolder(values.root)) throw new UsageError(`--root ${values.root} is no folder.`);
  const inputs = inputsOf(positionals);
  if (values.stdout && (inputs.length > 1 || values.out !== undefined)) {
    throw new UsageError('--stdout takes one file, and no --out.');
  }

  const sources = new Set(inputs.map(({ file }) => resolve(file)));
  const writers = new Map<string, string>();
  // Notes are printed once. Those of a template would otherwise repeat for each page that uses it.
  const printed = new Set<string>();
  const printNote = ({ place, message }: Note): void => {
    const line = `${join(place.file)}:${place.line}: ${message}`;
    if (!printed.has(line)) console.error(line);
    printed.add(line);
  };

  let failed = 0;
  for (const input of inputs) {
    try {
      const root = values.root ?? webRootAbove(dirname(input.file)) ?? input.folder;
      const options = { root, script: values.script, comments: !values['no-comments'] };
      const { html, notes } = migrate(input.file, readFileSync(input.file), options);
      const target = targetOf(input, values.out);
      if (values.stdout) process.stdout.write(html);
      else if (!values['dry-run']) {
        const writer = writers.get(resolve(target));
        if (sources.has(resolve(target))) throw new Failure(`${target} is a source. Use --out.`);
        if (writer) throw new Failure(`${target} is already written from ${writer}. Migrate this file by itself.`);
        writeFiles(new Map([[target, html]]), values.force);
        writers.set(resolve(target), input.file);
      }
      const files = [...new Set([input.file, ...notes.map(({ place }) => place.file)])];
      const order = ({ place }: Note): number => files.indexOf(place.file);
      notes.sort((a, b) => order(a) - order(b) || a.place.line - b.place.line).forEach(printNote);
    } catch (error) {
      console.error(describe(error, input.file));
      failed++;
    }
  }
  const done = `${count(inputs.length - failed, 'page')} ${values['dry-run'] ? 'read' : 'migrated'}`;
  console.error(`${done}, ${count(printed.size, 'note')}${failed ? `, ${failed} failed` : ''}.`);
  return failed || (values.strict && printed.size) ? 1 : 0;
}

export const command: Command = { help: HELP, run };
