import { readAjaxRequest } from '../../../src/server/ajax-request.js';
import { $, click, expect, inside, mockServer, reports, rightClick, settled } from '../../support/popups.js';
import { people, rows } from '../../support/table.js';

const ROW = { id: 1, v: 'Hello {secret}', secret: 'SECRET', team: 'Red' };
let server;
beforeEach(() => (server = mockServer()));

/** Opens a menu that is stamped in the row. */
async function openMenu(items, row = ROW) {
  const cell = `<b>Row</b><input name="note" value="n" aria-label="Note"><x-context-menu for="@parent">${items}</x-context-menu>`;
  const table = await people('', `<x-column><template>${cell}</template></x-column>`, { rows: [row] });
  await rightClick($('b', rows()[0]));
  return table;
}

async function choose() {
  await click('x-menu-item');
  return server.answer('', { status: 204 }, $('x-menu-item'));
}

describe('data in a menu is not read for macros', () => {
  const withParam = (value) =>
    `<x-menu-item value="Go" url="${server.url}"><x-param name="v" value="${value}"></x-param></x-menu-item>`;
  const sentValue = async () => new URLSearchParams((await choose()).body).get('v');

  it('in a parameter', async () => {
    await openMenu(withParam('#{p.v}'));
    expect(await sentValue()).to.equal('Hello {secret}');
  });

  it('beside a macro that the author wrote', async () => {
    await openMenu(withParam('{team}: #{p.v}'));
    expect(await sentValue()).to.equal('Red: Hello {secret}');
  });

  it('between braces that the author wrote', async () => {
    await openMenu(withParam('{#{p.v}}'), { ...ROW, v: 'secret' });
    expect(await sentValue()).to.equal('{secret}');
  });

  it('after the row has changed', async () => {
    const table = await openMenu(withParam('#{p.v}'), { ...ROW, v: 'plain' });
    table.value = [ROW];
    await settled();
    expect(await sentValue()).to.equal('Hello {secret}');
  });

  it('unless a script has since written a macro of its own', async () => {
    await openMenu(withParam('#{p.v}'));
    $('x-param').value = '{team}';
    expect(await sentValue()).to.equal('Red');
  });

  for (const markup of [
    '<x-menu-item value="{team} #{p.v}"></x-menu-item>',
    '<x-menu-item label="{team} #{p.v}"></x-menu-item>',
    '<x-menu-item><!-- A comment. -->{team} <i>#{p.v}</i></x-menu-item>',
  ]) {
    it(`in the label of ${markup}`, async () => {
      await openMenu(markup);
      expect($('x-menu-item').text).to.equal('Red Hello {secret}');
    });
  }

  it('in a link and an icon', async () => {
    await openMenu('<x-menu-item value="Go" href="/{team}/#{p.v}" icon="#{p.v}"></x-menu-item>');
    expect(inside('x-menu-item', 'a').getAttribute('href')).to.equal('/Red/Hello {secret}');
    expect(inside('x-menu-item', 'img').getAttribute('src')).to.equal('Hello {secret}');
  });

  it('in url and render', async () => {
    const row = { ...ROW, url: `${server.url}?q={secret}`, key: '{secret}' };
    await openMenu('<x-menu-item value="Go" url="#{p.url}" render="t@rows(#{p.key}, {rowKey})"></x-menu-item>', row);
    const { query, headers } = await choose();
    expect([query.get('q'), headers['x-ajax-render']]).to.eql(['{secret}', 't@rows(%7Bsecret%7D,1)']);
  });

  it('in a list of ids that is written as JSON', async () => {
    const item = `<x-menu-item value="Go" url="${server.url}" render='["{team}", "#{p.v}"]'></x-menu-item>`;
    await openMenu(item, { ...ROW, v: '{secret}' });
    expect((await choose()).headers['x-ajax-render']).to.equal('Red %7Bsecret%7D');
  });

  it('in the list of columns, whose headers may come from a file', async () => {
    await people(
      '',
      '<x-column field="team" header="{secret}"></x-column><x-context-menu><x-menu-item value="Columns"><x-column-visibility-menu></x-column-visibility-menu></x-menu-item></x-context-menu>',
      { rows: [ROW] },
    );
    await rightClick(rows()[0]);
    await click('x-menu-item');
    expect(inside('x-column-visibility-menu', 'x-menu-item').text).to.equal('{secret}');
  });

  it('in a confirmation', async () => {
    await openMenu('<x-menu-item value="Go"><x-confirmation details="{team} #{p.v}"></x-confirmation></x-menu-item>');
    await click('x-menu-item');
    expect(inside('x-confirmation', '#details').textContent).to.equal('Red Hello {secret}');
  });
});

describe('a macro in an address', () => {
  for (const [href, v, expected] of [
    ['/orders/{v}/edit', '..', '/orders/%252E%252E/edit'],
    ['/orders/{v}/edit', 'a/b 1%', '/orders/a%2Fb%201%25/edit'],
    ['{v}/edit', '..', '%252E%252E/edit'],
    ['/{v}/{team}', '', '/Red'],
    ['https://shop.example{v}', '.evil.test', 'https://shop.example/.evil.test'],
  ]) {
    it(`makes ${expected} of ${href}`, async () => {
      await openMenu(`<x-menu-item value="Go" href="${href}"></x-menu-item>`, { ...ROW, v });
      expect(inside('x-menu-item', 'a').getAttribute('href')).to.equal(expected);
    });
  }
});

describe('a row key in render and execute', () => {
  for (const id of ['anna@example.com', 'a (1)', 'a):b', 'a@body', '50%40', 'a,b', 'a\tb', 'a\u00a0b', 'a\u3000é']) {
    it(`reaches the server as ${JSON.stringify(id)}, with the fields of its row`, async () => {
      const names = 'render="t@rows({rowKey})" execute="t@rows({rowKey})"';
      await openMenu(`<x-menu-item value="Go" url="${server.url}" ${names}></x-menu-item>`, { id });
      const { headers, body } = await choose();
      const { render } = readAjaxRequest({ headers: new Headers(headers) });
      expect([render, body]).to.eql([[{ id: 't', part: 'rows', rows: [id] }], 'note=n']);
    });
  }

  it('names an element whose id holds the key', async () => {
    const item = `<x-menu-item value="Go" url="${server.url}" render="card-{rowKey}"></x-menu-item>`;
    await openMenu(item, { id: 'anna@example.com' });
    expect((await choose()).headers['x-ajax-render']).to.equal('card-anna@example.com');
  });

  it('never becomes a keyword', async () => {
    await openMenu(`<x-menu-item value="Go" url="${server.url}" execute="{rowKey}"></x-menu-item>`, { id: '@all' });
    expect((await choose()).body).to.equal('');
    expect(reports().join()).to.include('nothing has the id "%40all"');
  });
});
