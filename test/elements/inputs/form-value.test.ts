import { formValueOf } from '../../../src/core/element/form-value.js';
import { sameSnapshot, sameValue, snapshot } from '../../../src/elements/inputs/same-value.js';
import { $, expect, show } from '../../support/page.js';

describe('the comparison of field values', () => {
  it('goes by the content of lists, sets, objects and dates', () => {
    const make = (day) => ({ tags: ['a', new Set([1])], when: new Date(2026, 0, day) });
    expect(sameValue(make(1), make(1))).to.be.true;
    expect(sameValue(make(1), make(2))).to.be.false;
    expect(sameValue(new Set([1]), new Set([2]))).to.be.false;
  });

  it('tells a number from its text, and takes NaN for itself', () => {
    expect([sameValue(1, '1'), sameValue(null, ''), sameValue(NaN, NaN)]).to.eql([false, false, true]);
  });

  it('tells two files apart', () => {
    const [one, other] = [new File(['1'], 'a.txt'), new File(['2'], 'a.txt')];
    expect([sameValue([one], [one]), sameValue([one], [other])]).to.eql([true, false]);
  });

  it('notices a list that was changed in place after its snapshot', () => {
    const value = ['a'];
    const before = snapshot(value);
    value.push('b');
    expect(sameSnapshot(before, snapshot(value))).to.be.false;
  });
});

describe('the form data of a field', () => {
  const form = () => show('<form><x-input-text name="a" value="1" label="A"></x-input-text></form>');

  it('is not built again for a change that leaves it as it is', async () => {
    await form();
    const field = $('x-input-text');
    const before = formValueOf(field);
    field.promptText = 'Type here';
    field.checkValidity();
    expect(formValueOf(field)).to.equal(before);
  });

  it('follows the value and the name at once', async () => {
    const element = await form();
    $('x-input-text').value = '2';
    expect([...new FormData(element)]).to.eql([['a', '2']]);
    $('x-input-text').name = 'b';
    expect([...new FormData(element)]).to.eql([['b', '2']]);
  });
});
