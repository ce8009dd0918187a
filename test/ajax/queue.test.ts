import { request } from '../../src/index.js';
import { $, $$, click, expect, mockServer, notice, record, show, textOf, type } from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));
const send = (name, options) => request(null, { url: server.url, render: 'out', params: { name }, ...options });
const out = (text) => `<p id="out">${text}</p>`;

describe('the queue', () => {
  it('sends every request, one at a time and in order', async () => {
    await show(out(''));
    const done = Promise.all([...'abc'].map((name) => send(name)));
    for (const [at, name] of [...'abc'].entries()) {
      const received = await server.next();
      expect([received.body, await server.count()]).to.eql([`name=${name}`, at + 1]);
      await received.reply(out(name));
    }
    await done;
    expect(textOf($('#out'))).to.equal('c');
  });

  it('merges delayed requests of one source, and sends the delayed one at once when another comes', async () => {
    await show(`<input name="q"><x-ajax event="keydown" delay="60000" url="${server.url}"></x-ajax>${out('')}`);
    await type('input', 'abc');
    const other = send('other');
    expect((await server.answer('')).body).to.equal('q=abc');
    await (await server.next()).reply(out(''));
    await other;
    expect(await server.count()).to.equal(2);
  });

  it('sends what the user pressed, although an earlier reply gave that button to another row', async () => {
    const list = (ids) =>
      `<div id="list">${ids.map((id) => `<p><a href="${server.url}?delete=${id}">x</a><x-ajax render="list"></x-ajax></p>`).join('')}</div>`;
    await show(list([1, 2, 3]));
    const second = $$('x-ajax')[1];
    await click($$('a')[0]);
    await click($$('a')[1]);
    await server.answer(list([2, 3]));
    expect((await server.answer(list([3]), {}, second)).query.get('delete')).to.equal('2');
  });

  it('drops a slow reply that is older than what its target shows', async () => {
    await show(out(''));
    const slow = send('b', { queue: 'one' });
    const first = await server.next();
    const fast = send('c', { queue: 'two' });
    await (await server.next()).reply(out('c'));
    await fast;
    await first.reply(out('b'));
    await slow;
    expect(textOf($('#out'))).to.equal('c');
  });

  it('replaces the waiting request of a group, and with ignore-dup-responses skips an outdated reply', async () => {
    await show(out('none'));
    const [a, b, c] = [...'abc'].map((name) => send(name, { requestGroupingId: 'g', ignoreDupResponses: true }));
    await (await server.next()).reply(out('a'));
    expect([(await a).outcome, (await b).outcome, textOf($('#out'))]).to.eql(['cancelled', 'cancelled', 'none']);
    await (await server.next()).reply(out('c'));
    expect([(await c).outcome, textOf($('#out'))]).to.eql(['success', 'c']);
  });

  it('ends each request once, as cancelled, on abort, and sends none that waited', async () => {
    const ajax = await show(`<x-ajax standalone url="${server.url}"></x-ajax>`);
    const heard = record(ajax, 'success complete');
    const runs = [ajax.run(), ajax.run(), ajax.run()];
    const first = await server.next();
    expect(ajax.matches(':state(busy)')).to.be.true;
    ajax.abort();
    expect((await Promise.all(runs)).map(({ outcome }) => outcome)).to.eql(['cancelled', 'cancelled', 'cancelled']);
    await first.reply();
    expect([heard, await server.count(), notice()]).to.eql([['complete', 'complete', 'complete'], 1, undefined]);
  });
});
