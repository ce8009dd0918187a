import { attr } from '../../src/core/element/attributes.js';
import { defineElements } from '../../src/core/element/define.js';
import { FacetryElement } from '../../src/core/element/element.js';
import { provide, scopeOf } from '../../src/index.js';
import {
  $,
  $$,
  cells,
  column,
  expect,
  people,
  reports,
  rows,
  settled,
  show,
  submitted,
  textOf,
  until,
} from '../support/table.js';

const stamp = (markup, ...data) =>
  people('', `<x-column id="c"><template>${markup}</template></x-column>`, {
    rows: data.map((row, at) => ({ id: at + 1, ...row })),
  });

before(() => provide({ secret: 'SECRET' }));

describe('data stays text', () => {
  it('shows markup and expressions in values as they are', async () => {
    const name = '<img src=x onerror="alert(1)">#{secret}';
    await people(
      '',
      '<x-column field="name"></x-column><x-column><template><b title="#{p.name}">#{p.name}</b></template></x-column>',
      { rows: [{ id: 1, name }] },
    );
    expect([cells(), $('td b').title, $('td img')]).to.eql([[[name, name]], name, null]);
  });

  it('does not evaluate a value that is passed on to a nested element', async () => {
    const inner =
      '<x-data-table value="#{p.items}" var="q" no-data-label="#{p.name}"><x-column header="#{p.name}"><template>#{q.v} #{p.name}</template></x-column></x-data-table>';
    await stamp(inner, { name: '#{secret}', items: [{ v: '#{secret}' }] }, { name: '#{secret}', items: '#{secret}' });
    expect(cells($('td x-data-table'))).to.eql([['#{secret} #{secret}']]);
    expect(textOf($('#t'))).not.to.include('SECRET');
  });

  it('passes the expression, and not its value, to an element that is defined later', async () => {
    await stamp('<x-tardy test="#{p.name}" label="#{p.name}"></x-tardy>', { name: '#{secret}' });
    class Tardy extends FacetryElement {
      static tag = 'x-tardy';
      @attr.expression() test;
      @attr.string() label;
    }
    defineElements([Tardy]);
    await until(() => $('td x-tardy').label === '#{secret}');
    expect($('td x-tardy').test).to.equal('#{p.name}');
  });

  it('leaves the class of a nested x-row to the table that it is in', async () => {
    const inner =
      '<x-data-table value="#{p.items}" var="q"><x-column field="v"></x-column><x-row class="#{q.v} #{p.name}"></x-row></x-data-table>';
    await stamp(inner, { name: '#{secret}', items: [{ v: 'own' }] });
    expect(rows($('td x-data-table'))[0].className).to.equal('x-body-row own #{secret}');
  });

  it('takes the expression of a criterion for the name of a field', async () => {
    const table = await people();
    table.filterCriteria = { expression: '#{secret}', condition: 'equals', arg1: 'SECRET' };
    await settled();
    expect(rows()).to.eql([]);
  });

  it('evaluates nothing outside a template, and takes \\#{ literally', async () => {
    await people(
      '',
      '<x-column header="#{secret}" footer="x"><b slot="footer">#{secret}</b><template>\\#{secret} #{secret}</template></x-column>',
      { rows: [{ id: 1 }] },
    );
    expect([textOf($('th')), textOf($('tfoot')), column()]).to.eql(['#{secret}', '#{secret}', ['#{secret} SECRET']]);
  });

  for (const url of ['javascript:alert(1)', ' JaVa\tScript:alert(1)', 'data:text/html,<b>']) {
    it(`never makes an address of ${JSON.stringify(url)}`, async () => {
      await stamp(
        '<a href="#{p.url}">a</a><button formaction="#{p.url}"></button><svg><a xlink:href="#{p.url}"></a></svg>',
        { url },
      );
      expect($$('td :is(a,button)').map((element) => element.attributes.length)).to.eql([0, 0, 0]);
    });
  }

  it('keeps a value in an address to its own place', async () => {
    await stamp('<a href="/f/#{p.v}?q=#{p.v}">a</a><a href="#{p.url}">b</a>', { v: 'a&b=c?#', url: '/x?y=1&z' });
    expect($$('td a').map((a) => a.getAttribute('href'))).to.eql(['/f/a&b=c%3F%23?q=a%26b%3Dc%3F%23', '/x?y=1&z']);
  });

  it('refuses an expression in a handler, srcdoc, script or style, and names scopeOf', async () => {
    await stamp(
      '<button onclick="go(#{p.id})">b</button><iframe srcdoc="#{p.id}"></iframe><script type="text/plain">#{p.id}</script>',
      {},
    );
    expect(reports().filter((text) => text.includes('scopeOf(element)'))).to.have.length(3);
    expect([$('td button').onclick, $('td iframe').srcdoc, $('td script').text]).to.eql([null, '', '']);
    expect(scopeOf($('td button'))).to.deep.include({ p: { id: 1 }, secret: 'SECRET' });
  });
});

describe('templates', () => {
  it('name the element and position of a broken expression, and render the rest', async () => {
    await stamp('#{p.name} [#{p.name +}] [#{nope()}] #{p.id}', { name: 'a' }, { name: 'b' });
    expect(column()).to.eql(['a [] [] 1', 'b [] [] 2']);
    expect(reports()).to.eql([
      '<x-column id="c">: the expression "p.name +" in its template fails at character 9: Expected a value.',
      '<x-column id="c">: the expression "nope()" in its template fails: nope is not a function.',
    ]);
  });

  it('remove a boolean attribute for false, leave out what is not rendered, and set styles', async () => {
    const table = await stamp(
      '<input disabled="#{p.on}" aria-invalid="#{p.on}" style="width: #{p.id}0px"><i rendered="#{p.on}">#{p.id}</i>',
      { on: false },
    );
    const input = $('td input');
    expect([input.disabled, input.ariaInvalid, input.style.width, $('td i')]).to.eql([false, 'false', '10px', null]);
    table.value = [{ id: 1, on: true }];
    await settled();
    expect([$('td input') === input, input.disabled, textOf($('td i'))]).to.eql([true, true, '1']);
  });

  it('give each row its own ids, which references find first', async () => {
    await stamp('<label for="q">Q</label><input id="q" list="shared">', {}, {});
    expect($$('td label').map((label) => label.control.id)).to.eql(['t:1:q', 't:2:q']);
    expect($('td input').getAttribute('list')).to.equal('shared');
  });

  it('are read when a framework fills them late, as live children that stay inert', async () => {
    await people('', '<x-column></x-column>', { rows: [{ id: 1, name: 'a' }] });
    const template = $('x-column').appendChild(document.createElement('template'));
    await settled();
    const input = Object.assign(document.createElement('input'), { name: 'n#{p.id}' });
    template.append('#{p.', 'name}', input, document.createElement('x-ajax'));
    await until(() => column()[0] === 'a');
    expect([submitted(), input.parentNode, template.lastChild.hasUpdated]).to.eql(['n1=', template, false]);
  });

  it('follow variables that are provided later', async () => {
    await show('<x-data-table id="t" value="#{later}"></x-data-table>');
    expect(rows()).to.eql([]);
    provide({ later: [{ a: 'here' }] });
    await until(() => column()[0] === 'here');
  });
});
