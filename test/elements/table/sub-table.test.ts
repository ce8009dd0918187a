import {
  $,
  $$,
  click,
  column,
  expect,
  mockServer,
  once,
  people,
  record,
  settled,
  tableOf,
  textOf,
  until,
} from '../../support/table.js';

describe('x-collapsible-sub-table', () => {
  const TOGGLER =
    '<x-column><template><x-collapsible-sub-table-toggler for="sub" expanded-label="Less" collapsed-label="More"></x-collapsible-sub-table-toggler></template></x-column>';
  const orders = [
    { id: 1, lines: [{ n: 'x' }, { n: 'y' }, { n: 'z' }] },
    { id: 2, lines: [{ n: 'w' }] },
  ];
  const open = () => $$('.x-sub-table-row:not([hidden]) x-data-table').map((table) => column(0, table).join());

  it('passes on the properties of its columns, a renderer too, also when they change later', async () => {
    await people(
      '',
      '<x-collapsible-sub-table value="#{p.lines}"><x-column id="n"></x-column></x-collapsible-sub-table>',
      {
        rows: orders,
      },
    );
    $('#n').field = 'n';
    await until(() => open().join(' ') === 'x,y,z w');
    $('#n').renderer = ({ n }) => n.toUpperCase();
    await until(() => open().join(' ') === 'X,Y,Z W');
    expect($('[data-x-of]')).to.equal(null);
  });

  it('opens and closes in a row of another page, where expanded is an expression', async () => {
    const table = await people(
      'page-size="1"',
      '<x-column field="id"></x-column><x-collapsible-sub-table id="sub" value="#{p.lines}" expanded="#{p.id != 2}"><x-column field="n"></x-column></x-collapsible-sub-table>',
      { rows: orders },
    );
    const sub = $('#sub');
    const heard = record(sub, 'toggle');
    expect(sub.isExpanded(2)).to.equal(false);
    sub.expand(2);
    sub.collapse(3);
    table.value = [...orders, { id: 3, lines: [{ n: 'v' }] }];
    table.pageSize = 0;
    await until(() => open().join(' ') === 'x,y,z w');
    expect([heard, sub.isExpanded(3)]).to.eql([['toggle'], false]);
  });

  it('shows each row’s details, which x-collapsible-sub-table-toggler and script open and close', async () => {
    const table = await people(
      '',
      `${TOGGLER}<x-collapsible-sub-table id="sub" value="#{p.lines}" var="l" page-size="2" expanded="#{p.id == 1}"><x-column><template>#{p.id}#{l.n}</template></x-column></x-collapsible-sub-table>`,
      { rows: orders },
    );
    const sub = $('#sub');
    const heard = record(sub, 'toggle');
    const toggler = $$('td x-collapsible-sub-table-toggler')[1];
    expect([open(), textOf(toggler.shadowRoot)]).to.eql([['1x,1y'], 'More']);
    toggler.event = 'mousedown';
    await click(toggler);
    expect([open(), $('button', toggler.shadowRoot).ariaExpanded, sub.isExpanded(2)]).to.eql([
      ['1x,1y', '2w'],
      'true',
      true,
    ]);
    const steps = [
      () => sub.collapse(1),
      () => table.collapseAllSubTables(),
      () => sub.expand(1),
      () => table.switchSubTable('sub', 2),
      () => sub.switch(),
      () => table.expandAllSubTables(),
    ];
    const counts = [];
    for (const step of steps) counts.push((step(), await settled(), open().length));
    expect([counts, heard.length]).to.eql([[1, 0, 1, 2, 0, 2], 7]);
  });

  it('fetches src at each opening, or with expand-mode once', async () => {
    const server = mockServer();
    await people(
      '',
      `${TOGGLER}<x-collapsible-sub-table id="sub" src="${server.url}/#{p.id}" expanded="false"></x-collapsible-sub-table>`,
      { rows: orders },
    );
    const reopen = async () => ($('#sub').collapse(2), await settled(), $('#sub').expand(2), settled());
    for (const text of ['first', 'second']) {
      await reopen();
      const request = await server.next();
      await request.json([{ n: text + request.url.slice(-2) }]);
      await until(() => open()[0] === `${text}/2`);
    }
    $('#sub').expandMode = 'ajaxLazy';
    await reopen();
    expect([open(), await server.count()]).to.eql([['second/2'], 2]);
  });

  it('submits the form with the row and its new state where expand-mode is server', async () => {
    await people(
      '',
      `${TOGGLER}<x-collapsible-sub-table id="sub" value="#{p.lines}" expanded="false" expand-mode="server"></x-collapsible-sub-table>`,
      { rows: orders },
    );
    const server = mockServer();
    const form = $('form');
    form.insertAdjacentHTML('beforeend', '<input name="own" value="1"><input required><iframe name="reply"></iframe>');
    Object.assign(form, { action: server.url, target: 'reply' });
    const sent = [];
    for (let round = 0; round < 2; round++) {
      await click($$('td x-collapsible-sub-table-toggler')[1]);
      const request = await server.next();
      const loaded = once($('iframe'), 'load');
      await request.reply('done');
      await loaded;
      sent.push(String(request.query));
    }
    expect(sent).to.eql(['own=1&sub=2&sub.open=true', 'own=1&sub=2&sub.open=false']);
    expect([...new FormData(form).keys()]).to.eql(['own']);
  });

  const edges = (tr) => [...tr.cells].map((cell) => Math.round(cell.getBoundingClientRect().x / 2)).join();
  const lastHeader = (host) => [...tableOf(host).tHead.rows].at(-1);
  const linesUp = (tr) => $$('.x-sub-table-row .x-body-row').every((each) => edges(each) === edges(tr));

  for (const dir of ['ltr', 'rtl']) {
    it(`lines up under the free header rows of the outer table, at any width, in ${dir}`, async () => {
      const table = await people(
        `dir="${dir}"`,
        `<x-column-group slot="header"><x-column rowspan="2">A heading that is long</x-column><x-column colspan="2">Both</x-column><x-column break-row-before>B</x-column><x-column>The last</x-column></x-column-group>
        <x-column colspan="3"><template>Order #{p.id}</template></x-column>
        <x-collapsible-sub-table value="#{p.lines}" sortable="false">${'<x-column field="n" header=""></x-column>'.repeat(3)}</x-collapsible-sub-table>`,
        { rows: orders },
      );
      const aligned = () => linesUp({ cells: [$('th'), ...lastHeader().cells] });
      expect($$('.x-sub-table-row .x-body-row')).to.have.length(4);
      await until(aligned);
      table.style.width = '500px';
      await until(aligned);
      expect($('.x-sub-table-row').offsetWidth).to.be.below(500);
    });
  }

  it('lines up with as many plain columns, at every depth, and is set in where it has others', async () => {
    const two = '<x-column field="n"></x-column><x-column header="Other"></x-column>';
    await people(
      '',
      `<x-column field="id" width="200"></x-column><x-column header="Second"></x-column>
      <x-collapsible-sub-table value="#{p.lines}">${two}<x-collapsible-sub-table value='[{"n":1}]'>${two}</x-collapsible-sub-table></x-collapsible-sub-table>`,
      { rows: orders },
    );
    await until(() => $$('.x-sub-table-row .x-body-row').length === 8 && linesUp(lastHeader()));
    $('[header=Second]').remove();
    await until(() => $('.x-sub-table-row x-data-table').offsetLeft > 20);
  });
});
