#!/usr/bin/env node
import { Failure, UsageError, type Command } from './command.js';
import { readOwnFile } from './files.js';

const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['new', () => import('./new/command.js')],
  ['migrate', () => import('./migrate/command.js')],
]);

const HELP = `Usage: facetry COMMAND [OPTIONS]

Commands:
  new element NAME   Write the start of a custom element, with a page and a test
  new skin NAME      Write the start of a skin, with a page and a test
  migrate FILE...    Turn Facelets and JSP pages into HTML with Facetry's tags

Options:
  -h, --help         Show this, or after a command its own help
  -v, --version      Show the version

The exit code is 0 on success, 1 if the work failed, and 2 if the command line is wrong.`;

const asksForHelp = (argument?: string): boolean => argument === '--help' || argument === '-h';

async function main([name, ...args]: string[]): Promise<number | void> {
  if (asksForHelp(name) || name === 'help') return args[0] ? main([args[0], '--help']) : console.log(HELP);
  if (name === '--version' || name === '-v') return console.log(JSON.parse(readOwnFile('package.json')).version);
  if (name === undefined) {
    console.error(HELP);
    return 2;
  }
  const load = COMMANDS.get(name);
  try {
    if (!load) throw new UsageError(`There is no ${name.startsWith('-') ? 'option' : 'command'} "${name}".`);
    const { command } = await load();
    return args.some(asksForHelp) ? console.log(command.help) : await command.run(args);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof Failure)) throw error;
    const advice = error instanceof UsageError ? `\nSee facetry ${load ? `${name} ` : ''}--help.` : '';
    console.error(`facetry: ${error.message}${advice}`);
    return advice ? 2 : 1;
  }
}

// A reader such as `head` may close the pipe before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = (await main(process.argv.slice(2))) ?? 0;
