import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { facetry } from '../support/cli.js';
import { facelet, folderWith } from '../support/migrate.js';

const read = (folder, path) => readFileSync(join(folder, path), 'utf8');
const PANEL = facelet('\n<rich:panel shade="3"/>');

describe('facetry migrate', () => {
  it('writes beside each source, lists the notes, and goes on after a bad file', () => {
    const folder = folderWith({ 'bad.xhtml': '<p>\n</b>', 'a.xhtml': PANEL, 'b.xhtml': PANEL, 'b.html': 'mine' });
    const { status, stdout, stderr } = facetry(folder, 'migrate', 'bad.xhtml', 'gone.jsp', 'b.xhtml', 'a.xhtml');
    assert.deepEqual([status, stdout], [1, '']);
    assert.deepEqual(stderr.trim().split('\n'), [
      'bad.xhtml:2: error: Unexpected </b>: <p> of line 1 is still open.',
      'gone.jsp: error: There is no such file.',
      'b.xhtml: error: b.html exists already. --force overwrites.',
      'a.xhtml:2: shade="3" of <rich:panel> is left out. <x-panel> has nothing like it.',
      '1 page migrated, 1 note, 3 failed.',
    ]);
    assert.match(read(folder, 'a.html'), /<!-- migrate: shade="3".*\n?<x-panel>/);
    assert.equal(read(folder, 'b.html'), 'mine');
  });

  it("keeps a folder's shape under --out, and tells of a shared file once", () => {
    const page = facelet('<ui:include src="/WEB-INF/part.xhtml"/>');
    const folder = folderWith({
      'web/WEB-INF/part.xhtml': PANEL,
      'web/a/b.xhtml': page,
      'web/c.css': '',
      'new/a/b.html': '',
    });
    const { status, stderr } = facetry(
      folder,
      'migrate',
      'web',
      '--out',
      'new',
      '--force',
      '--no-comments',
      '--script=/f.js',
    );
    assert.equal(status, 0);
    assert.match(stderr, /^web\/WEB-INF\/part.xhtml:2: shade.*\n2 pages migrated, 1 note.\n$/);
    assert.equal(read(folder, 'new/a/b.html'), '<script type="module" src="/f.js"></script>\n<x-panel></x-panel>\n');
  });

  it('overwrites neither a source nor a page of the same run, even with --force', () => {
    const folder = folderWith({ 'a.html': PANEL, 'b.jsp': 'first', 'b.xhtml': PANEL });
    const { status, stderr } = facetry(folder, 'migrate', '-f', 'a.html', 'b.jsp', 'b.xhtml');
    assert.equal(status, 1);
    assert.match(stderr, /a.html is a source.*\n.*b.html is already written from b.jsp/);
    assert.equal(read(folder, 'a.html'), PANEL);
    assert.match(read(folder, 'b.html'), /first/);
  });

  it('writes nothing with --stdout or --dry-run, and fails on a note with --strict', () => {
    const folder = folderWith({ 'a.xhtml': PANEL });
    const printed = facetry(folder, 'migrate', 'a.xhtml', '--stdout');
    assert.equal(printed.status, 0);
    assert.match(printed.stdout, /<x-panel>/);
    assert.equal(facetry(folder, 'migrate', '.', '--dry-run', '--strict').status, 1);
    assert.deepEqual(readdirSync(folder), ['a.xhtml']);
  });

  it('exits with 2 for a wrong command line', () => {
    const folder = folderWith({ 'a.xhtml': PANEL, 'b.xhtml': PANEL });
    for (const args of [[], ['.', '--stdout']]) assert.equal(facetry(folder, 'migrate', ...args).status, 2);
  });
});
