import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { translations } from '../../src/core/i18n/translations.js';

/** Every built-in text, as the families declare it. */
const english = new Map(
  readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.includes('locales'))
    .flatMap((path) => [...readFileSync(`src/${path}`, 'utf8').matchAll(/(?:translator\(|_TEXT = )\{([^]*?)\s\}[);]/g)])
    .flatMap(([, table]) => [...table.matchAll(/'([\w-]+\.[\w.-]+)':\s+(['"])(.*?)\2(?:,|$)/g)])
    .map(([, key, , text]) => [key, text]),
);

const places = (text) => [...new Set(text.match(/\{\d\}/g))].sort();

for (const [language, load] of Object.entries(translations)) {
  test(`${language} has every built-in text and no other, each with the same values`, async () => {
    const { default: texts } = await load();
    assert.ok(english.size > 200);
    assert.deepEqual(Object.keys(texts).sort(), [...english.keys()].sort());
    for (const [key, text] of english) assert.deepEqual(places(texts[key]), places(text), key);
  });
}

test('every file of texts is a language that a page can use', () => {
  const files = readdirSync('src/core/i18n/locales').map((name) => name.replace('.ts', ''));
  assert.deepEqual(Object.keys(translations).sort(), files.sort());
});
