import { request } from '../../src/index.js';
import { $, click, expect, frame, mockServer, notice, once, show, textOf, type, until } from '../support/page.js';
import { waitUntil } from '@open-wc/testing';

let server;
beforeEach(() => (server = mockServer()));

describe('a request that gets no answer', () => {
  it('does not hold up Save if it is a poll, whose late reply does not undo the save', async () => {
    const polled = mockServer();
    await show(`<div><x-poll url="${polled.url}" method="get" interval="10" render="out"></x-poll>
      <button>Save</button><x-ajax url="${server.url}" render="out"></x-ajax><p id="out"></p></div>`);
    const poll = await polled.next();
    await click('button');
    await until(() => $('button').ariaBusy);
    await server.answer('<p id="out">Saved</p>');
    $('x-poll').stop();
    const done = once($('x-poll'), 'complete');
    await poll.reply('<p id="out">Old</p>');
    await done;
    expect(textOf($('#out'))).to.equal('Saved');
  });

  it('does not hold up Save if a pushed message has caused it', async () => {
    const pushed = mockServer();
    await show(`<div><button>Save</button><x-ajax url="${server.url}"></x-ajax>
      <x-push enabled="false"><x-ajax id="pushed" event="dataavailable" url="${pushed.url}"></x-ajax></x-push></div>`);
    $('x-push').dispatchEvent(new Event('dataavailable'));
    await pushed.next();
    await click('button');
    expect((await server.answer('', { status: 204 })).detail.outcome).to.equal('success');
    $('#pushed').abort();
  });

  const search = (attributes = '') =>
    show(`<div><input name="q"><x-ajax event="input" url="${server.url}" method="get" render="out" ${attributes}></x-ajax>
      <p id="out"></p></div>`);

  it('is aborted by a newer GET from the same source, without an error', async () => {
    await search();
    await type('input', 'a');
    await server.next();
    await type('input', 'b');
    const { query } = await server.answer('<p id="out">ab</p>');
    expect([query.get('q'), textOf($('#out')), notice()]).to.eql(['ab', 'ab', undefined]);
  });

  it('is waited for under while-busy="send"', async () => {
    await search('while-busy="send"');
    await type('input', 'ab');
    expect((await server.answer('<p id="out">a</p>')).detail.outcome).to.equal('success');
    expect((await server.answer('<p id="out">ab</p>')).query.get('q')).to.equal('ab');
  });

  it('says after ten seconds that it still waits, and Stop lets the next request go', async function () {
    this.timeout(30_000);
    await show(`<div><button>Save</button><x-ajax url="${server.url}"></x-ajax></div>`);
    await click('button');
    await server.next();
    const next = request(null, { url: server.url });
    await frame();
    expect(notice()).to.equal(undefined);
    await waitUntil(notice, 'No notice shows.', { timeout: 20_000 });
    expect(notice()).to.equal('Still waiting for the server. Stop');
    await click($('button', $('.x-notice').shadowRoot));
    await (await server.next()).reply('', { status: 204 });
    expect((await next).outcome).to.equal('success');
    expect(notice()).to.match(/^The request was stopped\. The server may have carried it out/);
  });
});
