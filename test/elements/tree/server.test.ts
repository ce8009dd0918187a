import {
  $,
  click,
  expect,
  mockServer,
  notice,
  once,
  press,
  reports,
  settled,
  show,
  textOf,
  until,
} from '../../support/page.js';
import { focused, KINDS, outline, row, statusOf, toggle } from './support.js';

const LANDS = [
  { id: 'NO', name: 'Norway', hasChildren: true },
  { id: 'A&B', name: 'Antigua', hasChildren: true },
];
const shows = (tree, rows) => until(() => outline(tree).join() === rows);

let server;
beforeEach(() => void (server = mockServer()));

describe('x-tree with children on demand', () => {
  async function lands(more = '') {
    const tree = await show(`<x-tree id="t" label="Places" src="${server.url}" row-key="id">${more}</x-tree>`);
    expect(statusOf(tree)).to.equal('Loading…');
    await (await server.next()).json(LANDS);
    await until(() => row(tree, 'Norway'));
    return tree;
  }

  it('asks src once for each branch, and shows that it waits', async () => {
    const tree = await lands();
    await toggle(tree, 'Antigua');
    const asked = await server.next();
    expect([asked.method, asked.query.get('parent'), row(tree, 'Antigua').ariaBusy]).to.eql(['GET', 'A&B', 'true']);
    await asked.json({ rows: [{ id: 1, name: 'Bolands' }] });
    await shows(tree, 'Norway,Antigua,-Bolands');
    await toggle(tree, 'Antigua', 'Antigua', 'Norway');
    await (await server.next()).json([]);
    await until(() => row(tree, 'Norway').ariaExpanded === null);
    tree.labelField = 'id';
    await shows(tree, 'NO,A&B,-1');
    expect([row(tree, 'NO').ariaExpanded, await server.count()]).to.eql([null, 3]);
  });

  it('reads JSON that is not UTF-8 as a table does, and takes an empty answer for no nodes', async () => {
    const tree = await lands();
    await toggle(tree, 'Norway');
    await (await server.next()).reply('[{"id":1,"name":"Tromsø"}]', { encoding: 'latin1' });
    await shows(tree, 'Norway,-Tromsø,Antigua');
    await toggle(tree, 'Antigua');
    await (await server.next()).reply('', { status: 204 });
    await until(() => row(tree, 'Antigua').ariaExpanded === null);
    tree.src += '?other';
    await (await server.next()).reply('', { status: 204 });
    await until(() => statusOf(tree) === 'No items');
  });

  it('offers to try a branch again, by mouse and by keyboard', async () => {
    const tree = await lands();
    const fail = async () => {
      const failed = once(tree, 'error');
      await (await server.next()).reply('', { status: 503 });
      await until(() => $('.x-note'));
      return (await failed).detail.rowKey;
    };
    await toggle(tree, 'Norway');
    expect([await fail(), textOf($('.x-note'))]).to.eql(['NO', 'Could not be loaded. Try again']);
    await expect(tree).to.be.accessible();
    await click('.x-note button');
    await fail();
    await press('Enter');
    await (await server.next()).json([{ id: 1, name: 'Oslo' }]);
    await shows(tree, 'Norway,-Oslo,Antigua');
    expect([focused(tree), $('.x-note')]).to.eql(['Norway', null]);
    expect(reports().join()).to.match(/parent=NO answered with status 503/);
  });

  it('is loading, failed or empty, one at a time', async () => {
    const tree = await show(`<x-tree src="${server.url}"></x-tree>`);
    const is = (state) =>
      until(() => ['loading', 'error', 'empty'].filter((each) => tree.matches(`:state(${each})`)).join() === state);
    await is('loading');
    await (await server.next()).reply('', { status: 500 });
    await is('error');
    await click($('button', tree.shadowRoot));
    await is('loading');
    await (await server.next()).json([]);
    await is('empty');
    expect(reports().join()).to.match(/status 500/);
  });

  it('offers to try the roots again', async () => {
    const tree = await show(`<x-tree src="${server.url}"></x-tree>`);
    await (await server.next()).reply('', { status: 500 });
    await until(() => /could not be loaded/.test(statusOf(tree)));
    await click($('button', tree.shadowRoot));
    await (await server.next()).json({ name: 'Only root' });
    await shows(tree, 'Only root');
    expect(reports().join()).to.match(/status 500/);
  });

  it('gives @rows the fields of that row, and keeps its rows while it loads them again', async () => {
    const tree = await lands(`<template>#{node.name}<input name="n" value="#{node.id}">
      <x-ajax for="@parent" event="dblclick" url="${server.url}" execute="t@rows(NO)" render="t@rows(NO)"></x-ajax></template>`);
    tree.expand('NO');
    await (await server.next()).json([{ id: 1, name: 'Oslo' }]);
    await shows(tree, 'Norway,-Oslo,Antigua');
    const oslo = row(tree, 'Oslo');
    oslo.dispatchEvent(new MouseEvent('dblclick'));
    expect((await server.answer('<p></p>', {}, $('x-ajax', oslo))).body).to.equal('n=NO');
    const asked = [await server.next(), await server.next()];
    expect(outline(tree)).to.have.length(3);
    for (const each of asked) await each.json(each.query.has('parent') ? [{ id: 1, name: 'Christiania' }] : LANDS);
    await shows(tree, 'Norway,-Christiania,Antigua');
    expect(row(tree, 'Christiania')).to.equal(oslo);
  });

  it('asks again for a branch that was loading when it was refreshed', async () => {
    const tree = await show('<x-tree row-key="id"></x-tree>');
    let refreshed = false;
    tree.dataProvider = ({ parent, signal }) =>
      !parent ? LANDS : refreshed ? [{ id: 1, name: 'Oslo' }] : new Promise((_, reject) => (signal.onabort = reject));
    tree.expand('NO');
    await until(() => row(tree, 'Norway')?.ariaBusy);
    refreshed = true;
    tree.refresh();
    await shows(tree, 'Norway,-Oslo,Antigua');
  });

  it('asks a dataProvider, opens what is named before it has come, and stops on removal', async () => {
    const tree = await show('<x-tree row-key="id"></x-tree>');
    const asked = [];
    tree.dataProvider = async ({ parent, parentKey, signal }) => {
      asked.push(signal);
      if (parentKey === 'NO.1') await new Promise(() => {});
      return parent ? [{ id: `${parentKey}.1`, name: `In ${parent.name}`, leaf: false }] : LANDS;
    };
    tree.expand('NO');
    tree.expand('NO.1');
    await until(() => asked.length === 3);
    expect(outline(tree)).to.eql(['Norway', '-In Norway', 'Antigua']);
    tree.remove();
    expect(asked[2].aborted).to.be.true;
  });
});

describe('x-tree with a server', () => {
  it('9-13: sends the selection, and re-renders what render names', async () => {
    const tree = await show(
      `${KINDS.data(`id="t" name="food" url="${server.url}" render="out" listener="selectionChanged"`)}<p id="out"></p>`,
    );
    await toggle(tree, 'Nuts');
    await click(row(tree, 'Pécan'));
    const { body, headers } = await server.answer('<p id="out">Pécan</p>', {}, tree);
    expect([body, headers['x-ajax-event'], headers['x-ajax-action']]).to.eql([
      'food=pecan',
      'selectedchange',
      'selectionChanged',
    ]);
    expect([textOf($('#out')), await server.count()]).to.eql(['Pécan', 1]);
  });

  it('9-16: sends each toggle', async () => {
    const tree = await show(
      `${KINDS.data(`id="t" toggle-type="ajax" selection-type="client" url="${server.url}" render="out"`)}<p id="out"></p>`,
    );
    await click(row(tree, 'Nuts'));
    for (const open of [true, false]) {
      await toggle(tree, 'Nuts');
      const { body, headers } = await server.answer(`<p id="out">${open}</p>`, {}, tree);
      expect([body, headers['x-ajax-event'], textOf($('#out'))]).to.eql([
        `t=nuts&t.node=nuts&t.open=${open}`,
        'nodetoggle',
        `${open}`,
      ]);
    }
  });

  it('9-20: takes the children from the JSON reply to a toggle, once if it is lazy', async () => {
    const tree = await show(`<x-tree value='["Node 1"]' toggle-type="ajax-lazy" url="${server.url}">
      <x-tree-node leaf="false"><template>#{node}</template></x-tree-node></x-tree>`);
    await toggle(tree, 'Node 1');
    await (await server.next()).reply('', { status: 500 });
    await until(() => $('.x-note') && notice());
    await press('ArrowRight');
    const asked = await server.next();
    await asked.json(['Node 1.0', 'Node 1.1']);
    await shows(tree, 'Node 1,-Node 1.0,-Node 1.1');
    await toggle(tree, 'Node 1', 'Node 1');
    expect([asked.body, await server.count()]).to.eql(['tree.node=0&tree.open=true', 2]);
  });

  it('takes the children from the markup of a server that draws only what is open', async () => {
    const markup = (inside = '') =>
      `<x-tree id="t" toggle-type="ajax" url="${server.url}"><x-tree-node value="a" leaf="false">A${inside}</x-tree-node></x-tree>`;
    const tree = await show(markup());
    for (const inside of ['<x-tree-node>B</x-tree-node>', '', '<x-tree-node>C</x-tree-node>']) {
      await toggle(tree, 'A');
      await server.answer(markup(inside), {}, tree);
      await until(() => !row(tree, 'A').ariaBusy);
      expect(outline(tree)).to.eql(inside ? ['A', `-${inside[13]}`] : ['A']);
    }
    expect(await server.count()).to.equal(3);
  });

  it('submits its form in the mode server, with the open branches', async () => {
    const form = await show(
      `<form><input name="q" value="1">${KINDS.data('name="f" toggle-type="server" selection-type="server" expanded-keys="fruit"')}</form>`,
    );
    const sent = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(String(new URLSearchParams(new FormData(form))));
    });
    await click(row($('x-tree'), 'Apple'));
    await toggle($('x-tree'), 'Nuts');
    expect(sent).to.eql([
      'q=1&f=apple&f.expanded=fruit',
      'q=1&f=apple&f.expanded=fruit&f.expanded=nuts&f.node=nuts&f.open=true',
    ]);
    expect([...new FormData(form).keys()]).to.eql(['q', 'f']);
  });
});

describe('behaviours in the nodes of an x-tree', () => {
  it('take the row of a template, unless they follow a control', async () => {
    const ajax = (name) => `<x-ajax url="${server.url}"><x-param name="${name}" value="#{node.id}"></x-param></x-ajax>`;
    const menu = '<x-context-menu><x-menu-item label="Eat #{node.name}"></x-menu-item></x-context-menu>';
    const tree = await show(
      KINDS.data(
        '',
        `<template><b>#{node.name}</b>${ajax('row')}${menu}<button>x</button>${ajax('button')}</template>`,
      ),
    );
    const nuts = $('[data-key=nuts]');
    expect([...nuts.querySelectorAll('x-ajax,x-context-menu')].map(({ attachedTo }) => attachedTo[0])).to.eql([
      nuts,
      nuts,
      $('button', nuts),
    ]);
    tree.focus();
    await press('ArrowDown', 'Enter');
    expect((await server.answer('', {}, $('x-ajax', nuts))).body).to.equal('row=nuts');
    await press('Shift+F10');
    await until(() => $('x-context-menu', nuts).isVisible());
    await press('ArrowDown', 'Escape');
    expect(document.activeElement).to.equal(nuts);
  });

  it('take a static node, and do not hear the nodes inside it', async () => {
    const tree = await show(
      `<x-tree><x-tree-node id="a" expanded>A<x-tree-node>B</x-tree-node><x-ajax url="${server.url}"></x-ajax></x-tree-node></x-tree>`,
    );
    await click(row(tree, 'B'));
    await click(row(tree, 'A'));
    expect((await server.answer('')).headers['x-ajax-source']).to.equal('a');
    expect(await server.count()).to.equal(1);
  });

  for (const [kind, markup] of Object.entries(KINDS)) {
    it(`give one menu of a tree of ${kind} nodes the key that it was asked for on`, async () => {
      const tree = await show(
        markup(
          '',
          `<x-context-menu><x-menu-item label="Eat" url="${server.url}"><x-param name="k" value="{rowKey}"></x-param></x-menu-item></x-context-menu>`,
        ),
      );
      await click(row(tree, 'Nuts'));
      await press('Shift+F10');
      await until(() => $('x-context-menu').isVisible());
      await settled();
      await click('x-menu-item');
      expect((await server.answer('', {}, $('x-menu-item'))).body).to.equal('k=nuts');
    });
  }
});

describe('the selection of an x-tree on Back', () => {
  it('comes back only if the server renders nothing for it', async () => {
    const restored = async (attributes) => {
      const tree = await show(`<x-tree name="land" selection="0" value='["Norway","Peru"]' ${attributes}></x-tree>`);
      tree.formStateRestoreCallback('["1"]', 'restore');
      return tree.selection;
    };
    expect([await restored(''), await restored('render="details"')]).to.eql([['1'], ['0']]);
  });
});
