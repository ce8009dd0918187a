import { provide } from '../../../../src/index.js';
import {
  $,
  branch,
  click,
  expect,
  FILES,
  files,
  handle,
  header,
  keys,
  leaf,
  mockServer,
  once,
  press,
  reports,
  row,
  settled,
  textOf,
  TREE_COLUMNS,
  until,
} from '../../../support/tree-table.js';

/** A table whose server has given it two branches. */
async function served(attributes = '') {
  const server = mockServer();
  const table = await files(`src="${server.url}?v=1" ${attributes}`, TREE_COLUMNS, null);
  await (await server.next()).json([branch('a'), { id: 'b', name: 'b', leaf: false }]);
  await until(() => keys() === 'a b');
  return { server, table };
}

describe('an x-tree-table that loads children from src', () => {
  it('asks for those of a branch once, when it opens', async () => {
    const { server } = await served();
    await click(handle('a'));
    const request = await server.next();
    expect([String(request.query), row('a').ariaBusy, handle('a').ariaLabel]).to.eql([
      'v=1&parent=a',
      'true',
      'Loading…',
    ]);
    await request.json({ rows: [{ ...leaf('a1'), size: 1200 }] });
    await until(() => keys() === 'a a1 b');
    await click(handle('a'));
    await click(handle('a'));
    expect([textOf(row('a1').cells[1]), row('a').ariaBusy, await server.count()]).to.eql(['1,200', null, 2]);
  });

  it('tells of a failure in the row, and tries again on Enter', async () => {
    const { server, table } = await served();
    const failure = once(table, 'error');
    await click(handle('b'));
    await (await server.next()).reply('', { status: 503 });
    expect((await failure).detail).to.eql({ rowKey: 'b', message: `${table.src} answered with status 503.` });
    await settled();
    expect(textOf(row('b'))).to.contain('could not be loaded. Try again');
    await expect(table).to.be.accessible();
    await press('Enter');
    await (await server.next()).json([]);
    await until(() => !handle('b'));
    expect([$('.x-tree-failure'), document.activeElement]).to.eql([null, row('b').cells[0]]);
  });

  it('loads the open branches again on refresh, and drops the answer that was on its way', async () => {
    const { server, table } = await served();
    table.expand('a');
    const late = await server.next();
    table.refresh();
    await (await server.next()).json([branch('a')]);
    const again = await server.next();
    await late.json([leaf('old')]);
    await again.json([leaf('new')]);
    await until(() => keys() === 'a new');
  });

  it('takes a load up again after it was moved', async () => {
    const { server, table } = await served();
    table.expand('a');
    await server.next();
    $('form').append(table);
    await (await server.next()).json([leaf('a1')]);
    await until(() => keys() === 'a a1 b');
  });

  it('loads preloaded-nodes ahead, where a filter finds them', async () => {
    const { server, table } = await served('preloaded-nodes="levels-preloaded:1"');
    table.filter('name', 'b1');
    for (const request of [await server.next(), await server.next()])
      await request.json([branch(`${request.query.get('parent')}1`)]);
    await until(() => keys() === 'b b1');
    expect(await server.count()).to.equal(3);
  });

  it('has the server sort each level, with custom-data-providing', async () => {
    const { server } = await served('custom-data-providing');
    await click(handle('a'));
    await (await server.next()).json([leaf('a1')]);
    await click(header('name'));
    const roots = await server.next();
    await until(() => keys() === 'a a1 b');
    await roots.json({ rows: [leaf('z')], totalRowCount: 2 });
    const rest = await server.next();
    await rest.json({ rows: [branch('a')], totalRowCount: 2 });
    const children = await server.next();
    await children.json([leaf('a2'), leaf('a1')]);
    await until(() => keys() === 'z a a2 a1');
    const asked = ({ query }) => ['parent', 'pageStart', 'sortColumnId'].map((name) => query.get(name));
    expect([roots, rest, children].map(asked)).to.eql([
      [null, '0', 'name'],
      [null, '1', 'name'],
      ['a', '0', 'name'],
    ]);
  });

  it('tells why the server refused a branch, and reads children that are not UTF-8', async () => {
    const { server, table } = await served('custom-data-providing');
    const failed = once(table, 'error');
    await click(handle('a'));
    await (await server.next()).json({ error: 'No such folder.' }, { status: 400 });
    expect((await failed).detail.message).to.match(/status 400\. No such folder\.$/);
    await click(handle('b'));
    await (await server.next()).reply(JSON.stringify([leaf('ø')]), { encoding: 'latin1' });
    await until(() => keys() === 'a b ø');
  });

  it('asks a dataProvider likewise, and again after a failure', async () => {
    const table = await files('expansion-state="all-expanded"', TREE_COLUMNS, null);
    let down = true;
    table.dataProvider = ({ parentKey }) => {
      if (down) throw new Error('Down');
      return { rows: [parentKey ? leaf(`in-${parentKey}`) : branch('a')], totalRowCount: 1 };
    };
    await until(() => $('[role=alert]'));
    down = false;
    await click('.x-message button');
    await until(() => keys() === 'a in-a');
  });
});

describe('x-dynamic-tree-structure', () => {
  it('gives the roots, the children and the keys by expressions', async () => {
    provide({ forums: [{ name: 'Help', topics: [{ name: 'Hi', topics: [leaf('deep')] }] }] });
    await files(
      'expansion-state="all-expanded" node-level-var="level"',
      `<x-dynamic-tree-structure node-children="#{empty f ? forums : f.topics}" node-has-children="#{level lt 1}" node-key="#{level}-#{f.name}">
      </x-dynamic-tree-structure><x-tree-column field="name"></x-tree-column>`,
      null,
    );
    await until(() => keys() === '0-Help 1-Hi');
    provide({ forums: [{ name: 'News' }] });
    await until(() => keys() === '0-News');
  });

  it('waits for a function, which is not asked about closed nodes', async () => {
    const table = await files(
      '',
      `<x-dynamic-tree-structure node-has-children="children"></x-dynamic-tree-structure>${TREE_COLUMNS}`,
      null,
    );
    const asked = [];
    $('x-dynamic-tree-structure').nodeChildren = async (file) => (asked.push(file?.id), file?.children ?? FILES);
    await until(() => keys() === 'src docs readme');
    table.expand('docs');
    await until(() => keys() === 'src docs intro readme');
    expect(asked).to.eql([undefined, 'docs']);
  });

  it('is told of its missing end tag', async () => {
    await files('', `<x-dynamic-tree-structure/>${TREE_COLUMNS}`);
    expect(reports().join()).to.contain('write the end tag');
  });
});
