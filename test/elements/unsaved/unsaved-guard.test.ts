import { cell, changed, editing, focusCell, keys, lines } from '../../support/cell-editor.js';
import {
  $,
  $$,
  click,
  clickAt,
  expect,
  focused,
  frame,
  inside,
  mockServer,
  once,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/popups.js';
import { linesWithUrl } from '../../support/saving.js';

const GUARD = '<x-unsaved-guard></x-unsaved-guard>';
const guard = () => $('x-unsaved-guard');
const questions = () =>
  [document, ...$$('x-unsaved-guard').map((each) => each.shadowRoot)].flatMap((root) => $$('x-confirmation', root));
const asksOnUnload = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

async function answer(button) {
  await click(inside(questions()[0], button === 'Discard' ? '#ok' : '#cancel'));
  await until(() => !questions().length);
}

async function append(selector, text) {
  await click(selector);
  await press('End', ...text);
}

const addGuard = (parent, attributes = '') => {
  $(parent).insertAdjacentHTML('beforeend', `<x-unsaved-guard ${attributes}></x-unsaved-guard>`);
  return settled();
};

describe('x-unsaved-guard: what is an edit', () => {
  for (const tag of ['input', 'x-input-text']) {
    it(`counts typing in <${tag}>, until the text is restored`, async () => {
      await show(`<form>${GUARD}<${tag} id="f" name="a" value="Oslo"></${tag}></form>`);
      expect([guard().unsaved, asksOnUnload()]).to.eql([false, false]);
      await append('#f', 'x');
      expect([guard().matches(':state(unsaved)'), guard().unsaved, asksOnUnload()]).to.eql([true, true, true]);
      await press('Backspace');
      expect([guard().unsaved, asksOnUnload()]).to.eql([false, false]);
    });
  }

  for (const field of ['<input id="f" type="number" name="n">', '<x-spinner id="f" name="n"></x-spinner>']) {
    it(`counts unreadable text in ${field}`, async () => {
      await show(`<form>${GUARD}${field}</form>`);
      await type('#f', '-');
      expect(guard().unsaved).to.equal(true);
      guard().discard();
      expect([guard().unsaved, $('#f').validity.badInput]).to.eql([false, false]);
    });
  }

  const ITEMS = '<x-select-item item-value="a"></x-select-item><x-select-item item-value="b"></x-select-item>';
  for (const [field, keys] of [
    ['<x-editor id="f" name="a" label="Note" value="<p>One</p>"></x-editor>', ['x']],
    [`<x-select id="f" name="a" multiple value="a">${ITEMS}</x-select>`, ['b', 'Enter']],
    ['<x-date-range-chooser id="f" start-name="a" end-name="b"></x-date-range-chooser>', [...'3/4/27', 'Tab']],
  ]) {
    it(`counts and discards an edit in ${field.split(' ')[0]}>`, async () => {
      await show(`<form>${GUARD}${field}</form>`);
      const submitted = () => String(new URLSearchParams(new FormData($('form'))));
      const before = submitted();
      await until(() => ($('#f').focus(), document.activeElement === $('#f')));
      await press(...keys);
      expect([guard().unsaved, submitted() === before]).to.eql([true, false]);
      guard().discard();
      await settled();
      expect([guard().unsaved, submitted()]).to.eql([false, before]);
    });
  }

  it('follows a radio group as one field', async () => {
    await show(
      `<form>${GUARD}<input type="radio" name="r" value="a" id="a" checked><input type="radio" name="r" value="b" id="b"></form>`,
    );
    await click('#b');
    expect(guard().unsaved).to.equal(true);
    await click('#a');
    expect(guard().unsaved).to.equal(false);
  });

  it('compares with a value that a script has set, which is no edit', async () => {
    await show(`<form>${GUARD}<label><input type="checkbox" id="c"> <span id="tick">Tick</span></label></form>`);
    $('#c').checked = true;
    expect(guard().unsaved).to.equal(false);
    await click('#tick');
    expect(guard().unsaved).to.equal(true);
    await click('#tick');
    expect(guard().unsaved).to.equal(false);
  });

  it('counts what a password manager fills in', async () => {
    await show(`<form>${GUARD}<input name="a"></form>`);
    $('input').value = 'Ann';
    $('input').dispatchEvent(new Event('input', { bubbles: true }));
    expect(guard().unsaved).to.equal(true);
  });

  it('reads no value while the user types', async () => {
    await show(`<form>${GUARD}<x-input-text name="a"></x-input-text><button>Next</button></form>`);
    await type('x-input-text', 'a');
    const field = $('x-input-text');
    const { takeSnapshot } = field;
    let reads = 0;
    field.takeSnapshot = () => (reads++, takeSnapshot.call(field));
    await press('b', 'Backspace', 'Backspace');
    await frame();
    expect([reads, guard().matches(':state(unsaved)')]).to.eql([0, true]);
    await press('Tab');
    await until(() => !guard().matches(':state(unsaved)'));
  });

  it('guards only what `for` names, and nothing while it is disabled', async () => {
    await show('<div><input id="search"><p id="p"><input id="f"></p><x-unsaved-guard for="p"></x-unsaved-guard></div>');
    await type('#search', 'a');
    expect(guard().unsaved).to.equal(false);
    await type('#f', 'a');
    expect(asksOnUnload()).to.equal(true);
    guard().disabled = true;
    expect(asksOnUnload()).to.equal(false);
  });

  it('forgets the edits on a reset, and on markSaved()', async () => {
    await show(`<form>${GUARD}<input name="a"><button type="reset">Reset</button></form>`);
    await type('input', 'a');
    await click('button');
    expect(guard().unsaved).to.equal(false);
    await type('input', 'b');
    guard().markSaved();
    expect([guard().unsaved, $('input').value]).to.eql([false, 'b']);
    await press('Backspace');
    expect(guard().unsaved).to.equal(true);
  });

  it('stops asking when it is removed', async () => {
    await show(`<form>${GUARD}<input name="a"></form>`);
    await type('input', 'a');
    guard().remove();
    await settled();
    expect(asksOnUnload()).to.equal(false);
  });

  it('says so if it has nothing to guard', async () => {
    await show(GUARD);
    const heard = [];
    await until(() => heard.push(...reports()));
    expect(heard[0]).to.match(/x-unsaved-guard.*no form or popup.*set for/);
  });
});

describe('x-unsaved-guard: saving by Ajax', () => {
  const form = (url, { value = 'Oslo', id = 1, sender = '', wrap = '' } = {}) =>
    `<form id="form" method="post" action="${url}">${GUARD}<input type="hidden" name="id" value="${id}">
      <input id="f${wrap}" name="name" value="${value}"><button>Save</button><x-ajax render="form" ${sender}></x-ajax></form>`;

  async function save(options) {
    const server = mockServer();
    await show(form(server.url, options));
    await append('#f', 'x');
    await click('button');
    return server;
  }

  it('counts the edits as saved once the server has accepted them, however it spells them', async () => {
    const server = await save();
    expect(guard().unsaved).to.equal(true);
    await server.answer(form(server.url, { value: 'OSLOX' }));
    expect([guard().unsaved, guard().matches(':state(unsaved)'), asksOnUnload()]).to.eql([false, false, false]);
  });

  it('keeps them after a refusal, and discards back to the stored value', async () => {
    const server = await save();
    await server.answer(`${form(server.url, { value: 'Oslox' }).replace('</form>', 'No.</form>')}`, { status: 422 });
    expect(guard().unsaved).to.equal(true);
    guard().discard();
    expect($('#f').value).to.equal('Oslo');
  });

  for (const [errors, unsaved] of [
    ['<ul class="errorlist"><li>Too long.</li></ul>', true],
    ['<x-message for="f">Too long.</x-message>', true],
    ['<ul class="errorlist"></ul><x-message for="f"></x-message><x-message level="info">Saved.</x-message>', false],
  ]) {
    it(`${unsaved ? 'keeps' : 'forgets'} them after a 200 whose form shows ${errors}`, async () => {
      const server = await save();
      await server.answer(form(server.url, { value: 'Oslox' }).replace('</form>', `${errors}</form>`));
      expect(guard().unsaved).to.equal(unsaved);
    });
  }

  it('keeps them if the refusal replaces the field', async () => {
    const server = await save();
    await server.answer(form(server.url, { value: 'Oslox', wrap: '-invalid' }), { status: 422 });
    expect(guard().unsaved).to.equal(true);
  });

  it('keeps them after a failure', async () => {
    const server = await save();
    await server.answer('', { status: 500 });
    expect(guard().unsaved).to.equal(true);
  });

  for (const sender of ['bypass-updates', 'immediate', 'method="get"']) {
    it(`keeps them after a request with ${sender}`, async () => {
      const server = await save({ sender });
      await server.answer(form(server.url, { value: 'Oslox' }));
      expect(guard().unsaved).to.equal(true);
    });
  }

  it('keeps what was typed after the request left, and compares it with what was saved', async () => {
    const server = await save();
    await append('#f', 'y');
    await server.answer(form(server.url, { value: 'Oslox' }));
    expect(guard().unsaved).to.equal(true);
    await press('Backspace');
    expect(guard().unsaved).to.equal(false);
  });

  it('forgets them when the form is rendered for another record', async () => {
    const server = await save({ sender: 'method="get"' });
    await server.answer(form(server.url, { value: 'Bern', id: 2 }));
    expect([$('#f').value, guard().unsaved]).to.eql(['Bern', false]);
  });
});

describe('x-unsaved-guard: popups', () => {
  const FIELDS = `<input id="f" name="a" value="Oslo"><x-select-boolean-checkbox name="b">Capital</x-select-boolean-checkbox>
    <select name="c"><option>1</option><option>2</option></select><x-spinner name="d" value="5"></x-spinner>`;

  async function edit(attributes = '', more = '') {
    await show(`<form><x-modal-panel id="w" header="City" open ${attributes}>${FIELDS}${more}</x-modal-panel>
      <x-unsaved-guard message="Lose it?"></x-unsaved-guard></form>`);
    await frame();
    await append('#f', 'x');
  }

  it('lets a popup without edits close', async () => {
    await edit();
    await press('Backspace', 'Escape');
    expect([$('#w').open, questions()]).to.eql([false, []]);
  });

  it('asks on Escape in an alert dialog, whose safe answer has the focus', async () => {
    await edit();
    await press('Escape');
    expect([textOf(inside(questions()[0], '#message')), focused()]).to.eql(['Lose it?', 'Keep editing']);
    await expect(guard()).to.be.accessible();
    await press('Enter');
    await until(() => !questions().length);
    expect([$('#w').open, $('#f').value, focused()]).to.eql([true, 'Oslox', 'f']);
  });

  it('stays open however often Escape is pressed', async () => {
    await edit();
    await press('Escape', 'Escape', 'Escape', 'Escape');
    expect([$('#w').open, questions()]).to.eql([true, []]);
  });

  it('restores every field on Discard, twice in a row', async () => {
    await edit();
    const heard = record(guard(), 'discard');
    for (let round = 0; round < 2; round++) {
      await click(inside('x-select-boolean-checkbox', '.control'));
      await press('Tab', 'ArrowDown', 'Tab', 'ArrowUp', 'Escape');
      await answer('Discard');
      expect([$('#w').open, String(new URLSearchParams(new FormData($('form'))))]).to.eql([false, 'a=Oslo&c=1&d=5']);
      $('#w').show();
      await settled();
      expect(guard().unsaved).to.equal(false);
    }
    expect(heard).to.have.length(2);
  });

  it('asks on the close button and on the backdrop', async () => {
    await edit('hide-on-outer-click');
    await click(inside('#w', '[aria-label=Close]'));
    await answer('Keep editing');
    await clickAt([3, 3]);
    await answer('Discard');
    expect($('#w').open).to.equal(false);
  });

  it('does not ask on a Cancel button, nor about the closed popup when the page is left', async () => {
    await edit(
      '',
      '<button type="button">Cancel<x-component-control target="w" operation="hide"></x-component-control></button>',
    );
    await click('button');
    expect([$('#w').open, questions(), asksOnUnload()]).to.eql([false, [], false]);
  });

  it('keeps the edits if the page keeps the popup open', async () => {
    await edit('onbeforehide="return false"');
    await press('Escape');
    await answer('Discard');
    expect([$('#w').open, $('#f').value]).to.eql([true, 'Oslox']);
  });

  it('asks once if two guards cover the edit', async () => {
    await edit('', GUARD);
    await press('Escape');
    expect(questions()).to.have.length(1);
    await answer('Discard');
    expect($('#w').open).to.equal(false);
  });

  it('does not ask about edits outside the popup', async () => {
    await show(`<form>${GUARD}<input><x-modal-panel id="w" header="Help">Text</x-modal-panel></form>`);
    await type('input', 'a');
    $('#w').show();
    await press('Escape');
    expect($('#w').open).to.equal(false);
  });

  it('takes the question back when a slow save succeeds', async () => {
    const server = mockServer();
    await edit('', `<x-command-button url="${server.url}">Save</x-command-button>`);
    await click('x-command-button');
    await press('Escape');
    expect(questions()).to.have.length(1);
    await server.answer('', { status: 204 }, $('x-command-button'));
    await until(() => !$('#w').open && !questions().length);
    expect($('#f').value).to.equal('Oslox');
  });

  it('guards a drawer', async () => {
    await show(`<x-drawer id="w" header="Filters" open>${GUARD}<input id="f"></x-drawer>`);
    await type('#f', 'a');
    await press('Escape');
    await answer('Keep editing');
    inside('#w', '[aria-label=Close]').focus();
    await press('Enter');
    await answer('Discard');
    expect([$('#w').open, $('#f').value]).to.eql([false, '']);
  });

  it('guards a native dialog, however often Escape is pressed', async () => {
    await show(`<dialog>${GUARD}<input id="f"></dialog>`);
    $('dialog').showModal();
    await type('#f', 'a');
    const heard = record($('dialog'), 'cancel');
    await press('Escape', 'Escape', 'Escape', 'Escape', 'Escape');
    const closed = once($('dialog'), 'close');
    await answer('Discard');
    await closed;
    expect([$('#f').value, heard]).to.eql(['', ['cancel']]);
  });

  it('asks on a native dialog’s requestClose(), and not on close()', async () => {
    await show(`<dialog>${GUARD}<input id="f"></dialog>`);
    $('dialog').showModal();
    await type('#f', 'a');
    $('dialog').requestClose();
    await answer('Keep editing');
    $('dialog').close();
    expect(questions()).to.eql([]);
  });
});

describe('x-unsaved-guard: tables', () => {
  it('counts an open editor and a changed cell, and discards them', async () => {
    await lines('name="lines"');
    await addGuard('form');
    await focusCell(0, 1);
    await keys('7');
    await until(() => guard().matches(':state(unsaved)'));
    await press('Enter');
    expect([changed(), asksOnUnload()]).to.eql([{ 1: { qty: 7 } }, true]);
    guard().discard();
    await until(() => !guard().matches(':state(unsaved)') && textOf(cell(0, 1)) === '2');
  });

  it('does not count a filter', async () => {
    await lines('name="lines"', {
      children:
        '<x-column field="product" editable><x-input-text-filter slot="sub-header"></x-input-text-filter></x-column>',
    });
    await addGuard('form');
    await type('#t input', 'B');
    expect(guard().unsaved).to.equal(false);
  });

  it('counts a row until its `url` has saved it', async () => {
    const server = await linesWithUrl();
    await addGuard('form', 'for="t"');
    editing().setValues(1, { qty: 7 });
    const request = await server.next();
    expect(guard().unsaved).to.equal(true);
    await request.answer('success', undefined, { status: 204 });
    await until(() => !guard().matches(':state(unsaved)'));
  });
});
