import { html } from 'lit';
import { provide, scopeOf } from '../../../src/index.js';
import {
  $,
  $$,
  click,
  expect,
  frame,
  mockServer,
  press,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { expectAccessible, sent, set, texts } from './support.js';

const tasks = ['Plan', 'Build', 'Ship'].map((name, at) => ({ id: at + 1, name }));
const loop = (attributes, content) => `<x-for-each ${attributes}><template>${content}</template></x-for-each>`;

describe('x-for-each', () => {
  beforeEach(() => provide({ MyBean: { tasks, lastTaskIndex: 2 } }));

  it('numbers the tasks, as in the manual', async () => {
    await show(loop('items="#{MyBean.tasks}" var="task" varStatus="status"', '<p>#{status.count}. #{task.name}</p>'));
    expect(texts('p')).to.eql(['1. Plan', '2. Build', '3. Ship']);
  });

  it('goes through them backwards, as in the manual', async () => {
    const range = 'begin="#{MyBean.lastTaskIndex}" end="0" step="-1"';
    await show(
      loop(
        `items="#{MyBean.tasks}" ${range} var="task" var-status="s"`,
        '<p>#{s.count}. (#{s.index}) -- #{task.name}</p>',
      ),
    );
    expect(texts('p')).to.eql(['1. (2) -- Ship', '2. (1) -- Build', '3. (0) -- Plan']);
  });

  it('counts without items, as in the manual, and gives the whole status', async () => {
    await show(loop('begin="1" end="5" var="n" var-status="status"', '<p>#{status.index}</p>'));
    expect(texts('p')).to.eql(['1', '2', '3', '4', '5']);
    const { n, status } = scopeOf($$('p')[4]);
    expect(n).to.equal(null);
    expect(status).to.eql({
      current: null,
      index: 5,
      count: 5,
      first: false,
      last: true,
      begin: 1,
      end: 5,
      step: null,
    });
  });

  for (const [range, expected] of [
    ['step="2"', 'ace'],
    ['step="-2"', 'eca'],
    ['begin="1" end="999999999"', 'bcde'],
    ['begin="-3" step="2"', 'bd'],
    ['begin="9" step="-3"', 'da'],
    ['begin="3" end="1"', ''],
    ['begin="7"', ''],
  ]) {
    it(`keeps ${range} within the items`, async () => {
      await show(loop(`items='["a","b","c","d","e"]' ${range} var-status="s"`, '#{s.current}'));
      expect(textOf($('x-for-each'))).to.equal(expected);
    });
  }

  it('takes sets, maps, objects and generators, and draws again after refresh()', async () => {
    const element = await show(loop('', '<p>#{row.key}#{empty row.key ? row : row.value}</p>'));
    const items = new Set('ab');
    for (const [value, expected] of [
      [new Map([['a', 1]]), ['a1']],
      [{ b: 2, c: 3 }, ['b2', 'c3']],
      [['x', 'y'].values(), ['x', 'y']],
      [items, ['a', 'b']],
    ]) {
      await set(element, { items: value });
      await set(element, { varStatus: `s${expected}` });
      expect(texts('p')).to.eql(expected);
    }
    items.add('c');
    element.refresh();
    await settled();
    expect(texts('p')).to.eql(['a', 'b', 'c']);
  });

  it('keeps the focus, the caret and typed text when items move, come and go', async () => {
    const element = await show(loop('items="#{MyBean.tasks}" row-key="id"', '<b>#{row.name}</b><input id="note">'));
    const field = $$('input')[0];
    await type(field, 'abc');
    await press('ArrowLeft');
    await set(element, { items: [{ id: 9, name: 'New' }, tasks[2], { id: 1, name: 'Replan' }] });
    expect(texts('b')).to.eql(['New', 'Ship', 'Replan']);
    expect([document.activeElement === field, $$('input').indexOf(field), field.value, field.selectionStart]).to.eql([
      true,
      2,
      'abc',
      2,
    ]);
  });

  it('does not pass typed text on to another item that takes the place of one without a key', async () => {
    const element = await show(loop('items="#{MyBean.tasks}"', '<input>'));
    await type($$('input')[0], 'one');
    await type($$('input')[1], 'two');
    document.activeElement.blur();
    await set(element, { items: [{ ...tasks[0] }, tasks[2]] });
    expect($$('input').map(({ value }) => value)).to.eql(['one', '']);
  });

  it('moves the focus to the next row when its own is removed', async () => {
    const element = await show(loop('items="#{MyBean.tasks}" row-key="id"', '<input><button>#{row.name}</button>'));
    $$('button')[1].focus();
    await set(element, { items: [tasks[0], tasks[2]] });
    expect(textOf(document.activeElement)).to.equal('Ship');
  });

  it('labels, validates and submits fields inside nested loops, each in its own row', async () => {
    const server = mockServer();
    const fields = `<label for="qty">#{task.name} #{size}</label>
      <x-input-text id="qty" name="q#{task.id}#{size}"><x-validate-long-range maximum="5"></x-validate-long-range></x-input-text>
      <x-message for="qty"></x-message><input id="note" name="n#{task.id}#{size}">
      <button type="button">Check<x-ajax url="${server.url}" execute="qty note" render="out"></x-ajax></button><i id="out"></i>`;
    await show(
      `<form>${loop('id="o" items="#{MyBean.tasks}" end="1" var="task" row-key="id"', loop(`id="i" items='["S","L"]' var="size" row-key="#{size}"`, fields))}</form>`,
      // A click aims at the middle of an element, which lies outside a label that wraps.
      'label { white-space: nowrap }',
    );
    await click($$('label')[3]);
    expect(document.activeElement.id).to.equal('o:2:i:L:qty');
    await press('9', 'Tab', 'x');
    $('form').requestSubmit();
    await until(() => $$('x-message').some((each) => textOf(each.shadowRoot) || textOf(each)));
    expect($$('x-message').map((each) => !!(textOf(each.shadowRoot) || textOf(each)))).to.eql([
      false,
      false,
      false,
      true,
    ]);
    expect(sent()).to.eql(['q1S=', 'n1S=', 'q1L=', 'n1L=', 'q2S=', 'n2S=', 'q2L=9', 'n2L=x']);
    await click($$('button')[3]);
    const { body } = await server.answer('<i id="o:2:i:L:out">Fine</i>', {}, $$('x-ajax')[3]);
    expect([body, $$('i').map(textOf)]).to.eql(['q2L=9&n2L=x', ['', '', '', 'Fine']]);
  });

  it('updates an inner loop that uses the outer row only in its template, also in a table', async () => {
    const inner = loop('begin="1" end="2"', '<b>#{task.name}</b>');
    await show(`${loop('id="l" var="task" row-key="id"', inner)}
      <x-data-table var="task" row-key="id"><x-column header="A"><template>${inner}</template></x-column></x-data-table>`);
    for (const name of ['Old', 'New']) {
      await set($('#l'), { items: [{ id: 1, name }] });
      await set($('x-data-table'), { value: [{ id: 1, name }] });
      await until(() => texts('b').join() === Array(4).fill(name).join());
    }
  });

  it("lays out in its parent's grid, as siblings for the page's CSS", async () => {
    await show(
      `<div class="g">${loop('begin="1" end="3"', '<p>x</p>')}</div>`,
      '.g{display:grid;grid-template-columns:repeat(3,50px)} p:nth-child(2){font-weight:700}',
    );
    const lefts = $$('p').map((each) => each.offsetLeft - $('p').offsetLeft);
    expect([lefts, $$('p').map((each) => getComputedStyle(each).fontWeight)]).to.eql([
      [0, 50, 100],
      ['400', '700', '400'],
    ]);
  });

  it('gives a native list its own items, through re-rendering, copying and removal', async () => {
    const server = mockServer();
    const inner = loop(
      'begin="1" end="2" var="n" var-status="s"',
      '<li rendered="#{s.first or row.id == 1}">#{row.name}#{s.index}</li>',
    );
    const rows = loop('id="l" items="#{MyBean.tasks}" end="1"', inner);
    await show(
      `<ul id="u"><li>A</li>${rows}<li>Z</li></ul><button><x-ajax url="${server.url}" render="u"></x-ajax>Go</button>`,
    );
    expect(texts('ul>li')).to.eql(['A', 'Plan1', 'Plan2', 'Build1', 'Z']);
    await expectAccessible($('ul'));
    const item = $$('li')[1];
    await click('button');
    await server.answer(`<ul id="u">${rows}<li>X</li><li>Y</li><li>Z</li></ul>`);
    const expected = ['Plan1', 'Plan2', 'Build1', 'X', 'Y', 'Z'];
    expect([texts('ul>li'), $('li') === item]).to.eql([expected, true]);
    await show($('ul').outerHTML);
    expect(texts('ul>li')).to.eql(expected);
    $('#l').remove();
    await frame();
    expect(texts('ul>li')).to.eql(['X', 'Y', 'Z']);
  });

  it('fills a select and a table body that it is put into by script', async () => {
    await show(
      `<select></select><table><tbody></tbody></table>${loop('items="#{MyBean.tasks}"', '<option>#{row.name}</option>')}${loop('items="#{MyBean.tasks}"', '<tr><td>#{row.id}</td></tr>')}`,
    );
    const [options, rows] = $$('x-for-each');
    $('select').append(options);
    $('tbody').append(rows);
    await settled();
    expect([$('select').length, $('table').rows.length]).to.eql([3, 3]);
  });

  it('stamps a template that a framework fills late, and keeps its live children out of the form', async () => {
    await show(`<form>${loop('items="#{MyBean.tasks}" end="1"', '')}</form>`);
    const field = Object.assign(document.createElement('input'), { name: 'n#{row.id}' });
    $('template').append(field);
    await until(() => sent().join() === 'n1=,n2=');
    field.name = 'm#{row.id}';
    await until(() => sent().join() === 'm1=,m2=');
  });

  it('draws text, nodes and Lit templates from a renderer, and keeps fields when the function is replaced', async () => {
    const element = await show('<x-for-each items="#{MyBean.tasks}" row-key="id"></x-for-each>');
    await set(element, { renderer: ({ name }, { status }) => `<${name}${status.count}>` });
    expect(textOf(element)).to.equal('<Plan1><Build2><Ship3>');
    const lit =
      (mark) =>
      ({ name }) =>
        html`<label>${mark}${name}<input /></label>`;
    await set(element, { renderer: lit('') });
    await type('input', 'kept');
    await set(element, { renderer: lit('*'), items: tasks.toReversed() });
    expect([texts('label'), $$('input')[2].value, scopeOf($('input')).row]).to.eql([
      ['*Ship', '*Build', '*Plan'],
      'kept',
      tasks[2],
    ]);
    await set(element, { renderer: () => document.createElement('textarea') });
    await type('textarea', 'node');
    await set(element, { items: tasks });
    expect($$('textarea').map(({ value }) => value)).to.eql(['', '', 'node']);
  });

  it('shows data as text, also through a nested loop', async () => {
    provide({ words: [['#{MyBean}', '<i>x</i>']] });
    await show(loop('items="#{words}" var="list"', loop('items="#{list}"', '<p>#{row}</p>')));
    expect(texts('p')).to.eql(['#{MyBean}', '<i>x</i>']);
  });
});

describe('the limits of a loop', () => {
  for (const [attributes, cause] of [
    ['begin="1" end="5" step="0"', 'a step of 0'],
    ['begin="0" end="100000"', '100,001 rounds are past the limit of 100,000'],
    ['begin="1"', 'neither items nor an end'],
    [`end="#{'many'}"`, 'end gives "many"'],
  ]) {
    it(`refuses ${attributes}, and works once that is mended`, async () => {
      const element = await show(loop(attributes, '<p>x</p>'));
      expect(reports().join()).to.contain(cause);
      expect(texts('p')).to.eql([]);
      await set(element, { begin: 1, end: 2, step: 1 });
      expect(texts('p')).to.eql(['x', 'x']);
    });
  }

  it('names a duplicate key once, and draws both rows with ids of their own', async () => {
    await show(loop(`items='["a","a","b","b"]' row-key="#{row}"`, '<p id="p">#{row}</p>'));
    expect(reports()).to.eql(['<x-for-each>: two rows have the key "a". row-key must give each row its own.']);
    expect(new Set($$('p').map(({ id }) => id)).size).to.equal(4);
  });

  it('refuses an iterator without end', async () => {
    const element = await show(loop('', 'x'));
    await set(element, {
      items: (function* () {
        for (;;) yield 1;
      })(),
    });
    expect(reports().join()).to.contain('It may have no end');
  });

  it('stops a renderer that includes itself three times over', async () => {
    const element = await show('<x-for-each begin="1" end="3"></x-for-each>');
    const renderer = () => html`<x-for-each begin="1" end="3" .renderer=${renderer}></x-for-each>`;
    await set(element, { renderer });
    await frame();
    expect(reports().join()).to.contain('nested deeper than the limit of 64');
    expect($$('x-for-each').length).to.be.below(500);
  });

  it('stops nested loops that multiply past the limit', async () => {
    await show(loop('begin="1" end="50"', loop('begin="1" end="50"', loop('begin="1" end="99999"', 'x'))));
    expect(reports().join()).to.contain('together past the limit of 100,000');
  });
});
