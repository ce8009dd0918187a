import {
  $,
  $$,
  click,
  expect,
  mockServer,
  notice,
  once,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';

let server;
beforeEach(() => (server = mockServer()));
const command = (id = 'b', attributes = '') =>
  `<x-command-button id="${id}" value="Go" url="${server.url}" ${attributes}></x-command-button>`;
const shown = (selector = 'x-status') => textOf($(selector).shadowRoot);
const busy = () => $$('x-status:state(busy)').map(({ id }) => id);
async function finish(id = 'b', options = {}, body = '') {
  const request = await server.answer(body, options, $(`#${id}`));
  await until(() => !busy().length);
  return request;
}

describe('x-status', () => {
  it('is busy for one spell while requests follow each other', async () => {
    const status = await show(
      `<x-status start-text="Working" stop-text="Ready" start-class="on"></x-status>${command()}`,
    );
    const heard = record(status, 'start stop success error');
    expect(shown()).to.equal('Ready');
    await click('#b');
    await click('#b');
    expect([shown(), !!$('[part~=on]', status.shadowRoot)]).to.eql(['Working', true]);
    await server.answer('', {}, $('#b'));
    await finish();
    expect([shown(), heard]).to.eql(['Ready', ['start', 'success', 'success', 'stop']]);
  });

  it('keeps an error in place of the notice, until the next request or until it is dismissed', async () => {
    const status = await show(`<x-status stop-text="Ready"></x-status>${command()}`);
    for (const clear of [() => click($('button', status.shadowRoot)), () => click('#b').then(() => finish())]) {
      await click('#b');
      await finish('b', { status: 503 });
      expect([shown(), notice()]).to.eql(['The request failed: the server answered with status 503.', undefined]);
      await expect(status).to.be.accessible();
      await clear();
      expect(shown()).to.equal('Ready');
    }
  });

  it('leaves an error to the notice while it cannot be seen', async () => {
    await show(`<div hidden><x-status></x-status></div>${command()}`);
    await click('#b');
    await finish('b', { status: 500 });
    expect(notice()).to.include('500');
  });

  it('serves what names it, or else the nearest scope', async () => {
    await show(`<x-status id="page"></x-status><x-status id="named" name="n"></x-status><x-status id="aimed" for="box"></x-status>${command('a')}
      <form><x-status id="form"></x-status>${command('b')}${command('c', 'status="n"')}${command('d', 'status="page"')}
      <x-region><x-status id="region"></x-status>${command('e')}</x-region><p id="box">${command('f')}</p></form>`);
    const served = [];
    for (const id of 'abcdef') {
      await click(`#${id}`);
      served.push(...busy());
      await finish(id);
    }
    expect(served).to.eql(['page', 'form', 'named', 'page', 'region', 'aimed']);
  });

  it('reports a name that matches none', async () => {
    await show(`<x-status></x-status>${command('b', 'status="typo"')}`);
    await click('#b');
    await finish();
    expect(reports().join()).to.include('no <x-status> has the name or the id "typo"');
  });

  it('reports a for that matches nothing', async () => {
    await show(`<x-status for="typo"></x-status>${command()}`);
    await click('#b');
    await finish();
    expect(reports()).to.eql(['<x-status>: for: nothing has the id "typo".']);
  });

  it('does not turn busy for a request that is quicker than its delay', async () => {
    const status = await show(`<x-status delay="60000"></x-status>${command()}`);
    const heard = record(status, 'start stop');
    await click('#b');
    await finish();
    expect(heard).to.eql([]);
    status.delay = 20;
    await new Promise((resolve) => setTimeout(resolve));
    await click('#b');
    await until(() => heard.length);
    await finish();
  });

  it('is switched by script, and shows its slots', async () => {
    const status = await show(
      '<x-status error-text="Oops"><i slot="start">a</i><i slot="stop">b</i><i slot="error">c</i></x-status>',
    );
    const seen = [];
    for (const method of ['start', 'error', 'stop']) {
      status[method]();
      await settled();
      seen.push(
        $$('i')
          .filter((each) => each.checkVisibility())
          .map(textOf)
          .join(),
      );
    }
    expect(seen).to.eql(['a', 'c', 'b']);
  });

  it('shows the request of a selection', async () => {
    await show(
      `<x-status id="s" name="s"></x-status><x-data-table value='[{"a":1}]'><x-single-row-selection id="b" url="${server.url}" status="s"></x-single-row-selection></x-data-table>`,
    );
    await click('.x-cell');
    expect(busy()).to.eql(['s']);
    await finish();
  });
});

describe('x-ajax-settings', () => {
  it('fires each event again, and an error listener on it replaces the notice', async () => {
    const settings = await show(`<x-ajax-settings timeout="30"></x-ajax-settings>${command()}`);
    const heard = record(settings, 'beforesubmit ajaxstart success error redirect expired ajaxend');
    await click('#b');
    await until(() => heard.includes('ajaxend'));
    expect([heard, notice()]).to.eql([['beforesubmit', 'ajaxstart', 'error', 'ajaxend'], undefined]);
  });

  it('gives the address to a request that has no other', async () => {
    await show(`<x-ajax-settings url="${server.url}/all"></x-ajax-settings><x-command-button id="a" value="A"></x-command-button>
      <form method="post" action="${server.url}/own"><x-command-button id="b" value="B"></x-command-button></form>`);
    for (const [id, end] of [
      ['a', 'all'],
      ['b', 'own'],
    ]) {
      await click(`#${id}`);
      expect((await finish(id)).url).to.equal(`${server.url}/${end}`);
    }
  });

  it('sends the application’s own token from a cookie and a field, but never in an address', async () => {
    document.cookie = 'XSRF-TOKEN=a%3Db';
    await show(`<x-ajax-settings csrf-cookie="XSRF-TOKEN" csrf-header="X-XSRF-TOKEN" csrf-field="guard"></x-ajax-settings>
      <form><input type="hidden" name="guard" value="g">${command('a', 'execute="@this"')}${command('b', 'method="get"')}</form>`);
    await click('#a');
    const post = await finish('a');
    await click('#b');
    const get = await finish('b');
    document.cookie = 'XSRF-TOKEN=;max-age=0';
    expect([post.headers['x-xsrf-token'], post.body, get.headers['x-xsrf-token'], get.url]).to.eql([
      'a=b',
      'guard=g',
      undefined,
      server.url,
    ]);
  });

  it('shows its progress message while a request lasts', async () => {
    await show(`<x-ajax-settings><i slot="progress-message">Wait</i></x-ajax-settings>${command()}`);
    await click('#b');
    expect($('i').checkVisibility()).to.be.true;
    await finish();
    expect($('i').checkVisibility()).to.be.false;
  });

  it('shows its own words when the session has expired, and keeps what was typed', async () => {
    const settings = await show(
      `<x-ajax-settings><p slot="sessionExpiration">Sign in again</p></x-ajax-settings><input>${command()}`,
    );
    await type('input', 'draft');
    await click('#b');
    await finish('b', { status: 401 });
    expect([$('p').checkVisibility(), notice()]).to.eql([true, undefined]);
    await expect(settings).to.be.accessible();
    await press('Escape');
    settings.sessionExpiration = 'none';
    await click('#b');
    await finish('b', { status: 419 });
    expect([$('p').checkVisibility(), notice(), $('input').value]).to.eql([false, undefined, 'draft']);
  });

  it('with run-scripts runs each script of a fragment once, in order, after insertion', async () => {
    const scripts = mockServer();
    window.ran = [];
    const fragment = `<div id="out"><script>ran.push(document.querySelector('#last').textContent)</script><script src="${scripts.url}"></script>
      <script>ran.push('c')</script><template><script>ran.push('never')</script></template><b id="last">a</b></div>`;
    await show(`<x-ajax-settings run-scripts></x-ajax-settings><div id="out"></div>${command('b', 'render="out"')}`);
    for (let round = 0; round < 2; round++) {
      await click('#b');
      const done = finish('b', {}, `<script>ran.push('outside')</script>${fragment}`);
      await (
        await scripts.next()
      ).reply("ran.push('b')", { headers: { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-store' } });
      await done;
      expect(window.ran.splice(0)).to.eql(['a', 'b', 'c']);
    }
  });
});

describe('x-region and x-output-panel', () => {
  it('sends the fields of the innermost region, and with render-region-only changes nothing outside', async () => {
    await show(`<form><input name="a"><x-region><input name="b"><x-region render-region-only><input name="c"><p id="in"></p>
      ${command('b', 'render="in out"')}</x-region></x-region></form><p id="out"></p><x-output-panel id="always" ajax-rendered></x-output-panel>`);
    await click('#b');
    const { body, detail } = await finish(
      'b',
      {},
      '<p id="in">1</p><x-output-panel id="always" ajax-rendered>2</x-output-panel>',
    );
    expect([body, detail.outcome, textOf($('#in')), textOf($('#always'))]).to.eql(['c=', 'success', '1', '']);
  });

  it('re-renders a panel whose ajaxRendered was set as a property, and lays it out as asked', async () => {
    const panel = await show(`<x-output-panel id="p"></x-output-panel>${command()}`);
    const displays = [getComputedStyle(panel).display];
    for (const layout of ['block', 'none']) {
      Object.assign(panel, { layout, ajaxRendered: true });
      await settled();
      displays.push(getComputedStyle(panel).display);
    }
    await click('#b');
    await finish('b', {}, '<x-output-panel id="p">New</x-output-panel>');
    expect([displays, textOf(panel)]).to.eql([['inline', 'block', 'contents'], 'New']);
  });
});

describe('x-log', () => {
  const logged = () => textOf($('[role=log]', $('x-log').shadowRoot));

  it('shows what was sent, what came back and what was patched or missing, but no secret', async () => {
    await show(`<x-log></x-log><form><input name="user" value="<ada>"><input name="p" type="password" value="hunter22">
      <input type="hidden" name="_token" value="tok-1">${command('b', 'render="out lost"')}</form><p id="out"></p>`);
    await click('#b');
    await finish(
      'b',
      {},
      `<p id="out">You typed hunter22</p><input value='tok-2' name="authenticity_token"><meta name="csrf-token" content="tok-3">
      <script type="application/json">{"accessToken": "tok-4"}</script>`,
    );
    for (const part of [
      `POST ${server.url} from b on click`,
      'user = <ada>',
      'p = •',
      'You typed •',
      'patched out',
      '“lost” is missing',
    ])
      expect(logged()).to.include(part);
    expect(logged()).not.to.match(/hunter22|tok-\d/);
    await expect($('x-log')).to.be.accessible();
    $('x-log').level = 'ERROR';
    await settled();
    expect(logged()).to.include('lost').and.not.include('POST');
    $('x-log').clear();
    await settled();
    expect(logged()).to.equal('Nothing is logged yet.');
  });

  it('as a popup opens on its hot key, and gives the focus back on Escape', async () => {
    const log = await show('<x-log mode="popup" hotkey="K"></x-log><input>');
    const panel = $('section', log.shadowRoot);
    $('input').focus();
    expect(panel.checkVisibility()).to.be.false;
    const toggled = once(panel, 'toggle');
    await press('Control+Shift+K');
    await toggled;
    expect([panel.checkVisibility(), document.activeElement]).to.eql([true, log]);
    await press('Escape');
    expect([panel.checkVisibility(), document.activeElement]).to.eql([false, $('input')]);
  });
});
