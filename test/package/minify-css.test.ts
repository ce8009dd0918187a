import assert from 'node:assert/strict';
import { test } from 'node:test';
import { minifyTemplate } from '../../scripts/minify-css.js';

for (const [what, texts, expected] of [
  ['rules', ['\n.a :hover {\n  /* Why. */\n  content: "a  b";\n}\n'], ['.a :hover{content:"a  b"}']],
  ['declarations, with their last semicolon', ['\n  top: 0;\n  left: 0;\n'], ['top:0;left:0;']],
  ['a value that holds declarations', ['.a {\n  top: 0;\n  ', '\n  left: 0;\n}'], ['.a{top:0;', 'left:0}']],
  ['values inside a declaration', ['.a {\n  margin: ', ' ', ';\n}'], ['.a{margin:', ' ', '}']],
  ['a value inside a selector', ['', ' .b {\n  top: 0;\n}'], ['', ' .b{top:0}']],
]) {
  test(`a template is minified: ${what}`, async () => assert.deepEqual(await minifyTemplate(texts), expected));
}

test('a template with an escape, or that is no CSS by itself, is left as it is', async () => {
  assert.equal(await minifyTemplate(['.a { content: "\\\\a0"; }']), undefined);
  assert.equal(await minifyTemplate(['1px solid']), undefined);
});
