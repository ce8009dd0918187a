import { provide, validate } from '../../../src/index.js';
import { $, description, expect, form, frame, notice, press, reports, submit, type, until } from './support.js';

/** What the user is told of each value: nothing, for one that passes. */
async function verdicts(rules, values, field = '<input id="f" name="f" aria-label="Code">') {
  await form(field + rules);
  return values.map((value) => {
    $('#f').value = value;
    const valid = validate('f');
    expect([valid, $('#f').validity.valid], value).to.eql([!description(), !description()]);
    return description();
  });
}

describe('rules', () => {
  it('required refuses spaces too, and is the only one that an empty value fails', async () => {
    expect(await verdicts('<x-validate-required></x-validate-required>', ['', ' ', 'a'])).to.eql([
      'Fill in this field.',
      'Fill in this field.',
      '',
    ]);
    const others = `<x-validate-length minimum="2"></x-validate-length><x-validate-long-range minimum="1"></x-validate-long-range>
      <x-validate-double-range minimum="1"></x-validate-double-range><x-validate-regex pattern="a"></x-validate-regex>
      <x-validate-email></x-validate-email><x-validate-url></x-validate-url><x-validate-equal for="g"></x-validate-equal>
      <x-validate-custom client-function="false"></x-validate-custom><x-convert-number></x-convert-number>
      <x-convert-date-time></x-convert-date-time><input id="g" value="b">`;
    expect(await verdicts(others, [''])).to.eql(['']);
  });

  it('see whether our checkbox is ticked, and only those values that name a choice', async () => {
    const required = '<x-validate-required></x-validate-required>';
    await form(`<x-select-boolean-checkbox id="f" name="terms">I agree${required}</x-select-boolean-checkbox>`);
    expect(await submit()).to.be.false;
    $('#f').checked = true;
    expect(await submit()).to.be.true;

    const field = (tag) => `<${tag} id="f" name="f" label="Size"><option>1</option><option>2</option></${tag}>`;
    const refused = async (rule, values, markup) => {
      await form(markup + rule);
      const told = [];
      for (const value of values) {
        $('#f').value = value;
        told.push(!(await submit()) && !!description());
      }
      return told;
    };
    expect(await refused(required, ['0', '1'], field('x-select-one-radio'))).to.eql([true, false]);
    const two = '<x-validate-length minimum="2"></x-validate-length>';
    expect(await refused(two, ['0 1', '1 2'], field('x-select-many-checkbox'))).to.eql([true, false]);
  });

  it('length counts characters, or choices', async () => {
    const rule = '<x-validate-length minimum="2" maximum="3"></x-validate-length>';
    expect(await verdicts(rule, ['a', 'ab', 'abc', 'abcd'])).to.eql([
      'Enter at least 2 characters.',
      '',
      '',
      'Enter no more than 3 characters.',
    ]);
    expect(await verdicts(rule, ['long'], '<select id="f" multiple><option>long</select>')).to.eql([
      'Choose at least 2.',
    ]);
  });

  it('long-range takes whole numbers, to the last digit of a long', async () => {
    const rule = '<x-validate-long-range minimum="-5" maximum="9007199254740992"></x-validate-long-range>';
    const range = 'Enter a number from -5 to 9007199254740992.';
    expect(await verdicts(rule, ['-5', '-6', '9007199254740992', '9007199254740993', '1.5', '0x10'])).to.eql([
      '',
      range,
      '',
      range,
      'Enter a whole number.',
      'Enter a whole number.',
    ]);
  });

  it('double-range takes numbers, and no other text', async () => {
    const number = 'Enter a number, such as 12.5.';
    expect(
      await verdicts('<x-validate-double-range maximum="0.5"></x-validate-double-range>', [
        '.5',
        '0.51',
        '-1e3',
        '1,5',
        ' ',
        'Infinity',
      ]),
    ).to.eql(['', 'Enter 0.5 or less.', '', number, number, number]);
  });

  it('a pattern matches the whole value, and has the manual’s summary and detail', async () => {
    const phone = String.raw`<x-validate-regex pattern="\+\d\d [(]\d\d\d[)] \d\d\d|none" summary="Wrong number" detail="Use +xx (xxx) xxx"></x-validate-regex>`;
    const wrong = 'Wrong number: Use +xx (xxx) xxx';
    expect(await verdicts(phone, ['+49 (030) 123', '+49 (030) 1234', 'none', 'nonesuch'])).to.eql([
      '',
      wrong,
      '',
      wrong,
    ]);
  });

  it('email and URL agree with the browser’s own fields', async () => {
    const samples = {
      email: ['a@b', "o'neil+x@ex-ample.org", 'a@', 'a b@c.de', 'a@-b.de', 'a@b..de', 'é@b.de', 'a@b,c@d'],
      url: ['https://example.org/a?b#c', 'mailto:a@b', 'example.org', '/path', 'http://', 'http://[x'],
    };
    for (const [kind, values] of Object.entries(samples)) {
      const native = values.map(
        (value) => Object.assign(document.createElement('input'), { type: kind, value }).validity.valid,
      );
      const ours = await verdicts(`<x-validate-${kind}></x-validate-${kind}>`, values);
      expect(
        ours.map((each) => !each),
        kind,
      ).to.eql(native);
    }
  });

  it('equal compares with the field that for names, and follows that as it changes', async () => {
    await form('<label>Password: <input id="p"></label><input id="f"><x-validate-equal for="p"></x-validate-equal>');
    await type('#p', 'a');
    await type('#f', 'ab');
    expect([await submit(), description()]).to.eql([false, 'Enter the same as in “Password”.']);
    await type('#p', 'b');
    expect([description(), await submit()]).to.eql(['', true]);
  });

  it('custom takes an expression, also as the manual writes one, a function or a listener', async () => {
    const card = `<x-validate-custom clientFunction="return (value.length>0 && value.indexOf('IC')==0);" summary="Bad card." detail="field with id = \\{0\\} is wrong"></x-validate-custom>`;
    expect(await verdicts(card, ['IC1', 'XC1'])).to.eql(['', 'Bad card. field with id = Code is wrong']);
    provide({ isEven: (value) => value % 2 === 0 || 'That is odd.' });
    expect(
      await verdicts('<x-validate-custom client-function="#{isEven(value)}"></x-validate-custom>', ['2', '3']),
    ).to.eql(['', 'That is odd.']);
    expect(
      await verdicts(`<x-validate-custom onvalidate="return event.detail.value !== 'no'"></x-validate-custom>`, [
        'yes',
        'no',
      ]),
    ).to.eql(['', 'This is not valid.']);
    $('x-validate-custom').clientFunction = async (value, field) => `${value} in ${field.id}`;
    expect(validate('f')).to.be.false;
    await until(() => description() === 'no in f');
  });

  it('a converter runs first, wherever it stands, and its failure hides the rules', async () => {
    const rules = `<x-validate-double-range maximum="2000"></x-validate-double-range><x-validate-length maximum="9"></x-validate-length>
      <x-convert-number locale="de"></x-convert-number>`;
    expect(await verdicts(rules, ['1.234,5', '2.000,5', 'far too much'])).to.eql([
      '',
      'Enter 2.000 or less.',
      'Enter a number, such as 1.234,5.',
    ]);
    expect(new FormData($('form')).get('f')).to.equal('far too much');
  });

  it('converts currencies, percentages and whole numbers, and leaves a number field’s value alone', async () => {
    const limit = '<x-validate-double-range maximum="2"></x-validate-double-range>';
    expect(
      await verdicts(`<x-convert-number type="currency" currency-code="USD"></x-convert-number>${limit}`, [
        '$1.50',
        '$3',
      ]),
    ).to.eql(['', 'Enter $2.00 or less.']);
    expect(
      await verdicts(`<x-convert-number type="percent" integer-only></x-convert-number>${limit}`, [
        '7%',
        '300%',
        '7.5%',
      ]),
    ).to.eql(['', 'Enter 200% or less.', 'Enter a whole number.']);
    expect(
      await verdicts(
        `<x-convert-number locale="de"></x-convert-number>${limit}`,
        ['1.125'],
        '<input id="f" type="number" step="any">',
      ),
    ).to.eql(['']);
  });

  it('converts dates and times to ISO text for the rules', async () => {
    const rules = `<x-convert-date-time pattern="dd/MM/yyyy"></x-convert-date-time>
      <x-validate-custom client-function="value lt '2027-01-01'" summary="Too late."></x-validate-custom>`;
    const [early, late, impossible] = await verdicts(rules, ['31/12/2026', '01/01/2027', '31/02/2026']);
    expect([early, late]).to.eql(['', 'Too late.']);
    expect(impossible).to.equal('There is no day 31 in February 2026.');
    expect((await verdicts(rules, ['12/31/2026']))[0]).to.match(/^Enter it in the form \d\d\/\d\d\/\d{4}\.$/);
    const time = '<x-convert-date-time type="time" locale="de" time-zone="Europe/Berlin"></x-convert-date-time>';
    expect((await verdicts(time, ['9:30', '25:00'])).map((each) => !each)).to.eql([true, false]);
  });

  it('work together with the field’s own constraints, and with a custom validity of the author’s', async () => {
    await form(
      '<input id="f" required pattern="\\d+" required-message="{0} is needed." aria-label="Code"><x-validate-length maximum="2"></x-validate-length>',
    );
    expect([await submit(), description()]).to.eql([false, 'Code is needed.']);
    await type('#f', '123');
    expect([$('#f').validationMessage, $('form').checkValidity()]).to.eql(['Enter no more than 2 characters.', false]);
    await press('Backspace', 'Backspace', 'x');
    expect([await submit(), $('#f').validity.patternMismatch, $('#f').validity.customError]).to.eql([
      false,
      true,
      false,
    ]);
    $('#f').value = '1';
    $('#f').setCustomValidity('Mine.');
    expect([await submit(), description()]).to.eql([false, 'Mine.']);
    $('#f').setCustomValidity('');
    expect(await submit()).to.be.true;
  });

  it('attach inside one of our fields, after a label, or by id or name, and a disabled one lets go', async () => {
    await form(`<x-input-text id="f" value="a"><x-validate-email></x-validate-email></x-input-text>
      <label>G <input id="g"></label><x-message for="g"></x-message><x-validate-required></x-validate-required>
      <x-validate-required for="h"></x-validate-required><input id="by-name" name="h">`);
    const valid = () => ['#f', '#g', '#by-name'].map((id) => $(id).validity.valid);
    expect(valid()).to.eql([false, false, false]);
    $('x-validate-email').disabled = true;
    $('x-validate-required').remove();
    $('#by-name').disabled = true;
    expect([await submit(), valid()]).to.eql([true, [true, true, true]]);
  });

  it('take radio buttons as one field, and a checkbox by its tick', async () => {
    await form(`<fieldset><legend>Size</legend><input id="f" type="radio" name="s" value="S"><input id="m" type="radio" name="s" value="M">
      <x-validate-required summary="{0}?"></x-validate-required></fieldset><input id="c" type="checkbox"><x-validate-required></x-validate-required>`);
    expect([await submit(), description(), description('#m'), description('#c')]).to.eql([
      false,
      'Size?',
      'Size?',
      'Tick this box to go on.',
    ]);
    $('#m').click();
    $('#c').click();
    expect([description(), await submit()]).to.eql(['', true]);
  });

  it('see what a field’s own value function gives', async () => {
    const length = '<x-validate-length maximum="3"></x-validate-length>';
    const field = `<input id="f" client-value-function="fn:replace(value, ' ', '')">`;
    expect((await verdicts(length, ['1 2 3', '1234'], field)).map((each) => !each)).to.eql([true, false]);
    await form(`<input id="other" value="long"><input id="f">${length}`);
    $('#f').clientValueFunction = () => $('#other').value;
    expect(await submit()).to.be.false;
  });

  it('with a level of warn tell the user, and let the form go', async () => {
    await form(
      '<input id="f" value="a"><x-validate-length minimum="8" level="warn" summary="Under {minimum} is weak."></x-validate-length>',
    );
    expect([await submit(), description(), $('#f').ariaInvalid]).to.eql([true, 'Under 8 is weak.', null]);
  });

  it('fill in parameters, and echo a value as text, once', async () => {
    const rule = `<x-validate-email detail="Not the {1}'s {2}: {value}"><x-message-param value="first user"></x-message-param><x-message-param>mail</x-message-param></x-validate-email><x-message for="f"></x-message>`;
    const value = `<img src=x onerror=alert(1)> {0} #{1+1} ''`;
    expect(await verdicts(rule, [value])).to.eql([`Not the first user's mail: ${value}`]);
    await frame();
    expect($('x-message').shadowRoot.querySelector('img')).to.be.null;
    expect($('x-message').shadowRoot.textContent).to.include(value);
  });
});

describe('a rule that is broken', () => {
  const cases = {
    '<x-validate-regex pattern="a)(b"></x-validate-regex>':
      '<x-validate-regex>: the pattern "a)(b" is no regular expression',
    '<x-validate-regex></x-validate-regex>': 'it has no pattern',
    '<x-validate-length minimum="few"></x-validate-length>': 'its minimum makes no sense',
    '<x-validate-long-range minimum="3" maximum="2"></x-validate-long-range>': 'its minimum is above its maximum',
    '<x-validate-equal></x-validate-equal>': '<x-validate-equal>: it has no for',
    '<x-validate-equal for="nowhere"></x-validate-equal>': 'no field has the id or the name "nowhere"',
    '<x-validate-email for="nowhere"></x-validate-email>':
      '<x-validate-email>: no field has the id or the name "nowhere"',
    '<p></p><x-validate-email></x-validate-email>': 'it stands neither in nor after a field',
    '<x-validate-custom client-function="value ==="></x-validate-custom>': 'its client-function fails',
    '<x-validate-custom client-function="boom(value)"></x-validate-custom>':
      '<x-validate-custom>: its client-function fails: Boom',
    '<x-validate-custom client-function="later(value)"></x-validate-custom>': 'its client-function fails: Later',
    '<x-validate-custom client-function="value.length"></x-validate-custom>': 'must give true, false or a message',
    '<x-convert-number type="currency"></x-convert-number>': 'needs a currency-code',
    '<x-convert-date-time time-zone="Mars/Olympus"></x-convert-date-time>': 'Mars/Olympus',
    [`<x-validate-all schema='{"g":{"Sise":1}}'><input name="g"></x-validate-all>`]:
      'the constraint Sise of "g" is broken',
    '<x-validate-all><input name="g"></x-validate-all>': 'it has no schema and no src',
    '<input client-value-function="boom(value)"><x-validate-email></x-validate-email>':
      'its client-value-function fails: Boom',
  };
  for (const [rule, cause] of Object.entries(cases)) {
    it(`is named, and passes nothing: ${rule}`, async () => {
      provide({
        boom: () => {
          throw new Error('Boom');
        },
        later: () => Promise.reject(new Error('Later')),
      });
      await form(`<input id="f" value="a">${rule}`);
      expect(await submit()).to.be.false;
      expect(reports().join()).to.include(cause);
      expect(notice() ?? description(':invalid:not(form)')).to.include('because of a fault in the page');
    });
  }

  it('is named without a submit, if its field never comes', async () => {
    await form('<x-validate-email for="nowhere"></x-validate-email>');
    let logged = [];
    await until(() => (logged = reports()).length);
    expect(logged[0]).to.include('"nowhere"');
  });
});
