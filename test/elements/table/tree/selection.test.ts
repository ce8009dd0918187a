import {
  $,
  branch,
  click,
  expect,
  FILES,
  files,
  handle,
  keys,
  leaf,
  mockServer,
  press,
  record,
  row,
  rows,
  settled,
  submitted,
  TREE_COLUMNS,
  until,
} from '../../../support/tree-table.js';

const ticks = (attributes = '') =>
  `<x-multiple-node-selection name="s" hierarchical ${attributes}></x-multiple-node-selection><x-selection-column></x-selection-column>${TREE_COLUMNS}`;
const box = (key) => $('input', row(key));
/** Each row's checkbox: x for ticked, - for mixed and . for neither. */
const boxes = () =>
  rows()
    .map((tr) => $('input', tr))
    .map(({ checked, indeterminate }) => (indeterminate ? '-' : checked ? 'x' : '.'))
    .join('');
const chosen = () => new FormData($('form')).getAll('s').sort().join(' ');

describe('x-single-node-selection', () => {
  it('follows the keys, ignores the button of a branch, and lasts while its branch is closed', async () => {
    await files('', `<x-single-node-selection name="s"></x-single-node-selection>${TREE_COLUMNS}`);
    await click(handle('src'));
    expect(submitted()).to.equal('');
    await press('ArrowDown', 'ArrowDown');
    expect($('x-single-node-selection').rowData).to.equal(FILES[0].children[1]);
    await click(handle('src'));
    expect([keys(), submitted()]).to.eql(['src docs readme', 's=main']);
    await press('ArrowRight', 'ArrowDown', 'ArrowLeft');
    expect(submitted()).to.equal('s=src');
  });

  it('finds a row-key or a rowData in a closed branch, with keys or with paths', async () => {
    const table = await files(
      '',
      `<x-single-node-selection name="s" row-key="menu"></x-single-node-selection>${TREE_COLUMNS}`,
    );
    const selection = $('x-single-node-selection');
    expect(selection.rowData.size).to.equal(15);
    selection.rowData = FILES[1].children[0];
    await settled();
    expect(submitted()).to.equal('s=intro');
    table.removeAttribute('row-key');
    await settled();
    expect(selection.rowKey).to.equal('1/0');
  });
});

describe('x-multiple-node-selection', () => {
  it('selects nodes by themselves, with a range that starts where it did before a branch opened', async () => {
    const table = await files('', `<x-multiple-node-selection name="s"></x-multiple-node-selection>${TREE_COLUMNS}`);
    await click(row('docs').cells[1]);
    await click(handle('src'));
    await click(row('readme').cells[1], 'Shift');
    expect(chosen()).to.equal('docs readme');
    table.value = FILES.slice(0, 2);
    await settled();
    expect(chosen()).to.equal('docs');
  });

  it('spreads a tick down and up when it is hierarchical', async () => {
    const table = await files('expansion-state="all-expanded"', ticks());
    const heard = record(table, 'selectedchange');
    await click(box('ui'));
    expect([boxes(), chosen()]).to.eql(['-xxx....', 'dialog menu ui']);
    await click(box('main'));
    expect(boxes()).to.equal('xxxxx...');
    await click(row('menu').cells[1]);
    expect([boxes(), chosen()]).to.eql(['--.xx...', 'dialog main']);
    await expect(table).to.be.accessible();
    await press('Home', 'Space');
    expect([boxes(), heard.length]).to.eql(['xxxxx...', 4]);
    table.setSelectedRowIndexes([2, 6]);
    await settled();
    expect(boxes()).to.equal('--x..xx.');
  });

  it('completes the row-keys that it starts with, and selects all of what a filter matches', async () => {
    const table = await files('', ticks('row-keys="intro menu"'));
    expect([boxes(), chosen()]).to.eql(['-x.', 'docs intro menu']);
    table.clearSelection();
    table.filter('name', 'dialog');
    await settled();
    await click('thead input');
    expect([boxes(), chosen(), $('thead input').checked]).to.eql(['--x', 'dialog', true]);
  });

  it('ticks a branch without opening it, and its children when they arrive', async () => {
    const server = mockServer();
    const table = await files(`src="${server.url}"`, ticks('row-keys="b1"'), null);
    await (await server.next()).json([branch('a'), branch('b')]);
    await until(() => keys() === 'a b');
    await click(box('a'));
    expect([keys(), chosen(), await server.count()]).to.eql(['a b', 'a b1', 1]);
    for (const key of 'ab') {
      table.expand(key);
      await (await server.next()).json([leaf(`${key}1`), leaf(`${key}2`)]);
    }
    await until(() => boxes() === 'xxx-x.');
    expect([chosen(), $('x-multiple-node-selection').rowDatas.length]).to.eql(['a a1 a2 b1', 4]);
  });
});
