import {
  $,
  $$,
  click,
  expect,
  frame,
  inside,
  mockServer,
  once,
  press,
  settled,
  show,
  textOf,
  until,
} from '../../support/popups.js';

const GUARD = '<x-unsaved-guard></x-unsaved-guard>';
const guard = () => $('x-unsaved-guard');

/** A panel whose content has changed is centred again in the next frame. */
async function clickInPanel(selector) {
  await frame();
  await frame();
  await click(selector);
}

async function append(selector, text) {
  await clickInPanel(selector);
  await press('End', ...text);
}

async function discard() {
  await press('Escape');
  await click(inside(inside(guard(), 'x-confirmation'), '#ok'));
  await until(() => !$('#w').open);
  $('#w').show();
  await settled();
}

async function resetting(action) {
  const discarded = once(guard(), 'discard');
  await action();
  await discarded;
  await settled();
}

const reset = () => resetting(() => clickInPanel('[type=reset]'));
const UNDOING = { Discard: discard, 'a reset button': reset, 'form.reset()': () => resetting(() => $('form').reset()) };
const BUTTONS = '<button type="reset">Cancel</button><button id="save">Save</button><x-ajax render="form"></x-ajax>';
const formOf = (url, content) => `<form id="form" method="post" action="${url}">${GUARD}${content}${BUTTONS}</form>`;

async function inPopup(form) {
  await show(`<x-modal-panel id="w" header="Edit" open>${form}</x-modal-panel>`);
  await frame();
}

describe('x-unsaved-guard: after a refusal', () => {
  const fields = (tag, value, error = '', id = 'f') =>
    `<x-form-field label="Name"><${tag} id="${id}" name="name" value="${value}"></${tag}><x-message>${error}</x-message></x-form-field>
    <x-form-field label="Code"><input name="code"><x-message>${error}</x-message></x-form-field>`;
  const messages = () =>
    $$('x-message:not(:state(empty)), .x-field-error, [aria-invalid=true]').map((each) => each.outerHTML);

  async function save(tag) {
    const server = mockServer();
    await inPopup(formOf(server.url, fields(tag, 'Oslo')));
    await append('#f', 'x');
    await clickInPanel('#save');
    return server;
  }

  async function refuse(tag, id) {
    const server = await save(tag);
    await server.answer(formOf(server.url, fields(tag, 'Oslox', 'Taken', id)), { status: 422 });
    await until(() => messages().length);
  }

  for (const [name, undo] of Object.entries(UNDOING)) {
    for (const [tag, id] of [
      ['input', 'f'],
      ['x-input-text', 'f'],
      ['input', 'replaced'],
    ]) {
      it(`${name} restores <${tag} id="${id}"> and clears the messages`, async () => {
        await refuse(tag, id);
        await undo();
        expect([$('[name=name]').value, guard().unsaved, messages()]).to.eql(['Oslo', false, []]);
      });
    }

    it(`${name} clears the errors of a JSON reply`, async () => {
      const server = await save('input');
      await server.answer('{"errors":{"name":["Taken"]}}', {
        status: 422,
        headers: { 'Content-Type': 'application/json' },
      });
      await until(() => messages().length);
      await undo();
      expect([$('#f').value, messages()]).to.eql(['Oslo', []]);
    });
  }

  it('a second reset does not bring the refused text back', async () => {
    await refuse('input');
    await reset();
    await reset();
    expect($('#f').value).to.equal('Oslo');
  });

  it('a reset after Discard does not bring the refused text back', async () => {
    await refuse('x-input-text');
    await discard();
    await reset();
    expect($('#f').value).to.equal('Oslo');
  });

  it('a Cancel that resets and hides restores the field', async () => {
    await refuse('input');
    $('[type=reset]').addEventListener('click', () => $('#w').hide());
    await reset();
    expect([$('#w').open, $('#f').value]).to.eql([false, 'Oslo']);
  });

  it('keeps a value that a script sets after its reset', async () => {
    await refuse('x-input-text');
    await resetting(() => {
      $('form').reset();
      $('#f').value = 'Bern';
    });
    expect($('#f').value).to.equal('Bern');
  });

  it('lets a script reset a form to the default that it has set', async () => {
    await show(formOf('/', fields('input', 'Oslo')));
    await append('#f', 'x');
    $('#f').defaultValue = 'Bern';
    await resetting(() => $('form').reset());
    expect($('#f').value).to.equal('Bern');
  });
});

// This is the script of the example in docs/ajax.md.
const fieldOf = (container) => container.parentElement.querySelector('input[type=hidden]');

// A silent change fires no `text-change`, so it does not count as an edit.
function load(quill) {
  quill.setContents(quill.clipboard.convert({ html: fieldOf(quill.container).value }), 'silent');
  quill.history.clear();
}

function startEditors() {
  for (const container of document.querySelectorAll('.quill:not(.ql-container)')) {
    const quill = new window.Quill(container, { theme: 'snow' });
    const field = fieldOf(container);
    load(quill);
    quill.on('text-change', () => {
      field.value = quill.root.innerHTML;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    });
  }
}

function reloadEditors({ target }) {
  for (const container of target.closest('form').querySelectorAll('.ql-container')) load(window.Quill.find(container));
}

describe('x-unsaved-guard: Quill with a hidden field', () => {
  const styles = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: '/node_modules/quill/dist/quill.snow.css',
  });
  const editor = (id, text) =>
    `<div id="note-${id}" ajax-preserve><div class="quill"></div><input type="hidden" name="body" value="<p>${text}</p>"></div>`;
  const state = () => [textOf($('.ql-editor')), $('[name=body]').value, guard().unsaved];
  const saved = (text) => [text, `<p>${text}</p>`, false];

  before(async () => {
    const script = Object.assign(document.createElement('script'), { src: '/node_modules/quill/dist/quill.js' });
    await Promise.all([script, styles].map((each) => once(document.head.appendChild(each), 'load')));
    document.addEventListener('success', startEditors, true);
    document.addEventListener('discard', reloadEditors, true);
  });

  async function edit() {
    const server = mockServer();
    await inPopup(formOf(server.url, editor(7, 'old')));
    startEditors();
    await append('.ql-editor', 'er');
    expect(state()).to.eql(['older', '<p>older</p>', true]);
    return server;
  }

  for (const [name, undo] of Object.entries(UNDOING)) {
    it(`${name} restores both, twice in a row`, async () => {
      await edit();
      await undo();
      expect(state()).to.eql(saved('old'));
      await append('.ql-editor', 'x');
      await undo();
      expect(state()).to.eql(saved('old'));
    });
  }

  it('counts restored text as no edit', async () => {
    await edit();
    await press('Backspace', 'Backspace');
    expect(state()).to.eql(saved('old'));
  });

  for (const [status, expected] of [
    [200, 'older'],
    [422, 'old'],
  ]) {
    it(`goes back to "${expected}" after a ${status}`, async () => {
      const server = await edit();
      await clickInPanel('#save');
      await server.answer(formOf(server.url, editor(7, 'older')), { status });
      await append('.ql-editor', 'x');
      await reset();
      expect(state()).to.eql(saved(expected));
    });
  }

  it('starts again for another record', async () => {
    const server = await edit();
    await clickInPanel('#save');
    await server.answer(formOf(server.url, editor(8, 'next')));
    expect([...state(), $$('.ql-toolbar').length]).to.eql([...saved('next'), 1]);
    await append('.ql-editor', 'x');
    await discard();
    expect(state()).to.eql(saved('next'));
  });

  for (const [name, content] of Object.entries({
    'a layout': editor(7, 'old'),
    'a form field': `<x-form-field label="Note" hint="Short">${editor(7, 'old')}</x-form-field>`,
  })) {
    it(`stays within its row in ${name}`, async () => {
      await show(`<x-form-layout>${content}<button slot="actions">Save</button></x-form-layout>`);
      startEditors();
      const bottomOf = (selector) => $(selector).getBoundingClientRect().bottom;
      expect(bottomOf('.ql-container')).to.be.at.most(bottomOf('#note-7'));
      expect(bottomOf('.ql-container')).to.be.below($('[slot=actions]').getBoundingClientRect().top);
    });
  }
});
