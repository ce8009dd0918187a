import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Mask } from '../../src/data/formats/mask.js';

const PHONE = '(999) 999-9999';

/** Makes one edit. A bar marks the caret in the text before and after. */
function edit(pattern, before, inputType, data = '') {
  let [left, right] = before.split('|');
  const text = left + right;
  if (inputType === 'deleteContentBackward') left = left.slice(0, -1);
  if (inputType === 'deleteContentForward') right = right.slice(1);
  const entry = new Mask(pattern).edit(text, { text: left + data + right, caret: (left + data).length }, inputType);
  return `${entry.text.slice(0, entry.caret)}|${entry.text.slice(entry.caret)}`;
}
const typed = (pattern, keys, start = '|') =>
  [...keys].reduce((text, key) => edit(pattern, text, 'insertText', key), start);
const pasted = (pattern, text, start = '|') => edit(pattern, start, 'insertFromPaste', text);

for (const [pattern, keys, expected] of [
  [PHONE, '5551234567', '(555) 123-4567|'],
  [PHONE, '(555) 123-4567', '(555) 123-4567|'],
  [PHONE, 'x55y5', '(555|'],
  [PHONE, '1-555-123-4567', '(155) 512-34567|'],
  ['99/99/9999', '1/12/2027', '1/12/2027|'],
  ['99/99/9999', '01/12/2027', '01/12/2027|'],
  ['9999 9999', '12 34 56 78', '1234 5678|'],
  [PHONE, '５５٥', '(555|'],
  ['+4\\9 999', '+49 301', '+49 301|'],
  ['+4\\9 999', '491', '+49 491|'],
  ['AA-99', 'ab12', 'AB-12|'],
  ['99h99', '09h30', '09h30|'],
  ['99 %', '15', '15| %'],
]) {
  test(`typing ${keys} into ${pattern} gives ${expected}`, () => assert.equal(typed(pattern, keys), expected));
}

test('typing in the middle moves the later digits on, and keeps the caret in place', () => {
  assert.equal(typed(PHONE, '98', '(55|5) 12'), '(559) 8|51-2');
});

test('Backspace and Delete pass over literals', () => {
  assert.equal(edit(PHONE, '(555) |123', 'deleteContentBackward'), '(55|1) 23');
  assert.equal(edit(PHONE, '(555|) 123', 'deleteContentForward'), '(555|) 23');
  assert.equal(edit(PHONE, '(5|', 'deleteContentBackward'), '|');
  assert.equal(edit('+4\\9 999', '+|49 30', 'deleteContentBackward'), '|+49 30');
  assert.equal(edit('99 %', '15 %|', 'deleteContentBackward'), '1|');
});

test('a digit too many is kept, and the text is formatted again once it fits', () => {
  const tooLong = typed(PHONE, '1', '(|555) 123-4567');
  assert.equal(new Mask(PHONE).read(tooLong.replace('|', '')), undefined);
  assert.equal(edit(PHONE, '(1|55) 512-34567', 'deleteContentBackward'), '|(555) 123-4567');
});

test('a short group is not filled up from the next', () => {
  assert.equal(pasted('99/99/9999', '3/5/2027'), '3/5/2027|');
  assert.equal(typed('99/99/9999', '0', '|1/12/2027'), '0|1/12/2027');
});

test('a deleted letter leaves a gap that can be filled again', () => {
  const gap = edit('AA-99', 'AB|-12', 'deleteContentBackward');
  assert.deepEqual([gap, typed('AA-99', 'c', gap)], ['A|-12', 'AC|-12']);
});

test('pasted text may have any punctuation, and stays whole if it does not fit', () => {
  assert.equal(pasted(PHONE, ' 555.123.4567\t'), '(555) 123-4567|');
  assert.equal(pasted(PHONE, '+1 555 123 4567'), '+1 555 123 4567|');
  assert.equal(pasted(PHONE, '12345678', '(555|'), '(55512345678|');
});

test('what follows a question mark is optional', () => {
  const mask = new Mask('99999?-9999');
  assert.deepEqual(
    ['1234', '12345', '123456789'].map((each) => mask.isComplete(each)),
    [false, true, true],
  );
});

test('a mask without a slot, with two question marks or with a last backslash is refused', () => {
  for (const pattern of ['---', '9?9?9', '99\\']) assert.throws(() => new Mask(pattern), SyntaxError);
});

test('digits that are typed or pasted come back unchanged from any mask of digits', () => {
  const piece = fc.constantFrom('9', '9', '9', '-', ' ', '(', ')', '/', 'h', '+\\9');
  const patterns = fc.array(piece, { maxLength: 12 }).map((pieces) => `${pieces.join('')}9`);
  const property = fc.property(patterns, fc.stringMatching(/^\d{13}$/), (pattern, all) => {
    const mask = new Mask(pattern);
    const digits = all.slice(0, mask.outline.split('_').length - 1);
    const text = mask.write(digits);
    assert.equal(mask.read(text), digits);
    assert.equal(typed(pattern, digits).replace('|', ''), text);
    assert.equal(pasted(pattern, text).replace('|', ''), text);
  });
  fc.assert(property, { seed: 21, numRuns: 300 });
});
