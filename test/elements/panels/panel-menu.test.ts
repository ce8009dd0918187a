import { sendMouse } from '@web/test-runner-commands';
import {
  $,
  $$,
  centreOf,
  click,
  expect,
  mockServer,
  once,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  until,
} from '../../support/page.js';
import { drawn, expectAccessible, finish, focused, inside, visible } from './support.js';

const control = (selector) => inside(selector, '[part~=item]');
const open = () =>
  $$('x-panel-menu-group:state(expanded)')
    .map(({ id }) => id)
    .join(' ');

async function menu(attributes = '', each = '') {
  await show(`<form><x-panel-menu id="m" label="Main" name="chosen" ${attributes}>
    <x-panel-menu-group id="file" label="File"><x-panel-menu-item id="new" label="New" left-icon="disc" ${each}></x-panel-menu-item>
      <x-panel-menu-item id="old" label="Old" disabled></x-panel-menu-item>
      <x-panel-menu-group id="save"><b slot="label">Save</b><x-panel-menu-item id="csv" right-icon="grid" ${each}>CSV</x-panel-menu-item></x-panel-menu-group>
    </x-panel-menu-group>
    <x-panel-menu-group id="edit" label="Edit"><x-panel-menu-item id="undo" name="back" label="Undo" ${each}></x-panel-menu-item></x-panel-menu-group>
    <x-panel-menu-item id="help" label="Help" href="#help"></x-panel-menu-item></x-panel-menu></form><p id="out">None</p>`);
  return $('#m');
}

describe('x-panel-menu', () => {
  it('makes no link of an href that is script', async () => {
    await menu('', 'href="javascript:void 0"');
    expect([control('#new').localName, control('#help').localName]).to.eql(['button', 'a']);
  });

  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`follows the keys of a disclosure navigation: ${dir}`, async () => {
      await menu(`dir="${dir}"`);
      $('#file').focus();
      const steps = [
        ['Enter', 'File: file'],
        ['Tab', 'New: file'],
        ['ArrowDown', 'Save: file'],
        [inward, 'Save: file save'],
        [inward, 'CSV: file save'],
        [outward, 'Save: file save'],
        [outward, 'Save: file'],
        ['ArrowUp', 'New: file'],
        ['Escape', 'File: '],
        ['End', 'Help: '],
        ['Shift+Tab', 'Edit: '],
        ['Space', 'Edit: edit'],
        ['Home', 'File: edit'],
      ];
      for (const [key, expected] of steps)
        expect((await press(key), `${drawn(focused())}: ${open()}`), key).to.equal(expected);
    });
  }

  it('opens the way to the active item, marks it, and submits it', async () => {
    const m = await menu('active-item="csv"');
    expect([open(), control('#csv').ariaCurrent, new FormData($('form')).get('chosen')]).to.eql([
      'file save',
      'true',
      'csv',
    ]);
    const marked = () => getComputedStyle(control('#file')).color !== getComputedStyle(control('#edit')).color;
    expect(marked()).to.be.true;
    await expectAccessible(m);
    m.setAttribute('bubble-selection', 'false');
    await settled();
    expect(marked()).to.be.false;
    m.collapseAll();
    await expectAccessible(m);
  });

  it('selects on a click, unless that is cancelled or the item is not selectable', async () => {
    const m = await menu('active-item="csv"');
    const heard = record($('#new'), 'beforeitemselect itemselect');
    const changed = once(m, 'itemchange');
    await click(control('#new'));
    expect([(await changed).detail, heard]).to.eql([
      { oldItem: 'csv', newItem: 'new' },
      ['beforeitemselect', 'itemselect'],
    ]);
    $('#csv').selectable = false;
    expect(await $('#csv').select()).to.be.true;
    $('#help').onbeforeitemselect = () => false;
    await click(control('#help'));
    expect([m.activeItem, location.hash]).to.eql(['new', '']);
    $('#help').onbeforeitemselect = null;
    await click(control('#help'));
    expect([m.activeItem, location.hash, control('#help').ariaCurrent]).to.eql(['help', '#help', 'page']);
    history.replaceState(null, '', location.href.split('#')[0]);
  });

  it('keeps one group of a level open, unless expand-single is false or all are expanded', async () => {
    const m = await menu();
    const heard = record($('#file'), 'expand collapse');
    for (const id of ['#file', '#save', '#edit']) await click(control(id));
    expect([open(), heard, visible('#new')]).to.eql(['save edit', ['expand', 'collapse'], false]);
    m.expandAll();
    expect(open()).to.equal('file save edit');
    await $('#file').collapse();
    m.expandSingle = false;
    await $('#file').expand();
    expect(open()).to.equal('file save edit');
    m.collapseAll();
    expect(open()).to.equal('');
  });

  it('opens and closes by other events of the mouse, and still by keys', async () => {
    await menu('expand-event="mouseover" collapse-event="mouseleave"');
    await sendMouse({ type: 'move', position: centreOf(control('#file')) });
    await until(() => open() === 'file');
    await click(control('#file'));
    await click(control('#new'));
    expect(open()).to.equal('file');
    await sendMouse({ type: 'move', position: centreOf($('#out')) });
    await until(() => open() === '');
    $('#edit').focus();
    expect((await press('Enter'), open())).to.equal('edit');
  });

  it('does nothing while disabled, and names an item that does not exist', async () => {
    const m = await menu('disabled active-item="lost"');
    expect([await m.selectItem('back'), await $('#file').expand(), await m.selectItem('gone')]).to.eql([
      false,
      false,
      false,
    ]);
    expect(reports()).to.eql(
      ['lost', 'gone'].map((name) => `<x-panel-menu id="m">: no item or group has the name "${name}".`),
    );
    m.disabled = false;
    await settled();
    expect([await m.selectItem('undo'), m.activeItem, open()]).to.eql([true, 'back', 'edit']);
  });

  it('sends each item by Ajax in turn, and selects only what the server accepts', async () => {
    const server = mockServer();
    const m = await menu('active-item="csv"', `url="${server.url}" render="out"`);
    await click(control('#new'));
    const first = await server.next();
    await click(control('#csv'));
    expect([first.body, m.activeItem, control('#new').ariaBusy]).to.eql(['chosen=new', 'csv', 'true']);
    await finish(first, $('#new'), '<p id="out">Made</p>');
    await server.answer('', { status: 500 }, $('#csv'));
    expect([m.activeItem, textOf($('#out'))]).to.eql(['new', 'Made']);
  });

  it('fetches the href of an item by Ajax, and submits the form with item-mode server', async () => {
    const server = mockServer();
    const m = await menu('item-mode="server"');
    Object.assign($('#help'), { href: server.url, render: 'out', switchType: 'ajax' });
    await click(control('#help'));
    expect((await server.answer('<p id="out">Help</p>', {}, $('#help'))).method).to.equal('GET');
    let sent;
    $('form').addEventListener('submit', (event) => (event.preventDefault(), (sent = [...new FormData($('form'))])));
    await m.selectItem('back');
    expect([textOf($('#out')), sent]).to.eql(['Help', [['chosen', 'back']]]);
  });

  it('loads the items of a group with group-mode, and selects a selectable group in the same request', async () => {
    const server = mockServer();
    const group = (items) =>
      `<x-panel-menu-group id="g" label="G" selectable url="${server.url}">${items}</x-panel-menu-group>`;
    const m = await show(`<x-panel-menu id="m" group-mode="ajax-lazy">${group('')}</x-panel-menu>`);
    await click(control('#g'));
    const sent = await server.answer(
      group('<x-panel-menu-item id="late" label="Late"></x-panel-menu-item>'),
      {},
      $('#g'),
    );
    await until(() => m.activeItem === 'g');
    await click(control('#late'));
    for (const id of ['#g', '#g']) await click(control(id));
    expect([sent.body, visible('#late'), await server.count()]).to.eql(['g=true&m=g', true, 1]);
  });
});
