import { request } from '../../../src/index.js';
import {
  $,
  click,
  expect,
  mockServer,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  type,
} from '../../support/page.js';
import { drawn, expectAccessible, finish, focused, inside, visible } from './support.js';

const header = (host = '#p') => inside(host, 'button');
const box = (element) => element.getBoundingClientRect();

describe('x-panel', () => {
  it('has a header only while it is given one, which names it', async () => {
    const p = await show('<x-panel body-style="padding: 3px">Text</x-panel>');
    expect([inside(p, '[part=header]').checkVisibility(), inside(p, '[part=body]').style.padding]).to.eql([
      false,
      '3px',
    ]);
    p.setAttribute('caption', 'Title');
    await settled();
    expect(drawn(inside(p, '[role=group]').ariaLabelledByElements[0])).to.equal('Title');
    p.removeAttribute('caption');
    p.insertAdjacentHTML('beforeend', '<b slot="header">Late</b>');
    await settled();
    expect(visible('b')).to.be.true;
    await expectAccessible(p);
  });
});

describe('x-collapsible-panel', () => {
  it('opens and closes by Enter, Space and a click, and submits which it is', async () => {
    const form = await show(
      '<form><x-collapsible-panel id="p" name="open" header="More"><p id="in">Text</p></x-collapsible-panel></form>',
    );
    const heard = record($('#p'), 'beforeswitch switch');
    const state = () => [visible('#in'), header().ariaExpanded, new FormData(form).get('open')];
    await expectAccessible(form);
    header().focus();
    expect((await press('Enter'), state())).to.eql([false, 'false', 'false']);
    await expectAccessible(form);
    expect((await press('Space'), state())).to.eql([true, 'true', 'true']);
    expect((await click(header()), state())).to.eql([false, 'false', 'false']);
    expect(heard.join(' ')).to.equal('beforeswitch switch beforeswitch switch beforeswitch switch');
  });

  it('has methods, gives the focus to its header as it closes, and can be held', async () => {
    const p = await show('<x-collapsible-panel id="p"><input></x-collapsible-panel>');
    $('input').focus();
    expect([await p.collapse(), p.isExpanded(), focused()]).to.eql([true, false, header()]);
    expect([await p.expand(), p.expanded, await p.switchPanel(), p.expanded]).to.eql([true, true, true, false]);
    p.disabled = true;
    expect(await p.expand()).to.be.false;
    Object.assign(p, { disabled: false, onbeforeswitch: () => false });
    expect([await p.expand(), p.expanded]).to.eql([false, false]);
  });

  it('shows the header and the icons of its state', async () => {
    const pixel = 'data:image/gif;base64,R0lGODlhAQABAAAAACw=';
    const p =
      await show(`<x-collapsible-panel id="p" left-expanded-icon="none" right-expanded-icon="${pixel}" left-collapsed-icon="disc" right-collapsed-icon="triangleDown">
      <b slot="header-expanded">Less</b><b slot="headerCollapsed">More</b></x-collapsible-panel>`);
    const look = () => [drawn(header()), [...header().querySelectorAll('img,svg')].map(({ localName }) => localName)];
    expect(look()).to.eql(['Less', ['img']]);
    await p.collapse();
    expect(look()).to.eql(['More', ['svg', 'svg']]);
    p.insertAdjacentHTML('beforeend', '<i slot="collapsed-icon">+</i>');
    expect(look()[0]).to.equal('+More');
    p.leftExpandedIcon = 'star';
    expect(reports().join()).to.include('left-expanded-icon="star" makes no sense').and.include('chevron');
  });

  it('asks the server each time by Ajax, keeps its input while closed, and stays if that fails', async () => {
    const server = mockServer();
    const markup = (content, more = '') =>
      `<x-collapsible-panel id="p" url="${server.url}" ${more}>${content}</x-collapsible-panel>`;
    const p = await show(markup('<input name="who" required>'));
    await click(header());
    expect([p.expanded, focused().name]).to.eql([true, 'who']);
    await type('input', 'Ada');
    await click(header());
    expect((await server.answer(markup('', 'expanded="false"'), {}, p)).body).to.equal('who=Ada&p=false');
    expect([p.expanded, $('input').value]).to.eql([false, 'Ada']);
    await click(header());
    await server.answer('', { status: 500 }, p);
    expect(p.expanded).to.be.false;
  });

  it('ends closed after a quick open and close, and fetches lazily once', async () => {
    const server = mockServer();
    const markup = (content) =>
      `<x-collapsible-panel id="p" expanded="false" switch-type="ajax-lazy" url="${server.url}">${content}</x-collapsible-panel>`;
    const p = await show(markup(''));
    await click(header());
    const slow = await server.next();
    await click(header());
    await finish(slow, p, markup('Dropped'));
    expect(p.expanded).to.be.false;
    await click(header());
    await server.answer(markup('Text'), {}, p);
    await click(header());
    await click(header());
    expect([p.expanded, textOf(p), await server.count()]).to.eql([true, 'Text', 2]);
    void request(p, { url: server.url, render: 'p' });
    await server.answer(markup('New'), {}, p);
    expect([p.expanded, textOf(p)]).to.eql([true, 'New']);
  });

  it('submits the form in the mode server, and says so if there is none', async () => {
    const panel = '<x-collapsible-panel id="p" name="open" switch-type="server"></x-collapsible-panel>';
    const form = await show(`<form>${panel}</form>`);
    let sent;
    form.addEventListener('submit', (event) => (event.preventDefault(), (sent = [...new FormData(form)])));
    await click(header());
    expect(sent).to.eql([['open', 'false']]);
    await show(panel);
    await click(header());
    expect(reports().join()).to.include('there is none around it');
  });
});

describe('x-folding-panel', () => {
  it('opens in each folding-direction, mirrored in right-to-left text', async () => {
    const sideOf = async (attributes) => {
      const p = await show(`<x-folding-panel id="p" caption="Title" ${attributes}>Text</x-folding-panel>`);
      const [head, body] = [header(), inside(p, '[part=body]')].map(box);
      return body.top >= head.bottom
        ? 'down'
        : body.bottom <= head.top
          ? 'up'
          : body.left >= head.right
            ? 'right'
            : 'left';
    };
    for (const side of ['down', 'up', 'left', 'right'])
      expect(await sideOf(`folding-direction="${side}"`)).to.equal(side);
    expect(await sideOf('folding-direction="right" dir="rtl"')).to.equal('left');
  });

  it('answers only to its icon without toggle-on-caption-click', async () => {
    const p = await show(
      '<x-folding-panel id="p" toggle-on-caption-click="false"><button slot="header">Edit</button>Text</x-folding-panel>',
    );
    await click('button');
    expect(p.expanded).to.be.true;
    await expectAccessible(p);
    await click(header());
    expect(p.expanded).to.be.false;
  });
});

describe('x-accordion', () => {
  const accordion = (attributes = '') =>
    show(`<x-accordion id="p" ${attributes}><x-accordion-item id="a" header="A"><input id="one" aria-label="One"></x-accordion-item>
      <x-accordion-item id="b" right-icon="grid"><b slot="header">B</b><b slot="header-active">Open B</b><p id="two">2</p></x-accordion-item>
      <x-accordion-item id="c" header="C" disabled></x-accordion-item><x-accordion-item id="d" header="D" left-icon="disc"></x-accordion-item></x-accordion>`);

  for (const dir of ['ltr', 'rtl']) {
    it(`follows the keys of an accordion: ${dir}`, async () => {
      const p = await accordion(`dir="${dir}"`);
      $('#a').focus();
      const steps = [
        ['Enter', 'A a'],
        ['Tab', 'one a'],
        ['ArrowDown', 'one a'],
        ['Tab', 'B a'],
        ['Enter', 'Open B b'],
        ['ArrowDown', 'D b'],
        ['Space', 'D d'],
        ['ArrowDown', 'A d'],
        ['ArrowUp', 'D d'],
        ['Shift+Tab', 'B d'],
        ['Home', 'A d'],
        ['End', 'D d'],
      ];
      for (const [key, expected] of steps) {
        await press(key);
        expect(`${drawn(focused()) || focused().id} ${p.activeItem}`, key).to.equal(expected);
      }
    });
  }

  it('has headings, and one open region that its header names', async () => {
    const p = await accordion('heading-level="2"');
    await expectAccessible(p);
    await click(header('#b'));
    expect([visible('#one'), visible('#two'), header('#a').ariaExpanded]).to.eql([false, true, 'false']);
    expect([header('#b').ariaExpanded, header('#b').ariaDisabled, inside('#b', '[role=heading]').ariaLevel]).to.eql([
      'true',
      'true',
      '2',
    ]);
    expect(inside('#b', '[role=region]').ariaLabelledByElements).to.eql([header('#b')]);
    await expectAccessible(p);
  });

  it('waits for the server by Ajax', async () => {
    const server = mockServer();
    const p = await accordion(`url="${server.url}" name="part"`);
    await click(header('#d'));
    expect([header('#d').ariaBusy, p.activeItem]).to.eql(['true', 'a']);
    expect((await server.answer('', { status: 204 }, p)).body).to.equal('part=d');
    expect(p.activeItem).to.equal('d');
  });
});
