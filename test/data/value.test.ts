import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleFiles, fetchBundle } from '../../src/data/files/bundle.js';
import { parseProperties } from '../../src/data/files/properties.js';
import { readValue } from '../../src/data/files/read-any.js';

const read = async (text, kind = 'any', name = 'a.json', encoding = 'utf8') =>
  (await readValue(Buffer.from(text, encoding), { name }, kind)).value;

test('JSON is read with a byte-order mark, in UTF-16, in Windows-1252 and with a Ctrl+Z', async () => {
  for (const [text, encoding] of [
    ['\ufeff{"a":"Zoë"}'],
    ['\ufeff{"a":"Zoë"}', 'utf16le'],
    ['{"a":"Zoë"}', 'latin1'],
    ['{"a":"Zoë"}\r\n\x1a'],
  ]) {
    assert.deepEqual(await read(text, 'any', 'a.json', encoding), { a: 'Zoë' });
  }
});

test('JSON Lines and CSV give their rows', async () => {
  assert.deepEqual(await read('{"a":1}\n{"a":2}'), [{ a: 1 }, { a: 2 }]);
  assert.deepEqual(await read('{"a":1}', 'any', 'a.jsonl'), [{ a: 1 }]);
  assert.equal((await read('a;b\nx;y', 'any', 'a.csv'))[0].b, 'y');
});

test('an empty file, broken JSON and an object in place of rows are refused with the cause', async () => {
  await assert.rejects(read(' '), /It is empty/);
  await assert.rejects(read('{"a":1,}'), /not valid JSON/);
  await assert.rejects(read('{"a":1}', 'rows'), /found an object with a/);
});

test("a bundle's extension may be in capitals, and a no-break space may follow a key", () => {
  assert.deepEqual(bundleFiles('m.JSON', 'de'), ['m.JSON', 'm_de.JSON']);
  assert.deepEqual(
    [...parseProperties('a\xa0= x\nb =\xa0 y\nc=\xa0').entries],
    [
      ['a', 'x'],
      ['b', 'y'],
      ['c', '\xa0'],
    ],
  );
});

test('UTF-8 that holds the replacement character stays UTF-8', async () => {
  assert.deepEqual(await read('["Jos\ufffd","Zoë"]'), ['Jos\ufffd', 'Zoë']);
});

test('a bundle is read in the charset that its server declares', async (context) => {
  const headers = { 'Content-Type': 'text/plain; charset=ISO-8859-2' };
  context.mock.method(
    globalThis,
    'fetch',
    async () => new Response(Buffer.from('city=\xa3\xf3d\xbc', 'latin1'), { headers }),
  );
  assert.equal((await fetchBundle('shop', 'pl')).entries.get('city'), 'Łódź');
});
