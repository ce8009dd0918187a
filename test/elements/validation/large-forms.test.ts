import { $, description, expect, form, frame, icons, lines, submit, type, until } from './support.js';

const rows = (count, row) => Array.from({ length: count }, (_, at) => `<p>${row(at)}</p>`).join('');
const LENGTH = '<x-validate-length minimum="3"></x-validate-length>';

/** Counts the calls of a method. */
function countCalls(object, name) {
  const counter = { calls: 0 };
  const original = object[name];
  object[name] = (...input) => (counter.calls++, original.apply(object, input));
  return counter;
}

describe('a key press', () => {
  beforeEach(async () => {
    await form(
      rows(3, (at) => `<input id="f${at}" value="a">${LENGTH}<x-message id="m${at}" for="f${at}"></x-message>`),
    );
    await submit();
  });

  it('runs no rule of another field, even if it takes a message away', async () => {
    const [checks, lookups] = ['check', 'fields'].map((name) => countCalls($('#f2+*'), name));
    await type('#f0', 'bcd');
    await frame();
    expect([lines('#m0'), checks.calls, lookups.calls]).to.eql([[], 0, 0]);
  });

  it('draws no message of another field', async () => {
    const updates = countCalls($('#m2'), 'requestUpdate');
    await type('#f0', 'bcd');
    await frame();
    expect(updates.calls).to.equal(0);
  });

  it('takes away the message of a field that a script has mended', async () => {
    $('#f2').value = 'long enough';
    await type('#f0', 'b');
    await until(() => !lines('#m2').length);
    expect(description('#f2')).to.equal('');
  });
});

describe('the floating icons of a long form', () => {
  const hasIcon = (field) =>
    icons().some((icon) => Math.abs(icon.getBoundingClientRect().top - $(field).getBoundingClientRect().top) < 12);

  beforeEach(async () => {
    await form(
      rows(60, (at) => `<input id="f${at}" value="a">${LENGTH}`),
      { css: 'p { height: 100px }' },
    );
    await submit();
  });

  it('are only those of the fields on screen', async () => {
    await until(() => hasIcon('#f0') && icons().length < 12);
    expect(description('#f59')).to.equal('Enter at least 3 characters.');
  });

  it('come and go as the page scrolls', async () => {
    for (const field of ['#f59', '#f0', '#f59']) {
      $(field).scrollIntoView({ block: 'center' });
      await until(() => hasIcon(field) && icons().length < 12);
    }
  });
});

describe('the name of a field', () => {
  async function nameAfter(change) {
    await form('<label for="f">Old</label><x-input-text id="f"></x-input-text><label for="other">Other</label>');
    change();
    $('#f').focus();
    await $('#f').updateComplete;
    return $('input', $('#f').shadowRoot).ariaLabel;
  }

  it('follows a label that is added', async () => {
    const add = () => $('#f').insertAdjacentHTML('afterend', '<b><label for="f">New</label></b>');
    expect(await nameAfter(add)).to.equal('Old New');
  });

  it('follows a label that is removed', async () => expect(await nameAfter(() => $('label').remove())).to.equal(null));

  it('follows a label whose for changes', async () =>
    expect(await nameAfter(() => ($('[for=other]').htmlFor = 'f'))).to.equal('Old Other'));
});
