import {
  $,
  $$,
  click,
  column,
  expect,
  mockServer,
  pagerButton,
  settled,
  show,
  submitted,
  type,
  until,
} from '../../support/table.js';

const keyed = (name, value = '') =>
  `<tr data-key="${name[0]}"><td>${name}</td><td><input name="qty${name[0]}" value="${value}"></td></tr>`;
const withoutKey = (name) => keyed(name).replace(/ data-key="."/, '');
const withHiddenId = (name) =>
  `<tr><td>${name}</td><td><input name="qty"><input type="hidden" name="id" value="${name[0]}"></td></tr>`;
const field = (at) => $$('.x-body-row input:not([type=hidden])')[at];

/** A table of two pages that the server renders, in a form with a Save button. */
async function pagedTable(row = keyed, attributes = '') {
  const server = mockServer();
  const page = (names, draw = row) =>
    `<x-data-table id="t" custom-data-providing url="${server.url}" page-size="2" total-row-count="4" ${attributes}>
      <table><thead><tr><th>Name</th><th>Amount</th></tr></thead>
      <tbody>${names.map((name) => draw(name)).join('')}</tbody></table></x-data-table>`;
  await show(`<form method="post" action="${server.url}">${page(['Ada', 'Bo'])}
    <button id="save">Save<x-ajax execute="@form"></x-ajax></button></form>`);
  const answer = async (names, draw) => {
    const request = await server.next();
    await request.reply(page(names, draw));
    await until(() => String(column()) === String(names));
    await settled();
    return request;
  };
  const turn = async (button, names, draw) => {
    pagerButton(button).click();
    await answer(names, draw);
  };
  return { server, page, answer, turn };
}

describe('an edit in a table that is paged as HTML', () => {
  it('is submitted from another page', async () => {
    const { turn } = await pagedTable();
    await type(field(1), '5');
    await turn('Next page', ['Cy', 'Di']);
    expect(submitted()).to.equal('qtyC=&qtyD=&qtyB=5');
  });

  for (const [kind, row, fields] of [
    ['with keys', keyed, 'qtyA=&qtyB=5&qtyC=7'],
    ['without keys', withoutKey, 'qtyA=&qtyB=5&qtyC=7'],
    ['with hidden ids', withHiddenId, 'qty=&id=A&qty=5&id=B&qty=7&id=C'],
  ]) {
    it(`is there again after Next and Previous, twice, in rows ${kind}`, async () => {
      const { turn } = await pagedTable(row);
      await type(field(1), '5');
      await turn('Next page', ['Cy', 'Di']);
      expect(field(1).value).to.equal('');
      await type(field(0), '7');
      await turn('Previous page', ['Ada', 'Bo']);
      await turn('Next page', ['Cy', 'Di']);
      expect(field(0).value).to.equal('7');
      await turn('Previous page', ['Ada', 'Bo']);
      expect([field(1).value, submitted()]).to.eql(['5', fields]);
    });
  }

  it("follows its row through a sort, beside the server's new text", async () => {
    const { answer } = await pagedTable();
    await type(field(1), '5');
    $('#t').sort('Name', 'descending');
    await answer(['Bob', 'Ada']);
    expect([field(0).value, submitted()]).to.eql(['5', 'qtyB=5&qtyA=']);
  });

  it("gives way to the server's value once it has been saved", async () => {
    const { server, turn } = await pagedTable();
    await type(field(1), '5');
    await turn('Next page', ['Cy', 'Di']);
    await click('#save');
    expect((await server.answer()).body).to.include('qtyB=5');
    await turn('Previous page', ['Ada', 'Bo'], (name) => keyed(name, '5.0'));
    expect(submitted()).to.equal('qtyA=5.0&qtyB=5.0');
  });

  it('outlasts a re-rendering that brings the first page', async () => {
    const { server, page, answer, turn } = await pagedTable();
    await turn('Next page', ['Cy', 'Di']);
    await type(field(0), '7');
    $('form').insertAdjacentHTML('afterend', `<x-ajax id="poll" standalone url="${server.url}" render="t"></x-ajax>`);
    await $('#poll').updateComplete;
    $('#poll').run();
    await (await server.next()).reply(page(['Ada', 'Bo']));
    await answer(['Cy', 'Di']);
    expect(submitted()).to.equal('qtyC=7&qtyD=');
  });

  it('is shown if it is invalid and keeps the form from being submitted', async () => {
    const row = (name) => keyed(name).replace('<input', '<input pattern="\\d*"');
    const { answer, turn } = await pagedTable(row);
    await type(field(1), 'x');
    await turn('Next page', ['Cy', 'Di']);
    $('form').checkValidity();
    await answer(['Ada', 'Bo']);
    await until(() => document.activeElement === field(1));
  });
});

describe('the saved state of a table that is paged as HTML', () => {
  it('has the server asked for the saved sort', async () => {
    localStorage['facetry:table:k'] = JSON.stringify({ version: 1, sort: [{ columnId: 'Name', ascending: false }] });
    const server = mockServer();
    const shown = show(`<x-data-table id="t" custom-data-providing url="${server.url}" page-size="2" state-key="k">
      <table><thead><tr><th>Name</th></tr></thead><tbody><tr><td>Ada</td></tr></tbody></table></x-data-table>`);
    const markup = $('#t').outerHTML;
    const request = await server.next();
    await request.reply(markup.replace('Ada', 'Di'));
    await shown;
    await until(() => column()[0] === 'Di');
    expect(request.query.get('sortAscending')).to.equal('false');
  });
});
