import { allControllers, controllerOf } from '../../../src/elements/validation/form-controller.js';
import { $, expect, show } from './support.js';

const rulesIn = (form) => [...(controllerOf(form)?.members.checkers ?? [])].map(({ id }) => id);

describe('the controllers of validation', () => {
  beforeEach(() =>
    show(`
      <form id="one"><input id="a"><x-validate-required id="first"></x-validate-required></form>
      <form id="two"><input id="b"><x-validate-required id="second"></x-validate-required></form>
      <input id="c"><x-validate-required id="loose"></x-validate-required>`),
  );

  it('hold the tags of one form each, and the page holds the rest', () => {
    expect([$('#one'), $('#two'), null].map(rulesIn)).to.eql([['first'], ['second'], ['loose']]);
  });

  it('follow a rule that moves to another form', () => {
    $('#two').append($('#first'));
    expect([controllerOf($('#one')), rulesIn($('#two'))]).to.eql([undefined, ['second', 'first']]);
  });

  it('are gone with the last of their tags', async () => {
    await show('');
    expect(allControllers()).to.eql([]);
  });
});
