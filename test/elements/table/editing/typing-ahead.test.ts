import { sendKeys, sendMouse } from '@web/test-runner-commands';
import {
  $,
  cell,
  centreOf,
  changed,
  click,
  column,
  editor,
  expect,
  keys,
  mockServer,
  press,
  settled,
  show,
  until,
} from '../../../support/cell-editor.js';
import { notice } from '../../../support/reports.js';
import { stockServer } from '../../../support/stock-server.js';

let server;
afterEach(() => server.close());

async function stock(attributes, { url = '', length = 10, children = '' } = {}) {
  server = stockServer(length);
  await show(`<input id="other" aria-label="Other">
    <x-data-table id="t" row-key="id" src="${server.url}" custom-data-providing ${attributes}>
    <x-cell-editing ${url && `url="${url}"`}></x-cell-editing>${children}
    <x-column field="name" editable></x-column><x-column field="shelf" editable></x-column>
    <x-column field="qty" type="number" editable></x-column></x-data-table>`);
  await until(() => column().includes('P1'));
  await settled();
  return $('#t');
}

describe("typing past the end of a server's page", () => {
  const onShelfA = { logic: 'and', criteria: [{ expression: 'shelf', condition: 'equals', arg1: 'A' }] };

  for (const [cause, at, arrange] of [
    ['sorts', 2, (table) => table.sort('qty')],
    ['filters', 1, (table) => (table.filterCriteria = onShelfA)],
  ]) {
    it(`stops if the server ${cause} by a value that is being saved`, async () => {
      const saves = mockServer();
      const table = await stock('page-size="2"', { url: saves.url });
      arrange(table);
      await settled();
      await click(cell(1, at));
      await keys('91\n92\n');
      expect([table.pageIndex, Object.keys(changed()).length, editor()]).to.eql([0, 1, null]);
      expect(notice()).to.match(/^The changed rows may have moved.*not entered: 92$/);
      await press('Escape', 'Enter', 'Enter');
      await until(() => table.pageIndex === 1);
      await (await saves.next()).json({});
    });
  }

  it('stops where the next row of a scrolling table has become another one', async () => {
    const table = await stock('sort-column-id="qty" style="height: 300px"', {
      length: 300,
      children: '<x-scrolling></x-scrolling>',
    });
    await click(cell(0, 2));
    await keys('1001\n');
    await table.applyChanges({ update: [server.change(1, { qty: 1001 }), server.change(3, { qty: 1003 })] });
    await until(() => !column().includes('P3'));
    await keys('1002\n1003\n');
    expect(changed()).to.eql({ 2: { qty: 1002 } });
    expect(notice()).to.match(/^The changed rows may have moved.*not entered: 1003$/);
  });

  it('goes on if the edits are not saved yet', async () => {
    await stock('page-size="2" sort-column-id="qty"');
    await click(cell(1, 2));
    await keys('91\n92\n');
    await until(() => changed()[3]?.qty === 92);
  });

  it('goes on if the server sorts by another column', async () => {
    const saves = mockServer();
    await stock('page-size="2" sort-column-id="qty"', { url: saves.url });
    await click(cell(1, 0));
    await keys('a\nb');
    await until(() => editor() && column()[0] === 'P3');
    await press('Escape');
    await (await saves.next()).json({});
  });

  it('changes no cell if the next page fails, until the user chooses one', async () => {
    await stock('page-size="2"');
    server.isDown = true;
    const release = server.hold();
    await click(cell(1, 2));
    await sendKeys({ type: '61\n62\n' });
    release();
    await until(() => $('.x-error-row'));
    await keys('63\n');
    expect(changed()).to.eql({ 2: { qty: 61 } });
    expect(notice()).to.match(/not entered: 62 63$/);
    await click($('.x-message > button'));
    server.isDown = false;
    $('#t').refresh();
    await until(() => column()[0] === 'P3');
    await click(cell(0, 2));
    await keys('62\n');
    expect(changed()[3]).to.eql({ qty: 62 });
  });

  it('leaves the focus where the user has clicked meanwhile, and shows the keys that were held', async () => {
    await stock('page-size="2"');
    const release = server.hold();
    await click(cell(1, 2));
    await sendKeys({ type: '61\n62\n' });
    await sendMouse({ type: 'click', position: centreOf($('#other')) });
    release();
    await until(() => column()[0] === 'P3');
    await keys('own');
    expect([$('#other').value, changed()]).to.eql(['own', { 2: { qty: 61 } }]);
    expect(notice()).to.match(/not entered: 62$/);
  });
});
