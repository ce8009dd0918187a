import assert from 'node:assert/strict';
import { test } from 'node:test';
import { z } from 'zod';
import { wholeMatch } from '../../src/data/validation/java-pattern.js';
import { ajaxResponse, RequestError, validateRequest, validateValues } from '../../src/server/index.js';

const post = (body, headers) =>
  new Request('http://127.0.0.1/', {
    method: 'POST',
    body: body instanceof FormData ? body : new URLSearchParams(body),
    headers,
  });

const day = (offset) => new Date(Date.now() + offset * 86_400_000).toLocaleDateString('sv');

const CONSTRAINTS = [
  ['NotNull', true, ['a', ' '], ['']],
  ['NotEmpty', true, ['a'], ['']],
  ['NotBlank', {}, ['a'], ['', ' \t']],
  ['Size', { min: 2, max: 3 }, ['', 'ab', 'a\r\nb'], ['a', 'abcd']],
  ['Min', 18, ['', '18', '18.5'], ['17.99', 'many', '0x20']],
  ['Max', { value: '9007199254740992' }, ['9007199254740992'], ['9007199254740993']],
  ['DecimalMin', { value: '0.1', inclusive: false }, ['0.10000000000000000001'], ['0.10', '-1']],
  ['DecimalMax', '10.5', ['10.50'], ['10.51', '1,5']],
  ['Positive', true, ['', '0.1'], ['0', '-1']],
  ['PositiveOrZero', true, ['0'], ['-0.1']],
  ['Negative', true, ['-0.1'], ['0', '1']],
  ['NegativeOrZero', true, ['0'], ['0.1']],
  ['Digits', { integer: 2, fraction: 1 }, ['-12.5', '007', '.5', '1e1'], ['123', '1.25', '-12.50', '1e2', '.']],
  ['Pattern', { regexp: 'a|b', flags: ['CASE_INSENSITIVE'] }, ['', 'A'], ['ab', 'a\n']],
  ['Pattern', [{ regexp: '.*a.*' }, { regexp: '.*b.*' }], ['ab'], ['a', 'b']],
  ['Email', true, ['', 'a@b'], ['a', 'a@b\nc']],
  ['Past', true, ['', day(-2), '2001-01-01T10:00Z'], [day(0), '2001-02-31', 'yesterday']],
  ['Future', true, [day(2)], [day(0), day(-2)]],
  ['PastOrPresent', true, [day(0)], [day(2)]],
  ['FutureOrPresent', true, [day(0)], [day(-2)]],
  ['AssertTrue', true, ['on', 'true'], ['', 'false', '0']],
  ['AssertFalse', true, ['', 'false'], ['on']],
  ['@Length', { max: 1 }, ['a'], ['ab']],
  ['org.hibernate.validator.constraints.Range', { min: 1, max: 2 }, ['2'], ['3']],
];

for (const [name, settings, good, bad] of CONSTRAINTS) {
  test(`${name} ${JSON.stringify(settings)} passes and refuses`, async () => {
    for (const value of [...good, ...bad]) {
      const { valid, messages } = await validateRequest(post({ f: value }), { f: { [name]: settings } });
      assert.deepEqual([valid, !messages.f.length], [good.includes(value), good.includes(value)], value);
    }
  });
}

test('a Standard Schema gets nested values, lists and files, and its messages come by the field’s name', async () => {
  const schema = z.object({
    user: z.object({ age: z.coerce.number(), site: z.url().optional() }),
    tags: z.array(z.string().max(2, 'Too long.')),
    rows: z.array(z.object({ n: z.string().min(1, 'Name it.') })),
    file: z.file(),
  });
  const body = (age, tag, n) => {
    const fields = new FormData();
    const entries = {
      'user.age': age,
      'user[site]': '',
      'tags[]': tag,
      'rows[0].n': n,
      file: new File(['a'], 'a.txt'),
    };
    for (const entry of Object.entries(entries)) fields.append(...entry);
    return post(fields);
  };
  const { value } = await validateRequest(body('7', 'a', 'x'), schema);
  assert.deepEqual(
    { ...value, file: value.file.name },
    { user: { age: 7 }, tags: ['a'], rows: [{ n: 'x' }], file: 'a.txt' },
  );
  const { valid, messages } = await validateRequest(body('', 'abc', ''), schema);
  assert.deepEqual(
    [valid, messages],
    [
      false,
      {
        '': [],
        'user.age': ['Fill in this field.'],
        'user[site]': [],
        'tags[]': ['Too long.'],
        'rows[0].n': ['Name it.'],
        file: [],
      },
    ],
  );
});

test('a request that only asks is told of its own fields, and never counts as one to save', async () => {
  const constraints = { a: { NotNull: true }, b: { NotNull: true } };
  const request = post({ a: 'x' }, { 'X-Ajax-Source': 'a', 'X-Ajax-Options': 'bypass-updates' });
  const { valid, checkOnly, messages } = await validateRequest(request, constraints);
  assert.deepEqual([valid, checkOnly, messages], [false, true, { a: [] }]);
  assert.match(
    await (await ajaxResponse(request, { messages })).text(),
    /^<x-messages id="a-messages"[^>]*><\/x-messages>$/,
  );
  const skipping = post({ a: 'x' }, { 'X-Ajax-Source': 'a', 'X-Ajax-Options': 'immediate' });
  assert.deepEqual((await validateRequest(skipping, constraints)).messages.b, ['Fill in this field.']);
});

test('groups, a bundle’s keys and an echoed value, which stays text', async () => {
  const constraints = {
    a: { Size: { min: 9, message: '{too.short}', groups: ['Strict'] }, Email: { groups: 'Strict' }, Min: 1 },
    same: { AssertTrue: { equals: ['a', 'b'], groups: 'Strict' } },
  };
  const options = {
    groups: ['Strict'],
    messages: { 'too.short': '“${validatedValue}” is under {min}.', 'validation.email': 'Keine Adresse.' },
  };
  const request = post({ a: '<b>{min}' });
  const { messages } = await validateRequest(request, constraints, options);
  assert.deepEqual(messages, { '': ['The values must be the same.'], a: ['“<b>{min}” is under 9.', 'Keine Adresse.'] });
  assert.match(await (await ajaxResponse(request, { messages })).text(), /&lt;b&gt;|&#60;b/);
});

test('odd names change no prototype and make no huge array, and only named fields are handed on', async () => {
  const body = {
    '__proto__.x': '1',
    'constructor.prototype.x': '1',
    'a[999999999]': '1',
    'l[0]': '1',
    'l[length]': '9',
    admin: 'on',
  };
  const { value } = await validateRequest(post(body), { a: {}, l: {} });
  assert.deepEqual([{}.x, value], [undefined, { a: { 999999999: '1' }, l: ['1'] }]);
});

test('a body that is no form, and a broken constraint, are named', async () => {
  const refused = (status) => (error) => error instanceof RequestError && error.status === status;
  await assert.rejects(validateRequest(post({}, { 'Content-Type': 'application/json' }), {}), refused(415));
  await assert.rejects(
    validateRequest(post({ a: '1' }, { 'Content-Type': 'multipart/form-data; boundary=x' }), {}),
    refused(400),
  );
  await assert.rejects(validateRequest(post('a=1&'.repeat(10_001)), {}), refused(413));
  await assert.rejects(
    validateRequest(post({}), { a: { Min: 'few' } }),
    /constraint Min of "a" is broken: its value must be a number/,
  );
  await assert.rejects(validateRequest(post({}), { a: { Pattern: '(' } }), /the pattern "\(" is no regular expression/);
});

test('a pattern as Java writes it matches the same, or is refused', () => {
  const cases = [
    [String.raw`[\w-.]+\@\p{Alpha}+\-\d`, 'a-b.c@de-1', 'a@é-1'],
    [String.raw`(?i)\A[\p{Digit}a-c\]]\p{L}\z`, 'Bé', 'd1'],
    [String.raw`[+-\d]\\[A]`, '-\\A', ',\\A'],
  ];
  for (const [pattern, good, bad] of cases)
    assert.deepEqual([wholeMatch(pattern).test(good), wholeMatch(pattern).test(bad)], [true, false], pattern);
  for (const pattern of ['a)(b', '[a', '*a', String.raw`\y`, String.raw`\p{InKlingon}`])
    assert.throws(() => wholeMatch(pattern), /is no regular expression/);
});

test('validateValues holds values that are no request to the rules of the form', async () => {
  const rules = { name: { NotBlank: true }, age: { Min: 18 } };
  assert.deepEqual((await validateValues({ name: 'A', age: 18, other: 1 }, rules)).value, { name: 'A', age: '18' });
  const { valid, messages } = await validateValues({ age: 0 }, rules);
  assert.deepEqual([valid, messages.name, messages.age.length], [false, ['Fill in this field.'], 1]);
});
