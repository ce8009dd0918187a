import { inside } from '../../support/popups.js';
import { $, expect, press, reports, settled, show, textOf, type } from '../../support/page.js';
import { fieldContract, retype, sent } from './contract.js';

describe('x-input-text with a mask', () => {
  fieldContract('x-input-text', {
    attributes: 'mask="99-99"',
    first: { attribute: 'value="12-34"', value: '12-34', sent: ['12-34'] },
    second: { attribute: 'value="56-78"', value: '56-78', sent: ['56-78'] },
    edit: () => retype('5678'),
  });

  async function phone(attributes = '') {
    await show(`<form><x-input-text name="f" label="Phone" mask="(999) 999-9999" ${attributes}></x-input-text></form>`);
    return [$('x-input-text'), inside($('x-input-text'), 'input')];
  }

  it('formats as the user types, and has the new value when input fires', async () => {
    const [field, input] = await phone();
    const seen = [];
    field.addEventListener('input', () => seen.push(field.value));
    await type(field, '555x1');
    expect([input.value, seen.at(-1)]).to.eql(['(555) 1', '(555) 1']);
  });

  it('keeps the caret where the user edits', async () => {
    const [field, input] = await phone('value="(555) 123-4567"');
    field.focus();
    input.setSelectionRange(6, 6);
    await press('Backspace', '9');
    expect([field.value, input.selectionStart]).to.eql(['(559) 123-4567', 4]);
  });

  it('shows the form while it is empty, and asks for a keypad', async () => {
    const [field, input] = await phone();
    expect([input.placeholder, input.inputMode, field.validity.valid]).to.eql(['(___) ___-____', 'numeric', true]);
    await expect(field).to.be.accessible();
  });

  it('keeps incomplete text, and says which form it needs', async () => {
    const [field, input] = await phone();
    await type(field, '555');
    await press('Tab');
    expect([input.value, field.validity.patternMismatch]).to.eql(['(555', true]);
    expect(textOf(inside(field, '[part~=error]'))).to.equal('Use the form (___) ___-____.');
  });

  it('shows and submits a value without punctuation in the form of the mask', async () => {
    const [, input] = await phone('value="5551234567"');
    expect([input.value, sent()]).to.eql(['(555) 123-4567', ['(555) 123-4567']]);
  });

  it('keeps a value that does not fit, and is invalid', async () => {
    const [field, input] = await phone('value="+44 20 7946 0958"');
    expect([input.value, sent(), field.validity.valid]).to.eql(['+44 20 7946 0958', ['+44 20 7946 0958'], false]);
  });

  it('has only the digits as its value with unmask', async () => {
    const [field, input] = await phone('unmask');
    await type(field, '5551234567');
    await press('Tab');
    expect([input.value, field.value, sent()]).to.eql(['(555) 123-4567', '5551234567', ['5551234567']]);
  });

  it('undoes and redoes, but not across a value from script', async () => {
    const [field] = await phone();
    await type(field, '55512');
    await press('Control+z', 'Control+z');
    expect(field.value).to.equal('(555');
    await press('Control+y');
    expect(field.value).to.equal('(555) 1');
    field.value = '(777';
    await settled();
    await press('Control+z');
    expect(field.value).to.equal('(777');
  });

  it('fires change once when the user leaves', async () => {
    const [field] = await phone();
    let changes = 0;
    field.addEventListener('change', () => changes++);
    await type(field, '5551');
    await press('Tab');
    expect(changes).to.equal(1);
  });

  it('formats the text of an input method when it is confirmed', async () => {
    const [field, input] = await phone();
    input.value = '５５５１';
    input.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    await settled();
    expect(input.value).to.equal('５５５１');
    input.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    expect(field.value).to.equal('(555) 1');
  });

  it('reports a mask that makes no sense, and takes any text', async () => {
    const field = await show('<x-input-text mask="000-000"></x-input-text>');
    expect(reports())
      .to.have.length(1)
      .and.satisfy(([line]) => line.includes('9 for a digit'));
    await type(field, 'free');
    expect(field.value).to.equal('free');
  });
});
