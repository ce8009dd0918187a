import { boxOf, inside } from '../../support/popups.js';
import { $, $$, click, expect, press, settled, show, until } from '../../support/page.js';
import { fieldContract, hasFocus, sent } from './contract.js';

const ITEMS = `<x-tab-set-item item-value="d">Day</x-tab-set-item><x-tab-set-item item-value="w" disabled>Week</x-tab-set-item>
  <x-tab-set-item item-value="m"><b>Month</b></x-tab-set-item><x-tab-set-item>Year</x-tab-set-item>`;

fieldContract('x-tab-set', {
  children: ITEMS,
  first: { attribute: 'value="m"', value: 'm', sent: ['m'] },
  second: { attribute: 'value="Year"', value: 'Year', sent: ['Year'] },
  edit: () => press('ArrowRight'),
  empty: null,
  enter: false,
});

describe('x-tab-set', () => {
  const tabSet = async (attributes = '', children = ITEMS, css = '') =>
    (
      await show(
        `<form><x-tab-set name="f" label="Period" ${attributes}>${children}</x-tab-set><button>Next</button></form>`,
        css,
      )
    ).firstChild;
  const tabs = (field) => $$('[role=tab]', field.shadowRoot);
  const valuesAfter = async (field, ...keys) => {
    const seen = [];
    field.focus();
    for (const key of keys) seen.push((await press(key), field.value));
    return seen;
  };

  it('is a tab list, key by key, and starts at its first tab', async () => {
    const field = await tabSet();
    expect([sent(), field.selectedIndex]).to.eql([['d'], 0]);
    const keys = ['ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'Home'];
    expect(await valuesAfter(field, ...keys)).to.eql(['m', 'Year', 'd', 'Year', 'Year', 'd']);
    expect(tabs(field).map(({ ariaSelected }) => ariaSelected)).to.eql(['true', 'false', 'false', 'false']);
    await press('Tab');
    expect(hasFocus(field)).to.be.false;
  });

  it('shows the author’s own nodes, and takes a click on any but a disabled one', async () => {
    const field = await tabSet('alignment="right"');
    await click('b');
    await click('[disabled]');
    expect([field.value, field.selectedIndex]).to.eql(['m', 2]);
    expect(boxOf(tabs(field)[3]).right).to.be.closeTo(boxOf(field).right, 1);
  });

  it('takes a selected-index, and goes back to it on reset', async () => {
    const field = await tabSet('selectedIndex="2" placement="left" required');
    expect(await valuesAfter(field, 'ArrowRight', 'ArrowDown')).to.eql(['m', 'Year']);
    $('form').reset();
    expect(sent()).to.eql(['m']);
    field.selectedIndex = -1;
    expect([sent(), field.value, field.validity.valueMissing]).to.eql([[], '', true]);
    field.removeAttribute('selectedIndex');
    expect(sent()).to.eql(['d']);
  });

  it('follows tabs that come, change and hide', async () => {
    const field = await tabSet('value="Late"', '<option>Early</option>');
    field.insertAdjacentHTML('beforeend', '<x-tab-set-item>Soon</x-tab-set-item>');
    await settled();
    $('x-tab-set-item').textContent = 'Late';
    await settled();
    expect([sent(), $('x-tab-set-item').checkVisibility()]).to.eql([['Late'], true]);
    $('x-tab-set-item').hidden = true;
    await settled();
    expect(tabs(field)).to.have.length(1);
  });

  it('scrolls to the selected tab when the tabs do not fit', async () => {
    const field = await tabSet('value="Year"', ITEMS, 'form{width:160px}');
    await until(() => !inside(field, '.scroll').hidden && boxOf(tabs(field)[3]).right <= boxOf(field).right);
  });
});
