import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleFiles } from '../../src/data/files/bundle.js';
import { parseProperties, readProperties } from '../../src/data/files/properties.js';
import { formatMessage } from '../../src/data/message-format.js';

const entriesOf = (text) => Object.fromEntries(parseProperties(text).entries);

const LINES = String.raw`# A comment does not go on \
plain = Größe
! another
escaped:Gr\u00f6\u00DFe \u20ac
  spaced   a value  
list = one, \
       two, \
       # three
path=C:\\dir\\
key\ with\:marks\==\tx\ny\z
bare
plain2==x`.split('\n');

const EXPECTED = {
  plain: 'Größe',
  escaped: 'Größe €',
  spaced: 'a value  ',
  list: 'one, two, # three',
  path: 'C:\\dir\\',
  'key with:marks=': '\tx\nyz',
  bare: '',
  plain2: '=x',
};

test('a file reads the same in any encoding and with any line ending', () => {
  for (const ending of ['\n', '\r\n', '\r']) {
    for (const [encoding, mark] of [
      ['utf8', ''],
      ['utf8', '\ufeff'],
      ['latin1', ''],
      ['utf16le', '\ufeff'],
    ]) {
      const { entries, warnings } = readProperties(Buffer.from(mark + LINES.join(ending), encoding));
      assert.deepEqual(
        [Object.fromEntries(entries), warnings],
        [EXPECTED, []],
        `${encoding} ${JSON.stringify(ending)}`,
      );
    }
  }
});

test('whatever Java would store is read back', () => {
  const store = (text) => text.replace(/[^a-z]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const text = fc.string({ unit: 'binary', minLength: 1 });
  fc.assert(
    fc.property(text, text, (key, value) => {
      assert.deepEqual([...parseProperties(`${store(key)}=\\\n  ${store(value)}`).entries], [[key, value]]);
    }),
    { seed: 7 },
  );
});

test('the last of a key counts, a file may end in a backslash, and no key is special', () => {
  assert.deepEqual(entriesOf('a=1\na=2\\'), { a: '2' });
  assert.equal(parseProperties('__proto__=x').entries.get('__proto__'), 'x');
});

test('a broken escape is named with its line and the rest applies, and a file of another kind is refused', () => {
  const { entries, warnings } = parseProperties('a=1\n\ndir=C:\\users\nb=2');
  assert.deepEqual([...entries.values()], ['1', 'C:\\users', '2']);
  assert.match(warnings[0], /^line 3 has \\u/);
  assert.throws(() => parseProperties('<!DOCTYPE html><p>Not found'), /web page/);
  assert.throws(() => readProperties(Buffer.from([0x50, 0x4b, 3, 4, 0, 0])), /not a text file/);
});

test('a bundle’s files go from the base to the region', () => {
  assert.deepEqual(bundleFiles('/i18n/app', 'de-AT'), [
    '/i18n/app.properties',
    '/i18n/app_de.properties',
    '/i18n/app_de_AT.properties',
  ]);
  assert.deepEqual(bundleFiles('app.json?v=2', 'fr'), ['app.json?v=2', 'app_fr.json?v=2']);
});

test('a message has Java’s quoting, keeps a lone apostrophe, and puts a value in only once', () => {
  const values = { 0: "{1}''", 1: 'b' };
  assert.equal(
    formatMessage("''{0}'' isn't '{1}' or {1,number} {2} {constructor}", values),
    "'{1}''' isn't {1} or b {2} {constructor}",
  );
  assert.equal(formatMessage("'{1}' \\{1\\}", values, false), "'b' b");
});
