import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { RowKeySet } from '../../src/data/rows/row-key-set.js';
import { runWhole } from '../../src/data/slices.js';
import { markBranches, mixedKeys, settleMarks } from '../../src/data/tree/marks.js';
import { TreeModel } from '../../src/data/tree/model.js';
import { childrenUrl, declaresChildren } from '../../src/data/tree/wire.js';

const n = (id, ...children) => Object.freeze({ id, children: Object.freeze(children) });
const nested = (roots, more = {}) => ({
  roots: () => roots,
  children: ({ data }) => data.children,
  key: ({ data }) => data.id,
  ...more,
});
const sample = () => [n('b', n('b2', n('x'), n('y')), n('b1')), n('a', n('a1'))];
const keys = (tree) => tree.rows.map(({ key }) => key).join(' ');
const marked = (marks) => [...marks.rows.keys()].sort().join(' ');

/** A tree whose loads the test answers. */
function lazyTree() {
  const loads = [];
  const load = ({ key }, signal) => new Promise((resolve, reject) => loads.push({ key, signal, resolve, reject }));
  const told = [];
  const structure = nested([{ id: 'a', hasChildren: true }, { id: 'b' }], {
    hasChildren: ({ data }) => declaresChildren(data),
    load,
  });
  return { tree: new TreeModel(structure, ({ key }) => told.push(key)), loads, told };
}

test('rows tell their level, place, siblings, parent and state', () => {
  const tree = new TreeModel(nested(sample()));
  assert.equal(keys(tree), 'b a');
  assert.equal(tree.expand(tree.find('b')), true);
  assert.equal(tree.expand(tree.find('b')), false);
  assert.deepEqual(
    tree.rows.map((row) => [row.key, row.level, row.position, row.setSize, row.parent?.key, row.expanded, row.leaf]),
    [
      ['b', 0, 1, 2, undefined, true, false],
      ['b2', 1, 1, 2, 'b', false, false],
      ['b1', 1, 2, 2, 'b', false, true],
      ['a', 0, 2, 2, undefined, false, false],
    ],
  );
  tree.collapseAll();
  for (const above of tree.find('y').path.slice(0, -1)) tree.open(above);
  assert.equal(keys(tree), 'b b2 x y b1 a');
});

test('closed branches are not read', () => {
  const asked = [];
  const tree = new TreeModel(nested(sample(), { children: ({ key, data }) => (asked.push(key), data.children) }));
  assert.deepEqual(
    [tree.rows.map(({ leaf }) => leaf), asked],
    [
      [false, false],
      ['b', 'a'],
    ],
  );
});

test('expansion is held by key, through new data and as JSON', () => {
  const tree = new TreeModel(nested(sample()));
  tree.expandAll();
  tree.collapse(tree.find('b2'));
  tree.reset(nested(sample().reverse()));
  assert.equal(keys(tree), 'a a1 b b2 b1');
  const other = new TreeModel(nested(sample()));
  other.expansion = JSON.parse(JSON.stringify(tree.expansion));
  assert.equal(keys(other), 'b b2 b1 a a1');
  other.expansion = { levels: 'many', expanded: 3 } as never;
  assert.equal(keys(other), 'b a');
});

test('with no keys a path is the key, and any iterable holds children', () => {
  const tree = new TreeModel({ roots: () => new Set(sample()), children: ({ data }) => data.children.values() });
  assert.equal(tree.find('0/0/1').data.id, 'y');
  assert.deepEqual([tree.find('0/7'), tree.find(''), tree.find('00')], [undefined, undefined, undefined]);
  tree.expandAll();
  assert.equal(keys(tree), '0 0/0 0/0/0 0/0/1 0/1 1 1/0');
});

test('a filter opens the way to each match, and leaves the expansion as it was', () => {
  const tree = new TreeModel(nested(sample()));
  tree.filter(({ key }) => key === 'y' || key === 'a');
  assert.equal(keys(tree), 'b b2 y a');
  tree.expand(tree.find('a'));
  assert.equal(keys(tree), 'b b2 y a a1');
  assert.equal(tree.allRows().length, 4);
  tree.collapseAll();
  assert.equal(keys(tree), 'b a');
  tree.filter(() => false);
  assert.equal(keys(tree), '');
  tree.filter(undefined);
  assert.equal(keys(tree), 'b a');
});

test('any tree, filtered and sorted, gives the rows that plain recursion does', () => {
  const byWeight = (a, b) => a.weight - b.weight;
  const shapes = fc.array(fc.tuple(fc.nat(), fc.nat(5)), { maxLength: 40 });
  const property = fc.property(shapes, fc.option(fc.nat(5)), (shape, wanted) => {
    const all = [{ id: -1, weight: 0, children: [] }];
    for (const [parent, weight] of shape) {
      const node = { id: all.length, weight, children: [] };
      all[parent % all.length].children.push(node);
      all.push(node);
    }
    const keeps = (node) => wanted === null || node.weight === wanted || node.children.some(keeps);
    const flat = (list) =>
      list
        .filter(keeps)
        .sort(byWeight)
        .flatMap((node, at, set) => [[node.id, at + 1, set.length], ...flat(node.children)]);
    const tree = new TreeModel(nested(all[0].children));
    tree.expandAll();
    tree.sort((siblings) => siblings.toSorted((a, b) => byWeight(a.data, b.data)));
    if (wanted !== null) tree.filter(({ data }) => data.weight === wanted);
    assert.deepEqual(
      tree.rows.map(({ data, position, setSize }) => [data.id, position, setSize]),
      flat(all[0].children),
    );
  });
  fc.assert(property, { seed: 8 });
});

test('work in steps starts over after a change', () => {
  const tree = new TreeModel(nested(Array.from({ length: 9000 }, (_, at) => n(at, n(`${at}.1`)))));
  const steps = tree.arrange();
  assert.equal(steps.next().done, false);
  tree.expand(tree.find('0'));
  while (!steps.next().done);
  assert.equal(tree.rows.length, 9001);
});

test('the first rows can be told before a search has ended', () => {
  const tree = new TreeModel(nested(Array.from({ length: 9000 }, (_, at) => n(at, n(`${at}.a`), n(`${at}.b`)))));
  tree.filter(({ key }) => key.endsWith('b'));
  assert.equal(tree.previewRows(3), undefined);
  tree.arrange().next();
  assert.deepEqual(
    tree.previewRows(3).map(({ key }) => key),
    ['0', '0.b', '1'],
  );
  assert.ok(tree.nodes.all.length < 12_000);
  assert.deepEqual([tree.rows.length, tree.rows[0].setSize], [18_000, 9000]);
});

test('a node of the data before adds nothing to the new', () => {
  const tree = new TreeModel(nested(sample()));
  const [old] = tree.rows;
  tree.reset();
  tree.expand(old);
  assert.deepEqual([keys(tree), tree.error], ['b b2 b1 a', undefined]);
});

test('children load once, when their branch opens, and again after a failure', async () => {
  const { tree, loads, told } = lazyTree();
  const [a] = tree.rows;
  tree.filter(() => true);
  assert.deepEqual([keys(tree), loads.length], ['a b', 0]);
  tree.filter(undefined);
  tree.expand(a);
  tree.demand(tree.rows);
  assert.deepEqual([a.loading, loads.length], [true, 1]);
  loads[0].reject(new Error('down'));
  await settled();
  tree.demand(tree.rows);
  assert.deepEqual([a.loading, a.failed, a.error.message, loads.length], [false, true, 'down', 1]);
  tree.retry(a);
  loads[1].resolve([{ id: 'c' }, { id: 'b' }]);
  await settled();
  assert.match(a.error.message, /Two nodes have the key "b"/);
  tree.retry(a);
  loads[2].resolve([{ id: 'c' }]);
  await settled();
  assert.deepEqual([keys(tree), a.failed, told], ['a c b', false, ['a', 'a', 'a']]);
});

test('an answer for data that has been replaced is dropped', async () => {
  const { tree, loads, told } = lazyTree();
  tree.expand(tree.rows[0]);
  tree.reset();
  tree.demand(tree.rows);
  loads[1].resolve([{ id: 'new' }]);
  loads[0].resolve([{ id: 'old' }]);
  await settled();
  assert.deepEqual([keys(tree), loads[0].signal.aborted, told], ['a new b', true, ['a']]);
});

test('roots and children may be promises, which a search does not multiply', async () => {
  const asked = [];
  const children = async ({ key, data }) => (asked.push(key), data.children);
  const tree = new TreeModel(nested(Promise.resolve(sample()), { children, hasChildren: () => true }));
  assert.deepEqual([keys(tree), tree.loading], ['', true]);
  await settled();
  tree.expand(tree.rows[0]);
  await settled();
  tree.filter(({ key }) => key === 'b1');
  assert.deepEqual([keys(tree), asked], ['b b1', ['b']]);
});

test('a cycle, too many levels and a duplicate key are named, and the rest stays', () => {
  const errorOf = (structure) => {
    const tree = new TreeModel(structure);
    tree.expandAll();
    assert.ok(tree.rows.length);
    return tree.error?.message;
  };
  const loop = { id: 'loop', children: [] };
  loop.children.push({ id: 'inner', children: [loop] });
  assert.match(errorOf(nested([loop])), /cycle: the node "loop"/);
  assert.match(errorOf(nested([loop], { key: undefined })), /cycle: the node "0"/);
  assert.match(errorOf(nested([n(7), n('a', n('7'))])), /Two nodes have the key "7"/);
  assert.match(errorOf({ roots: () => [{}], children: () => [{}, {}] }), /more than 1,000 levels/);
  assert.equal(errorOf({ roots: () => [{}], children: ({ level }) => (level < 999 ? [{}] : []) }), undefined);
  assert.match(new TreeModel(nested([{ id: 1, children: 'x' }])).descendants()[0].error.message, /must be a list/);
});

test('a mark goes down a branch and up to the branches that it fills', () => {
  const tree = new TreeModel(nested(sample()));
  let marks = markBranches(new RowKeySet(), [tree.find('b2')], true);
  assert.deepEqual([marked(marks), [...mixedKeys(tree, marks)]], ['b2 x y', ['b']]);
  marks = markBranches(marks, [tree.find('b1')], true);
  assert.deepEqual([marked(marks), mixedKeys(tree, marks).size], ['b b1 b2 x y', 0]);
  marks = markBranches(marks, [tree.find('x')], false);
  assert.deepEqual([marked(marks), [...mixedKeys(tree, marks)].sort()], ['b1 y', ['b', 'b2']]);
  assert.equal(keys(tree), 'b a');
});

test('late children inherit the mark of their branch, which marking did not open', async () => {
  const { tree, loads } = lazyTree();
  const marks = markBranches(new RowKeySet([['unseen', undefined]]), [tree.find('a')], true);
  assert.deepEqual([tree.rows[0].expanded, loads.length], [false, 0]);
  tree.expand(tree.rows[0]);
  loads[0].resolve([n('c', n('d'))]);
  await settled();
  assert.equal(marked(settleMarks(tree, marks)), 'a c d unseen');
});

test('the wire format', () => {
  assert.equal(childrenUrl('api?x=1', 'http://localhost/a/', 'b&c').href, 'http://localhost/a/api?x=1&parent=b%26c');
  const rows = [{ hasChildren: 1 }, { leaf: true }, { leaf: 'oak' }, null];
  assert.deepEqual(rows.map(declaresChildren), [true, false, undefined, undefined]);
});

const countable = (roots) => new TreeModel(nested(roots, { childrenInData: ({ children }) => children }));
const rowListOf = (tree) => runWhole(tree.rowList());
const filterBy = (tree, test) => tree.filter(test && (({ data }) => test(data)), false, test);

test('counted rows equal listed rows, whatever is filtered, sorted and toggled', () => {
  const shapes = fc.array(fc.tuple(fc.nat(), fc.nat(5)), { maxLength: 60, size: 'max' });
  const action = fc.tuple(fc.constantFrom('toggle', 'toggle', 'preset', 'levels', 'filter', 'sort'), fc.nat(60));
  const steps = fc.array(fc.tuple(action, fc.nat(30), fc.nat(6)), { maxLength: 12, size: 'max' });
  const agrees = (shape, steps) => {
    const all = [{ id: -1, children: [] }];
    for (const [parent, weight] of shape) {
      const node = { id: all.length, weight, children: [] };
      all[parent % all.length].children.push(node);
      all.push(node);
    }
    const [counted, listed] = [countable(all[0].children), new TreeModel(nested(all[0].children))];
    const describe = ({ key, position, setSize, expanded }) => [key, position, setSize, expanded];
    for (const [[name, number], start, size] of steps) {
      for (const tree of [counted, listed]) {
        const [node] = name === 'toggle' ? rowListOf(tree).slice(number % 9, 9) : [];
        if (node?.expanded) tree.collapse(node);
        else if (node) tree.expand(node);
        if (name === 'preset') tree.preset(String(number), number % 2 === 0);
        if (name === 'levels') tree.expansion = { levels: number % 2 ? 'all' : number % 6 };
        if (name === 'filter') filterBy(tree, number % 7 < 6 ? ({ weight }) => weight === number % 7 : undefined);
        if (name === 'sort') tree.sort((siblings) => siblings.toSorted((a, b) => a.data.weight - b.data.weight));
      }
      const list = rowListOf(counted);
      const rows = list.slice(start, start + size);
      assert.equal(list.length, listed.rows.length);
      assert.deepEqual(rows.map(describe), listed.rows.slice(start, start + size).map(describe));
      for (const node of counted.nodes.all)
        assert.equal(
          list.indexOf(node),
          listed.rows.findIndex(({ key }) => key === node.key),
        );
    }
  };
  fc.assert(fc.property(shapes, steps, agrees), { seed: 17, numRuns: 400 });
});

test('counting and searching make only the nodes on the way to the rows that are read', () => {
  const branch = (id, depth) =>
    n(id, ...Array.from({ length: depth ? 10 : 0 }, (_, at) => branch(`${id}.${at}`, depth - 1)));
  const tree = countable([branch('r', 4)]);
  tree.expandAll();
  assert.equal(rowListOf(tree).length, 11_111);
  assert.equal(rowListOf(tree).slice(11_110, 11_111)[0].key, 'r.9.9.9.9');
  filterBy(tree, ({ id }) => id.endsWith('.3.3'));
  assert.equal(rowListOf(tree).length, 311);
  assert.equal(tree.nodes.all.length, 41);
});

test('a cycle is reported whether rows are counted or searched', () => {
  for (const prepare of [(tree) => tree.expandAll(), (tree) => filterBy(tree, () => true)]) {
    const loop = { id: 'a', children: [] };
    loop.children.push(loop, loop);
    const tree = countable([loop]);
    prepare(tree);
    rowListOf(tree);
    assert.match(tree.error.message, /cycle/);
  }
});
