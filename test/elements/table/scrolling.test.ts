import {
  $,
  $$,
  click,
  column,
  expect,
  frame,
  header,
  mockServer,
  numbered,
  pagerButton,
  people,
  press,
  rows,
  selected,
  settled,
  show,
  submitted,
  textOf,
  type,
  until,
} from '../../support/table.js';

const ID = '<x-column field="id"></x-column>';
const box = () => $('.x-scroller');
const ids = () => column().map(Number);
const rowAtY = (y) => document.elementFromPoint(60, y)?.closest('.x-body-row');
const bottomRow = () => rowAtY(box().getBoundingClientRect().top + box().clientHeight - 5);
async function scrollBox(top) {
  box().scrollTop = top;
  await frame();
  await settled();
}
/** Rows that exist only when they are asked for. */
const provided =
  (totalRowCount, asked = []) =>
  ({ pageStart, pageSize }) => {
    asked.push([pageStart, pageSize]);
    return {
      totalRowCount,
      rows: Array.from({ length: Math.min(pageSize, totalRowCount - pageStart) }, (_, at) => ({ id: pageStart + at })),
    };
  };

describe('an x-data-table with many rows', () => {
  it('draws only those near the window, with no setting, and reaches the last', async () => {
    await people('', ID, { rows: numbered(100_000) });
    expect(rows().length).to.be.below(60);
    scrollTo(0, document.documentElement.scrollHeight);
    await until(() => textOf(rowAtY(innerHeight - 30)) === '99999');
    expect([rows().length < 60, rows().at(-1).ariaRowIndex]).to.eql([true, '100001']);
    await until(() => header('id').getBoundingClientRect().top === 0);
  });

  it('with x-scrolling scrolls in its own box, from a position, and returns to the top on a sort', async () => {
    const table = await people('', `<x-scrolling vertical auto-scrollbars position="0 4000"></x-scrolling>${ID}`, {
      rows: numbered(5000),
    });
    await until(() => ids()[0] > 90 && ids()[0] < 110);
    expect($('x-scrolling').position.y).to.be.closeTo(4000, 2);
    table.sort('id', 'descending');
    await until(() => ids()[0] === 4999 && !box().scrollTop);
    expect(await table.scrollToRow('1234')).to.be.true;
    const { top, bottom } = rows()[ids().indexOf(1234)].getBoundingClientRect();
    expect(textOf(rowAtY((top + bottom) / 2))).to.equal('1234');
  });

  it('returns to the top also when a scroll from before the sort is told of during it', async () => {
    let release;
    const dataProvider = async ({ pageStart, pageSize, sort }) => {
      if (sort.length) await new Promise((resolve) => (release = resolve));
      return { rows: numbered(500).slice(pageStart, pageStart + pageSize), totalRowCount: 500 };
    };
    const table = await people('custom-data-providing', `<x-scrolling></x-scrolling>${ID}`, { rows: [] });
    table.dataProvider = dataProvider;
    await until(() => ids().length);
    box().scrollTop = 300;
    table.sort('id', 'ascending');
    await until(() => release);
    box().dispatchEvent(new Event('scroll'));
    release();
    await until(() => !box().scrollTop);
  });

  it('with x-scrolling fills the height that CSS gives it', async () => {
    for (const height of [200, 580]) {
      await people('', `<x-scrolling></x-scrolling>${ID}`, { rows: numbered(500), css: `#t { height: ${height}px }` });
      expect(box().offsetHeight).to.equal(height - 2);
    }
  });

  it('does not jump while uneven rows come into view from above', async () => {
    const data = numbered(20_000).map((row) => ({ ...row, height: 20 + ((row.id * 7919) % 9) * 15 }));
    await people(
      '',
      '<x-scrolling></x-scrolling><x-column><template><div style="height:#{p.height}px">#{p.id}</div></template></x-column>',
      { rows: data },
    );
    await scrollBox(box().scrollHeight / 2);
    for (let step = 0; step < 25; step++) {
      const row = rowAtY(150);
      const before = row.getBoundingClientRect().top;
      await scrollBox(box().scrollTop - 120);
      expect(row.getBoundingClientRect().top).to.be.closeTo(before + 120, 1.5);
      expect(rowAtY(60) && bottomRow()).to.exist;
    }
    await scrollBox(box().scrollHeight);
    await until(() => textOf(bottomRow()) === '19999');
    await scrollBox(0);
    await until(() => textOf(rowAtY(30)) === '0');
  });

  it('reaches each of 25 million rows, under the browser’s height limit, loading what it needs', async () => {
    const asked = [];
    const table = await show(
      `<x-extended-data-table id="t" row-key="id" client-rows="50">${ID.replace('>', ' format="plain">')}</x-extended-data-table>`,
    );
    table.dataProvider = provided(25_000_000, asked);
    await until(() => ids()[0] === 0);
    expect([box().scrollHeight < 8e6, asked[0]]).to.eql([true, [0, 50]]);
    await scrollBox(box().scrollHeight);
    await until(() => textOf(bottomRow()) === '24999999');
    await scrollBox(box().scrollHeight / 2);
    await until(() => Math.abs(textOf(bottomRow()) - 12.5e6) < 1e4);
    const start = Number(textOf(bottomRow()));
    for (let step = 0; step < 10; step++) await scrollBox(box().scrollTop + 200);
    expect(textOf(bottomRow()) - start).to.be.closeTo(2000 / rows()[0].offsetHeight, 2);
    expect(asked.length).to.be.below(10);
  });

  it('is walked by keys to rows that are not drawn, and keeps what was typed in those it leaves', async () => {
    await people(
      '',
      `<x-scrolling></x-scrolling><x-single-row-selection name="s"></x-single-row-selection>${ID}<x-column><template><input name="q#{p.id}"></template></x-column>`,
      { rows: numbered(5000) },
    );
    await type('[name=q1]', 'kept');
    await click(rows()[0].cells[0]);
    await press('End');
    await until(() => textOf(document.activeElement) === '4999');
    await press(...Array(14).fill('ArrowUp'));
    expect(textOf(document.activeElement)).to.equal('4985');
    expect(submitted()).to.include('s=4985').and.include('q1=kept');
    await press('Home');
    await until(() => textOf(rowAtY(60)) === '0');
    expect($('input', rows()[1]).value).to.equal('kept');
  });

  it('widens a column for longer numbers, unless the author has set its width', async () => {
    const amounts = `<x-column field="id" header="A" format="currency:EUR"></x-column>
      <x-column id="set" field="id" header="B" format="currency:EUR" width="60"></x-column>`;
    await people('', `<x-scrolling horizontal></x-scrolling>${amounts}`, {
      rows: numbered(20_000),
      css: '#t{width:120px}',
    });
    await frame();
    const setWidth = header('set').offsetWidth;
    await scrollBox(box().scrollHeight);
    await until(() => column().at(-1) === '€19,999.00');
    const td = rows().at(-1).cells[0];
    const text = new Range();
    text.selectNodeContents(td);
    const room = () => td.clientWidth - 2 * parseFloat(getComputedStyle(td).paddingLeft);
    await until(() => text.getBoundingClientRect().width <= room());
    expect(header('set').offsetWidth).to.be.closeTo(setWidth, 2);
  });

  it('draws all rows for print, up to 5,000', async () => {
    await people('', `<x-scrolling></x-scrolling>${ID}`, { rows: numbered(6000) });
    dispatchEvent(new Event('beforeprint'));
    expect(rows()).to.have.length(5000);
    dispatchEvent(new Event('afterprint'));
    expect(rows().length).to.be.below(60);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`keeps fixed columns at both ends while x-scrolling is horizontal, in ${dir}`, async () => {
      await people(
        `dir="${dir}"`,
        `<x-scrolling horizontal></x-scrolling>${[1, 1, 0, 0, 1].map((fixed) => `<x-column field="id" ${fixed ? 'fixed width="80"' : 'width="600"'}></x-column>`).join('')}`,
      );
      await frame();
      const lefts = () => [...rows()[0].cells].map((td) => Math.round(td.getBoundingClientRect().left));
      const before = lefts();
      box().scrollLeft = 200 * sign;
      expect(lefts().map((left, at) => before[at] - left)).to.eql([0, 0, 200 * sign, 200 * sign, 0]);
    });
  }
});

describe('an x-data-table with custom-data-providing', () => {
  it('asks src for each page, sort and filter, and shows the cause of a refusal', async () => {
    const server = mockServer();
    const stage = await show('<div></div>');
    stage.innerHTML = `<x-data-table id="t" src="${server.url}?own=1" custom-data-providing page-size="2" page-index="1"><x-column field="name"></x-column></x-data-table>`;
    const answer = async (name, options) => {
      const request = await server.next();
      await request.json(options ? { error: name } : { rows: [{ name }], totalRowCount: 9 }, options);
      await until(() => textOf($('#t')).includes(name));
      return decodeURIComponent(request.query);
    };
    expect(await answer('one')).to.equal('own=1&pageStart=2&pageSize=2');
    $('#t').sort('name', 'descending');
    $('#t').filter('name', 'san');
    expect(await answer('two')).to.equal(
      'own=1&pageStart=0&pageSize=2&sortColumnId=name&sortAscending=false&filterCriteria={"logic":"and","criteria":[{"expression":"name","condition":"contains","arg1":"san","inverse":false}]}',
    );
    pagerButton('Next page').click();
    await answer('No such page', { status: 400 });
    $('.x-error-row button').click();
    expect(await answer('three')).to.include('pageStart=2');
    expect([await server.count(), $('.x-error-row')]).to.eql([4, null]);
  });

  it('takes another src as it does another filter: from the first page, and with "all" ended', async () => {
    const server = mockServer();
    const shown = show(
      `<form><x-data-table id="t" src="${server.url}" custom-data-providing row-key="id" page-size="2" page-index="3"><x-multiple-row-selection name="s"></x-multiple-row-selection>${ID}</x-data-table></form>`,
    );
    const answer = async (id) => {
      const { query, json } = await server.next();
      await json({ rows: [{ id }], totalRowCount: 99 });
      await until(() => column()[0] === String(id));
      return query.get('pageStart');
    };
    expect(await answer(1)).to.equal('6');
    await shown;
    $('#t').selectAllRows();
    $('#t').refresh();
    expect([await answer(2), submitted()]).to.eql(['6', 's.all=true']);
    $('#t').src += '?other';
    expect([await answer(3), submitted()]).to.eql(['0', '']);
    Object.assign($('#t'), { src: server.url, pageIndex: 5 });
    expect(await answer(4)).to.equal('10');
  });

  it('holds ticks across pages, and says "all but these" for all', async () => {
    const table = await people(
      'page-size="2"',
      `<x-multiple-row-selection name="s"></x-multiple-row-selection><x-selection-column></x-selection-column>${ID}`,
    );
    table.dataProvider = provided(100);
    await settled();
    await click($('input', rows()[1]));
    await click(pagerButton('Next page'));
    await click(pagerButton('Previous page'));
    expect([selected(), submitted()]).to.eql([[1], 's=1']);
    await click('th input');
    await click($('input', rows()[0]));
    await click(pagerButton('Last page'));
    expect([selected(), submitted()]).to.eql([[0, 1], 's.all=true&s.except=0']);
    expect((await table.toCsv()).split('\r\n')).to.have.length(102);
    table.filter('id', 5);
    await until(() => submitted() === '');
  });

  it('with a child table re-renders itself from url, and reads total-row-count', async () => {
    const server = mockServer();
    const markup = (names, total) =>
      `<x-data-table id="t" url="${server.url}" custom-data-providing use-ajax page-size="2" total-row-count="${total}"><table><tr><th data-field="n">N</th></tr>${names.map((name) => `<tr><td>${name}</td></tr>`).join('')}</table></x-data-table>`;
    const table = await show(markup(['a', 'b'], 6));
    expect([column(), table.pageCount, await server.count()]).to.eql([['a', 'b'], 3, 0]);
    pagerButton('Next page').click();
    const request = await server.next();
    await request.reply(`<html><body>${markup(['c'], 3)}`);
    await until(() => column().join() === 'c' && table.pageCount === 2);
    await settled();
    expect([String(request.query), await server.count(), $$('#t td').length]).to.eql(['pageStart=2&pageSize=2', 1, 1]);
  });
});
