import {
  $,
  $$,
  click,
  column,
  expect,
  frame,
  people,
  press,
  record,
  settled,
  textOf,
  until,
} from '../../support/table.js';

const box = () => $('.x-scroller');

/** A table of 10,000 rows from a server that can be made to fail or to hold its answers. */
async function serverTable(scrolling = '<x-scrolling></x-scrolling>') {
  const server = { asked: [], down: false, held: undefined };
  const table = await people('', `${scrolling}<x-column field="id"></x-column><x-column field="name"></x-column>`);
  table.dataProvider = async ({ pageStart, pageSize }) => {
    server.asked.push(pageStart);
    await server.held;
    if (server.down) throw new Error('Service unavailable');
    const ids = Array.from({ length: Math.min(pageSize, 10_000 - pageStart) }, (_, at) => pageStart + at);
    return { totalRowCount: 10_000, rows: ids.map((id) => ({ id, name: 'Name' })) };
  };
  await until(() => column()[0] === '0');
  await settled();
  await frame();
  server.asked.length = 0;
  return server;
}

function isOnScreen(element) {
  if (!element) return false;
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

const showsError = () => isOnScreen($('[role=alert]')) && isOnScreen($('.x-message button'));
const idInView = () => Number(textOf(document.elementFromPoint(60, 300).closest('.x-body-row')?.cells[0]));
/** Scrolls to the middle of the rows from 5,000 to 5,099, which one request brings. */
const jump = (scroller = box()) => (scroller.scrollTop = scroller.scrollHeight * 0.504);

describe('a table whose server fails while the user scrolls', () => {
  it('shows the error in the view, and stays where it is', async () => {
    const server = await serverTable();
    server.down = true;
    jump();
    const { scrollTop } = box();
    await until(showsError);
    await frame();
    expect([box().scrollTop, textOf($('[role=alert]'))]).to.eql([
      scrollTop,
      'The data could not be loaded Service unavailable',
    ]);
  });

  it('shows the error in the view if the page scrolls', async () => {
    const server = await serverTable('');
    server.down = true;
    jump(document.documentElement);
    await until(showsError);
  });

  it('shows the error in the view of a table that is scrolled sideways', async () => {
    const server = await serverTable(
      '<x-scrolling horizontal></x-scrolling><x-column field="id" width="3000"></x-column>',
    );
    server.down = true;
    jump();
    await until(showsError);
    box().scrollLeft = 3000;
    await until(showsError);
  });

  it('asks once and reports once, although the user scrolls on among those rows', async () => {
    const server = await serverTable();
    const errors = record($('#t'), 'error');
    server.down = true;
    jump();
    await until(() => errors.length);
    for (let step = 0; step < 4; step++) {
      box().scrollTop += 60;
      await frame();
      await settled();
    }
    expect([server.asked, errors.length, showsError()]).to.eql([[5000], 1, true]);
  });

  it('loads the rows of that place on the second retry, if the first fails', async () => {
    const server = await serverTable();
    server.down = true;
    jump();
    await until(showsError);
    await click('.x-message button');
    await until(() => server.asked.length === 2 && showsError());
    server.down = false;
    await click('.x-message button');
    await until(() => Math.abs(idInView() - 5040) < 20);
    expect([server.asked, !!$('[role=alert]')]).to.eql([[5000, 5000, 5000], false]);
  });

  it('gives the focus back to the button after a retry that fails, so that Enter tries again', async () => {
    const server = await serverTable();
    server.down = true;
    jump();
    await until(showsError);
    $('.x-message button').focus({ preventScroll: true });
    for (const requests of [2, 3]) {
      await press('Enter');
      await until(() => server.asked.length === requests && document.activeElement.matches('.x-message button'));
    }
  });

  it('leaves the focus where the user has put it during a retry', async () => {
    const server = await serverTable();
    server.down = true;
    jump();
    await until(showsError);
    let release;
    server.held = new Promise((resolve) => (release = resolve));
    $('.x-message button').focus({ preventScroll: true });
    $('.x-message button').click();
    await until(() => server.asked.length === 2);
    $('.x-sort').focus();
    release();
    await until(showsError);
    expect(document.activeElement.matches('.x-sort')).to.equal(true);
  });

  it('takes the error away when the user scrolls back to loaded rows', async () => {
    const server = await serverTable();
    server.down = true;
    jump();
    await until(showsError);
    box().scrollTop = 0;
    await until(() => !$('[role=alert]') && idInView() < 20);
    expect(server.asked).to.eql([5000]);
  });

  it('shows a placeholder in each column while the rows load', async () => {
    const server = await serverTable();
    let release;
    server.held = new Promise((resolve) => (release = resolve));
    jump();
    await until(() => server.asked.length);
    await frame();
    const cells = $$('td', document.elementFromPoint(60, 300).closest('tr'));
    expect(cells.map((td) => getComputedStyle(td).backgroundImage !== 'none')).to.eql([true, true]);
    release();
    await until(() => idInView() > 5000);
  });
});
