import {
  $,
  $$,
  click,
  expect,
  mockServer,
  notice,
  once,
  record,
  settled,
  show,
  textOf,
  until,
} from '../../support/page.js';

let server;
beforeEach(() => (server = mockServer()));
const command = (name, attributes = '', inside = '') =>
  `<x-command-button id="${name}" type="button" name="op" value="${name}" url="${server.url}" execute="@none" ${attributes}>${inside}</x-command-button>`;
const pressAll = (names) => [...names].forEach((name) => $(`#${name}`).click());

/** Answers requests until none is left, and gives what they were for. */
async function drain() {
  let sent = '';
  while ($('x-command-button:state(busy)')) {
    const { body, reply } = await server.next();
    const done = Promise.race($$('x-command-button').map((each) => once(each, 'complete')));
    sent += body.slice(3);
    await reply();
    await done;
    await settled();
  }
  return sent;
}

describe('x-queue', () => {
  it('merges neighbours of one source, and lets none jump over another', async () => {
    await show(`<x-queue></x-queue>${command('a')}${command('b')}`);
    pressAll('aaabbab');
    expect(await drain()).to.equal('aabab');
  });

  it('tells of each request as it joins and leaves', async () => {
    const queue = await show(`<x-queue></x-queue>${command('a')}`);
    const heard = record(queue, 'requestqueue requestdequeue beforesubmit beforedomupdate complete');
    pressAll('aaa');
    await drain();
    expect(heard.join(' ').replaceAll('request', '')).to.equal(
      'queue dequeue beforesubmit queue queue dequeue beforedomupdate complete dequeue beforesubmit beforedomupdate complete',
    );
  });

  it('in a form is a line of its own, whose settings beat the page’s', async () => {
    await show(
      `<x-queue request-delay="60000"></x-queue>${command('a')}<form><x-queue></x-queue>${command('b')}</form>`,
    );
    pressAll('ab');
    expect((await server.answer('', {}, $('#b'))).body).to.equal('op=b');
    expect(await server.count()).to.equal(1);
    $('x-queue').delay = 0;
    pressAll('a');
    expect(await drain()).to.equal('a');
  });

  it('with a name serves only those that name it, and handles their errors', async () => {
    const queue = await show(
      `<x-queue name="slow" timeout="30"></x-queue>${command('a')}${command('b', '', '<x-attach-queue name="slow"></x-attach-queue>')}`,
    );
    const failed = once(queue, 'error');
    pressAll('ab');
    expect([(await failed).detail.reason, (await failed).detail.source.id, notice()]).to.eql([
      'timeout',
      'b',
      undefined,
    ]);
    const done = once($('#a'), 'success');
    for (const request of [await server.next(), await server.next()]) await request.reply();
    await done;
  });

  it('can keep a request from leaving', async () => {
    await show(`<x-queue onbeforesubmit="return false"></x-queue>${command('a')}`);
    await click('#a');
    expect([await drain(), await server.count()]).to.eql(['', 0]);
  });
});

describe('x-attach-queue', () => {
  it('groups sources, and overrides the queue’s delay even with 0', async () => {
    const attach = (delay) => `<x-attach-queue request-grouping-id="g" ${delay}></x-attach-queue>`;
    await show(
      `<x-queue delay="60000"></x-queue>${command('a', '', attach(''))}${command('b', '', attach('delay="0"'))}`,
    );
    pressAll('aab');
    expect(await drain()).to.equal('b');
  });

  it('drops a stale reply, and shows the status that it names', async () => {
    await show(
      `<p id="out"></p><x-status name="s"></x-status>${command('a', 'render="out"', '<x-attach-queue ignore-dup-responses status="s"></x-attach-queue>')}`,
    );
    pressAll('aa');
    await until(() => $('x-status:state(busy)'));
    await server.answer('<p id="out">DOG</p>', {}, $('#a'));
    expect(textOf($('#out'))).to.equal('');
    await server.answer('<p id="out">CAT</p>', {}, $('#a'));
    expect(textOf($('#out'))).to.equal('CAT');
  });
});

describe('x-poll', () => {
  const poll = (attributes = '') => `<x-poll id="p" url="${server.url}" interval="10" ${attributes}></x-poll>`;
  const hide = (hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };
  /** Notes the pauses that the poll asks for, and skips them. */
  function watchPauses() {
    const { setTimeout } = window;
    const pauses = [];
    window.setTimeout = (run, wait) =>
      String(run).includes('round') ? (pauses.push(wait), setTimeout(run)) : setTimeout(run, wait);
    restore = () => (window.setTimeout = setTimeout);
    return pauses;
  }
  let restore;
  afterEach(() => (restore?.(), delete document.hidden));

  it('never overlaps itself, and stops when the server re-renders it as not enabled', async () => {
    const element = await show(poll('render="@this"'));
    const heard = record(element, 'timer complete');
    await server.answer(poll('render="@this"'), {}, element);
    const pauses = watchPauses();
    await server.answer(poll('enabled="false"'), {}, element);
    pauses.length = 0;
    element.requestUpdate();
    await settled();
    expect([heard, pauses]).to.eql([['timer', 'complete', 'timer', 'complete'], []]);
    element.start();
    await server.answer('', {}, element);
    element.stop();
  });

  it('GETs the page, also from inside a form', async () => {
    const address = location.href;
    const element = await show(
      '<form method="post" action="/save"><input name="a"><x-poll interval="10"></x-poll></form>',
    );
    history.replaceState(null, '', `${server.url}?tab=2`);
    const { method, url } = await server
      .next()
      .finally(() => (element.remove(), history.replaceState(null, '', address)));
    expect([method, url]).to.eql(['GET', `${server.url}?tab=2`]);
  });

  it('rests while the page is hidden, and skips a round that is cancelled', async () => {
    hide(true);
    const pauses = watchPauses();
    const element = await show(poll('ontimer="return !!this.skipped++"'));
    element.skipped = 0;
    expect(pauses).to.eql([]);
    hide(false);
    await server.next();
    expect([element.skipped, await server.count()]).to.eql([2, 1]);
  });

  it('slows down while the server fails, tells the user once, and takes that back when it recovers', async () => {
    const pauses = watchPauses();
    const element = await show(poll().replace('"10"', '"10000"'));
    const seen = [];
    for (const status of [500, 500, 500, 200]) {
      await server.answer('', { status }, element);
      seen.push([Math.round(pauses.at(-1) / 1000), !!notice()]);
    }
    expect(seen).to.eql([
      [20, true],
      [40, true],
      [60, true],
      [10, false],
    ]);
  });

  it('leaves the notice of a failed save alone, and stops when the session has expired', async () => {
    await show(`${command('a')}${poll('enabled="false"')}`);
    pressAll('a');
    await server.answer('', { status: 500 }, $('#a'));
    $('#p').start();
    await server.answer('', {}, $('#p'));
    expect(notice()).to.include('500');
    await server.answer('', { status: 401 }, $('#p'));
    expect($('#p').enabled).to.be.false;
  });

  it('is cancelled, and no error, when it is removed or the user leaves while it waits', async () => {
    for (const end of [() => $('#p').remove(), () => dispatchEvent(new Event('pagehide'))]) {
      const done = once(await show(poll()), 'complete');
      await server.next();
      end();
      expect([(await done).detail.outcome, notice()]).to.eql(['cancelled', undefined]);
    }
  });

  it('is no error where the browser cuts the connection as the user sets out to leave', async () => {
    const done = once(await show(poll()), 'complete');
    const { reply } = await server.next();
    dispatchEvent(new Event('beforeunload'));
    await reply('', { drop: true });
    expect((await done).detail.outcome).to.equal('cancelled');
  });
});
