import { focused, inside } from '../../support/popups.js';
import {
  $,
  $$,
  click,
  column,
  COLUMNS,
  expect,
  header,
  headers,
  once,
  people,
  press,
  settled,
  until,
} from '../../support/table.js';

const buttonOf = (id) => $('.x-menu-button', header(id));
const STANDARD = `${COLUMNS}<x-column-menu slot="column-menu"></x-column-menu>`;

describe('the column menu', () => {
  it('sorts and hides by keyboard, and gives the focus back', async () => {
    const table = await people('label="People"', STANDARD);
    buttonOf('name').focus();
    await press('ArrowDown');
    expect([focused(), buttonOf('name').ariaExpanded]).to.eql(['Sort ascending', 'true']);
    await expect(table).to.be.accessible();
    await press('ArrowDown', 'Enter');
    await until(() => column()[0] === 'Zoë' && column()[1] === 'Émile');
    expect(focused()).to.equal('Menu for Name');
    const changed = once(table, 'columnschange');
    await press('Enter', 'h', 'Enter');
    expect([(await changed).detail.visibility, headers()]).to.eql([{ name: false }, ['Team', 'Age']]);
  });

  it('lists every column, stays open while they are ticked, keeps the last, and saves the choice', async () => {
    const attributes = 'state-key="k" columns-order="name team"';
    await people(attributes, STANDARD);
    await click(buttonOf('team'));
    await press('End', 'ArrowRight', 'Space', 'ArrowDown', 'Space');
    expect([headers(), focused()]).to.eql([['Team'], 'Team']);
    await press('End', 'Space');
    await settled();
    const menu = inside('x-column-menu', 'x-column-visibility-menu');
    expect($$('x-menu-item', menu.shadowRoot).map(({ checked }) => checked)).to.eql([false, true, true]);
    await people(attributes, STANDARD);
    await until(() => headers().join() === 'Team,Age');
  });

  it('has the items that are put in it, and the button that is declared', async () => {
    const table = await people(
      '',
      `<x-column field="name" sortable="false"></x-column><x-caption-button slot="columnMenuButton" label="Options" class="own">v</x-caption-button>
      <x-column-menu slot="columnMenu"><x-sort-ascending-menu-item></x-sort-ascending-menu-item><x-sort-descending-menu-item value="Down"></x-sort-descending-menu-item>
      <x-hide-column-menu-item value="Hide {column}"></x-hide-column-menu-item><x-menu-item value="More"><x-column-visibility-menu></x-column-visibility-menu></x-menu-item></x-column-menu>`,
    );
    await click('.own.x-menu-button');
    const items = [...$('x-column-menu').children].map(({ text, row }) => [text, row.ariaDisabled]);
    expect(items).to.eql([
      ['Sort ascending', 'true'],
      ['Down', 'true'],
      ['Hide Name', 'true'],
      ['More', null],
    ]);
    expect([buttonOf('name').ariaLabel, table.getCurrentColumn()]).to.eql(['Options: Name', { index: 0, id: 'name' }]);
    await click('.own.x-menu-button');
    expect($('x-column-menu').open).to.be.false;
  });
});
