import { validateValue } from '../../../src/elements/validation/validate-value.js';
import { $, expect, icons, mockServer, reports, show } from './support.js';

/** Makes rules that are not in the page. */
const rulesOf = (markup) => [...Object.assign(document.createElement('div'), { innerHTML: markup }).children];

const check = (rules, value, context = {}) =>
  validateValue(rules, value, { element: document.body, label: 'Price', ...context });

const summaries = ({ problems }) => problems.map(({ summary }) => summary);

describe('a value without a control', () => {
  for (const [rule, good, bad, message] of [
    ['x-validate-required', 'a', ' ', 'Fill in this field.'],
    ['x-validate-length maximum="2"', 'ab', 'abc', 'Enter no more than 2 characters.'],
    ['x-validate-long-range', '2', '2.5', 'Enter a whole number.'],
    ['x-validate-double-range minimum="1"', 1.5, 0.5, 'Enter 1 or more.'],
    ['x-validate-regex pattern="a+"', 'aa', 'ab', 'Use the form that is asked for.'],
    ['x-validate-email', 'a@b.c', 'a', 'Enter an email address, such as name@example.com.'],
    ['x-validate-url', 'https://a.b', 'a', 'Enter a web address, such as https://example.com.'],
    [`x-validate-custom client-function="value == 'a'"`, 'a', 'b', 'This is not valid.'],
  ]) {
    it(`is checked at once by <${rule}>`, () => {
      const rules = rulesOf(`<${rule}>`);
      expect([summaries(check(rules, good)), summaries(check(rules, bad))]).to.eql([[], [message]]);
    });
  }

  it("is named in the author's message, and nothing is shown", () => {
    const rules = rulesOf('<x-validate-length maximum="1" summary="{0}: {value} is over {maximum}." level="warn">');
    const [{ summary, level }] = check(rules, 'ab').problems;
    expect([summary, level, icons()]).to.eql(['Price: ab is over 1.', 'warn', []]);
  });

  it('is converted for the rules and for the caller', () => {
    const rules = rulesOf('<x-convert-number locale="de"></x-convert-number><x-validate-double-range maximum="2000">');
    expect(check(rules, '1.234,5')).to.eql({ value: 1234.5, problems: [] });
    expect(summaries(check(rules, '2.000,5'))).to.eql(['Enter 2.000 or less.']);
    expect(summaries(check(rules, 'many'))).to.eql(['Enter a number, such as 1.234,5.']);
  });

  it('is converted in the language of the element that it belongs to', async () => {
    const element = await show('<div lang="de"></div>');
    expect(check(rulesOf('<x-convert-number>'), '1,5', { element }).value).to.equal(1.5);
  });

  it('skips a disabled rule', () => {
    expect(check(rulesOf('<x-validate-required disabled>'), '').problems).to.eql([]);
  });

  it('fails a rule that is broken, and the author is told', () => {
    const result = check(rulesOf('<x-validate-regex>'), 'a');
    expect(summaries(result)).to.eql(['This cannot be checked, because of a fault in the page.']);
    expect(reports().join()).to.include('it has no pattern');
  });

  it("is checked by a field's rules without touching that field", async () => {
    await show(
      '<form><input id="a" value="1"><input id="b" value="1"><x-validate-equal for="a"></x-validate-equal></form>',
    );
    const rules = [$('x-validate-equal')];
    expect([check(rules, '1').problems.length, check(rules, '2').problems.length]).to.eql([0, 1]);
    expect($('#b').validity.valid).to.be.true;
  });

  it('waits for a function that promises its result, beside other values', async () => {
    const [rule] = rulesOf('<x-validate-custom>');
    rule.clientFunction = async (value) => value === 'b' || `Not ${value}.`;
    const results = await Promise.all(['a', 'b', 'c'].map((value) => check([rule], value)));
    expect(results.map(summaries)).to.eql([['Not a.'], [], ['Not c.']]);
  });

  it('is sent to a server under its name, beside other values', async () => {
    const server = mockServer();
    const rules = rulesOf(`<x-validate-custom server-function="${server.url}">`);
    const results = Promise.all(['a', 'b', 'c'].map((value) => check(rules, value, { name: 'code' })));
    for (const [value, reply] of Object.entries({ a: 'Taken.', b: true, c: false })) {
      const request = await server.next();
      expect(request.body).to.equal(`code=${value}`);
      await request.json(reply);
    }
    expect((await results).map(summaries)).to.eql([['Taken.'], [], ['This is not valid.']]);
  });
});
