import {
  $,
  cellAt,
  cells,
  click,
  column,
  editing,
  expect,
  frame,
  invalidCells,
  LINES,
  linesWithUrl,
  NO_CHANGES,
  notice,
  once,
  press,
  pressInNotice,
  settled,
  until,
} from '../../../support/saving.js';

const qty = (key, value, before) => ({ key, values: { qty: value }, before: { qty: before } });
const add = (html) => $('form').insertAdjacentHTML('beforeend', html);

/** Gives a request that should not be sent the time to arrive. */
async function countOf(server) {
  await frame();
  await frame();
  await server.count();
  return server.count();
}

describe('x-cell-editing with a url', () => {
  it('posts the changes when the user leaves the row', async () => {
    const server = await linesWithUrl();
    await click(cellAt(0, 1));
    editing().setValues(1, { qty: 3 });
    await press('ArrowLeft');
    expect(await countOf(server)).to.equal(0);
    await press('ArrowDown');
    const { method, headers, changes, answer } = await server.next();
    expect([method, headers['content-type']]).to.eql(['POST', 'application/json']);
    expect(changes).to.eql({ ...NO_CHANGES, update: [qty('1', 3, 2)] });
    const detail = await answer('success', { rows: [{ ...LINES[0], qty: 3, price: 2 }] });
    expect(detail.changes).to.eql(changes);
    expect([cells()[0], editing().changes]).to.eql([['Bolt', '3', '2.00', '6.00', ''], NO_CHANGES]);
  });

  it('posts when the user leaves the table, and takes an empty reply', async () => {
    const server = await linesWithUrl();
    add('<input id="next" aria-label="Next">');
    await click(cellAt(0, 1));
    editing().setValues(1, { qty: 3 });
    await click('#next');
    await (await server.next()).answer('success', undefined, { status: 204 });
    expect([column(1)[0], editing().changes]).to.eql(['3', NO_CHANGES]);
  });

  it('posts a removal at once', async () => {
    const server = await linesWithUrl();
    await click(cellAt(0));
    editing().removeRows([1]);
    expect((await server.next()).changes.remove).to.eql(['1']);
  });

  it('gives new rows the keys of the reply, in order', async () => {
    const server = await linesWithUrl();
    const keys = ['Pin', 'Peg'].map((product) => editing().addRow({ product }));
    const { changes, answer } = await server.next();
    expect(changes.add.map(({ id }) => id)).to.eql(keys);
    await answer('success', {
      rows: [
        { id: 8, product: 'PIN' },
        { id: 9, product: 'PEG' },
        { ...LINES[0], qty: 7 },
      ],
    });
    expect([column(), column(1)[0]]).to.eql([['Bolt', 'Nut', 'Washer', 'PIN', 'PEG'], '7']);
    editing().removeRows([9]);
    expect((await server.next()).changes.remove).to.eql(['9']);
  });

  it('sends one request at a time, and keeps what is typed meanwhile', async () => {
    const server = await linesWithUrl();
    const key = editing().addRow({ product: 'Pin', qty: 1 });
    const first = await server.next();
    editing().setValues(key, { qty: 4 });
    expect(await countOf(server)).to.equal(1);
    await first.answer('success', { rows: [{ id: 8, product: 'Pin', qty: 1 }] });
    expect((await server.next()).changes).to.eql({ ...NO_CHANGES, update: [qty('8', 4, 1)] });
  });

  it('sends the token of a hidden field, and the headers of x-ajax-settings', async () => {
    const server = await linesWithUrl();
    add(`<input type="hidden" name="_token" value="abc"><x-ajax-settings headers='{"X-App":"1"}'></x-ajax-settings>`);
    await settled();
    editing().removeRows([1]);
    expect((await server.next()).headers).to.include({ 'x-csrf-token': 'abc', 'x-app': '1' });
  });

  it('posts what is typed once Enter has left the row', async () => {
    const server = await linesWithUrl();
    await click(cellAt(0, 1));
    await press('7', 'Enter');
    expect((await server.next()).changes.update).to.eql([qty('1', 7, 2)]);
  });

  it('holds back a new row while the user fills it in, and an invalid one until it is mended', async () => {
    const server = await linesWithUrl();
    await click(cellAt(0, 1));
    await press('Control+Enter');
    await until(() => document.activeElement.parentNode === cellAt(1).parentNode);
    await click(cellAt(3));
    expect([await countOf(server), await editing().save()]).to.eql([0, false]);
    await press('P', 'Enter');
    expect((await server.next()).changes.add).to.have.length(1);
  });

  it('posts a move, and its undo, at once and as a whole', async () => {
    const children = `<x-row-reordering field="position"></x-row-reordering><x-column field="product"></x-column>`;
    const server = await linesWithUrl('', { children, rows: LINES.map((row) => ({ ...row, position: row.id })) });
    await click(cellAt(0, 1));
    for (const keys of ['Alt+ArrowDown', 'Control+z']) {
      await press(keys);
      const { changes, answer } = await server.next();
      expect(changes.update.map(({ key }) => key)).to.have.members(['1', '2']);
      await answer('success');
    }
  });

  it('saves the row that the user is in through save()', async () => {
    const server = await linesWithUrl();
    await click(cellAt(0));
    editing().setValues(1, { qty: 3 });
    const saved = editing().save();
    await (await server.next()).answer('success');
    expect([await saved, await editing().save(), await server.count()]).to.eql([true, true, 1]);
  });
});

describe('a row whose save fails', () => {
  it('keeps its edit, says so, and is sent again only when the user asks', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    const detail = await (await server.next()).answer('error', undefined, { status: 503 });
    expect([detail.status, column(1)[0]]).to.eql([503, '3']);
    expect(notice()).to.contain('were not saved').and.to.contain('503');
    await click(cellAt(1));
    await press('ArrowDown');
    expect(await countOf(server)).to.equal(1);
    await pressInNotice('Try again');
    await (await server.next()).answer('success');
    expect([notice(), editing().changes]).to.eql([undefined, NO_CHANGES]);
  });

  it('is sent again when the user goes through it', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    await (await server.next()).answer('error', undefined, { status: 403 });
    await click(cellAt(0));
    await frame();
    await press('ArrowDown');
    expect((await server.next()).changes.update).to.eql([qty('1', 3, 2)]);
  });

  it('leaves no error in a status once it has been saved', async () => {
    const server = await linesWithUrl();
    add('<x-status></x-status>');
    editing().removeRows([1]);
    await (await server.next()).answer('error', undefined, { status: 503 });
    expect($('x-status').matches(':state(error)')).to.equal(true);
    void editing().save();
    await (await server.next()).answer('success');
    expect($('x-status').matches(':state(error)')).to.equal(false);
  });

  it('loses its notice when the edit is reverted', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    await (await server.next()).answer('error', undefined, { status: 403 });
    editing().revert();
    expect([notice(), editing().changes, await countOf(server)]).to.eql([undefined, NO_CHANGES, 1]);
  });

  it('shows no notice if the event is cancelled', async () => {
    const server = await linesWithUrl();
    editing().addEventListener('error', (event) => event.preventDefault());
    editing().removeRows([1]);
    await (await server.next()).answer('error', undefined, { status: 500 });
    expect(notice()).to.equal(undefined);
  });

  it('does not take a web page for a save', async () => {
    const server = await linesWithUrl();
    editing().removeRows([1]);
    await (await server.next()).reply('<!doctype html><p>Welcome');
    await until(() => notice()?.includes('not JSON'));
    expect(editing().changes.remove).to.eql(['1']);
  });

  it('survives an expired session, and the page does not reload', async () => {
    const server = await linesWithUrl();
    add('<x-ajax-settings session-expiration="silent"></x-ajax-settings>');
    const expired = once($('x-ajax-settings'), 'expired');
    editing().setValues(1, { qty: 3 });
    await (await server.next()).answer('error', undefined, { status: 401 });
    await expired;
    await pressInNotice('Try again');
    await (await server.next()).answer('success');
    expect([column(1)[0], notice()]).to.eql(['3', undefined]);
  });

  for (const [what, change, expected] of [
    ['edited', (key) => editing().setValues(key, { qty: 4 }), { update: [qty('8', 4, 1)] }],
    ['removed', (key) => editing().removeRows([key]), { remove: ['8'] }],
  ]) {
    it(`repeats a request whose reply was lost, even if its new row has been ${what}`, async () => {
      const server = await linesWithUrl();
      const key = editing().addRow({ product: 'Pin', qty: 1 });
      const first = await server.next();
      await first.answer('error', undefined, { drop: true });
      change(key);
      const repeat = await server.next();
      expect([repeat.body, repeat.headers['idempotency-key']]).to.eql([first.body, first.headers['idempotency-key']]);
      await repeat.answer('success', { rows: [{ id: 8, product: 'Pin', qty: 1 }] });
      const last = await server.next();
      expect(last.changes).to.eql({ ...NO_CHANGES, ...expected });
      expect(last.headers['idempotency-key']).not.to.equal(first.headers['idempotency-key']);
    });
  }

  it('sends the correction of a value that breaks the server each time', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 1e12 });
    await (await server.next()).answer('error', undefined, { status: 500 });
    editing().setValues(1, { qty: 3 });
    await (await server.next()).reply('', { status: 500 });
    expect((await server.next()).changes.update).to.eql([qty('1', 3, 2)]);
  });
});

describe('a row that the server refuses', () => {
  it('keeps its edit, and the other rows of the request are sent again without it', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    editing().setValues(2, { qty: 99 });
    const errors = { 2: { qty: ['Too many.', 'Ask first.'] } };
    const detail = await (await server.next()).answer('error', { errors }, { status: 422 });
    expect(detail.invalid).to.equal(true);
    const second = await server.next();
    expect(second.changes.update).to.eql([qty('1', 3, 2)]);
    await second.answer('success');
    expect(notice()).to.contain('Too many. Ask first.');
    expect(invalidCells()).to.eql([[1, 1]]);
    expect([editing().changes.update, await countOf(server)]).to.eql([[qty('2', 99, 10)], 2]);
  });

  it('comes back if it was removed', async () => {
    const server = await linesWithUrl();
    editing().removeRows([1]);
    await (await server.next()).answer('error', { errors: { 1: 'It has been shipped.' } }, { status: 422 });
    expect(column()).to.eql(['Bolt', 'Nut', 'Washer']);
    expect(notice()).to.contain('It has been shipped.');
  });

  it('waits for the user after a conflict', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    const detail = await (await server.next()).answer('error', { rows: [{ ...LINES[0], qty: 7 }] }, { status: 409 });
    expect([detail.status, column(1)[0][0]]).to.eql([409, '3']);
    expect(notice()).to.contain('Someone else');
    expect([await editing().save(), await countOf(server)]).to.eql([false, 1]);
  });

  it('is saved once the user has kept their value in a conflict', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    await (await server.next()).answer('error', { rows: [{ ...LINES[0], qty: 7 }] }, { status: 409 });
    await pressInNotice('Show');
    await until(() => $('.x-cell-note button')?.checkVisibility());
    await click('.x-cell-note button');
    const { changes, answer } = await server.next();
    await answer('success');
    expect([changes.update, notice()]).to.eql([[qty('1', 3, 7)], undefined]);
  });

  it('stays on screen if it is gone from the server', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    await (await server.next()).answer('error', { remove: [1] }, { status: 409 });
    expect([column(), await countOf(server)]).to.eql([['Nut', 'Washer', 'Bolt'], 1]);
  });

  it('is sent again with its new version if someone has changed only other fields', async () => {
    const server = await linesWithUrl('version-field="v"', { rows: [{ ...LINES[0], v: 1 }] });
    editing().setValues(1, { qty: 3 });
    const first = await server.next();
    await first.json({ rows: [{ ...LINES[0], product: 'Screw', v: 2 }] }, { status: 409 });
    const second = await server.next();
    expect([first.changes.versions, second.changes.versions]).to.eql([{ 1: 1 }, { 1: 2 }]);
  });

  it('is not sent for ever to a server that always finds a conflict', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 3 });
    for (let v = 0; v < 4; v++) await (await server.next()).json({ rows: [{ ...LINES[0], v }] }, { status: 409 });
    await until(() => notice()?.includes('not saved'));
    expect(await countOf(server)).to.equal(4);
  });
});
