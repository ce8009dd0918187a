import { html } from 'lit';
import { provide, scopeOf } from '../../../src/index.js';
import { $, $$, click, expect, frame, press, reports, settled, show, textOf, type, until } from '../../support/page.js';
import { focused, FOOD, KINDS, labelOf, outline, row, rowsOf, statusOf, toggle } from './support.js';

const SHOP = { 'Desktop Type': ['Compact', 'Everyday'], 'Customer Reviews': ['Top Rated'] };
const SHOWN = ['Desktop Type', '-Compact', '-Everyday', 'Customer Reviews', '-Top Rated'];
const shop = (make) =>
  Object.entries(SHOP).map(([name, items]) =>
    make(
      name,
      items.map((item) => make(item)),
    ),
  );

async function opened(markup, variables) {
  provide(variables ?? {});
  const tree = await show(markup);
  tree.expandAll();
  await settled();
  return tree;
}

describe('x-tree: the examples of the RichFaces book', () => {
  it('9-3: shows nodes by their toString', async () => {
    const roots = shop((data, childNodes) => ({ childNodes, toString: () => data }));
    expect(outline(await opened('<x-tree value="#{roots}" children-field="childNodes"></x-tree>', { roots }))).to.eql(
      SHOWN,
    );
  });

  it('9-7 and 9-8: takes children by key, and draws them with a template', async () => {
    const byKey = (list) => new Map(list.map((node, at) => [`k${at + 1}`, node]));
    const root = { children: byKey(shop((data, children = []) => ({ data, children: byKey(children) }))) };
    const tree = await opened(
      '<x-tree value="#{root.children}" var="node"><x-tree-node><template>#{node.data}</template></x-tree-node></x-tree>',
      { root },
    );
    expect(outline(tree)).to.eql(SHOWN);
    expect(row(tree, 'Everyday').dataset.key).to.equal('k1/k2');
  });

  it('9-12: draws each type with its x-tree-node, and an unknown one with that which has none', async () => {
    const roots = shop((data, children) => ({ data, children, type: children ? 'NODE' : 'LEAF' }));
    const tree = await opened(
      `<x-tree value="#{roots}" node-type-expression="#{node.type}">
        <x-tree-node type="LEAF" class="offer" icon-leaf="/leaf.svg"><template><a href="#offer">#{node.data}</a></template></x-tree-node>
        <x-tree-node icon-expanded="folder-open" icon-collapsed="folder"><template>#{node.data}</template></x-tree-node>
      </x-tree>`,
      { roots },
    );
    expect(outline(tree)).to.eql(SHOWN);
    expect($$('.x-node.offer:has(img[src="/leaf.svg"]) a').map(textOf)).to.eql(['Compact', 'Everyday', 'Top Rated']);
    const icon = () => $('.x-icon path').getAttribute('d');
    const open = icon();
    await toggle(tree, 'Desktop Type');
    expect(icon()).not.to.equal(open);
    const followed = [];
    tree.addEventListener('click', (event) => (event.preventDefault(), followed.push(textOf(event.target))));
    await press('End', 'Enter');
    expect(followed).to.eql(['Top Rated']);
  });

  it('9-24: nests x-tree-model-adaptor over lists', async () => {
    const entries = Object.entries(SHOP).map(([name, properties]) => ({ name, properties }));
    const tree = await opened(
      `<x-tree var="node"><x-tree-model-adaptor nodes="#{entries}">
        <x-tree-node><template><b>#{node.name}</b></template></x-tree-node>
        <x-tree-model-adaptor nodes="#{node.properties}"></x-tree-model-adaptor>
      </x-tree-model-adaptor></x-tree>`,
      { entries },
    );
    expect([outline(tree), $$('b').length]).to.eql([SHOWN, 2]);
  });

  const FILES = `<x-tree-model-recursive-adaptor roots="#{disk.directories}" nodes="#{item.directories}">
    <x-tree-node><template>#{item.shortPath}/</template></x-tree-node>
    <x-tree-model-adaptor nodes="#{item.files}"><x-tree-node><template>#{item}</template></x-tree-node></x-tree-model-adaptor>
  </x-tree-model-recursive-adaptor>`;
  const disk = {
    directories: [{ shortPath: 'WEB-INF', files: ['web.xml'], directories: [{ shortPath: 'lib', files: ['a.jar'] }] }],
    files: ['index.html'],
  };

  it('9-27, and 13.4 of the reference: lists folders and files with x-tree-model-recursive-adaptor', async () => {
    const folders = ['WEB-INF/', '-lib/', '--a.jar', '-web.xml'];
    expect(outline(await opened(`<x-tree var="item">${FILES}</x-tree>`, { disk }))).to.eql(folders);
    const tree = await opened(
      `<x-tree var="item">${FILES}<x-tree-model-adaptor nodes="#{disk.files}"></x-tree-model-adaptor></x-tree>`,
    );
    expect(outline(tree)).to.eql([...folders, 'index.html']);
  });
});

describe('x-tree of data', () => {
  it('adapts maps, sets and plain objects, and heeds leaf', async () => {
    const stock = new Map([
      ['a/b', { Sizes: new Set(['S', 'M']) }],
      ['hidden', { Sizes: ['L'] }],
    ]);
    const tree = await opened(
      `<x-tree iteration-status-var="s"><x-tree-model-adaptor nodes="stock" leaf="#{s.key == 'hidden'}">
        <x-tree-model-adaptor nodes="#{node}"><x-tree-model-adaptor nodes="#{node}">
          <template>#{node} #{s.count}/#{s.rowCount} at #{s.level}</template>
      </x-tree-model-adaptor></x-tree-model-adaptor></x-tree-model-adaptor></x-tree>`,
      { stock },
    );
    expect(outline(tree)).to.eql(['a/b', '-Sizes', '--S 1/2 at 2', '--M 2/2 at 2', 'hidden']);
    expect(rowsOf(tree)[3].dataset.key).to.equal('a%2Fb/Sizes/1');
    $('x-tree-model-adaptor').nodes = async () => ({ Late: {} });
    await until(() => outline(tree)[0] === 'Late');
  });

  it('takes label-field, first, a renderer, the looks of its parts, and types that start open', async () => {
    const tree = await show(
      KINDS.data(
        'label-field="id" first="1" node-class="n" selected-node-style="font-weight:700" label-class="l" handle-class="h" icon-class="i" selection="pecan"',
        '<x-tree-node expanded></x-tree-node>',
      ),
    );
    expect(outline(tree)).to.eql(['nuts', '-pecan', 'salt', 'sage']);
    expect($$('.n:has(.h+.i+.l)').map((each) => getComputedStyle(each).fontWeight)).to.eql([
      '400',
      '700',
      '400',
      '400',
    ]);
    await toggle(tree, 'nuts');
    tree.renderer = ({ name }, { rowKey }) => html`<i>${name}</i> ${rowKey}`;
    await settled();
    expect(outline(tree)).to.eql(['Nuts nuts', 'Sea salt salt', 'Sea kale sage']);
  });

  it('keeps labels as text', async () => {
    const name = '<img src=x> #{1+1}';
    for (const template of ['', '<template>#{node.name}</template>']) {
      const tree = await opened(`<x-tree value="#{odd}">${template}</x-tree>`, { odd: [{ name }] });
      expect([outline(tree), $('img')]).to.eql([[name], null]);
    }
  });

  it('leaves the keys of a field to it, and keeps what was typed through closing and new data', async () => {
    const field = '<template>#{node.name} <input id="n" name="n-#{key}" aria-label="Amount"></template>';
    await show(`<form>${KINDS.data('id="t" row-key-var="key" expanded-keys="nuts"', field)}</form>`);
    const tree = $('x-tree');
    const input = document.getElementById('t:pecan:n');
    await click(input);
    await type(input, 's *');
    await press('Home', 'ArrowDown');
    expect([document.activeElement, tree.selection, scopeOf(input).node.name]).to.eql([input, [], 'Pécan']);
    await toggle(tree, 'Nuts');
    tree.value = structuredClone(FOOD).reverse();
    await settled();
    expect(new FormData($('form')).get('n-pecan')).to.equal('s *');
    await toggle(tree, 'Nuts');
    expect(row(tree, 'Pécan').contains(input)).to.be.true;
    tree.value = [];
    await settled();
    expect([$('input'), statusOf(tree)]).to.eql([null, 'No items']);
  });

  it('shows a change inside its data on refresh', async () => {
    const roots = [{ name: 'Old' }];
    const tree = await opened('<x-tree value="#{roots}"></x-tree>', { roots });
    roots.push({ name: 'New' });
    tree.refresh();
    await until(() => outline(tree).length === 2);
  });

  const loop = { name: 'Loop', children: [] };
  loop.children.push(loop);
  const deep = Array.from({ length: 1100 }).reduce((child) => ({ name: 'Deep', children: [child] }), { name: 'End' });
  const FAULTS = {
    'a cycle': ['<x-tree value="#{bad}"></x-tree>', [loop], /cycle/],
    'a cycle in an adaptor': [
      '<x-tree><x-tree-model-recursive-adaptor roots="bad" nodes="children"></x-tree-model-recursive-adaptor></x-tree>',
      [loop],
      /cycle/,
    ],
    'too deep a tree': ['<x-tree value="#{bad}"></x-tree>', [deep], /1,000 levels/],
    'duplicate keys': [
      '<x-tree value="#{bad}" row-key="id"></x-tree>',
      [{ id: 7, children: [{ id: 7 }] }],
      /the key "7"/,
    ],
    'duplicate static keys': [
      '<x-tree><x-tree-node value="7">A</x-tree-node><x-tree-node value="7">B</x-tree-node></x-tree>',
      [],
      /the key "7"/,
    ],
  };
  for (const [name, [markup, bad, cause]] of Object.entries(FAULTS)) {
    it(`names ${name}, and lives on`, async () => {
      const tree = await opened(markup, { bad });
      expect(statusOf(tree)).to.match(cause);
      expect(reports().join()).to.match(cause);
      tree.replaceChildren();
      tree.value = [{ id: 1, name: 'Well' }];
      await until(() => outline(tree).join() === 'Well' && !statusOf(tree));
    });
  }

  it('says what is wrong with its JSON, and with content outside a template', async () => {
    await show('<x-tree><script type="application/json">[{]</script><x-tree-node>#{node}</x-tree-node></x-tree>');
    expect(reports().join()).to.match(/Put that in a <template>.*Its script is not valid JSON/s);
  });
});

describe('x-tree of 100,000 nodes', () => {
  const many = Array.from({ length: 100 }, (_, a) => ({
    name: `Group ${a}`,
    children: Array.from({ length: 999 }, (_, b) => ({ name: `Item ${a}.${b}`, tall: b % 7 === 0 })),
  }));
  const at = (tree, share) => {
    const { left, top, height } = tree.getBoundingClientRect();
    const y = Math.max(top, 0) + Math.min(height, innerHeight - Math.max(top, 0)) * share;
    return document.elementFromPoint(left + 200, y).closest('.x-node');
  };

  for (const box of ['its own box', 'the page']) {
    it(`draws the rows near the view in ${box}, with uneven heights, and keeps the focus`, async () => {
      provide({ many });
      const tree = await show(
        `<x-tree label="Many" value="#{many}"><template>#{node.name}<div rendered="#{node.tall}" class="tall"></div></template></x-tree>`,
        `.tall { height: 40px } ${box === 'the page' ? '' : 'x-tree { height: 300px }'}`,
      );
      const scroller = box === 'the page' ? document.documentElement : tree;
      const scroll = async (top) => ((scroller.scrollTop = top), await frame(), await frame());
      tree.expandAll();
      await settled();
      await click(row(tree, 'Item 0.1'));
      await scroll(scroller.scrollHeight / 2);
      expect(labelOf(at(tree, 0.1))).to.match(/^(Item|Group) (49|50)\b/);
      expect(rowsOf(tree).length).to.be.below(70);
      for (const step of [-150, -150, -150, -150, 200, 200, 200, 200]) {
        const held = at(tree, step < 0 ? 0.1 : 0.9);
        const { top } = held.getBoundingClientRect();
        await scroll(scroller.scrollTop + step);
        expect(held.getBoundingClientRect().top).to.be.closeTo(top - step, 1.5);
        expect(at(tree, 0.01) && at(tree, 0.98)).to.exist;
      }
      await scroll(scroller.scrollHeight);
      expect(labelOf(at(tree, 0.96))).to.equal('Item 99.998');
      await press('ArrowDown');
      expect(focused(tree)).to.equal('Item 0.2');
      await press('End');
      expect(at(tree, 0.96)).to.equal(document.activeElement);
      tree.filterText = '5.';
      await settled();
      expect(labelOf(at(tree, 0.03))).to.equal('Group 5');
      dispatchEvent(new Event('beforeprint'));
      expect($$('.x-node').length).to.be.at.least(5000);
      dispatchEvent(new Event('afterprint'));
      expect(rowsOf(tree).length).to.be.below(70);
    });
  }
});
