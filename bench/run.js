// npm run bench runs all the benchmarks. With a name it runs that one, and passes on the options that follow.
import { execFileSync } from 'node:child_process';

const NAMES = [
  'loading',
  'table',
  'grouping',
  'changes',
  'pasting',
  'scaling',
  'commit',
  'xlsx',
  'wide',
  'tree',
  'morph',
  'push',
  'combobox',
  'form',
];
const [name, ...options] = process.argv.slice(2);

if (name && !NAMES.includes(name)) {
  console.error(`Name one of ${NAMES.join(', ')} before any option, or none to run them all.`);
  process.exit(2);
}
for (const each of name ? [name] : NAMES) {
  const script = `${import.meta.dirname}/${each}.js`;
  execFileSync(process.execPath, [...process.execArgv, script, ...options], { stdio: 'inherit' });
}
