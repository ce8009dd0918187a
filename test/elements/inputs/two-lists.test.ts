import { boxOf, inside } from '../../support/popups.js';
import { $, $$, click, expect, press, show, textOf, until } from '../../support/page.js';
import { fieldContract, sent } from './contract.js';

const OPTIONS =
  '<option>Ada</option><option>Bo</option><option>Cy</option><option disabled>Di</option><option>Émile</option>';

fieldContract('x-two-list-selection', {
  children: OPTIONS,
  first: { attribute: 'value="Cy"', value: ['Cy'], sent: ['Cy'] },
  second: { attribute: 'value="Cy Ada"', value: ['Cy', 'Ada'], sent: ['Cy', 'Ada'] },
  edit: () => press('Enter'),
  empty: [],
  enter: false,
});

describe('x-two-list-selection', () => {
  let field;
  const lists = async (attributes = '', children = OPTIONS, css = '') => {
    await show(
      `<form><x-two-list-selection name="f" label="Team" ${attributes}>${children}</x-two-list-selection></form>`,
      css,
    );
    field = $('x-two-list-selection');
  };
  const all = (selector) => $$(selector, field.shadowRoot);
  const named = (selector) => (words) => all(selector).find((each) => (each.ariaLabel ?? textOf(each)) === words);
  const [option, button] = [named('[role=option]'), named('button')];
  const marked = () => all('[aria-selected=true]').map(textOf).join(' ');
  const active = () => textOf(field.shadowRoot.activeElement.ariaActiveDescendantElement);
  const heard = (words) => until(() => textOf($('body > [aria-live]')) === words);

  it('has listboxes with many selections, key by key', async () => {
    await lists();
    field.focus();
    for (const [key, at, marks] of [
      ['ArrowUp', 'Ada', ''],
      ['Space', 'Ada', 'Ada'],
      ['Shift+ArrowDown', 'Bo', 'Ada Bo'],
      ['Space', 'Bo', 'Ada'],
      ['End', 'Émile', 'Ada'],
      ['Shift+Space', 'Émile', 'Ada Bo Cy Émile'],
      ['Control+a', 'Émile', ''],
      ['Home', 'Ada', ''],
      ['ArrowDown', 'Bo', ''],
      ['Control+Shift+Home', 'Ada', 'Ada Bo'],
      ['PageDown', 'Émile', 'Ada Bo'],
      ['Control+a', 'Émile', 'Ada Bo Cy Émile'],
      ['b', 'Bo', 'Ada Bo Cy Émile'],
    ]) {
      await press(key);
      expect([key, active(), marked()]).to.eql([key, at, marks]);
    }
    await expect(field).to.be.accessible();
  });

  it('moves and reorders by the keyboard alone, and says what it did', async () => {
    await lists();
    const events = [];
    for (const type of ['add', 'remove'])
      field.addEventListener(type, ({ detail }) => events.push([type, ...detail.values]));
    field.focus();
    await press('Space', 'Shift+ArrowDown', 'Enter');
    await heard('2 items added.');
    expect(active()).to.equal('Cy');
    await press('Enter');
    await heard('Cy added.');
    await press('Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Alt+ArrowUp', 'Alt+ArrowUp', 'Alt+ArrowUp');
    await heard('Cy moved to position 1 of 3.');
    expect([sent(), active()]).to.eql([['Cy', 'Ada', 'Bo'], 'Cy']);
    await press('ArrowDown', 'Delete');
    await heard('Ada removed.');
    expect([sent(), active(), events]).to.eql([
      ['Cy', 'Bo'],
      'Bo',
      [
        ['add', 'Ada', 'Bo'],
        ['add', 'Cy'],
        ['remove', 'Ada'],
      ],
    ]);
  });

  it('marks by clicks, and moves by its buttons', async () => {
    await lists();
    await click(option('Émile'));
    await click(option('Ada'));
    await click(option('Cy'), 'Shift');
    await click(option('Bo'), 'Control');
    await click(button('Add'));
    expect([sent(), marked(), button('Add').ariaDisabled]).to.eql([['Ada', 'Cy'], '', 'true']);
    await click(option('Bo'));
    await click(button('Add'));
    await click(option('Ada'));
    await click(option('Cy'), 'Shift');
    await click(button('Move down'));
    expect([sent(), button('Move down').ariaDisabled]).to.eql([['Bo', 'Ada', 'Cy'], 'true']);
    await click(button('Remove'));
    await click(button('Add all'));
    expect(sent()).to.eql(['Bo', 'Ada', 'Cy', 'Émile']);
    await click(button('Remove all'));
    expect(sent()).to.eql([]);
  });

  it('sorts what is chosen, one way and then the other', async () => {
    await lists('value="Émile Ada Cy" sorting-allowed');
    await click(button('Sort'));
    expect(sent()).to.eql(['Ada', 'Cy', 'Émile']);
    await click(button('Sort'));
    expect(sent()).to.eql(['Émile', 'Cy', 'Ada']);
  });

  it('has the author’s words, and only the buttons that are allowed', async () => {
    await lists(`value="Ada Bo" left-listbox-header="Bench" right-listbox-header="Pitch" add-text="In" add-all-text="All in"
      remove-text="Out" remove-all-text="All out" move-up-text="Up" move-down-text=""`);
    expect(all('[role=listbox]').map((list) => textOf(list.ariaLabelledByElements[0]))).to.eql(['Bench', 'Pitch']);
    expect(all('button').map(textOf)).to.eql(['In', 'All in', 'Out', 'All out', 'Up', '']);
    expect(all('button').at(-1).ariaLabel).to.equal('Move down');
    field.setAttribute('allow-add-remove-all', 'false');
    field.setAttribute('reordering-allowed', 'false');
    await click(option('Bo'));
    await press('Alt+ArrowUp');
    expect([all('button').map(textOf), sent()]).to.eql([
      ['In', 'Out'],
      ['Ada', 'Bo'],
    ]);
  });

  it('shows `size` items, scrolls to the active one, and stacks when it is narrow', async () => {
    await lists('size="2"', OPTIONS, 'form{width:340px}');
    const [left, right] = all('[role=listbox]').map(boxOf);
    expect([Math.floor(left.height / boxOf(option('Ada')).height), right.top > left.bottom, right.width <= 340]).to.eql(
      [2, true, true],
    );
    field.focus();
    await press('End');
    expect(boxOf(option('Émile')).bottom).to.be.at.most(boxOf(inside(field, '.list')).bottom + 1);
  });
});
