import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { z } from 'zod';
import { partAttributes, readTags } from '../../scripts/tags.js';
import { specOf, specsOf } from '../../src/core/element/attributes.js';
import { kebab } from '../../src/core/dom/names.js';
import * as elements from '../../src/elements/index.js';

const load = createRequire(import.meta.url);
const [customData, webTypes] = [load('facetry/html-custom-data.json'), load('facetry/web-types.json')];
const tags = readTags();
const named = (list, name) => list.find((each) => each.name === name);

const text = z.string().min(1);
const shape = z.strictObject;

test('the manifest has every attribute, part style and word that the elements take', () => {
  for (const { name, className, attributes, styledParts } of tags) {
    const elementClass = elements[className];
    void elementClass.observedAttributes;
    const taken = specsOf(elementClass).flatMap((spec) => (spec.attributes.length ? spec.names.map(kebab) : []));
    const listed = [...attributes.filter(({ fieldName }) => fieldName), ...partAttributes(styledParts)];
    assert.deepEqual(new Set(listed.map((each) => each.name)), new Set(taken), name);
    for (const { name: attribute, values } of attributes) {
      const coercion = specOf(elementClass.prototype, attribute)?.coercion;
      const words = /^one of ([\w-]+(?:, [\w-]+)*)$/.exec(coercion?.allowed)?.[1].split(', ');
      // An element may also take an original's synonym.
      const allowed = values?.every((word) => coercion.read(word) !== undefined);
      if (words ?? values) assert.ok(allowed, `${attribute} of ${name}`);
    }
  }
});

test("the custom data has the shape of VS Code's HTMLDataV1", () => {
  const description = shape({ kind: z.literal('markdown'), value: text });
  const attribute = shape({
    name: text,
    description,
    valueSet: z.literal('v').optional(),
    values: z.array(shape({ name: text })).optional(),
  });
  const tag = shape({ name: text, description, attributes: z.array(attribute) });
  shape({ version: z.literal(1.1), tags: z.array(tag).length(tags.length) }).parse(customData);

  const { attributes, description: about } = named(customData.tags, 'x-data-table');
  const words = (list, name) => named(list, name).values.map((each) => each.name);
  assert.match(about.value, /Slot `below`/);
  assert.equal(named(attributes, 'filterable').valueSet, 'v');
  assert.deepEqual(words(attributes, 'sortable'), ['true', 'false']);
  assert.match(named(attributes, 'rollover-body-row-class').description.value, /`body-row`, under the pointer/);
  assert.ok(named(attributes, 'onselectedchange'));
  const column = named(customData.tags, 'x-column').attributes;
  assert.deepEqual(words(column, 'type'), ['boolean', 'date', 'number', 'text']);
  assert.match(named(column, 'blanks').description.value, /Default: `last`/);
});

test("the web-types have the shape of JetBrains' schema, and package.json leads to them", () => {
  const { name, version, 'web-types': path } = load('facetry/package.json');
  const symbol = { name: text, description: text };
  const typed = z.array(shape({ ...symbol, type: text }));
  const value = shape({ kind: z.enum(['no-value', 'plain', 'expression']), type: text, required: z.boolean() });
  const element = shape({
    ...symbol,
    source: shape({ module: z.literal(name), symbol: z.enum(Object.keys(elements)) }),
    attributes: z.array(shape({ ...symbol, default: text.optional(), value })),
    slots: z.array(shape(symbol)).optional(),
    css: shape({ parts: z.array(shape(symbol)) }).optional(),
    js: shape({ properties: typed, events: typed }),
  });
  shape({
    $schema: z.url(),
    name: z.literal(name),
    version: z.literal(version),
    'js-types-syntax': z.literal('typescript'),
    'description-markup': z.literal('markdown'),
    contributions: shape({ html: shape({ elements: z.array(element).length(tags.length) }) }),
  }).parse(JSON.parse(readFileSync(path, 'utf8')));

  const { attributes, js } = named(webTypes.contributions.html.elements, 'x-column');
  assert.equal(named(attributes, 'blanks').value.type, "'first' | 'last'");
  assert.deepEqual(named(attributes, 'break-row-before').value, { kind: 'plain', type: 'boolean', required: false });
  assert.ok(named(js.properties, 'renderer'));
  assert.equal(named(js.events, 'bodyclick').type, 'CustomEvent<CellDetail>');
});
