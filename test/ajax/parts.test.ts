import { request } from '../../src/index.js';
import {
  $,
  $$,
  cells,
  click,
  expect,
  headers,
  mockServer,
  notice,
  settled,
  show,
  textOf,
  type,
  until,
} from '../support/table.js';

let server;
beforeEach(() => (server = mockServer()));

const row = (key, v) =>
  `<tr data-key="${key}"><td>${key}${v}</td><td><b id="${key}:price">p${v}</b><input name="${key}" aria-label="n"></td></tr>`;
const table = (v, keys = 'ab') =>
  `<table><thead><tr><th data-field="n">N${v}</th><th data-field="p">P${v}</th></tr></thead><tbody>${[...keys].map((key) => row(key, v)).join('')}</tbody><tfoot><tr><td>F${v}</td><td>G${v}</td></tr></tfoot></table>`;
const widget = (v, keys) => `<x-data-table id="t">${table(v, keys)}</x-data-table>`;
const plain = (v, keys) => table(v, keys).replace('<table', '<table id="t"');
const texts = () =>
  $$('#t :is(th,td)')
    .filter((cell) => cell.checkVisibility())
    .map(textOf)
    .join(' ');

async function render(names, reply, source = null, options) {
  const done = request(source, { url: server.url, render: names });
  const received = await server.next();
  await received.reply(reply, options);
  const detail = await done;
  await settled();
  return { ...received, detail };
}

for (const [name, markup] of Object.entries({ 'a child table': widget, 'a plain table': plain })) {
  describe(`a part of ${name}`, () => {
    for (const [part, expected, sent] of [
      ['t@header', 'N1 P1 a0 p0 b0 p0 F0 G0', ''],
      ['t@body', 'N0 P0 a1 p1 b1 p1 F0 G0', 'a=&b='],
      ['t@footer', 'N0 P0 a0 p0 b0 p0 F1 G1', ''],
      ['t@rows(b)', 'N0 P0 a0 p0 b1 p1 F0 G0', 'b='],
      ['t@rows(a, b):price', 'N0 P0 a0 p1 b0 p1 F0 G0', ''],
    ]) {
      it(`${part} is picked out of a whole page, and only its fields go along`, async () => {
        await show(markup(0));
        const { headers, body, detail } = await render(part, `<!doctype html>${markup(1)}`);
        expect([texts(), headers['x-ajax-render'], body, detail.outcome]).to.eql([
          expected,
          part.replace(' ', ''),
          sent,
          'success',
        ]);
      });
    }

    it('needs no id from inside, where @column is the column of the source', async () => {
      await show(markup(0));
      await type('[name=a]', 'x');
      const { headers, body } = await render('@column', markup(1), $('[name=a]'));
      expect([texts(), headers['x-ajax-render'], body]).to.eql(['N0 P1 a0 p1 b0 p1 F0 G1', 't@column', 'a=x&b=']);
      expect(document.activeElement).to.equal($('[name=a]'));
    });

    it('may come as bare rows, which the server names', async () => {
      await show(markup(0));
      await render('', `<p>Saved</p>${row('a', 2)}`, null, { headers: { 'X-Ajax-Render': 't@rows(a)' } });
      expect(texts()).to.equal('N0 P0 a2 p2 b0 p0 F0 G0');
    });

    it('may have a comma in its key, and come ahead of a form', async () => {
      const keyed = (text) => text.replaceAll('data-key="a"', 'data-key="a,1"');
      await show(`${keyed(markup(0))}<form id="f"></form>`);
      const { headers } = await render('t@rows(a%2C1) f', `${keyed(row('a', 2))}<form id="f"><p>Kept</p></form>`);
      expect([texts(), textOf($('#f')), headers['x-ajax-render']]).to.eql([
        'N0 P0 a2 p2 b0 p0 F0 G0',
        'Kept',
        't@rows(a%2C1) f',
      ]);
    });

    it('that the reply lacks is an error, and stays', async () => {
      await show(markup(0));
      await render('t@rows(b)', markup(1, 'a'));
      expect([texts(), notice()]).to.eql([
        'N0 P0 a0 p0 b0 p0 F0 G0',
        'Part of the page was not updated: “t@rows(b)” is missing from the page or the reply.',
      ]);
    });
  });
}

describe('a part of a table that draws from data', () => {
  const inline = (v) =>
    `<x-data-table id="t" row-key="id"><x-column field="n" header="H${v}"></x-column>
    <x-column><template><input name="q#{item.id}" aria-label="q"></template></x-column>
    <script type="application/json">[{"id":1,"n":"a${v}"},{"id":2,"n":"b"}]</script></x-data-table>`.replace(
      'row-key',
      'var="item" row-key',
    );

  it('takes the data for the body and the columns’ facets for the header', async () => {
    await show(inline(0));
    await render('t@body', inline(1));
    expect([headers()[0], cells()[0][0]]).to.eql(['H0', 'a1']);
    await render('t@header', inline(2));
    expect([headers()[0], cells()[0][0]]).to.eql(['H2', 'a1']);
  });

  it('sends the fields of the rows that are named', async () => {
    await show(inline(0));
    expect((await render('t@rows(2)', inline(0))).body).to.equal('q2=');
  });

  it('loads its src again, keeps the sort, and touches only the row that changed', async () => {
    const source = mockServer();
    const shown = show(
      `<x-data-table id="t" src="${source.url}" row-key="id"><x-column field="n"></x-column></x-data-table>`,
    );
    await (
      await source.next()
    ).json([
      { id: 1, n: 'b' },
      { id: 2, n: 'a' },
    ]);
    await shown;
    await until(() => cells().length);
    await click('th button');
    const first = $('.x-body-row');
    await render('t@rows(1)', '');
    await (
      await source.next()
    ).json([
      { id: 1, n: 'c' },
      { id: 2, n: 'a' },
    ]);
    await until(() => cells().join() === 'a,c');
    expect([$('.x-body-row') === first, notice()]).to.eql([true, undefined]);
  });
});

describe('the id of a table that a widget has adopted', () => {
  for (const [execute, body] of [
    ['inner', 'a=&b='],
    ['inner@rows(b)', 'b='],
  ]) {
    it(`names the fields of the drawn rows in execute="${execute}"`, async () => {
      const element = await show(widget(1).replace('<table>', '<table id="inner">'));
      await until(() => cells().length);
      const done = request(element, { url: server.url, execute });
      const received = await server.next();
      await received.reply('');
      await done;
      expect(received.body).to.equal(body);
    });
  }
});
