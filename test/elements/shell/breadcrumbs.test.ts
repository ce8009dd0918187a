import { $, $$, expect, inside, mockServer, press, reports, settled, show, textOf } from '../../support/popups.js';

const PATH = '<a href="#home">Home</a> <a href="#orders">Orders</a> <a href="#seven">Order 7</a>';
const items = () => $$('li', $('x-breadcrumbs').shadowRoot);
const steps = () => items().map((item) => textOf($('slot', item).assignedNodes()[0]));
const current = () => $$('[aria-current=page]').map(textOf);

describe('x-breadcrumbs', () => {
  it('is a named navigation with a list, whose last link is the current page', async () => {
    const tag = await show(`<x-breadcrumbs>${PATH}</x-breadcrumbs>`);
    expect(inside(tag, 'nav').ariaLabel).to.equal('Breadcrumb');
    expect(steps()).to.eql(['Home', 'Orders', 'Order 7']);
    expect(current()).to.eql(['Order 7']);
    expect(items().map((item) => !!$('[aria-hidden]', item))).to.eql([true, true, false]);
    await expect(tag).to.be.accessible();
  });

  it('takes its name from label', async () => {
    expect(inside(await show(`<x-breadcrumbs label="Path">${PATH}</x-breadcrumbs>`), 'nav').ariaLabel).to.equal('Path');
  });

  it('leaves the links in the order of Tab', async () => {
    await show(`<x-breadcrumbs>${PATH}</x-breadcrumbs>`);
    $('a').focus();
    await press('Tab', 'Tab');
    expect(textOf(document.activeElement)).to.equal('Order 7');
  });

  it('takes plain text as the last step, and no hidden link or tooltip as a step', async () => {
    await show(
      '<x-breadcrumbs><a href="#a">Home</a><x-tooltip>Start</x-tooltip><a hidden>Secret</a> Order 7 </x-breadcrumbs>',
    );
    expect(steps()).to.eql(['Home', 'Order 7']);
    expect(items().map((item) => item.ariaCurrent)).to.eql([null, 'page']);
  });

  it('moves the mark to a step that comes later', async () => {
    const tag = await show(`<x-breadcrumbs>${PATH}</x-breadcrumbs>`);
    tag.insertAdjacentHTML('beforeend', '<span>Invoice</span>');
    await settled();
    expect(current()).to.eql(['Invoice']);
  });

  it('leaves the mark where the author has put it', async () => {
    await show('<x-breadcrumbs><a href="#a" aria-current="page">Basket</a><a href="#b">Payment</a></x-breadcrumbs>');
    expect(current()).to.eql(['Basket']);
  });

  it('follows a re-render', async () => {
    const server = mockServer();
    await show(
      `<x-breadcrumbs id="path">${PATH}</x-breadcrumbs><button>Up</button><x-ajax url="${server.url}" render="path"></x-ajax>`,
    );
    for (let round = 0; round < 2; round++) {
      $('button').click();
      await server.answer(
        '<x-breadcrumbs id="path"><a href="#home">Home</a> <a href="#orders">Orders</a></x-breadcrumbs>',
      );
      expect([steps(), current()]).to.eql([['Home', 'Orders'], ['Orders']]);
    }
  });

  it('mirrors its separators right to left', async () => {
    const tag = await show(`<x-breadcrumbs dir="rtl">${PATH}</x-breadcrumbs>`);
    expect(getComputedStyle(inside(tag, '.separator')).scale).to.equal('-1 1');
  });

  it('wraps when it is narrow', async () => {
    const tag = await show(
      `<x-breadcrumbs>${PATH}<span>${'Long'.repeat(20)}</span></x-breadcrumbs>`,
      'x-breadcrumbs { width: 120px }',
    );
    expect(tag.scrollWidth).to.equal(120);
  });

  it('tells the author not to write the list', async () => {
    await show('<x-breadcrumbs><ol><li>Home</li></ol></x-breadcrumbs>');
    expect(reports().join()).to.match(/x-breadcrumbs.*Put the links directly/);
  });
});
