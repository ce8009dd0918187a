import {
  $,
  $$,
  click,
  description,
  expect,
  form,
  frame,
  icons,
  lines,
  mockServer,
  notice,
  press,
  settled,
  show,
  submit,
  textOf,
  type,
  until,
} from '../validation/support.js';

const OPTIONS = '<option>Oslo</option><option>Rome</option>';
const RADIOS = `<label><input id="f" type="radio" name="f" value="a" required> Card</label>
  <label><input id="g" type="radio" name="f" value="b"> Invoice</label>`;

const field = (content, attributes = 'label="Town" hint="Where you live"') =>
  `<x-form-field ${attributes}>${content}</x-form-field>`;
const partOf = (name) => $(`[part~=${name}]`, $('x-form-field').shadowRoot);
const shown = () => $$('x-form-field, x-form-field > :is(x-message, x-messages)').flatMap((tag) => lines(tag));

/** The name that screen readers get for the control, which may be in a shadow root. */
function nameOf(selector = '#f') {
  const { shadowRoot, ariaLabelledByElements } = $(selector);
  return shadowRoot ? $('.named,.control', shadowRoot).ariaLabel : ariaLabelledByElements?.map(textOf).join(' ');
}

/** Each kind of field, with its content. */
const KINDS = {
  input: '',
  textarea: '',
  select: `<option></option>${OPTIONS}`,
  'x-input-text': '',
  'x-input-textarea': '',
  'x-select': OPTIONS,
  'x-spinner': '',
  'x-date-chooser': '',
  'x-select-one-radio': OPTIONS,
  'x-select-many-checkbox': OPTIONS,
  'x-select-boolean-checkbox': '',
  'x-two-list-selection': OPTIONS,
  'x-file-upload': '',
  'x-date-range-chooser': '',
  'x-ordering-list': '',
  'x-editor': '',
  'x-select multiple': OPTIONS,
};

describe('x-form-field', () => {
  for (const [tag, content] of Object.entries(KINDS)) {
    it(`names, describes, marks and widens ${tag}, and shows its one message`, async () => {
      const page = await form(field(`<${tag} id="f" name="f" required>${content}</${tag.split(' ')[0]}>`));
      expect([nameOf(), description()]).to.eql(['Town', 'Where you live']);
      expect(textOf(partOf('required-mark'))).to.equal('*');
      expect($('#f').offsetWidth).to.equal(page.offsetWidth);
      expect(await submit()).to.equal(false);
      expect([shown().length, icons().length]).to.eql([1, 0]);
      expect(description()).to.equal(`${shown()[0]} Where you live`);
      await expect(page).to.be.accessible();
    });
  }

  for (const [tag, attributes = '', content = ''] of [
    ['x-editor'],
    ['textarea', 'rows="6"'],
    ['select', 'size="6"', OPTIONS],
    ['x-input-textarea', 'rows="6"'],
    ['x-ordering-list', '', OPTIONS],
    ['x-two-list-selection', '', OPTIONS],
    ['x-calendar', 'popup="false"'],
    ['x-file-upload'],
  ]) {
    it(`leaves ${tag} its own height`, async () => {
      const control = (id) => `<${tag} id="${id}" ${attributes}>${content}</${tag}>`;
      await form(field(control('f')) + control('bare'));
      // A form field gives a control its width, and a native one the page's font. Either may change the height.
      $('#bare').style.width = `${$('#f').offsetWidth}px`;
      if (!tag.startsWith('x-')) $('#bare').style.font = getComputedStyle($('#f')).font;
      expect($('#f').offsetHeight).to.equal($('#bare').offsetHeight).and.be.above(40);
    });
  }

  it('works through an x-input-text around a native input', async () => {
    await form(field('<x-input-text><input id="f"></x-input-text>'));
    await click(partOf('label'));
    expect([nameOf(), document.activeElement.id]).to.eql(['Town', 'f']);
  });

  it('takes its label and hint from slots, and follows their text', async () => {
    await form(
      field(
        '<b slot="label">Town</b><x-input-text id="f"></x-input-text><p slot="hint">See <a href="#a">the map</a></p>',
      ),
    );
    expect([nameOf(), description()]).to.eql(['Town', 'See the map']);
    $('b').firstChild.data = 'City';
    await until(() => nameOf() === 'City');
    expect($('x-form-field').innerText.match(/City|Town|live/g)).to.eql(['City']);
  });

  it('follows its attributes, and keeps the author’s own description', async () => {
    await form(`${field('<input id="f" aria-describedby="own">')}<p id="own">Mine</p>`);
    expect(description()).to.equal('Mine Where you live');
    Object.assign($('x-form-field'), { label: '<b>City</b>', hint: null });
    await settled();
    expect([nameOf(), description()]).to.eql(['<b>City</b>', 'Mine']);
  });

  it('links a field that comes late, and lets go of one that leaves', async () => {
    const page = await form(field(''));
    $('x-form-field').insertAdjacentHTML('beforeend', '<input id="f"><x-validate-required></x-validate-required>');
    await until(() => nameOf() === 'Town' && partOf('required-mark'));
    page.append($('#f'));
    $('x-validate-required').remove();
    await until(() => $('#f').getAttributeNames().join() === 'id');
  });

  it('lets its field take the focus as soon as it is in the page', async () => {
    const page = await form('');
    page.insertAdjacentHTML('afterbegin', field('<input id="f">'));
    $('#f').focus();
    expect(document.activeElement.id).to.equal('f');
  });

  it('has one label in a copy of the page', async () => {
    const page = await form(field('<input id="f">'));
    await show(page.outerHTML);
    await frame();
    expect([nameOf(), $$('[slot=label]').length]).to.eql(['Town', 1]);
  });
});

describe('a click on the label of an x-form-field', () => {
  for (const tag of ['input', 'x-input-text', 'x-select-one-radio']) {
    it(`focuses ${tag}`, async () => {
      await form(field(`<${tag} id="f">${tag.endsWith('radio') ? OPTIONS : ''}</${tag}>`));
      await click(partOf('label'));
      expect([document.activeElement.id, $('#f').value]).to.eql(['f', '']);
    });
  }

  for (const box of [
    '<input id="f" type="checkbox">',
    '<x-select-boolean-checkbox id="f"></x-select-boolean-checkbox>',
  ]) {
    it(`ticks ${box.slice(1).split(' ')[0]}, and clears it again`, async () => {
      await form(field(box));
      await click(partOf('label'));
      expect($('#f').checked).to.equal(true);
      await click(partOf('label'));
      expect($('#f').checked).to.equal(false);
    });
  }

  it('ticks once if the label is a native one', async () => {
    await form(field('<label slot="label" for="f">News</label><input id="f" type="checkbox">', ''));
    await click('label');
    expect($('#f').checked).to.equal(true);
  });

  it('leaves a button in the label to act alone', async () => {
    await form(
      field('<span slot="label">News <button id="help" type="button">?</button></span><input id="f" type="checkbox">'),
    );
    await click('#help');
    expect($('#f').checked).to.equal(false);
  });

  it('focuses the chosen radio button, and chooses none', async () => {
    await form(field(RADIOS));
    await click(partOf('label'));
    expect([document.activeElement.id, $(':checked')]).to.eql(['f', null]);
    await click('#g');
    await click(partOf('label'));
    expect(document.activeElement.id).to.equal('g');
  });
});

describe('an x-form-field with several native controls', () => {
  it('is a group, whose radio buttons keep their own labels', async () => {
    const page = await form(field(RADIOS));
    const group = $('[role=radiogroup]', $('x-form-field').shadowRoot);
    expect(group.ariaLabelledByElements).to.eql([partOf('label')]);
    expect([group.ariaDescribedByElements, group.ariaRequired]).to.eql([[partOf('hint')], 'true']);
    expect($('#f').hasAttribute('aria-labelledby')).to.equal(false);
    await expect(page).to.be.accessible();
  });

  it('calls radio buttons by its label in a message', async () => {
    await form(
      field(`${RADIOS.replace(' required', '')}<x-validate-required summary="Choose a {0}."></x-validate-required>`),
    );
    await submit();
    expect(shown()).to.eql(['Choose a Town.']);
  });

  it('shows the message of each', async () => {
    await form(
      field(
        '<input aria-label="Code" required required-message="No code"><input aria-label="Name" required required-message="No name">',
      ),
    );
    await submit();
    expect([shown(), icons().length]).to.eql([['No code', 'No name'], 0]);
  });
});

describe('the required mark of an x-form-field', () => {
  it('follows the property of a field', async () => {
    await form(field('<x-input-text id="f"></x-input-text>'));
    expect(partOf('required-mark')).to.equal(null);
    $('#f').required = true;
    await until(() => partOf('required-mark'));
  });

  it('can be set for a schema, and then checks nothing', async () => {
    await form(field('<x-input-text id="f"></x-input-text>', 'label="Town" required'));
    expect([!!partOf('required-mark'), $('.control', $('#f').shadowRoot).ariaRequired]).to.eql([true, 'true']);
    expect(await submit()).to.equal(true);
  });

  it('is left out for a rule that only warns', async () => {
    await form(field('<input id="f"><x-validate-required level="warn"></x-validate-required>'));
    expect(partOf('required-mark')).to.equal(null);
  });
});

describe('the messages of an x-form-field', () => {
  it('use its label, and go when the value is mended', async () => {
    await form(
      field(
        '<input id="f" value="a"><i slot="hint">Two or more</i><x-validate-length minimum="2" summary="{0} is short."></x-validate-length>',
      ),
    );
    await submit();
    expect(shown()).to.eql(['Town is short.']);
    await type('#f', 'b');
    await until(() => !shown().length);
    expect(description()).to.equal('Two or more');
  });

  it('take the place of a field’s own message about unreadable text', async () => {
    await form(field('<x-date-chooser id="f"></x-date-chooser>'));
    await type('#f', 'soon');
    await press('Shift+Tab');
    await until(() => shown().length === 1);
    expect(textOf($('.error', $('#f').shadowRoot))).to.equal('');
  });

  it('are left to a message tag for that field', async () => {
    await form(`${field('<input id="f" required>')}<x-message for="f"></x-message>`);
    await submit();
    expect([shown().length, lines('x-message').length]).to.eql([0, 1]);
  });

  it('include what the server wrote into an x-message without for, until the user edits', async () => {
    await form(field('<input id="f"><x-message>Taken.</x-message>'));
    expect([shown(), $('#f').ariaInvalid, description()]).to.eql([['Taken.'], 'true', 'Taken. Where you live']);
    await type('#f', 'b');
    await until(() => !shown().length);
  });
});

describe('an x-form-field and Ajax', () => {
  const page = (url, content) =>
    `<form id="form" action="${url}" method="post">${content}<button id="go">Go</button><x-ajax render="form"></x-ajax></form>`;
  const INPUT = '<x-input-text id="f" name="town"></x-input-text>';

  it('keeps its field, and takes the new label, twice in a row', async () => {
    const server = mockServer();
    await show(page(server.url, field(INPUT)));
    const input = $('#f');
    for (const label of ['City', 'Place']) {
      await click('#go');
      await server.answer(page(server.url, field(INPUT, `label="${label}" hint="New"`)));
      expect([$('#f') === input, nameOf(), description(), $$('[slot=label]').length]).to.eql([true, label, 'New', 1]);
    }
  });

  it('shows a reply’s message about its field, although the reply re-renders it', async () => {
    const server = mockServer();
    await show(page(server.url, field(INPUT)));
    await click('#go');
    await server.answer(`${page(server.url, field(INPUT))}<x-message for="town">Taken.</x-message>`, { status: 422 });
    await until(() => shown()[0] === 'Taken.');
    expect([icons().length, document.activeElement.id, description()]).to.eql([0, 'f', 'Taken. Where you live']);
    await click('#go');
    await server.answer(page(server.url, field(INPUT)));
    await until(() => !shown().length);
  });

  it('drops a reply’s message when another record is rendered in its place', async () => {
    const server = mockServer();
    const next = `<button id="next">Next</button><x-ajax url="${server.url}" method="get" execute="@none" render="form"></x-ajax>`;
    await show(page(server.url, field(INPUT)) + next);
    await click('#go');
    await server.answer(`${page(server.url, field(INPUT))}<x-message for="town">Taken.</x-message>`, { status: 422 });
    await until(() => shown().length);
    await click('#next');
    await server.answer(page(server.url, field(INPUT)), undefined, $('#next + x-ajax'));
    await until(() => !shown().length);
  });

  for (const names of ['start-name="from" end-name="to"', 'end-name="to"']) {
    it(`shows a reply’s message about a range with ${names} once`, async () => {
      const server = mockServer();
      const range = `<x-date-range-chooser id="f" ${names}></x-date-range-chooser>`;
      await show(page(server.url, field(range)));
      await click('#go');
      await server.answer(page(server.url, field(`${range}<x-message>Closed then.</x-message>`)), { status: 422 });
      await frame();
      expect([shown(), notice()]).to.eql([['Closed then.'], undefined]);
    });
  }

  it('shows a message that the reply has inside it, once', async () => {
    const server = mockServer();
    await show(page(server.url, field(INPUT)));
    await click('#go');
    await server.answer(page(server.url, field(`${INPUT}<x-message>Taken.</x-message>`)), { status: 422 });
    await frame();
    expect([shown(), notice(), document.activeElement.id]).to.eql([['Taken.'], undefined, 'f']);
  });
});

describe('a behaviour after x-form-field', () => {
  const TEXT = '<input id="f" name="f">';
  const layout = (content) => `<x-form-layout>${content}</x-form-layout>`;
  const ajax = (attributes = '') => `<x-ajax ${attributes}></x-ajax>`;

  for (const [name, markup] of [
    ['hears a native field', field(TEXT) + ajax('event="input"')],
    ['hears one of Facetry’s fields', field('<x-input-text id="f" name="f"></x-input-text>') + ajax('event="input"')],
    ['acts on change by default', field(TEXT) + ajax()],
    ['hears the field in a layout', layout(field(TEXT) + ajax('event="input"'))],
    ['hears the fields of a layout that it follows', layout(field(TEXT)) + ajax('event="input"')],
  ]) {
    it(name, async () => {
      await show(`${markup}<button>Next</button>`);
      const heard = [];
      $('x-ajax').addEventListener('event', (event) => {
        event.preventDefault();
        heard.push(event.detail.event.type);
      });
      await click('#f');
      await press('a');
      await press('Tab');
      expect(heard).to.eql([markup.includes('event="input"') ? 'input' : 'change']);
    });
  }

  it('validates the field', async () => {
    await form(`${field(TEXT)}<x-validate-required></x-validate-required>`);
    await submit();
    await until(() => shown().length);
  });
});
