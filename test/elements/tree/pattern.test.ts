import { $, $$, click, expect, mockServer, once, press, record, settled, show, until } from '../../support/page.js';
import { request } from '../../../src/index.js';
import { focused, FOOD, KINDS, outline, row, rowsOf, selected, statusOf, toggle } from './support.js';

for (const [kind, markup] of Object.entries(KINDS)) {
  describe(`x-tree of ${kind} nodes`, () => {
    async function start(attributes, around = '') {
      await show(
        `<form ${around}><button type="button">Before</button>${markup(attributes)}<button type="reset">After</button></form>`,
      );
      $('button').focus();
      await press('Tab');
      return $('x-tree');
    }
    const after = async (tree, ...keys) => (await press(...keys), focused(tree));

    it('is one Tab stop also when it scrolls', async () => {
      const tree = await start();
      tree.style.height = '60px';
      $('button').focus();
      expect(await after(tree, 'Tab')).to.equal('Fruit');
      await press('Shift+Tab');
      expect(document.activeElement.textContent).to.equal('Before');
    });

    it('is one Tab stop, and follows the arrows, Home and End', async () => {
      const tree = await start();
      expect(focused(tree)).to.equal('Fruit');
      expect(await after(tree, 'ArrowUp', 'ArrowRight')).to.equal('Fruit');
      expect(outline(tree)).to.eql(['Fruit', '-Apple', '-Citrus', 'Nuts', 'Sea salt', 'Sea kale']);
      expect(await after(tree, 'ArrowRight', 'ArrowRight')).to.equal('Apple');
      expect(await after(tree, 'ArrowDown', 'ArrowRight', 'ArrowRight')).to.equal('Lime');
      expect(await after(tree, 'ArrowLeft', 'ArrowLeft')).to.equal('Citrus');
      expect(tree.isExpanded('citrus')).to.be.false;
      expect(await after(tree, 'End', 'ArrowDown', 'ArrowLeft')).to.equal('Sea kale');
      expect(await after(tree, 'Home', 'PageDown')).to.equal('Sea kale');
      expect(await after(tree, 'ArrowUp', 'Tab')).to.be.undefined;
      expect(await after(tree, 'Shift+Tab')).to.equal('Sea salt');
      expect(tree.selection).to.eql([]);
    });

    it('tells assistive technology where each node stands', async () => {
      const tree = await start('expanded-keys="fruit" selection="apple" selection-mode="multiple"');
      expect(focused(tree)).to.equal('Apple');
      const facts = ({ role, ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded, ariaSelected, dataset }) =>
        [role, dataset.key, ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded, ariaSelected].join();
      expect(rowsOf(tree).slice(0, 3).map(facts)).to.eql([
        'treeitem,fruit,1,1,4,true,false',
        'treeitem,apple,2,1,2,,true',
        'treeitem,citrus,2,2,2,false,false',
      ]);
      const { ariaLabel, ariaMultiSelectable } = $('[role=tree]') ?? $('[role=tree]', tree.shadowRoot);
      expect([ariaLabel, ariaMultiSelectable]).to.eql(['Food', 'true']);
      await expect(tree).to.be.accessible();
    });

    it('mirrors Left and Right from right to left', async () => {
      const tree = await start('', 'dir="rtl"');
      expect(await after(tree, 'ArrowLeft', 'ArrowLeft')).to.equal('Apple');
      const right = (label) => $('.x-label', row(tree, label)).getBoundingClientRect().right;
      expect(right('Apple')).to.be.below(right('Fruit'));
      await press('ArrowRight', 'ArrowRight');
      expect(tree.isExpanded('fruit')).to.be.false;
    });

    it('opens the siblings on *, and goes to what is typed, spaces and accents included', async () => {
      const tree = await start();
      await press('*');
      expect(outline(tree)).to.eql(['Fruit', '-Apple', '-Citrus', 'Nuts', '-Pécan', 'Sea salt', 'Sea kale']);
      expect(await after(tree, 's', 'e', 'a', 'Space', 'k')).to.equal('Sea kale');
      expect(tree.selection).to.eql([]);
      expect(await after(await start('expanded-keys="nuts"'), 'p', 'e', 'c')).to.equal('Pécan');
    });

    it('selects one node by Space, Enter or a click, submits its key and resets', async () => {
      const tree = await start('name="food" selection="nuts"');
      const details = [];
      tree.addEventListener('selectedchange', ({ detail }) =>
        details.push([detail.oldRowKeys, detail.rowKeys, detail.rows.length]),
      );
      await press('ArrowDown', 'Space', 'ArrowDown', 'Enter', 'Enter');
      await click(row(tree, 'Fruit'), 'Control');
      expect(details).to.eql([
        [['nuts'], ['salt'], 1],
        [['salt'], ['sage'], 1],
        [['sage'], ['fruit'], 1],
      ]);
      tree.addEventListener('beforeselectedchange', (event) => event.preventDefault());
      await click(row(tree, 'Nuts'));
      expect([...new FormData($('form'))]).to.eql([['food', 'fruit']]);
      await click('[type=reset]');
      expect(selected(tree)).to.eql(['Nuts']);
    });

    it('selects several by keys and by clicks, and keeps those that are out of sight', async () => {
      const tree = await start('name="food" selection-mode="multiple"');
      const keys = async (...pressed) => (await press(...pressed), tree.selection.join(' '));
      expect(await keys('Space', 'Shift+ArrowDown')).to.equal('fruit nuts');
      expect(await keys('Shift+ArrowUp')).to.equal('nuts');
      expect(await keys('End', 'Space', 'ArrowUp', 'Shift+Space')).to.equal('nuts sage salt');
      expect(await keys('Control+a')).to.equal('nuts sage salt fruit');
      expect(await keys('Control+a', 'Control+Shift+End')).to.equal('salt sage');
      expect(await keys('Enter', 'ArrowUp', 'ArrowUp', 'Control+Shift+Home')).to.equal('sage fruit nuts');
      await toggle(tree, 'Fruit');
      await click(row(tree, 'Apple'));
      await click(row(tree, 'Nuts'), 'Shift');
      await click(row(tree, 'Citrus'), 'Control');
      await toggle(tree, 'Fruit');
      expect(new FormData($('form')).getAll('food')).to.eql(['apple', 'nuts']);
    });

    it('toggles on its toggle-node-event, and on Enter where nothing is selected', async () => {
      const tree = await start('selection-mode="none" toggle-node-event="click"');
      const heard = record(tree, 'beforenodetoggle nodetoggle selectedchange');
      await click(row(tree, 'Nuts'));
      expect(heard).to.eql(['beforenodetoggle', 'nodetoggle']);
      await press('Enter');
      await toggle(tree, 'Fruit');
      expect([tree.isExpanded('nuts'), tree.isExpanded('fruit'), row(tree, 'Nuts').ariaSelected]).to.eql([
        false,
        true,
        null,
      ]);
      tree.addEventListener('beforenodetoggle', (event) => event.preventDefault());
      await press('Space');
      expect(tree.isExpanded('fruit')).to.be.true;
    });

    it('names the node of a toggle as a tree table does', async () => {
      const tree = await start();
      const toggled = once(tree, 'nodetoggle');
      tree.expand('nuts');
      const { rowKey, row: node, expanded } = (await toggled).detail;
      expect([rowKey, node.value ?? node.id, expanded]).to.eql(['nuts', 'nuts', true]);
    });

    it('opens and closes from script, and moves the focus up out of what closes', async () => {
      const tree = await start();
      tree.expandAll();
      await settled();
      await click(row(tree, 'Lime'));
      tree.collapse('citrus');
      await settled();
      expect(focused(tree)).to.equal('Citrus');
      tree.collapseAll();
      tree.expand('nuts');
      await settled();
      expect([focused(tree), ...outline(tree)]).to.eql(['Fruit', 'Fruit', 'Nuts', '-Pécan', 'Sea salt', 'Sea kale']);
    });

    it('filters without accents, keeps the ancestors, and then is as it was', async () => {
      const tree = await start('expanded-keys="fruit"');
      const filter = async (text) => ((tree.filterText = text), await settled(), outline(tree));
      expect(await filter('PECAN')).to.eql(['Nuts', '-Pécan']);
      expect(await filter('lim')).to.eql(['Fruit', '-Citrus', '--Lime']);
      expect(await filter('zebra')).to.eql([]);
      expect(statusOf(tree)).to.equal('No items match the filter');
      await expect(tree).to.be.accessible();
      expect(await filter('')).to.eql(['Fruit', '-Apple', '-Citrus', 'Nuts', 'Sea salt', 'Sea kale']);
    });

    it('takes no input and submits nothing while disabled', async () => {
      const tree = await start('name="food" selection="nuts" disabled');
      await toggle(tree, 'Fruit');
      await click(row(tree, 'Fruit'));
      expect([focused(tree), tree.isExpanded('fruit'), tree.selection, [...new FormData($('form'))]]).to.eql([
        undefined,
        false,
        ['nuts'],
        [],
      ]);
    });

    it('keeps what the user opened, selected and focused when the server sends other nodes', async () => {
      const server = mockServer();
      const tree = await start('id="food" expanded-keys="fruit"');
      await toggle(tree, 'Fruit', 'Nuts');
      await click(row(tree, 'Pécan'));
      const done = request(tree, { url: server.url, render: 'food' });
      const food = [{ id: 'rice', name: 'Rice' }, ...FOOD.slice(0, 2)];
      await (await server.next()).reply(markup('id="food" expanded-keys="fruit"', '', food));
      await done;
      await until(() => row(tree, 'Rice'));
      expect(outline(tree)).to.eql(['Rice', 'Fruit', 'Nuts', '-Pécan']);
      expect([selected(tree), focused(tree)]).to.eql([['Pécan'], 'Pécan']);
    });
  });
}

describe('x-tree-node nested by hand', () => {
  it('stays where it is, follows changes of the markup, and tells of its toggles', async () => {
    const tree = await show(`<x-tree label="Site"><x-tree-node id="a" expanded icon-collapsed="folder"><b>A</b>
      <x-tree-node id="b">B</x-tree-node></x-tree-node></x-tree>`);
    const [a, b] = $$('x-tree-node');
    const heard = record(a, 'beforetoggle toggle');
    expect([tree.children.length, b.parentNode, a.getAttributeNames()]).to.eql([
      1,
      a,
      ['id', 'expanded', 'icon-collapsed'],
    ]);
    b.insertAdjacentHTML('afterend', '<x-tree-node>C</x-tree-node>');
    b.hidden = true;
    await until(() => outline(tree).join() === 'A,-C');
    await toggle(tree, 'A');
    expect([heard, a.expanded]).to.eql([['beforetoggle', 'toggle'], false]);
    a.expanded = true;
    await until(() => outline(tree).length === 2);
    a.remove();
    await until(() => statusOf(tree) === 'No items');
  });
});

it('x-tree has the table’s slots for no rows and for no match', async () => {
  const tree = await show(
    '<x-tree value="[]"><i slot="no-data-message">None</i><i slot="no-filter-data-message">No match</i></x-tree>',
  );
  const showing = () => $$('i', tree).flatMap((each) => (each.checkVisibility() ? each.textContent : []));
  expect(showing()).to.eql(['None']);
  Object.assign(tree, { value: ['Apple'], filterText: 'zebra' });
  await until(() => showing().join() === 'No match');
});
