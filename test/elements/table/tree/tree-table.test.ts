import { html } from 'lit';
import { provide, scopeOf } from '../../../../src/index.js';
import {
  $,
  $$,
  cells,
  click,
  column,
  drag,
  expect,
  FILES,
  files,
  frame,
  handle,
  header,
  headers,
  keys,
  pagerButton,
  press,
  record,
  reports,
  row,
  rows,
  settled,
  show,
  tableOf,
  textOf,
  TREE_COLUMNS,
  type,
  until,
} from '../../../support/tree-table.js';

const ALL = 'src ui menu dialog main docs intro readme';
const aria = (key) => ['level', 'posinset', 'setsize', 'expanded'].map((name) => row(key).getAttribute(`aria-${name}`));
const indent = (key) => Math.round(parseFloat(getComputedStyle(row(key).cells[0]).paddingInlineStart));
const focused = () => `${document.activeElement.parentNode.dataset.key}:${document.activeElement.cellIndex}`;

/** Presses each key, and checks where the focus is and, if that is given, which rows there are. */
async function walk(steps) {
  for (const [key, place, shown] of steps) {
    await press(key);
    expect(focused(), key).to.equal(place);
    if (shown) expect(keys(), key).to.equal(shown);
  }
}

describe('x-tree-table', () => {
  it('opens and closes branches by their buttons, as a treegrid', async () => {
    const table = await files();
    const heard = [];
    table.addEventListener('nodetoggle', ({ detail }) => heard.push(detail));
    expect([keys(), tableOf().role, handle('readme')]).to.eql(['src docs readme', 'treegrid', null]);
    await click(handle('src'));
    expect([column(), focused()]).to.eql([['src', 'ui', 'main', 'docs', 'readme'], 'src:0']);
    expect(['src', 'ui', 'main'].map(aria)).to.eql([
      ['1', '1', '3', 'true'],
      ['2', '1', '2', 'false'],
      ['2', '2', '2', null],
    ]);
    expect(scopeOf(row('ui')).f).to.equal(FILES[0].children[0]);
    await expect(table).to.be.accessible();
    await click(handle('src'));
    expect([keys(), heard]).to.eql([
      'src docs readme',
      [true, false].map((expanded) => ({ row: FILES[0], rowKey: 'src', expanded })),
    ]);
  });

  it('opens and closes from script, and keeps that through new data', async () => {
    const table = await files();
    const heard = record(table, 'nodetoggle');
    table.expandAll();
    table.collapse('ui');
    table.collapse('new');
    table.value = [{ id: 'new', children: [{ id: 'inner' }] }, ...structuredClone(FILES)];
    await settled();
    expect([keys(), table.isExpanded('src'), table.isExpanded('ui')]).to.eql([
      'new src ui main docs intro readme',
      true,
      false,
    ]);
    table.collapseAll();
    table.expand('docs');
    await settled();
    expect([keys(), heard.length]).to.eql(['new src docs intro readme', 4]);
    expect([await table.scrollToRow('menu'), keys()]).to.eql([true, `new ${ALL}`]);
  });

  it('starts as expansion-state says, in either spelling', async () => {
    const table = await files('expansionState="levelsExpanded:1"');
    expect(keys()).to.equal('src ui main docs intro readme');
    provide({ opened: { expanded: ['docs'] } });
    for (const [state, shown] of [
      ['all-expanded', ALL],
      ['#{opened}', 'src docs intro readme'],
      ['sideways', 'src docs readme'],
    ]) {
      table.setAttribute('expansion-state', state);
      await settled();
      expect(keys()).to.equal(shown);
    }
    expect(reports().join()).to.contain('expansion-state="sideways" makes no sense');
  });

  it('is open and has no buttons with folding-enabled="false"', async () => {
    await files('folding-enabled="false"');
    await click(row('src').cells[0]);
    await press('ArrowLeft', '-', 'Enter');
    expect([keys(), $('.x-tree-handle')]).to.eql([ALL, null]);
  });

  it('makes its columns from the data, and its keys from paths', async () => {
    await show(`<x-tree-table id="t" children-field="parts" expansion-state="all-expanded">
      <script type="application/json">[{"name":"Bike","parts":[{"name":"Bell","price":4}]}]</script></x-tree-table>`);
    expect([headers(), cells(), keys()]).to.eql([
      ['Name', 'Price'],
      [
        ['Bike', ''],
        ['Bell', '4'],
      ],
      '0 0/0',
    ]);
    expect(indent('0/0')).to.be.above(indent('0'));
  });

  it('gives templates the level, the path and whether there are children, in an x-tree-column with a level-indent', async () => {
    await files(
      'expansion-state="all-expanded" node-level-var="level" node-path-var="path" node-has-children-var="branch"',
      '<x-tree-column header="Name" level-indent="30"><template>#{level} #{path[0].name} #{branch}</template></x-tree-column>',
    );
    expect([column().slice(0, 3), indent('menu') - indent('src')]).to.eql([
      ['0 src true', '1 src true', '2 src false'],
      60,
    ]);
    $('x-tree-column').renderer = ({ name }) => html`<b>${name}</b>`;
    await settled();
    await click(handle('ui'));
    expect(column().join(' ')).to.equal('src ui main docs intro readme');
  });

  it('sorts within each level, or only the sort-level', async () => {
    const table = await files('expansion-state="all-expanded"');
    await click(header('name'));
    expect([keys(), aria('src')[1]]).to.eql(['docs intro readme src main ui dialog menu', '3']);
    table.sortLevel = 1;
    await settled();
    expect(keys()).to.equal('src main ui menu dialog docs intro readme');
  });

  it('keeps the ancestors of a match in view, and closes again after the filter', async () => {
    const table = await files('filterable auto-filter-delay="0"');
    await type('td[data-column="name"] input', 'dia');
    await until(() => keys() === 'src ui dialog');
    expect(aria('dialog')).to.eql(['3', '1', '1', null]);
    table.filter('name', 'nothing');
    await settled();
    await click('.x-message button');
    expect(keys()).to.equal('src docs readme');
  });

  it('lists the values of closed branches in a combo-box filter', async () => {
    await files('', '<x-tree-column field="name" filter-kind="combo-box"></x-tree-column>');
    await until(() => $$('option').map(textOf).includes('dialog'));
  });

  it('pages the visible rows, and goes to a parent on an earlier page', async () => {
    const table = await files('page-size="3" expansion-state="all-expanded"');
    await click(pagerButton('Next page'));
    expect([keys(), table.pageCount]).to.eql(['dialog main docs', 3]);
    await click(row('dialog').cells[0]);
    await press('ArrowLeft');
    await until(() => focused() === 'ui:0');
  });

  it('exports closed branches too, with their levels', async () => {
    const table = await files('sort-column-id="size"');
    table.filter('name', 'm');
    const lines = ['Level,Name,Size', '1,readme,2', '1,src,30', '2,main,10', '2,ui,20', '3,menu,15', ''];
    expect(await table.toCsv()).to.equal(lines.join('\r\n'));
  });

  it('saves the open nodes with its state, and reads a state that has none', async () => {
    await files('state-key="files"');
    await click(handle('docs'));
    const table = await files('state-key="files"');
    expect([keys(), table.state.version]).to.eql(['src docs intro readme', 1]);
    table.state = { version: 1, widths: {}, filters: {}, pageSize: 0, sort: [{ columnId: 'size', ascending: true }] };
    await settled();
    expect(keys()).to.equal('readme docs intro src');
  });

  it('freezes, resizes and reorders its columns', async () => {
    const table = await files(
      'expansion-state="all-expanded"',
      `<x-scrolling horizontal></x-scrolling><x-column-resizing></x-column-resizing><x-column-reordering></x-column-reordering>
      <x-tree-column field="name" width="150" fixed></x-tree-column><x-column field="size" width="900"></x-column>`,
      FILES,
      '#t{width:400px}',
    );
    await drag($('[role=separator]', header('name')), 40);
    const { left } = handle('ui').getBoundingClientRect();
    $('.x-scroller').scrollLeft = 200;
    await frame();
    expect([table.state.widths.name, handle('ui').getBoundingClientRect().left]).to.eql([190, left]);
    $('x-tree-column').fixed = false;
    table.columnsOrder = ['size', 'name'];
    await settled();
    expect(handle('ui').parentNode.cellIndex).to.equal(1);
  });

  it('keeps what was typed in a branch that closes', async () => {
    await files(
      'expansion-state="all-expanded"',
      `${TREE_COLUMNS}<x-column><template><input name="#{f.id}"></template></x-column>`,
    );
    await type('[name=intro]', 'new');
    await click(handle('docs'));
    expect(new FormData($('form')).get('intro')).to.equal('new');
    await click(handle('docs'));
    expect($('input', row('intro')).value).to.equal('new');
  });

  it('names a cycle, too many levels and a duplicate key, and recovers with good data', async () => {
    const loop = { id: 'loop', name: 'loop', size: 1, children: [] };
    loop.children.push(loop);
    let deep = [];
    for (let id = 0; id <= 1000; id++) deep = [{ id, name: 'deep', size: 1, children: deep }];
    for (const [value, cause] of [
      [[loop], 'a cycle'],
      [deep, '1,000 levels'],
      [[...FILES, { id: 'menu' }], 'the key "menu"'],
    ]) {
      const table = await files('expansion-state="all-expanded"', TREE_COLUMNS, value);
      expect(textOf($('[role=alert]'))).to.contain(cause);
      expect(reports().join()).to.contain(cause);
      table.value = FILES;
      await settled();
      expect([keys(), $('[role=alert]')]).to.eql([ALL, null]);
    }
  });

  it('refuses a child table', async () => {
    await files('', '<table><tr><td>1</td></tr></table>', null);
    expect(reports().join()).to.contain('a child <table> has no levels');
  });
});

describe('the keys of an x-tree-table', () => {
  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`open, close and move, ${dir}`, async () => {
      await files(`dir="${dir}" sortable="false"`);
      await walk([
        ['Tab', 'src:0'],
        [forward, 'src:0', 'src ui main docs readme'],
        [forward, 'src:1'],
        ['ArrowDown', 'ui:1'],
        [back, 'ui:0'],
        ['Enter', 'ui:0', 'src ui menu dialog main docs readme'],
        ['ArrowDown', 'menu:0'],
        [back, 'ui:0'],
        [back, 'ui:0', 'src ui main docs readme'],
        [back, 'src:0'],
        ['End', 'readme:0'],
        ['ArrowUp', 'docs:0'],
        ['*', 'docs:0', 'src ui main docs intro readme'],
        ['Home', 'src:0'],
        [forward, 'src:1'],
        ['-', 'src:1', 'src docs intro readme'],
        ['NumpadAdd', 'src:1', 'src ui main docs intro readme'],
      ]);
      const [outer, inner] = ['src', 'ui'].map((key) => handle(key).getBoundingClientRect().x);
      expect([inner > outer, $$('tbody [tabindex="0"]').length]).to.eql([dir === 'ltr', 1]);
    });
  }

  it('leave a field in a cell alone', async () => {
    await files('', '<x-tree-column><template><input></template></x-tree-column>');
    await click($('input', row('src')));
    await press('ArrowRight', '*', '-');
    expect([keys(), document.activeElement.value]).to.eql(['src docs readme', '*-']);
  });
});

describe('a large x-tree-table', () => {
  const make = (prefix, depth) =>
    Array.from({ length: 40 }, (_, at) => ({
      id: prefix + at,
      name: prefix + at,
      size: at,
      children: depth ? make(`${prefix}${at}.`, depth - 1) : [],
    }));
  const large = (attributes) =>
    files(attributes, `<x-scrolling></x-scrolling>${TREE_COLUMNS}`, make('', 2), '#t{height:400px}');

  it('draws only the rows in view, and reaches the last and a far parent by key', async () => {
    const table = await large('expansion-state="all-expanded"');
    expect([table.filteredRowCount, rows().length < 40]).to.eql([65_640, true]);
    await click(row('0').cells[0]);
    await press('End');
    await until(() => focused() === '39.39.39:0');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    await until(() => focused() === '39:0');
    expect(aria('39')).to.eql(['1', '40', '40', 'true']);
  });

  it('holds its rows still when a branch above them closes, and shows roots when all do', async () => {
    const table = await large('expansion-state="all-expanded"');
    await table.scrollToRow('20.20.20');
    await frame();
    const { top } = row('20.20.20').getBoundingClientRect();
    table.collapse('3');
    await settled();
    await frame();
    expect(row('20.20.20').getBoundingClientRect().top).to.be.closeTo(top, 1.5);
    table.collapseAll();
    const box = $('.x-scroller').getBoundingClientRect();
    await until(() => document.elementFromPoint(box.x + 99, box.y + 200).closest('tr')?.ariaLevel === '1');
    await until(() => $('.x-scroller').scrollHeight < 2500);
  });

  it('does not jump when an opened branch makes the page long', async () => {
    await files('', TREE_COLUMNS, [
      ...make('', 0),
      ...make('b', 0),
      { id: 'last', name: 'last', children: make('c', 1).flatMap(({ children }) => children) },
    ]);
    await $('#t').scrollToRow('last');
    await frame();
    const { top } = row('last').getBoundingClientRect();
    await click(handle('last'));
    await frame();
    expect([focused(), Math.round(row('last').getBoundingClientRect().top - top)]).to.eql(['last:0', 0]);
  });
});
