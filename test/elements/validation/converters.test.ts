import { $, description, expect, form, mockServer, press, submit, type } from './support.js';

const INPUT = '<input id="f" name="f">';
const number = (attributes) => `<x-convert-number ${attributes}></x-convert-number>`;
const date = (pattern) => `<x-convert-date-time locale="de" pattern="${pattern}"></x-convert-date-time>`;
const sent = () => new FormData($('form')).get('f');

describe('a converter submits what Java reads as the same value', () => {
  for (const [converter, typed, expected] of [
    [number('locale="de"'), '1.5', '1,5'],
    [number('locale="de"'), '1.00', '1'],
    [number('locale="de"'), '1 234,5', '1234,5'],
    [number('locale="de"'), '1.234,50', '1.234,50'],
    [number('locale="en"'), '1,5', '1.5'],
    [number('locale="de" type="percent"'), '5', '5\u00a0%'],
    [number('locale="de" type="currency" currency-code="EUR"'), '5 €', '5,00\u00a0€'],
    [date('dd.MM.yyyy'), '5.3.24', '05.03.2024'],
    [date('dd.MM.yyyy'), '2024-03-05', '05.03.2024'],
    [date('dd.MM.yy'), '5.3.1924', '05.03.1924'],
  ]) {
    it(`${typed} as ${expected}`, async () => {
      await form(INPUT + converter);
      await type('#f', typed);
      expect([await submit(), sent()]).to.eql([true, expected]);
    });
  }

  it('from a Facetry field', async () => {
    await form(`<x-input-text id="f" name="f"></x-input-text>${number('locale="de"')}`);
    await type('#f', '1.5');
    await press('Enter');
    expect([sent(), $('input', $('#f').shadowRoot).value]).to.eql(['1,5', '1,5']);
  });

  it('for a value that a script has set', async () => {
    await form(INPUT + number('locale="de"'));
    $('#f').value = '1.5';
    expect([await submit(), sent()]).to.eql([true, '1,5']);
  });

  it('in a request that the change causes', async () => {
    const server = mockServer();
    await form(`${INPUT}<x-ajax url="${server.url}" method="get"></x-ajax>${number('locale="de" for="f"')}`);
    await type('#f', '1.5');
    await press('Tab');
    expect((await server.answer('', { status: 204 })).query.get('f')).to.equal('1,5');
  });
});

describe('a converter leaves the text alone', () => {
  it('while the user types', async () => {
    await form(`${INPUT}<x-validator event="input"></x-validator>${number('locale="de" for="f"')}`);
    await type('#f', '1.25');
    expect($('#f').value).to.equal('1.25');
  });

  it('in a list of choices', async () => {
    await form(`<select id="f" name="f"><option>1.5</option></select>${number('locale="de"')}`);
    expect([await submit(), sent()]).to.eql([true, '1.5']);
  });
});

describe('12.000 under English', () => {
  const AMBIGUOUS = 'This could mean 12 or 12,000. Enter one of these.';

  async function enter(markup, text) {
    await form(markup);
    await type('#f', text);
    return [await submit(), description()];
  }

  const spinner = (attributes = '') => `<x-spinner id="f" name="f" ${attributes}></x-spinner>`;

  it('is ambiguous for a converter of whole numbers', async () =>
    expect(await enter(INPUT + number('integer-only'), '12.000')).to.eql([false, AMBIGUOUS]));

  it('is ambiguous in a spinner with whole steps', async () =>
    expect([await enter(spinner(), '12.000'), sent()]).to.eql([[false, AMBIGUOUS], null]));

  it('has a twin in German', async () =>
    expect(await enter(spinner('locale="de"'), '12,000')).to.eql([
      false,
      'This could mean 12 or 12.000. Enter one of these.',
    ]));

  for (const attributes of ['step="0.001"', `format-options='{"minimumFractionDigits":3}'`]) {
    it(`is 12 in a spinner with ${attributes}`, async () =>
      expect([await enter(spinner(attributes), '12.000'), sent()]).to.eql([[true, ''], '12']));
  }

  it('is unlike 12,000 and 12.00, which are clear', async () => {
    expect([await enter(spinner(), '12,000'), sent()]).to.eql([[true, ''], '12000']);
    expect([await enter(spinner(), '12.00'), sent()]).to.eql([[true, ''], '12']);
  });
});
