import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { GUIDES, linkedFile } from '../../demo/site/guides.js';
import { renderMarkdown } from '../../demo/site/markdown.js';

function brokenLinks(from, links) {
  return links.filter((href) => {
    const [file, anchor] = [linkedFile(from, href), href.split('#')[1]];
    if (!file) return false;
    if (!existsSync(file)) return true;
    if (!anchor || !file.endsWith('.md')) return false;
    return !renderMarkdown(readFileSync(file, 'utf8')).headings.some(({ id }) => id === decodeURIComponent(anchor));
  });
}

test('every relative link and anchor in the README and the docs resolves', () => {
  const broken = GUIDES.flatMap(({ file, render }) =>
    brokenLinks(file, render().links).map((href) => `${file}: ${href}`),
  );
  assert.deepEqual(broken, []);
});

test('a missing file and a missing anchor are found', () => {
  const { links } = renderMarkdown(
    '[a](ajax.md) [b](no.md) [c](ajax.md#no)\n\n| x |\n| - |\n| [d](#no) [e](#sorting) |',
  );
  assert.deepEqual(brokenLinks('docs/table.md', links), ['no.md', 'ajax.md#no', '#no']);
});

test('headings have the anchors that GitHub gives them, and HTML stays text', () => {
  const { headings, markup } = renderMarkdown("## The `x-poll` tag's key, again\n## Keys\n## Keys\nA <form> & more");
  assert.deepEqual(
    headings.map(({ id }) => id),
    ['the-x-poll-tags-key-again', 'keys', 'keys-1'],
  );
  assert.match(String(markup), /A &lt;form&gt; &amp; more/);
});
