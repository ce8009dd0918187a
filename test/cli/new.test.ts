import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { emptyFolder, facetry } from '../support/cli.js';

test('help and the version go to standard output, with exit code 0', () => {
  for (const [line, expected] of [
    ['--help', /^Usage: facetry COMMAND/],
    ['new -h', /^Usage: facetry new element/],
    ['help new', /^Usage: facetry new element/],
    ['--version', /^\d+\.\d+\.\d+\n$/],
  ]) {
    const { status, stdout, stderr } = facetry('.', ...line.split(' '));
    assert.deepEqual([status, stderr], [0, '']);
    assert.match(stdout, expected);
  }
});

test('a wrong command line is named, has exit code 2, and writes nothing', () => {
  const folder = emptyFolder();
  for (const [line, expected] of [
    ['', /^Usage/],
    ['nwe', /no command "nwe"/],
    ['new widget a-b', /element or skin/],
    ['new element', /needs a name/],
    ['new element Rating', /"Rating" is no tag/],
    ['new element ../a-b', /is no tag/],
    ['new element font-face', /HTML does not let/],
    ['new element x-rating', /as in acme-rating/],
    ['new element a-b c-d', /"c-d" is one argument too many/],
    ['new element a-b --base ruby', /--base is for a skin/],
    ['new element a-b --colour', /Unknown option '--colour'/],
    ['new skin a/b', /no name for a skin/],
    ['new skin blue-sky', /blueSky is built in/],
    ['new skin house --base rubby', /no skin "rubby"\. There are DEFAULT, plain/],
  ]) {
    const { status, stdout, stderr } = facetry(folder, ...line.split(' ').filter(Boolean));
    assert.deepEqual([line, status, stdout], [line, 2, '']);
    assert.match(stderr, expected);
  }
  assert.deepEqual(readdirSync(folder), []);
});

test('nothing is overwritten, and nothing is half written, without --force', () => {
  const folder = emptyFolder();
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  writeFileSync(join(folder, 'index.html'), 'mine');
  const { status, stderr } = facetry(folder, 'new', 'element', 'acme-star-2', '--out', '.');
  assert.deepEqual([status, stderr], [1, 'facetry: index.html exists already. --force overwrites.\n']);
  assert.deepEqual([readdirSync(folder), read('index.html')], [['index.html'], 'mine']);
  assert.equal(facetry(folder, 'new', 'element', 'acme-star-2', '-o', '.', '-f').status, 0);
  assert.match(read('index.html'), /<acme-star-2 /);
  assert.match(read('acme-star-2.ts'), /class AcmeStar2 extends/);
});

test('a folder that cannot be made is a failure that names the file', () => {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'house'), '');
  const { status, stderr } = facetry(folder, 'new', 'skin', 'house');
  assert.equal(status, 1);
  assert.match(stderr, /^facetry: house.index\.html cannot be written/);
});

test('a skin has all the tokens of its base, under both spellings of its name', () => {
  const folder = emptyFolder();
  assert.equal(facetry(folder, 'new', 'skin', 'houseStyle', '--base', 'emerald-town').status, 0);
  const css = readFileSync(join(folder, 'houseStyle/houseStyle.css'), 'utf8');
  assert.match(css, /\[data-skin='housestyle' i\], \[data-skin='house-style' i\] \{/);
  assert.match(css, /--x-header-background-color: light-dark\(#005000,/);
  assert.match(css, /--x-panel-border-radius: 10px;/);
});
