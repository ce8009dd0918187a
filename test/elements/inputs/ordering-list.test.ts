import { grab, moveTo, release } from '../../support/drag.js';
import { $, $$, centreOf, click, expect, press, record, settled, show, textOf, until } from '../../support/page.js';
import { fieldContract, sent } from './contract.js';

const optionsOf = (names) => [...names].map((name) => `<option>${name}</option>`).join('');

fieldContract('x-ordering-list', {
  children: optionsOf('ABC'),
  first: { attribute: 'value="C A B"', value: ['C', 'A', 'B'], sent: ['C', 'A', 'B'] },
  second: { attribute: 'value="A C B"', value: ['A', 'C', 'B'], sent: ['A', 'C', 'B'] },
  edit: () => press('Alt+ArrowDown'),
  empty: null,
  enter: false,
});

describe('x-ordering-list', () => {
  let field;
  const list = async (attributes = '', children = optionsOf('ABCDE')) => {
    await show(`<form><x-ordering-list name="f" caption="Steps" ${attributes}>${children}</x-ordering-list></form>`);
    field = $('x-ordering-list');
  };
  const all = (selector) => $$(selector, field.shadowRoot);
  const named = (selector) => (words) => all(selector).find((each) => (each.ariaLabel ?? textOf(each)) === words);
  const [option, button] = [named('[role=option]'), named('button')];
  const order = () => sent().join('');
  const heard = (words) => until(() => textOf($('body > [aria-live]')) === words);
  const below = (name) => centreOf(option(name)).map((each, axis) => each + axis * 6);

  it('holds all its items, with those that the value names first', async () => {
    await list('value="D X B"');
    expect([field.value.join(''), order(), all('[role=option]').map(textOf).join('')]).to.eql([
      'DBACE',
      'DBACE',
      'DBACE',
    ]);
    field.insertAdjacentHTML('beforeend', optionsOf('YX'));
    field.firstChild.remove();
    await until(() => order() === 'DXBCEY');
  });

  it('is named by its caption', async () => {
    await list();
    expect(all('[role=listbox]')[0].ariaLabelledByElements.map(textOf)).to.eql(['Steps']);
    await expect(field).to.be.accessible();
  });

  it('moves the active item by keys, and says where it is', async () => {
    await list();
    field.focus();
    for (const [key, after] of [
      ['ArrowUp', 'ABCDE'],
      ['ArrowDown', 'BACDE'],
      ['End', 'BCDEA'],
      ['ArrowUp', 'BCDAE'],
      ['Home', 'ABCDE'],
      ['ArrowDown', 'BACDE'],
    ]) {
      await press(`Alt+${key}`);
      expect([key, order()]).to.eql([key, after]);
    }
    await heard('A moved to position 2 of 5.');
  });

  it('moves all marked items by its buttons, which keep the focus at an end', async () => {
    await list();
    expect(all('button[aria-disabled=true]')).to.have.length(4);
    await click(option('B'));
    await click(option('D'), 'Control');
    for (const [name, after] of [
      ['Move up', 'BADCE'],
      ['Move down', 'ABCDE'],
      ['Move to the bottom', 'ACEBD'],
      ['Move to the top', 'BDACE'],
    ]) {
      await click(button(name));
      expect([name, order()]).to.eql([name, after]);
    }
    await heard('2 items moved, the first to position 1 of 5.');
    expect([field.shadowRoot.activeElement.ariaLabel, button('Move up').ariaDisabled]).to.eql([
      'Move to the top',
      'true',
    ]);
  });

  it('shows the text that a button is given', async () => {
    await list('up-top-text="First"');
    expect(textOf(all('button')[0])).to.equal('First');
  });

  it('is reordered by dragging, twice in a row', async () => {
    await list();
    const events = record(field, 'change');
    await grab(option('A'));
    await moveTo(below('C'));
    expect(all('.drop-below').map(textOf)).to.eql(['C']);
    await release(below('C'));
    expect(order()).to.equal('BCADE');
    await click(option('B'), 'Control');
    await grab(option('B'));
    await release(below('E'));
    expect([order(), events.length]).to.eql(['CDEBA', 2]);
  });

  it('stays as it is after Escape, and after a drop far from it', async () => {
    await list();
    await grab(option('A'));
    await moveTo(below('C'));
    await press('Escape');
    await release(below('C'));
    await grab(option('A'));
    await release([700, 100]);
    expect([order(), all('.drop-below,.dragging')]).to.eql(['ABCDE', []]);
  });

  it('scrolls while an item is held at its edge', async () => {
    await list('size="3"', optionsOf('ABCDEFGH'));
    const [listbox] = all('[role=listbox]');
    const edge = [centreOf(listbox)[0], listbox.getBoundingClientRect().bottom - 2];
    await grab(option('A'));
    await moveTo(edge);
    await until(() => textOf(all('.drop-below')[0]) === 'H');
    await release(edge);
    expect(order()).to.equal('BCDEFGHA');
  });

  it('lets neither a disabled item nor a read-only list be dragged', async () => {
    await list('', `<option disabled>A</option>${optionsOf('BC')}`);
    await grab(option('A'));
    await release(below('C'));
    field.readonly = true;
    await settled();
    await grab(option('B'));
    await release(below('C'));
    expect(order()).to.equal('ABC');
  });
});
