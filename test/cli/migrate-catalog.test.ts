import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTags } from '../../scripts/tags.js';
import { facetryTag } from '../../src/cli/migrate/catalog.js';
import { kebab } from '../../src/core/dom/names.js';
import { specsOf } from '../../src/core/element/attributes.js';
import { selector } from '../../src/core/dom/select.js';
import * as coerce from '../../src/core/element/coerce.js';
import * as elements from '../../src/elements/index.js';

const SAMPLES = [
  '',
  'x',
  'no such thing',
  '0',
  '1',
  '-1',
  '0.5',
  '1,2',
  'auto',
  'none',
  'ajax',
  'true',
  '24:00',
  '2025-12-31',
  '[1',
  '[1]',
  '{}',
  '#{a}',
  '(',
];

/** A coercion that needs a browser throws, and the migration then leaves the value unchecked. */
function accepts(coercion: coerce.Coercion, text: string): boolean {
  try {
    return coercion === selector || coercion.read(text) !== undefined;
  } catch {
    return true;
  }
}

const factsOf = (name: string, coercion: coerce.Coercion, evaluated: boolean) => ({
  name,
  evaluated,
  allowed: coercion.allowed,
  standard: [coerce.string, coerce.boolean, coerce.expression].indexOf(coercion),
  accepted: SAMPLES.filter((text) => accepts(coercion, text)),
});

test('the catalog says the same about every attribute as the class of its element', () => {
  for (const { name: tagName, className } of readTags()) {
    const elementClass = elements[className];
    const tag = facetryTag(tagName)!;
    // Reading these makes the class declare the attributes of its parts.
    for (const spelling of new Set<string>(elementClass.observedAttributes)) {
      const spec = specsOf(elementClass).findLast(({ attributes }) => attributes.includes(spelling));
      if (!spec) continue;
      const name = kebab(spec.property);
      const evaluated = spec.evaluated === true || !!elementClass.evaluatesAttributes?.test(name);
      const found = tag.attribute(spelling);
      assert.deepEqual(
        { tagName, ...(found && factsOf(found.name, found.coercion, found.evaluated)) },
        { tagName, ...factsOf(name, spec.coercion, evaluated) },
      );
    }
  }
});
