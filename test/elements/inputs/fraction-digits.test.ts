import { inside } from '../../support/popups.js';
import { $, expect, press, reports, show, textOf } from '../../support/page.js';
import { fieldContract, retype, sent } from './contract.js';

describe('fraction-digits', () => {
  fieldContract('x-spinner', {
    attributes: 'fraction-digits="2"',
    first: { attribute: 'value="1.5"', value: 1.5, sent: ['1.5'] },
    second: { attribute: 'value="2.25"', value: 2.25, sent: ['2.25'] },
    edit: () => retype('2.25'),
  });

  async function entered(attributes, typed) {
    await show(`<form><x-spinner name="f" label="Price" ${attributes}></x-spinner></form>`);
    const field = $('x-spinner');
    field.focus();
    await retype(typed);
    await press('Tab');
    return { field, shown: inside(field, 'input').value, error: textOf(inside(field, '[part~=error]')) || '' };
  }

  it('shows that many places, in the locale', async () => {
    const { field, shown } = await entered('fraction-digits="2" locale="de"', '1234,5');
    expect([shown, sent(), field.validity.valid]).to.eql(['1.234,50', ['1234.5'], true]);
  });

  it('refuses a number with more places, and does not round it', async () => {
    const { field, shown, error } = await entered('fraction-digits="2"', '12.5051');
    expect([shown, field.value, field.validity.stepMismatch]).to.eql(['12.5051', 12.5051, true]);
    expect(error).to.equal('There are too many decimal places. The limit is 2.');
  });

  it('asks for a whole number with 0, even in a currency', async () => {
    const options = `format-options='{"style":"currency","currency":"USD"}'`;
    expect((await entered(`fraction-digits="0" ${options}`, '12')).shown).to.equal('$12');
    expect((await entered('fraction-digits="0"', '1.5')).error).to.equal('Enter a whole number.');
  });

  it('counts the places of a percentage as it is shown', async () => {
    const attributes = `fraction-digits="1" step="0.001" format-options='{"style":"percent"}'`;
    expect((await entered(attributes, '12.5')).field.validity.valid).to.equal(true);
    expect((await entered(attributes, '12.55')).field.validity.valid).to.equal(false);
  });

  it('asks for a keypad with a decimal mark', async () => {
    const field = await show('<x-spinner min="0" fraction-digits="2"></x-spinner>');
    expect(inside(field, 'input').inputMode).to.equal('decimal');
  });

  it('reports a step that would lead to invalid numbers', async () => {
    await show('<x-input-number-slider step="0.25" fraction-digits="1"></x-input-number-slider>');
    expect(reports().join()).to.include('more decimal places than fraction-digits allows');
  });
});
