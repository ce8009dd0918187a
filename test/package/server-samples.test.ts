import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const guide = readFileSync('docs/server.md', 'utf8');

/** Matches a block of code, and the link to its source that ends the paragraph before it. */
const SAMPLE = /(?:\(\.\.\/(test\/apps\/\S+)\):\n\n)?(?:<!--.*-->\n)?^```\w+\n([^]*?)^```/gm;

/** A sample is indented less than its place in the source. */
const withoutIndents = (code) => `\n${code.replace(/^ +/gm, '')}`;

for (const framework of ['Django', 'Rails', 'Laravel']) {
  test(`the ${framework} samples in the server guide are lines of the tested application`, () => {
    const section = guide.split(/^### /m).find((text) => text.startsWith(`${framework}\n`));
    const samples = [...section.matchAll(SAMPLE)];
    assert.notEqual(samples.length, 0);
    for (const [, file, code] of samples) {
      assert.ok(file, `This sample follows no link to its source:\n${code}`);
      const source = readFileSync(file, 'utf8');
      assert.ok(withoutIndents(source).includes(withoutIndents(code)), `${file} no longer has these lines:\n${code}`);
    }
  });
}
