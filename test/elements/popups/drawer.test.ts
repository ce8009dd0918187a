import {
  $,
  boxOf,
  click,
  clickAt,
  expect,
  focused,
  inside,
  mockServer,
  press,
  record,
  settled,
  show,
  type,
  until,
} from '../../support/popups.js';

const CONTENT = '<input id="city" aria-label="City"><button id="apply" slot="footer">Apply</button>';
const drawer = (attributes = '', content = CONTENT) =>
  `<x-drawer id="d" header="Filters" ${attributes}>${content}</x-drawer>`;
const OPENER = '<button id="open">Open<x-component-control target="d" operation="show"></x-component-control></button>';

async function opened(attributes, content) {
  await show(OPENER + drawer(attributes, content));
  await click('#open');
  for (const animation of $('#d').shadowRoot.getAnimations()) animation.finish();
  return $('#d');
}

/** The edges of the viewport that the drawer touches. */
function edges() {
  const { top, right, bottom, left } = boxOf(inside('#d', '.frame'));
  const { clientWidth } = document.documentElement;
  const gaps = { top, right: clientWidth - right, bottom: innerHeight - bottom, left };
  return Object.keys(gaps)
    .filter((edge) => Math.abs(gaps[edge]) < 1)
    .join(' ');
}

describe('x-drawer', () => {
  for (const [attributes, touched] of [
    ['', 'top right bottom'],
    ['placement="start"', 'top bottom left'],
    ['placement="top"', 'top right left'],
    ['placement="bottom"', 'right bottom left'],
    ['dir="rtl"', 'top bottom left'],
    ['dir="rtl" placement="start"', 'top right bottom'],
    ['modal="false"', 'top right bottom'],
    ['size="9000"', 'top right bottom left'],
    ['placement="bottom" size="9000"', 'top right bottom left'],
  ]) {
    it(`with "${attributes}" touches the edges ${touched}`, async () => {
      await opened(attributes);
      expect(edges()).to.equal(touched);
    });
  }

  it('follows its size and its placement while it is open', async () => {
    const element = await opened('size="300"');
    expect(boxOf(inside('#d', '.frame')).width).to.equal(300);
    element.placement = 'top';
    await settled();
    expect(boxOf(inside('#d', '.frame')).height).to.equal(300);
  });

  it('is a modal dialog that its header names, and is accessible open and closed', async () => {
    const element = await opened();
    expect(inside(element, 'dialog').matches(':modal[aria-labelledby=title]')).to.be.true;
    await expect(element).to.be.accessible();
    element.hide();
    await expect(element).to.be.accessible();
  });

  it('focuses its first control, keeps Tab inside, and gives the focus back on Escape', async () => {
    await opened();
    const stops = [focused()];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Escape']) {
      await press(key);
      stops.push(focused());
    }
    expect(stops).to.eql(['City', 'apply', 'Close', 'apply', 'open']);
  });

  it('scrolls a long text between its header and its footer, by keyboard too', async () => {
    await opened('', `${'<p>Line</p>'.repeat(80)}<button slot="footer">Apply</button>`);
    await press('Shift+Tab', 'End');
    await until(() => inside('#d', '.body').scrollTop > 0);
    expect(boxOf(inside('#d', '.footer')).bottom).to.be.closeTo(innerHeight, 1);
  });

  const ways = {
    'the close button': () => click(inside('#d', '.controls button')),
    Escape: () => press('Escape'),
    'the mask': () => clickAt([5, 300]),
    'a form of the method dialog': () => click('form button'),
    'hide()': () => $('#d').hide(),
    'the property open': () => ($('#d').open = false),
    'the browser': () => inside('#d', 'dialog').close(),
  };
  for (const [name, close] of Object.entries(ways)) {
    it(`asks by beforehide before ${name} closes it`, async () => {
      const element = await opened('', '<form method="dialog"><button>Done</button></form>');
      const heard = record(element, 'beforehide hide');
      element.addEventListener('beforehide', (event) => event.preventDefault(), { once: true });
      await close();
      await until(() => heard.length && inside('#d', 'dialog')?.matches(':modal'));
      await settled();
      expect([heard, element.open]).to.eql([['beforehide'], true]);
      await close();
      await until(() => !element.isVisible());
      expect(heard).to.eql(['beforehide', 'beforehide', 'hide']);
    });
  }

  it('stays on a click outside with hide-on-outer-click="false"', async () => {
    const element = await opened('hide-on-outer-click="false"');
    await clickAt([5, 300]);
    expect(element.open).to.be.true;
  });

  it('leaves the page usable if it is not modal', async () => {
    const element = await opened('modal="false"');
    await clickAt([5, 300]);
    $('#open').focus();
    expect([element.open, focused()]).to.eql([true, 'open']);
  });

  it('stays open with what was typed while it is re-rendered', async () => {
    const server = mockServer();
    const content = (status) => `<input id="city" name="city" aria-label="City"><p id="status">${status}</p>
      <button id="check">Check</button><x-ajax url="${server.url}" method="post" execute="@none" render="d"></x-ajax>`;
    const element = await opened('', content(''));
    await type('#city', 'Oslo');
    await click('#check');
    await server.answer(drawer('', content('Checked')));
    expect([element.open, $('#city').value, $('#status').textContent]).to.eql([true, 'Oslo', 'Checked']);
  });

  it('is opened by each reply with show-when-rendered, and closed by one without open', async () => {
    const server = mockServer();
    await show(`<button id="edit">Edit</button><x-ajax url="${server.url}" render="d"></x-ajax>${drawer()}`);
    const reply = async (attributes) => {
      void $('x-ajax').run();
      await server.answer(drawer(attributes));
      return $('#d').isVisible();
    };
    expect(await reply('open show-when-rendered')).to.be.true;
    await press('Escape');
    expect([await reply('open show-when-rendered'), await reply('')]).to.eql([true, false]);
  });
});
