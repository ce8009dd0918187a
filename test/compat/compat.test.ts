import '../../src/compat/index.js';
import {
  $,
  cells,
  click,
  COLUMNS,
  expect,
  mockServer,
  notice,
  people,
  selected,
  settled,
  show,
  textOf,
} from '../support/table.js';

let server;
beforeEach(() => (server = mockServer()));
afterEach(() => (window.A4J.AJAX = {}));

describe('facetry/compat', () => {
  it('finds a component by its id, and runs a standalone x-ajax', async () => {
    await show(
      `<x-ajax id="form:a" standalone url="${server.url}" oncomplete="this.seen = [event.rf.data, event.ajaxResult]"></x-ajax>`,
    );
    expect(window.RichFaces.$('form:a')).to.equal($('x-ajax'));
    window.O$('form:a').run();
    await server.answer('7', { headers: { 'Content-Type': 'application/json' } });
    expect($('x-ajax').seen).to.eql([7, 7]);
  });

  it('sends O$.ajax.request, whose execute adds to the source', async () => {
    await show(
      `<form method="post" action="${server.url}"><input id="a" name="a"><input id="b" name="b"><input name="c"></form><p id="out"></p>`,
    );
    let ended = 0;
    window.O$.ajax.request($('#a'), new Event('keypress'), {
      render: 'out',
      execute: 'b',
      listener: 'Bean.act',
      params: { p: 1 },
      onajaxend: () => ended++,
    });
    const { body, headers } = await server.answer('<p id="out">Hi</p>', {}, $('#a'));
    expect([body, headers['x-ajax-action'], headers['x-ajax-event'], textOf($('#out')), ended]).to.eql([
      'a=&b=&p=1',
      'Bean.act',
      'keypress',
      'Hi',
      1,
    ]);
  });

  it('tells A4J.AJAX of errors and of expiry, in place of the notice', async () => {
    await show(`<button>Go</button><x-ajax url="${server.url}"></x-ajax>`);
    const heard = [];
    window.A4J.AJAX.onError = (_, status, message) => heard.push(status, message);
    window.A4J.AJAX.onExpired = (address, message) => (heard.push(address, message), false);
    for (const status of [500, 401]) {
      await click('button');
      await server.answer('', { status });
      expect(notice()).to.be.undefined;
    }
    expect(heard).to.eql([
      500,
      'The request failed: the server answered with status 500.',
      location.href,
      'Your session has expired.',
    ]);
  });

  it('has the table functions of QuipuKit', async () => {
    await people('', `<x-multiple-row-selection></x-multiple-row-selection>${COLUMNS}`);
    window.q_selectAllRows('t');
    expect([window.q_getRowCount('t'), window.q_getSelectedRowIndexes('t').length]).to.eql([5, 5]);
    window.q_setSelectedRowIndexes('t', [1, 3]);
    await settled();
    expect(selected()).to.eql([1, 3]);
    window.q_setSelectedRowIndex('t', 2);
    expect(window.q_getSelectedRowIndex('t')).to.equal(2);
    window.q_clearSelection('t');
    expect(window.q_isTableSelectionEmpty('t')).to.be.true;
    expect(() => window.q_getRowCount('typo')).to.throw('q_getRowCount(): nothing has the id "typo".');
  });

  it('refreshes a table with q_refreshTable', async () => {
    const table = (name) => `<x-data-table id="t" value='[{"name":"${name}"}]'></x-data-table>`;
    await show(`<form method="post" action="${server.url}"><input id="q" name="q" value="x">${table('Old')}</form>`);
    window.q_refreshTable('t', ['q'], 'Bean.find');
    const { body, headers } = await server.answer(table('New'), {}, $('#t'));
    expect([body, headers['x-ajax-action'], cells()]).to.eql(['q=x', 'Bean.find', [['New']]]);
  });
});
