import { O$ } from '../../../src/compat/openfaces.js';
import * as facetry from '../../../src/index.js';
import {
  $,
  click,
  description,
  drag,
  expect,
  form,
  frame,
  icons,
  lines,
  mockServer,
  notice,
  once,
  press,
  record,
  reports,
  show,
  submit,
  submitted,
  type,
  until,
} from './support.js';

const REQUIRED = '<input id="f" name="f" aria-label="Name"><x-validate-required></x-validate-required>';
const support = (mode) => `<x-client-validation-support client-validation="${mode}"></x-client-validation-support>`;

describe('a submit', () => {
  it('shows nothing before it, and then every message, with the focus in the first invalid field', async () => {
    await form(`<input id="ok" value="a" required>${REQUIRED}<x-input-text id="g" required></x-input-text>`);
    const heard = record($('#g'), 'invalid');
    expect([description(), icons()]).to.eql(['', []]);
    expect(await submit()).to.be.false;
    expect([document.activeElement.id, description(), description('#g'), heard]).to.eql([
      'f',
      'Fill in this field.',
      'Fill in this field.',
      ['invalid'],
    ]);
    expect($('form').getAttributeNames()).to.eql(['id']);
  });

  it('is stopped before the page’s listeners, also by Enter and with no button', async () => {
    await form(REQUIRED);
    $('#go').remove();
    $('#f').focus();
    await press('Enter');
    expect([submitted(), description()]).to.eql([[], 'Fill in this field.']);
    await press('a', 'Enter');
    expect(submitted()).to.have.length(1);
  });

  it('sees a value that script has set, for better or worse', async () => {
    await form(REQUIRED);
    $('#f').value = 'a';
    expect(await submit()).to.be.true;
    $('#f').value = '';
    $('form').requestSubmit();
    expect([submitted().length, description()]).to.eql([1, 'Fill in this field.']);
  });

  it('leaves no message at one of our fields that is mended without an event', async () => {
    await form(`<x-input-text id="f" label="F"><x-validate-required></x-validate-required></x-input-text>
      <x-select id="g" label="G" enable-manual-input value="a"><option value="a">Ant</option></x-select>`);
    await type('#g', 'x');
    await submit();
    expect([description(), description('#g')]).to.eql(['Fill in this field.', 'Choose one from the list.']);
    $('#f').value = 'a';
    $('#g').setValue('a');
    await until(() => !description() && !description('#g') && $('form').checkValidity());
  });

  it('by script shows the messages, while checkValidity() shows none', async () => {
    await form(REQUIRED);
    expect($('form').checkValidity()).to.be.false;
    await frame();
    expect(description()).to.equal('');
    $('form').requestSubmit();
    expect(description()).to.equal('Fill in this field.');
  });

  it('is not checked with novalidate or formnovalidate', async () => {
    await form(REQUIRED, { attributes: 'novalidate' });
    expect(await submit()).to.be.true;
    $('form').noValidate = false;
    $('#go').formNoValidate = true;
    expect(await submit()).to.be.true;
  });

  it('leaves a form with none of our tags to the browser', async () => {
    await form('<input id="f" required>', { before: `<form>${REQUIRED.replace('"f"', '"other"')}</form>` });
    expect([await submit(), description(), icons(), document.activeElement.id]).to.eql([false, '', [], 'f']);
  });

  it('opens the tab, the panel and the details that hide the field', async () => {
    await form(`<x-tab-panel><x-tab header="A">a</x-tab><x-tab header="B"><x-collapsible-panel header="C" expanded="false">
      <details><summary>D</summary>${REQUIRED}</details></x-collapsible-panel></x-tab></x-tab-panel>`);
    expect([await submit(), document.activeElement.id, $('#f').checkVisibility()]).to.eql([false, 'f', true]);
    await until(() => icons().length);
  });

  it('brings back a table’s row whose field is invalid from another page', async () => {
    await form(`<x-data-table id="t" row-key="id" page-size="1" value='[{"id":1},{"id":2}]'><x-column header="Mail"><template>
      <input id="mail" name="mail" aria-label="Mail"><x-validate-email></x-validate-email></template></x-column></x-data-table>`);
    await until(() => $('td input'));
    const field = $('td input');
    await type(field, 'a');
    $('#t').pageIndex = 1;
    await until(() => !field.checkVisibility());
    expect(await submit()).to.be.false;
    await until(() => document.activeElement === field && icons().length);
  });

  it('says in a notice what is wrong with a field that cannot be shown', async () => {
    await form('<input type="hidden" name="signature"><x-validate-required></x-validate-required>');
    expect([await submit(), notice()]).to.eql([false, 'signature: Fill in this field.']);
  });

  it('is followed by checks at each change, and a reset takes the messages away', async () => {
    await form('<input id="f" value="a"><x-validate-email></x-validate-email>');
    await submit();
    await press('End', '@', 'b');
    expect(description()).to.equal('');
    await press('@');
    expect(description()).to.equal('');
    await press('Tab');
    expect(description()).to.include('email');
    $('form').reset();
    await until(() => !description());
    expect($('#f').outerHTML).to.equal('<input id="f" value="a">');
  });

  it('works inside a shadow root', async () => {
    const root = (await show('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<form>${REQUIRED}<button>Go</button></form>`;
    await frame();
    await click($('button', root));
    expect([root.activeElement.id, root.activeElement.ariaDescribedByElements[0].textContent]).to.eql([
      'f',
      'Fill in this field.',
    ]);
  });
});

describe('settings', () => {
  const passes = async (page, own, field) => {
    await form(
      `${own ? support(own) : ''}<input id="f" required ${field ? `client-validation="${field}"` : ''}><x-validate-length minimum="1"></x-validate-length>`,
      { before: page ? support(page) : '' },
    );
    return [await submit(), facetry.validate('f')];
  };

  it('of the field win over the form’s, and those over the page’s', async () => {
    expect(await passes('off')).to.eql([true, true]);
    expect(await passes('off', 'onSubmit')).to.eql([false, false]);
    expect(await passes('onSubmit', 'onDemand')).to.eql([true, false]);
    expect(await passes('off', 'off', 'on-submit')).to.eql([false, false]);
    expect(await passes('', 'onSubmit', 'off')).to.eql([true, true]);
  });

  it('of one of our fields count with no other tag in the page', async () => {
    await form(
      '<x-input-text id="f" required client-validation="onDemand"></x-input-text><x-input-textarea required client-validation="off"></x-input-textarea>',
    );
    await until(() => submit());
    expect(facetry.validate('f')).to.be.false;
  });

  it('that make no sense are named', async () => {
    expect(await passes('', '', 'sometimes')).to.eql([false, false]);
    expect(reports().join()).to.include('client-validation="sometimes" makes no sense');
  });
});

describe('a request', () => {
  it('of a command is not sent while a field in its execute is invalid, unless it is immediate', async () => {
    const server = mockServer();
    await form(`${REQUIRED}<input id="g" name="g"><x-command-button id="all" url="${server.url}">All</x-command-button>
      <x-command-button id="part" url="${server.url}" execute="g">Part</x-command-button>
      <x-command-button id="now" url="${server.url}" immediate>Now</x-command-button>`);
    for (const id of ['#part', '#now']) {
      await click(id);
      await server.answer('', { status: 204 }, $(id));
    }
    expect(description()).to.equal('');
    await click('#all');
    expect([description(), document.activeElement.id, await server.count()]).to.eql(['Fill in this field.', 'f', 2]);
  });

  it('of a live search goes, beside an empty required field', async () => {
    const server = mockServer();
    await form(`${REQUIRED}<input id="q" name="q"><x-ajax event="input" url="${server.url}" method="get"></x-ajax>`);
    await type('#q', 'a');
    expect([(await server.answer('', { status: 204 })).query.get('q'), description()]).to.eql(['a', '']);
  });

  it('leaves a message that shows in place when it re-renders the field', async () => {
    const server = mockServer();
    const box = (more) => `<p id="box" ${more}>${REQUIRED}</p>`;
    await form(`${box('')}<x-ajax standalone url="${server.url}" render="box"></x-ajax>`);
    await submit();
    $('x-ajax').run();
    await server.answer(box('class="new"'));
    expect([$('#box').className, description(), $('#f').ariaInvalid, $('#f').className]).to.eql([
      'new',
      'Fill in this field.',
      'true',
      'x-invalid',
    ]);
  });
});

describe('x-validator', () => {
  it('checks on change, or on the event that it names, and tells the outcome', async () => {
    await form(`<input id="f"><x-validate-email></x-validate-email><x-validator></x-validator>
      <x-input-text id="g" required><x-validator id="v" event="blur"></x-validator></x-input-text>`);
    const heard = record($('x-validator'), 'valid invalid');
    await type('#f', 'a');
    expect(description()).to.equal('');
    await press('Tab', 'Tab');
    expect([description(), description('#g'), document.activeElement.id]).to.eql([
      'Enter an email address, such as name@example.com.',
      'Fill in this field.',
      'go',
    ]);
    await type('#f', '');
    await press('End', '@', 'b', 'Tab');
    expect(heard).to.eql(['invalid', 'valid']);
  });

  it('on a form checks just the field that was left, unless it is disabled', async () => {
    await form('<input id="f" required><input id="g" required><x-validator for="form" event="blur"></x-validator>', {
      before: support('onDemand'),
    });
    $('#f').focus();
    await press('Tab');
    $('x-validator').disabled = true;
    await press('Tab');
    expect([description(), description('#g')]).to.eql(['Fill in this field.', '']);
  });

  it('asks the server only about what the page has passed', async () => {
    const server = mockServer();
    await form(
      `<input id="f" name="mail"><x-validate-email></x-validate-email><x-validator url="${server.url}"></x-validator><x-message for="f"></x-message>`,
    );
    await type('#f', 'a');
    await press('Tab', 'Shift+Tab', 'End', '@', 'b', 'Tab');
    const { body, reply } = await server.next();
    const failed = once($('x-validator'), 'invalid');
    await reply(
      '<!doctype html><x-messages for="other"><x-message>No.</x-message></x-messages><x-message for="mail">Taken.</x-message>',
      { status: 422 },
    );
    expect([body, (await failed).detail.messages[0].summary]).to.eql(['mail=a%40b', 'Taken.']);
    await until(() => lines()[0] === 'Taken.');
    expect(await server.count()).to.equal(1);
  });
});

describe('server-function', () => {
  const page = async (more = '') => {
    const server = mockServer();
    await form(`<input type="hidden" name="_csrf" value="t"><input id="f" name="user"><x-validate-length minimum="2"></x-validate-length>
      <x-validate-custom server-function="${server.url}" summary="“{value}” is taken."></x-validate-custom>${more}`);
    return server;
  };

  it('makes a submit wait, once, and is not asked again about the same value', async () => {
    const server = await page();
    await type('#f', 'ada');
    expect([await submit(), await submit(), $('#f').className]).to.eql([false, false, 'x-checking']);
    const { body, headers, json } = await server.next();
    await json(true);
    await until(() => submitted().length);
    await frame();
    expect([body, headers['x-ajax-options'], submitted()]).to.eql(['user=ada&_csrf=t', 'bypass-updates', ['go']]);
    expect([await submit(), await server.count()]).to.eql([true, 1]);
  });

  it('makes a command wait', async () => {
    const other = mockServer();
    const server = await page(`<x-command-button url="${other.url}">Save</x-command-button>`);
    await type('#f', 'ada');
    await click('x-command-button');
    const check = await server.next();
    expect(await other.count()).to.equal(0);
    await check.reply('', { status: 204 });
    expect((await other.answer('', { status: 204 }, $('x-command-button'))).body).to.include('user=ada');
  });

  for (const [answer, said] of [
    [false, '“ada” is taken.'],
    ['Not <b>that</b>.', 'Not <b>that</b>.'],
    [{ summary: 'No', detail: 'Never.' }, 'No: Never.'],
  ]) {
    it(`refuses with ${JSON.stringify(answer)}`, async () => {
      const server = await page();
      await type('#f', 'ada');
      await submit();
      await (await server.next()).json(answer);
      await until(() => description() === said);
      await until(() => document.activeElement.id === 'f');
      expect([submitted(), $('#f').validationMessage]).to.eql([[], said]);
    });
  }

  it('makes a wizard’s next step wait', async () => {
    const [server, next] = [mockServer(), mockServer()];
    await form(`<x-toggle-panel id="steps" url="${next.url}"><x-toggle-panel-item name="a"><input id="f" name="user" value="ada">
      <x-validate-custom server-function="${server.url}"></x-validate-custom></x-toggle-panel-item><x-toggle-panel-item name="b">b</x-toggle-panel-item></x-toggle-panel>`);
    $('#steps').switchToItem('b');
    const check = await server.next();
    expect(await next.count()).to.equal(0);
    await check.json(true);
    await next.answer('', { status: 204 }, $('#steps'));
    expect($('#steps').activeItem).to.equal('b');
  });

  it('drops a late answer, and the submit that waited for it', async () => {
    const server = await page();
    await type('#f', 'ada');
    await submit();
    const first = await server.next();
    await type('#f', 'm');
    await press('Tab');
    const second = await server.next();
    await first.json(true);
    await second.json(false);
    await until(() => description() === '“adam” is taken.');
    expect(submitted()).to.eql([]);
  });

  it('says that the server is out of reach or has failed, passes nothing, and tries again at the next submit', async () => {
    const server = await page();
    await type('#f', 'ada');
    for (const [options, said] of [
      [{ drop: true }, 'could not be reached'],
      [{ status: 500 }, 'gave no answer'],
      [{}, 'gave no answer'],
    ]) {
      await submit();
      await (await server.next()).reply('<!doctype html><p>Some page', options);
      await until(() => description().includes(said) && !$('.x-checking'));
    }
    expect([submitted(), notice(), reports().join().includes('gave no verdict')]).to.eql([[], undefined, true]);
    await submit();
    await (await server.next()).json({ valid: true });
    await until(() => submitted().length);
  });

  it('is false for validate() until it has answered, and validateAsync() waits', async () => {
    const server = await page();
    $('#f').value = 'ada';
    expect(facetry.validate('f')).to.be.false;
    const later = facetry.validateAsync('form');
    await (await server.next()).json(true);
    expect([await later, facetry.validate('f')]).to.eql([true, true]);
  });
});

for (const [name, api] of Object.entries({ 'the exports': facetry, O$ })) {
  describe(`script, through ${name}`, () => {
    const page = () =>
      form('<input id="f" name="f" required><input id="g" required><button id="b" type="button"></button>');
    const shown = () => [!!description(), !!description('#g')];

    it('validates a field or a form, with no tag in the page, and resets it', async () => {
      await page();
      expect([api.validate($('#f')), shown()]).to.eql([false, [true, false]]);
      api.resetFormValidation($('form'));
      expect([api.validateById('g'), shown()]).to.eql([false, [false, true]]);
      for (const [check, reset] of [
        [() => api.validateForm($('form')), () => api.resetFormValidationById('form')],
        [() => api.validateFormById('form'), () => api.resetEnclosingFormValidation($('#b'))],
        [() => api.validateEnclosingForm($('#b')), () => api.resetFormValidation($('form'))],
      ]) {
        expect([check(), shown()]).to.eql([false, [true, true]]);
        reset();
        expect(shown()).to.eql([false, false]);
      }
      $('#f').value = $('#g').value = 'a';
      expect(api.validateForm($('form'))).to.be.true;
    });

    it('submits without validation, from a button’s own click too', async () => {
      await form(REQUIRED);
      $('#go').onclick = ({ target }) => (api.submitWithoutValidation(target), false);
      expect([await submit(), submitted(), description()]).to.eql([true, ['go'], '']);
    });

    it('names what it cannot find', async () => {
      await show('<input id="f">');
      expect(() => api.validateById('none')).to.throw('validateById(): nothing has the id "none"');
      expect(() => api.validateEnclosingForm($('#f'))).to.throw('<input> is not in a form');
    });
  });
}

describe('validation', () => {
  it('leaves no listener, icon or description when its form goes', async () => {
    await show('');
    await frame();
    let open = 0;
    for (const target of [window, document]) {
      target.addEventListener = (...input) => (open++, EventTarget.prototype.addEventListener.apply(target, input));
      target.removeEventListener = (...input) => (
        open--,
        EventTarget.prototype.removeEventListener.apply(target, input)
      );
    }
    await form(REQUIRED);
    await submit();
    expect([open > 0, icons().length]).to.eql([true, 1]);
    await show('');
    await frame();
    for (const target of [window, document]) (delete target.addEventListener, delete target.removeEventListener);
    expect([open, icons(), $('[id^=x-description]')]).to.eql([0, [], null]);
  });
});

describe('a message for a field that a press leaves', () => {
  const FIELDS = {
    'its own': '<x-spinner id="f" label="Age"></x-spinner>',
    'in a message tag': '<x-spinner id="f" label="Age"></x-spinner><x-message for="f"></x-message>',
    'of a list that is open': '<x-select id="f" label="Age" enable-manual-input><option>1</option></x-select>',
    'of an x-validator':
      '<input id="f" aria-label="Age" pattern="[0-9]+"><x-validator></x-validator><x-message for="f"></x-message>',
  };
  const cases = Object.entries(FIELDS).flatMap((each) => ['div', 'x-modal-panel'].map((around) => [...each, around]));
  for (const [name, markup, around] of cases) {
    it(`waits for the release, so that the click is not lost: ${name}, in a ${around}`, async () => {
      await form(`<${around} open><div>${markup}</div><button type="button" id="cancel">Cancel</button></${around}>`, {
        css: 'x-message { display: block } #cancel { margin-top: 8em }',
      });
      await Promise.all(
        $('x-modal-panel')
          ?.shadowRoot.getAnimations()
          .map(({ finished }) => finished) ?? [],
      );
      const clicks = record($('#cancel'), 'click');
      const top = () => $('#cancel').getBoundingClientRect().top;
      await type('#f', 'many');
      const before = top();
      await drag($('#cancel'), 0, async () => (await frame(), expect(top()).to.equal(before)));
      await until(() => top() > before);
      expect(clicks).to.eql(['click']);
    });
  }
});
