import { scopeOf } from '../../../src/index.js';
import {
  $,
  $$,
  boxOf,
  centreOf,
  click,
  clickAt,
  expect,
  focused,
  frame,
  inside,
  mockServer,
  moveTo,
  once,
  press,
  record,
  reports,
  rightClick,
  settled,
  show,
  textOf,
  until,
} from '../../support/popups.js';
import { exceptInFirefox } from '../../support/skip.js';
import { COLUMNS, people, rows } from '../../support/table.js';

const item = (name, attributes = '', content = '') =>
  `<x-menu-item id="${name}" value="${name}" ${attributes}>${content}</x-menu-item>`;
const ITEMS = `${item('New')}${item('Off', 'disabled')}<x-menu-separator></x-menu-separator>
  <x-menu-group id="Save" label="Save">${item('Text')}${item('PDF')}</x-menu-group>${item('Send', '', `<x-popup-menu id="sub">${item('Mail')}</x-popup-menu>`)}${item('Écrire')}`;
const listOf = (host = '#m') => inside(host, '[role=menu]');
const isOpen = (host) => !!listOf(host)?.matches(':popover-open');
const PAD = '#pad{position:fixed;inset:0}';
const pad = (attributes = '', items = ITEMS, tag = 'x-popup-menu') =>
  show(`<div id="pad" tabindex="0"></div><${tag} id="m" for="pad" ${attributes}>${items}</${tag}>`, PAD);

async function walk(...keys) {
  const stops = [];
  for (const key of keys) stops.push((await press(key), focused()));
  return stops.join(' ');
}

for (const [dir, [into, out]] of Object.entries({
  ltr: ['ArrowRight', 'ArrowLeft'],
  rtl: ['ArrowLeft', 'ArrowRight'],
})) {
  describe(`the menu button and menu patterns, ${dir}`, () => {
    const MARKUP = {
      'x-drop-down-menu': `<x-drop-down-menu id="m" label="File" aria-label="File">${ITEMS}</x-drop-down-menu>`,
      'a button with a menu': `<button>File</button><x-popup-menu id="m" event="click">${ITEMS}</x-popup-menu>`,
    };
    for (const [name, markup] of Object.entries(MARKUP)) {
      async function start() {
        const stage = await show(
          `<div dir="${dir}"><input id="before" aria-label="before">${markup}<input id="after" aria-label="after"></div>`,
          'div{padding:0 200px}input{width:20px}',
        );
        $('#before').focus();
        await press('Tab');
        return stage;
      }

      it(`${name} opens on Enter, Space and Down at the first item, and on Up at the last`, async () => {
        await start();
        const button = $('button') ?? inside('#m', 'button');
        expect(await walk('Enter', 'Escape', 'Space', 'Escape', 'ArrowDown', 'Escape', 'ArrowUp')).to.equal(
          'New File New File New File Écrire',
        );
        expect([button.ariaHasPopup, button.ariaExpanded]).to.eql(['menu', 'true']);
        await click(button);
        expect([isOpen(), button.ariaExpanded]).to.eql([false, 'false']);
      });

      it(`${name} moves by Down, Up, Home, End and letters, and leaves on Tab`, async () => {
        await start();
        await press('Enter');
        expect(await walk('ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 's', 's')).to.equal(
          'Off Save Écrire New Écrire New Save Send',
        );
        expect(await walk('Tab', 'Shift+Tab', 'Enter', 'Shift+Tab')).to.equal('after File New before');
        expect(isOpen()).to.be.false;
      });

      it(`${name} enters and leaves submenus, and gives the focus back to the first opener`, async () => {
        const stage = await start();
        const heard = record($('#m'), 'groupshow grouphide itemclick');
        await press('Enter', 'ArrowDown', 'ArrowDown');
        expect(await walk(into, 'ArrowDown', out, 'Enter', 'Escape', 'ArrowDown', 'Space')).to.equal(
          'Text PDF Save Text Save Send Mail',
        );
        expect(Math.sign(boxOf(listOf('#sub')).x - boxOf(listOf()).x)).to.equal(dir === 'ltr' ? 1 : -1);
        await expect(stage).to.be.accessible();
        expect(await walk('Enter')).to.equal('File');
        expect(heard.join(' ').replaceAll('group', '')).to.equal('show hide show hide show hide itemclick');
        await expect(stage).to.be.accessible();
      });
    }
  });
}

describe('a context menu', () => {
  it('opens at the pointer, and closes on a press outside it', async () => {
    await pad();
    await clickAt([100, 120], 'right');
    expect([$('#m').getLeft(), $('#m').getTop()]).to.eql([100, 122]);
    await clickAt([500, 50], 'right');
    expect($('#m').getLeft()).to.equal(500);
    await clickAt([20, 20]);
    expect(isOpen()).to.be.false;
  });

  exceptInFirefox(it, 'WebDriver has no Menu key')('opens on the Menu key', async () => {
    await pad();
    $('#pad').focus();
    expect(await walk('ContextMenu', 'Escape')).to.equal('New pad');
  });

  it('opens on Shift+F10, and finds a word without its accent', async () => {
    await pad();
    $('#pad').focus();
    expect(await walk('Shift+F10', 'e', 'c', 'Escape')).to.equal('New Écrire Écrire pad');
  });

  it('opens on a long press, but not if the finger moves', async () => {
    await pad();
    const touch = (type, clientX) =>
      $('#pad').dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'touch', clientX, clientY: 90 }));
    touch('pointerdown', 50);
    expect($('#pad').style.userSelect).to.equal('none');
    touch('pointermove', 80);
    expect($('#pad').style.userSelect).to.equal('');
    touch('pointerdown', 200);
    await once($('#m'), 'show');
    touch('pointerup', 200);
    await frame();
    expect($('#m').getLeft()).to.equal(200);
  });

  it('flips at the edge of the viewport, and scrolls where it is too long', async () => {
    await pad();
    await clickAt([innerWidth - 20, innerHeight - 20], 'right');
    expect([boxOf(listOf()).right, boxOf(listOf()).bottom].map(Math.round)).to.eql([innerWidth - 20, innerHeight - 22]);
    await pad('', [...Array(60).keys()].map((at) => item(`i${at}`)).join(''));
    await clickAt([100, 300], 'right');
    await press('End');
    expect([boxOf(listOf()).top >= 0, boxOf('#i59').bottom <= innerHeight, listOf().scrollTop > 0]).to.eql([
      true,
      true,
      true,
    ]);
  });

  it('forgives a diagonal path to a submenu, but follows one straight down', async () => {
    await pad('show-delay="0" hide-delay="0"');
    await clickAt([100, 100], 'right');
    await moveTo('#Save');
    await until(() => isOpen('#Save'));
    const [x, y] = centreOf($('#Save'));
    await moveTo([x + 60, y + 22]);
    await frame();
    expect([isOpen('#Save'), isOpen('#sub')]).to.eql([true, false]);
    await moveTo([x + 60, y + 26]);
    await until(() => isOpen('#sub') && !isOpen('#Save'));
  });

  it('with a delay of -1 opens a submenu only on a click, and a disabled item does nothing', async () => {
    await pad('submenu-show-delay="-1"');
    const heard = record($('#Off'), 'click');
    await clickAt([100, 100], 'right');
    await click('#Off');
    await moveTo('#Save');
    await frame();
    expect([heard, isOpen(), isOpen('#Save')]).to.eql([[], true, false]);
    await click('#Save');
    expect(isOpen('#Save')).to.be.true;
  });

  it('inside its target keeps its clicks from that, and leaves a text field the browser’s menu', async () => {
    const box = await show(`<div><p>Text</p><x-popup-menu id="m">${item('New')}</x-popup-menu><input></div>`);
    const heard = [record(box, 'click'), record($('#New'), 'click')];
    await rightClick('input');
    expect(isOpen()).to.be.false;
    await rightClick('p');
    await click('#New');
    expect(heard).to.eql([[], ['click']]);
  });

  it('that stands outside a modal panel can be clicked over it', async () => {
    await show(
      `<x-modal-panel id="w" open><button id="pad">In</button></x-modal-panel><x-popup-menu id="m" for="pad">${ITEMS}</x-popup-menu>`,
    );
    const heard = record($('#m'), 'itemclick');
    await rightClick('#pad');
    await click('#Save');
    await click('#PDF');
    expect([heard, focused(), $('#w').open]).to.eql([['itemclick'], 'pad', true]);
    for (const dismiss of [() => press('Escape'), () => clickAt([5, 5])]) {
      await rightClick('#pad');
      await dismiss();
      expect([isOpen(), $('#w').open]).to.eql([false, true]);
    }
  });

  it('gives the focus to a control nearby when its opener has gone', async () => {
    await show(
      `<div><p><button id="gone">A</button></p><button id="near">B</button></div><x-popup-menu id="m" for="gone">${item('New', 'onclick="0"')}</x-popup-menu>`,
    );
    await rightClick('#gone');
    $('#m').for = [];
    $('p').remove();
    await press('Escape');
    expect(focused()).to.equal('near');
  });

  it('is placed and activated from script', async () => {
    await show(
      `<x-popup-menu id="m" standalone popup-width="300" indent-visible indent-class="gutter">${ITEMS}</x-popup-menu>`,
    );
    const menu = $('#m');
    // As text, which is how an x-param gives them.
    menu.showAtXY('40', '50');
    await frame();
    expect([menu.getLeft(), menu.getTop(), boxOf(listOf()).width, !!inside('#New', '[part~=gutter]')]).to.eql([
      40,
      50,
      300,
      true,
    ]);
    menu.showForEvent(new MouseEvent('click', { clientX: 70, clientY: 80, detail: 1 }));
    await frame();
    expect(menu.getLeft()).to.equal(70);
    menu.hide();
    menu.setLeft(10);
    menu.setTop(20);
    const chosen = once(menu, 'itemclick');
    menu.activateItem('PDF');
    menu.activateItem('typo');
    expect([(await chosen).detail.item.id, menu.getLeft(), reports().join()]).to.eql([
      'PDF',
      10,
      '<x-popup-menu id="m">: it has no item with the id "typo".',
    ]);
  });

  it('opens only on what target-selector matches, and can turn the browser’s menu off', async () => {
    await show(
      `<div><p id="no">No</p><p class="yes">Yes</p><button>B</button><x-context-menu id="m" target-selector=".yes" disable-default-menu>${ITEMS}</x-context-menu></div>`,
    );
    expect([
      $('#no').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
      isOpen(),
    ]).to.eql([false, false]);
    await rightClick('.yes');
    expect(isOpen()).to.be.true;
  });

  it('of a drop-down opens under the pointer with show-event, and closes when that leaves', async () => {
    await show(
      `<x-drop-down-menu id="m" show-event="mouseover" show-delay="0" hide-delay="0"><b slot="label">File</b>${ITEMS}</x-drop-down-menu>`,
    );
    await moveTo('b');
    await until(isOpen);
    await moveTo([700, 500]);
    await until(() => !isOpen());
  });
});

describe('a menu item', () => {
  let server;
  beforeEach(() => (server = mockServer()));
  async function choose(attributes, content, menu = '') {
    await show(`<form method="post" action="${server.url}" onsubmit="this.sent = String(new URLSearchParams(new FormData(this))); return false"><input name="a" value="1">
      <x-drop-down-menu id="m" label="M" ${menu}>${item('Go', attributes, content)}</x-drop-down-menu></form><x-modal-panel id="w"></x-modal-panel>`);
    await click('#m');
    await click('#Go');
  }

  it('sends a request, unless a listener cancels the click', async () => {
    await choose('name="op"', '<x-param name="p" value="2"></x-param>', 'mode="ajax"');
    expect([(await server.answer('', {}, $('#Go'))).body, isOpen()]).to.eql(['op=Go&p=2', false]);
    await choose('action="x" onclick="return false"');
    expect([$('#Go').matches(':state(busy)'), isOpen()]).to.eql([false, false]);
  });

  it('submits its form', async () => {
    await choose('submit-mode="server" name="op"');
    expect($('form').sent).to.equal('a=1&op=Go');
  });

  it('follows its link', async () => {
    await choose('href="#followed"');
    const { hash } = location;
    history.replaceState(null, '', location.href.split('#')[0]);
    expect(hash).to.equal('#followed');
  });

  it('is a checkbox that may leave the menu open', async () => {
    await choose('checked="false" keep-open');
    expect([$('#Go').checked, inside('#Go', '[role=menuitemcheckbox]').ariaChecked, isOpen()]).to.eql([
      true,
      'true',
      true,
    ]);
  });

  it('stands alone with its icon, has another while it is disabled, and then cannot be activated', async () => {
    const icon = '/demo/public/icon.svg';
    const alone = await show(item('Go', `icon-url="${icon}" icon-disabled="${icon}?off"`));
    const heard = record(alone, 'click');
    const seen = [];
    for (const disabled of [false, true]) {
      alone.disabled = disabled;
      alone.activate();
      seen.push([inside(alone, '[role=button] img').getAttribute('src'), heard.length]);
    }
    expect(seen).to.eql([
      [icon, 1],
      [`${icon}?off`, 1],
    ]);
  });

  it('opens a dialog that gives the focus back to the menu’s button', async () => {
    await choose('onclick="w.show()"');
    await press('Escape');
    expect(inside('#m', 'button').matches(':focus')).to.be.true;
  });

  it('waits for its confirmation', async () => {
    await choose('action="x"', '<x-confirmation></x-confirmation>');
    expect(await server.count()).to.equal(0);
    await click(inside('x-confirmation', '#ok'));
    await server.answer('', {}, $('#Go'));
    expect([isOpen(), await server.count()]).to.eql([false, 1]);
  });
});

describe('one menu for the rows of a table', () => {
  const ROWS = [
    { id: 'a,1', name: '<b>{team}</b> & #{1}', team: 'Red', age: 1 },
    { id: 2, name: 'Bea', team: 'Blue' },
  ];

  it('fills its macros from the row, as text and afresh, and leaves the header alone', async () => {
    const server = mockServer();
    await people(
      '',
      `${COLUMNS}<x-context-menu id="m"><x-menu-item id="i" url="${server.url}?n={name}" render="t@rows({rowKey})">Edit <i>{name}</i> {none}<x-param name="team" value="{p.team}"></x-param></x-menu-item></x-context-menu>`,
      { rows: ROWS },
    );
    await rightClick('th');
    expect(isOpen()).to.be.false;
    await rightClick(rows()[1]);
    expect([$('#i').text, scopeOf($('#i')).p]).to.eql(['Edit Bea {none}', ROWS[1]]);
    await press('Escape');
    await rightClick(rows()[0]);
    expect([$('#i').text, inside('#i', 'b')]).to.eql([`Edit ${ROWS[0].name} {none}`, null]);
    await click('#i');
    const { query, body, headers } = await server.answer('', { status: 204 }, $('#i'));
    expect([query.get('n'), body, headers['x-ajax-render']]).to.eql([ROWS[0].name, 'team=Red', 't@rows(a%2C1)']);
  });

  it('is shown by an x-component-control, whose parameters are the context', async () => {
    await people(
      '',
      `${COLUMNS}<x-component-control event="onRowClick" target="m" operation="show"><x-param name="who" value="p.name" no-escape></x-param></x-component-control>
      <x-context-menu id="m" attached="false"><x-menu-item value="{who} of {team}"></x-menu-item></x-context-menu>`,
      { rows: ROWS },
    );
    await click(rows()[1]);
    await settled();
    expect([$$('x-menu-item')[0].text, textOf($('#m')), $('#m').getLeft()]).to.eql([
      'Bea of Blue',
      '',
      centreOf(rows()[1])[0],
    ]);
  });
});

describe('an item in the mode server', () => {
  async function submitted(attributes, content) {
    const form = await show(
      `<form><input name="p" value="0">${item('Go', `mode="server" ${attributes}`, content)}</form>`,
    );
    const sent = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(String(new URLSearchParams(new FormData(form))));
    });
    $('#Go').activate();
    return sent;
  }

  it('submits parameters that share a name, and each item of a list', async () => {
    const params = '<x-param name="p" value="1"></x-param><x-param name="p" value="[2, 3]" no-escape></x-param>';
    expect(await submitted('', params)).to.eql(['p=1&p=2&p=3']);
  });

  it('submits to no url that is script', async () => {
    expect(await submitted('url=" JavaScript:void 0"')).to.eql([]);
    expect(reports().join()).to.contain('its url would run script');
  });
});
