import {
  $,
  click,
  column,
  expect,
  filterOf,
  frame,
  people,
  press,
  record,
  settled,
  submitted,
  until,
} from '../../support/table.js';
import { active, control, labels, option, retype, shown } from '../inputs/combobox-support.js';

const names = (...wanted) => until(() => column().join() === wanted.join());
const withFilter = (attributes, more = '') =>
  people(
    'auto-filter-delay="0"',
    `${more}<x-column field="name"></x-column><x-column field="team">
      <x-drop-down-field-filter slot="sub-header" ${attributes}></x-drop-down-field-filter></x-column>`,
  );
const open = (field) => click($('.opener', field.shadowRoot));

describe('x-drop-down-field-filter', () => {
  it('lists the column’s values, and filters by the one that is picked', async () => {
    const table = await withFilter('all-records-text="Any" empty-records-text="None" non-empty-records-text="Some"');
    const field = filterOf('team');
    await open(field);
    expect(labels(field)).to.eql(['Any', 'None', 'Some', 'Blue', 'Red']);
    await expect(table).to.be.accessible();
    await click(option('Red', field));
    await names('Zoë', 'Émile');
    await open(field);
    await click(option('None', field));
    await names('Bea');
    expect([shown(field), $('x-drop-down-field-filter').value]).to.eql(['None', '@empty']);
    table.clearFiltering();
    await until(() => column().length === 5 && shown(field) === '');
  });

  it('finds a number of three decimals that is picked where a point parts thousands', async () => {
    const rows = [1.125, 1125].map((rate, id) => ({ id, rate }));
    await people(
      'lang="de" auto-filter-delay="0"',
      '<x-column field="rate" filter-kind="drop-down-field"></x-column>',
      { rows },
    );
    await until(() => filterOf('rate')?.shadowRoot?.querySelector('.opener'));
    await open(filterOf('rate'));
    expect(labels(filterOf('rate')).slice(1)).to.eql(['1,125', '1125']);
    await click(option('1,125', filterOf('rate')));
    await names('1,125');
  });

  it('ignores case and accents, in its suggestions and in the rows', async () => {
    await people('auto-filter-delay="0"', '<x-column field="name" filter-kind="drop-down-field"></x-column>');
    const field = filterOf('name');
    field.focus();
    await press('O', 'E');
    await names('Zoë');
    await until(() => labels(field).join() === 'Zoë');
  });

  it('filters as one types, and keeps its keys and events from the table and the form', async () => {
    await withFilter('prompt-text="Team" maxlength="5"', '<x-single-row-selection></x-single-row-selection>');
    $('form').insertAdjacentHTML('beforeend', '<button>Save</button>');
    $('form').addEventListener('submit', (event) => event.preventDefault());
    const heard = record($('form'), 'input change submit selectitem');
    const changes = record($('x-drop-down-field-filter'), 'change');
    const field = filterOf('team');
    field.focus();
    await press('b');
    await names('adam', 'Carl');
    expect([shown(field), control(field).placeholder, control(field).maxLength]).to.eql(['blue', 'Team', 5]);
    await retype('ed ');
    await names('Zoë', 'Émile');
    await press('ArrowDown');
    expect([shown(field), active(field)]).to.eql(['ed ', 'Red']);
    await press('Enter', 'Enter');
    await frame();
    await frame();
    expect([shown(field), heard, submitted(), changes.length > 0]).to.eql(['Red', [], '', true]);
  });

  it('stands outside the table with options and settings of its own', async () => {
    await people('', '<x-column field="name"></x-column>');
    $('form').insertAdjacentHTML(
      'afterbegin',
      `<x-drop-down-field-filter for="t" expression="team" condition="not equals" case-sensitive label="But not" options='[{"value":"Red","label":"The reds"}, "Blue"]'
        auto-filter-delay="-1" suggestion-mode="string-start" suggestion-min-chars="2" suggestion-delay="1" auto-complete-text="false" custom-value-allowed="false"></x-drop-down-field-filter>`,
    );
    await settled();
    const heard = record($('form'), 'input change submit');
    const field = $('x-drop-down-field', $('x-drop-down-field-filter').shadowRoot);
    field.focus();
    await press('t', 'h');
    await until(() => labels(field).join() === 'The reds');
    await press('Enter');
    expect([shown(field), column().length, control(field).ariaLabel]).to.eql(['th', 5, 'But not']);
    await press('ArrowDown', 'Enter');
    await names('adam', 'Bea', 'Carl');
    expect(heard).to.eql([]);
  });

  it('is what filter-kind="dropDownField" gives a column, and compares numbers', async () => {
    await people(
      'auto-filter-delay="0"',
      '<x-column field="name"></x-column><x-column field="age" filterKind="dropDownField" filter-value="31"></x-column>',
    );
    await until(() => filterOf('age')?.hasUpdated);
    await names('Zoë', 'Carl');
    const field = filterOf('age');
    await open(field);
    expect([shown(field), labels(field).slice(3)]).to.eql(['31', ['9', '31', '100']]);
    await retype('>50');
    await names('Bea');
    await retype('');
    await click(option('(Empty)', field));
    await names('Émile');
  });
});
