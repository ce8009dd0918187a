import {
  $,
  branch,
  expect,
  files,
  handle,
  keys,
  leaf,
  mockServer,
  settled,
  show,
  textOf,
  TREE_COLUMNS,
  until,
} from '../../../support/tree-table.js';

const NOTE = 'Only the branches that have been loaded were searched.';
const noteBelow = () => textOf($('.note', $('#t').shadowRoot));

/** A filtered table with a branch whose children are on the server. */
async function filtered(text) {
  const server = mockServer();
  const table = await files(`src="${server.url}"`, TREE_COLUMNS, null);
  await (await server.next()).json([{ ...leaf('src'), children: [branch('ui')] }, leaf('readme')]);
  await until(() => keys() === 'src readme');
  table.filter('name', text);
  await settled();
  return { table, server };
}

describe('filtering a tree table whose branches are not loaded', () => {
  it('says that only loaded branches were searched if nothing matches', async () => {
    await filtered('main');
    expect([textOf($('.x-message')).includes(NOTE), noteBelow()]).to.eql([true, undefined]);
  });

  it('says so below the rows that match, until the filter is emptied', async () => {
    const { table } = await filtered('readme');
    expect(noteBelow()).to.equal(NOTE);
    table.clearFiltering();
    await settled();
    expect(noteBelow()).to.equal(undefined);
  });

  it('stops saying so when the last branch has loaded', async () => {
    const { server } = await filtered('ui');
    expect(noteBelow()).to.equal(NOTE);
    handle('ui').click();
    await (await server.next()).json([leaf('main')]);
    await until(() => !noteBelow());
  });

  it('does not say so of a tree that is all there', async () => {
    (await files()).filter('name', 'nothing');
    await settled();
    expect(textOf($('.x-message'))).not.to.include(NOTE);
  });
});

describe('filtering an x-tree whose branches are not loaded', () => {
  it('says that only loaded branches were searched if nothing matches', async () => {
    const server = mockServer();
    const tree = await show(`<x-tree src="${server.url}" filter-text="main"></x-tree>`);
    await (await server.next()).json([branch('src')]);
    await until(() => textOf(tree.shadowRoot).includes(NOTE));
  });
});
