import { inside } from '../../support/popups.js';
import { $, click, expect, frame, mockServer, press, settled, show, textOf, type, until } from '../../support/page.js';
import { fieldContract, retype, sent } from './contract.js';

const values = {
  first: { attribute: 'value="one"', value: 'one', sent: ['one'] },
  second: { attribute: 'value="two"', value: 'two', sent: ['two'] },
  edit: () => retype('two'),
};
fieldContract('x-input-text', values);
fieldContract('x-input-textarea', { ...values, enter: false });

const submits = () => {
  const heard = [];
  $('form').addEventListener('submit', (event) => (event.preventDefault(), heard.push(event.submitter?.value)));
  return heard;
};

describe('x-input-text', () => {
  it('passes on the hints for autofill and the keyboard', async () => {
    const field = await show(
      '<x-input-text name="user" type="email" autocomplete="username" inputmode="email" size="9" maxlength="3" default-label="Who?" input-style="color:red"></x-input-text>',
    );
    const input = inside(field, 'input');
    expect([
      input.name,
      input.type,
      input.autocomplete,
      input.inputMode,
      input.size,
      input.placeholder,
      input.style.color,
    ]).to.eql(['user', 'email', 'username', 'email', 9, 'Who?', 'red']);
    await type(field, 'abcd');
    expect(field.value).to.equal('abc');
    field.removeAttribute('inputmode');
    await settled();
    expect(input.inputMode).to.equal('');
  });

  it('frames a native input, which is then the field', async () => {
    await show('<form><x-input-text><input name="f" type="password"></x-input-text></form>');
    await click('x-input-text');
    await press('a');
    expect([sent(), inside('x-input-text', 'input')]).to.eql([['a'], null]);
  });

  it('says what is wrong once the user leaves, and no more when it is mended', async () => {
    await show('<form><x-input-text name="f" type="email" label="Mail"></x-input-text><button>Go</button></form>');
    const [field, error] = [$('x-input-text'), inside('x-input-text', '.error')];
    await type(field, 'ada');
    expect(textOf(error)).to.equal('');
    await press('Tab');
    expect([textOf(error), field.validity.typeMismatch]).to.eql([
      'Enter an email address, such as name@example.com.',
      true,
    ]);
    expect(inside(field, 'input').ariaDescribedByElements).to.eql([error]);
    field.focus();
    await press('End', '@', 'b');
    expect([textOf(error), field.matches(':state(user-invalid)')]).to.eql(['', false]);
  });

  it('checks pattern and minlength', async () => {
    const field = await show(
      '<x-input-text pattern="\\d+" title="Digits only." minlength="3" value="1x"></x-input-text>',
    );
    expect(field.validationMessage).to.equal('Digits only.');
    field.value = '12';
    expect([field.validity.tooShort, field.validationMessage]).to.eql([true, 'Enter at least 3 characters.']);
  });

  it('is named and described by ARIA attributes, and follows its label when that changes', async () => {
    await show(
      '<p id="a">Town</p><p id="b">Hint</p><x-input-text aria-labelledby="a" aria-describedby="b"></x-input-text>',
    );
    const input = inside('x-input-text', 'input');
    expect([input.ariaLabel, input.ariaDescribedByElements]).to.eql(['Town', [$('#b')]]);
    $('#a').textContent = 'City';
    await click('x-input-text');
    expect(input.ariaLabel).to.equal('City');
  });

  it('keeps what script set before it was in the page', async () => {
    const form = await show('<form></form>');
    form.append(Object.assign(document.createElement('x-input-text'), { name: 'f', value: 'v', readonly: true }));
    expect([sent(), form.elements.f.willValidate]).to.eql([['v'], false]);
  });

  it('submits a form without a button only if it is its one field, and never past a disabled button', async () => {
    for (const [rest, count] of [
      ['', 1],
      ['<input>', 0],
      ['<button disabled></button>', 0],
    ]) {
      await show(`<form><x-input-text></x-input-text>${rest}</form>`);
      const heard = submits();
      await type('x-input-text', 'a');
      await press('Enter');
      await frame();
      await frame();
      expect(heard, rest).to.have.length(count);
    }
  });

  it('fires change before the submit that Enter causes, unless a listener has used the key', async () => {
    await show('<form><x-input-text></x-input-text><button value="go"></button></form>');
    const heard = submits();
    $('form').addEventListener('change', () => heard.push('change'));
    await type('x-input-text', 'a');
    await press('Enter');
    await until(() => heard.length === 2);
    $('form').addEventListener('keydown', (event) => event.preventDefault());
    await press('Enter');
    await frame();
    await frame();
    expect(heard).to.eql(['change', 'go']);
  });

  it('keeps a password out of an address, and through a 422', async () => {
    const server = mockServer();
    const markup = '<x-input-text id="p" name="p" type="password"></x-input-text>';
    await show(`<form>${markup}<x-ajax url="${server.url}" method="get" render="p"></x-ajax></form>`);
    await type('#p', 'secret');
    await press('Tab');
    const { url } = await server.answer(markup, { status: 422 });
    expect([url.includes('secret'), $('#p').value]).to.eql([false, 'secret']);
  });
});

describe('x-input-textarea', () => {
  it('starts with its own text, and follows the server when that changes it', async () => {
    const server = mockServer();
    const markup = (text) => `<x-input-textarea id="f" name="f">\n${text}</x-input-textarea>`;
    await show(
      `<form>${markup('a\n &lt;b')}<x-ajax standalone url="${server.url}" render="f" execute="@none"></x-ajax></form>`,
    );
    expect(sent()).to.eql(['a\n <b']);
    $('x-ajax').run();
    await server.answer(markup('c'));
    expect(inside('#f', 'textarea').value).to.equal('c');
  });

  it('takes text that a framework writes into its text node later', async () => {
    const field = await show('<x-input-textarea> </x-input-textarea>');
    field.firstChild.data = 'Late';
    await settled();
    expect(field.value).to.equal('Late');
  });

  it('grows with its text, from its rows up', async () => {
    const field = await show('<x-input-textarea rows="2" cols="12" maxlength="99" auto-growing></x-input-textarea>');
    const { offsetHeight, offsetWidth } = field;
    await type(field, 'a\nb');
    expect(field.offsetHeight).to.equal(offsetHeight);
    await type(field, '\nsome words that are longer than a line');
    const area = inside(field, 'textarea');
    expect([field.offsetHeight > offsetHeight * 1.5, field.offsetWidth, area.scrollHeight]).to.eql([
      true,
      offsetWidth,
      area.clientHeight,
    ]);
  });
});
