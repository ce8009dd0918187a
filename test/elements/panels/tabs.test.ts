import { $, $$, click, expect, mockServer, press, record, reports, settled, show, until } from '../../support/page.js';
import { drawn, expectAccessible, focused, inside, tabs, visible } from './support.js';

const ITEMS = `<x-tab id="a" header="A">1</x-tab><x-tab id="b" header="B"><input id="field" aria-label="Field"></x-tab>
  <x-tab id="c" header="C" disabled>3</x-tab><x-tab id="d" header="D">4</x-tab>`;
const panel = async (attributes = '', items = ITEMS) => {
  await show(
    `<button id="before">Before</button><x-tab-panel id="p" label="Letters" ${attributes}>${items}</x-tab-panel>`,
  );
  return $('#p');
};
const state = () => `${drawn(focused())} ${$('#p').activeItem}`;

describe('the keys of x-tab-panel', () => {
  const tables = {
    '': ['ArrowRight', 'ArrowLeft', 'ArrowDown'],
    'dir="rtl"': ['ArrowLeft', 'ArrowRight', 'ArrowDown'],
    'header-position="left"': ['ArrowDown', 'ArrowUp', 'ArrowRight'],
  };
  for (const [attributes, [next, previous, across]] of Object.entries(tables)) {
    it(`move and switch, skip a disabled tab and go round: ${attributes || 'left to right'}`, async () => {
      await panel(attributes);
      $('#before').focus();
      const steps = [
        ['Tab', 'A a'],
        [next, 'B b'],
        [next, 'D d'],
        [next, 'A a'],
        [previous, 'D d'],
        [previous, 'B b'],
        [across, 'B b'],
        ['End', 'D d'],
        ['Home', 'A a'],
      ];
      for (const [key, expected] of steps) expect((await press(key), state()), key).to.equal(expected);
    });
  }

  it('Tab enters at the active tab, and goes on to its content', async () => {
    await panel('active-item="b"');
    $('#before').focus();
    expect((await press('Tab'), state())).to.equal('B b');
    expect((await press('Tab'), focused().role)).to.equal('tabpanel');
    expect((await press('Tab'), focused().id)).to.equal('field');
  });

  for (const key of ['Enter', 'Space']) {
    it(`only move the focus where a switch needs the server, until ${key}`, async () => {
      const server = mockServer();
      const p = await panel(`url="${server.url}" active-item="d"`);
      tabs()[3].focus();
      expect((await press('Home'), state())).to.equal('A d');
      expect((await press('Tab'), focused().role)).to.equal('tabpanel');
      await press('Shift+Tab', 'ArrowLeft', key);
      await server.answer('', { status: 204 }, p);
      expect([state(), await server.count()]).to.eql(['B b', 1]);
    });
  }
});

describe('x-tab-panel', () => {
  it('switches on a click, tells of it in order, and has the roles of tabs', async () => {
    const p = await panel();
    const heard = [];
    for (const [target, type] of [
      [p, 'beforeitemchange'],
      [$('#a'), 'leave'],
      [$('#b'), 'enter'],
      [p, 'itemchange'],
    ])
      target.addEventListener(type, ({ detail }) => heard.push([type, detail]));
    await expectAccessible(p);
    await click(tabs()[1]);
    const detail = { oldItem: 'a', newItem: 'b' };
    expect(heard).to.eql([
      ['beforeitemchange', detail],
      ['leave', null],
      ['enter', null],
      ['itemchange', detail],
    ]);
    expect([visible('#a'), visible('#b'), p.selectedIndex]).to.eql([false, true, 1]);
    expect(tabs().map((tab) => tab.ariaSelected)).to.eql(['false', 'true', 'false', 'false']);
    expect(inside(p, '[role=tabpanel]').ariaLabelledByElements).to.eql([tabs()[1]]);
    expect(inside(p, '[role=tablist]').ariaLabel).to.equal('Letters');
    expect(p.getAttributeNames()).to.eql(['id', 'label']);
    await expectAccessible(p);
  });

  it('stays for a disabled tab, a disabled panel and a cancelled event', async () => {
    const p = await panel();
    await click(tabs()[2]);
    p.disabled = true;
    await click(tabs()[1]);
    p.disabled = false;
    p.addEventListener('beforeitemchange', (event) => event.preventDefault());
    await click(tabs()[3]);
    expect(p.activeItem).to.equal('a');
  });

  it("shows the header for each state, styled by the page, and leaves the author's nodes where they are", async () => {
    await show(
      `<x-tab-panel id="p"><x-tab id="a"><b slot="header-active" id="on" class="red">On</b><i slot="headerInactive">Off</i></x-tab>
      <x-tab><b slot="header">Plain</b></x-tab><x-tab disabled caption="No"><b slot="header-disabled">Locked</b></x-tab>
      <x-tab name="bare"></x-tab></x-tab-panel>`,
      '.red { color: rgb(200, 0, 0) }',
    );
    expect(tabs().map(drawn)).to.eql(['On', 'Plain', 'Locked', 'bare']);
    expect(getComputedStyle($$('.red').find((each) => each.checkVisibility())).color).to.equal('rgb(200, 0, 0)');
    expect($$('#on').map(({ parentNode }) => parentNode.id)).to.eql(['a']);
    $('#on').textContent = 'Changed';
    await until(() => drawn(tabs()[0]) === 'Changed');
    await click(tabs()[1]);
    expect(drawn(tabs()[0])).to.equal('Off');
    $('#a').remove();
    await until(() => $$('#p > span').length === 2);
  });

  it('follows items that come late, change, hide and go', async () => {
    const p = await panel('active-item="b"', '');
    p.innerHTML = ITEMS;
    await until(() => visible('#b') && !visible('#a'));
    p.insertAdjacentHTML('afterbegin', '<x-tab id="z" header="Z"></x-tab>');
    $('#a').header = 'First';
    $('#c').hidden = true;
    await until(() => tabs().map(drawn).join() === 'Z,First,B,D');
    expect(p.activeItem).to.equal('b');
    tabs()[2].focus();
    $('#b').remove();
    await until(() => visible('#d'));
    expect(tabs().map(({ tabIndex }) => tabIndex)).to.eql([-1, -1, 0]);
  });

  it('names a missing end tag', async () => {
    await panel('', '<x-tab id="a"/><x-tab id="b"/>');
    expect(reports().join()).to.include('write the end tag </x-tab>');
  });

  it('leaves no listener on the page, and works again when it is put back', async () => {
    const p = await panel();
    const stage = p.parentNode;
    p.remove();
    let open = 0;
    for (const target of [window, document]) {
      target.addEventListener = (...input) => (open++, EventTarget.prototype.addEventListener.apply(target, input));
      target.removeEventListener = (...input) => (
        open--,
        EventTarget.prototype.removeEventListener.apply(target, input)
      );
    }
    stage.append(p);
    const attached = open;
    p.remove();
    for (const target of [window, document]) (delete target.addEventListener, delete target.removeEventListener);
    expect([attached > 0, open]).to.eql([true, 0]);
    stage.append(p);
    await click(tabs()[1]);
    expect(visible('#b')).to.be.true;
  });

  it('keeps the items of a panel inside it apart from its own', async () => {
    const p = await panel('', `<x-tab id="outer"><x-tab-panel id="q">${ITEMS}</x-tab-panel></x-tab><x-tab></x-tab>`);
    const heard = record(p, 'itemchange');
    await click(tabs($('#q'))[1]);
    expect([p.getItemsNames(), p.activeItem, heard]).to.eql([['outer', '1'], 'outer', []]);
  });

  it('names an active item that does not exist, shows the first, and takes the item if it comes', async () => {
    const p = await panel('active-item="nope"');
    expect(reports()).to.eql(['<x-tab-panel id="p">: no item has the name "nope". Its items are: a, b, c, d.']);
    expect(p.activeItem).to.equal('a');
    p.insertAdjacentHTML('beforeend', '<x-tab id="nope">5</x-tab>');
    await until(() => !visible('#a') && visible('#nope'));
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`scrolls the tabs that do not fit, and keeps the active one in view: ${dir}`, async () => {
      const many = Array.from({ length: 12 }, (_, at) => `<x-tab header="Chapter ${at}"></x-tab>`).join('');
      await show(`<x-tab-panel id="p" dir="${dir}" selected-index="11">${many}</x-tab-panel>`, '#p { width: 300px }');
      const list = inside('#p', '[role=tablist]');
      const inView = (at) => {
        const [box, tab] = [list, tabs()[at]].map((each) => each.getBoundingClientRect());
        return tab.left >= box.left - 1 && tab.right <= box.right + 1;
      };
      const [back, on] = $$('[aria-label^=Show]', $('#p').shadowRoot);
      await until(() => back.checkVisibility() && inView(11) && on.ariaDisabled === 'true');
      await expectAccessible($('#p'));
      await click(back);
      await until(() => inView(8) && !inView(11));
      tabs()[11].focus({ preventScroll: true });
      await press('Home');
      await until(() => inView(0));
      $('#p').style.width = '2000px';
      await until(() => !back.checkVisibility());
    });
  }

  it('puts the tabs on any side, at its start, middle or end', async () => {
    const p = await panel('header-position="bottom" header-alignment="right" selected-tab-style="font-style: italic"');
    const box = (element) => element.getBoundingClientRect();
    expect(box(tabs()[0]).top).to.be.above(box($('#a')).bottom);
    expect(box(tabs()[3]).right).to.be.closeTo(box(p).right, 2);
    expect(tabs().map((tab) => getComputedStyle(tab).fontStyle)).to.eql(['italic', 'normal', 'normal', 'normal']);
    p.headerPosition = 'right';
    await settled();
    expect(box(tabs()[0]).left).to.be.above(box($('#a')).right);
  });
});

describe('x-tabbed-pane', () => {
  it('mirrors its tabs for the pointer, and has one list for the keyboard', async () => {
    const p = await show(`<x-tabbed-pane id="p" mirror-tab-set-visible tabPlacement="top" loadingMode="client">
      <x-sub-panel caption="A">1</x-sub-panel><x-sub-panel><b slot="header">B</b>2</x-sub-panel></x-tabbed-pane>`);
    expect(tabs().map(drawn)).to.eql(['A', 'B', 'A', 'B']);
    await click(tabs()[3]);
    expect([p.selectedIndex, focused()]).to.eql([1, tabs()[1]]);
    expect(tabs().map(({ tabIndex }) => tabIndex)).to.eql([-1, 0, -1, -1]);
    await expectAccessible(p);
  });
});
