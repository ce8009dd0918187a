import { $, click, expect, mockServer, notice, press, record, show, textOf, type, until } from '../support/page.js';

const EVENTS = 'beforesubmit begin ajaxstart beforedomupdate success redirect expired complete ajaxend';

let server;
async function page(attributes = 'render="out"') {
  server = mockServer();
  await show(`<form action="${server.url}" method="post"><input name="a"><button>s</button><x-ajax ${attributes}></x-ajax></form>
    <p id="out">old</p><p id="other">old</p><p id="auto" ajax-rendered>old</p><table><tr id="row"><td>old</table>`);
  await type('input', 'typed');
  return $('x-ajax');
}
const answer = async (...reply) => (await click('button'), (await server.answer(...reply)).detail);
const shown = () => ['#out', '#other', '#auto'].map((id) => textOf($(id))).join();
const ALL = '<p id="out">new</p><p id="other">new</p><p id="auto">new</p>';

describe('a reply', () => {
  it('may be a whole page, of which what is named or ajax-rendered is picked', async () => {
    const heard = record(await page(), EVENTS);
    const detail = await answer(
      `<!doctype html><html><body><main>${ALL}</main><script type="application/json" data-ajax-result>[1]</script>`,
    );
    expect([shown(), detail.result, heard.join(' ')]).to.eql([
      'new,old,new',
      [1],
      'beforesubmit begin ajaxstart beforedomupdate success complete ajaxend',
    ]);
  });

  it('may name more in X-Ajax-Render, and is held to that by limit-render', async () => {
    await page('render="out" limit-render');
    await answer(ALL, { headers: { 'X-Ajax-Render': 'other' } });
    expect(shown()).to.equal('new,new,old');
  });

  it('may hold a bare table row, and be in another encoding', async () => {
    await page('render="out row"');
    await answer('<p id="out">é</p><tr id="row"><td>new</td></tr>', {
      encoding: 'latin1',
      headers: { 'Content-Type': 'text/html;charset=ISO-8859-1' },
    });
    expect([textOf($('#out')), textOf($('#row'))]).to.eql(['é', 'new']);
  });

  it('re-renders a form that has no id', async () => {
    await page('render="@form"');
    await answer('<form class="done"><input name="a"><button>s</button><x-ajax></x-ajax></form>');
    expect([$('form').className, $('input').value]).to.eql(['done', '']);
  });

  it('of 422 is applied and marked invalid, and one of 204 changes nothing', async () => {
    await page();
    expect([(await answer('', { status: 204 })).outcome, shown()]).to.eql(['success', 'old,old,old']);
    expect([(await answer(ALL, { status: 422 })).invalid, shown()]).to.eql([true, 'new,old,new']);
  });

  const failures = {
    status: [`<html>${ALL}`, { status: 500 }],
    network: ['', { drop: true }],
    'missing-fragment': ['<p id="wrong">new</p>'],
    'bad-reply': ['{', { headers: { 'Content-Type': 'application/json' } }],
    'too-large': ['x', { headers: { 'Content-Length': 40e6, Connection: 'close' } }],
  };
  for (const [reason, reply] of Object.entries(failures)) {
    it(`that fails for "${reason}" inserts nothing, loses nothing, tells the user and lets the next one go`, async () => {
      await page('render="out" process="@form"');
      const detail = await answer(...reply);
      expect([detail.reason, shown(), $('input').value, notice()]).to.eql([
        reason,
        'old,old,old',
        'typed',
        detail.message,
      ]);
      await answer(ALL);
      expect([shown(), notice()]).to.eql(['new,old,new', undefined]);
    });
  }

  it('that takes too long is a timeout', async () => {
    const ajax = await page('timeout="50"');
    expect((await ajax.run()).reason).to.equal('timeout');
    await (await server.next()).reply();
    await press('Escape');
    expect(notice()).to.be.undefined;
  });

  it('that fails shows no notice where the page listens for error', async () => {
    const heard = record(await page(), 'error');
    await answer('', { status: 503 });
    expect([heard, notice()]).to.eql([['error'], undefined]);
  });

  it('that fails in a modal dialog shows a notice that can be clicked there', async () => {
    server = mockServer();
    (await show(`<dialog><button>s</button><x-ajax url="${server.url}"></x-ajax></dialog>`)).showModal();
    await answer('', { status: 500 });
    await click($('button', $('.x-notice').shadowRoot));
    expect([notice(), $('dialog').open, document.activeElement]).to.eql([undefined, true, $('dialog button')]);
  });

  for (const reply of [{ status: 401 }, { status: 419 }, { status: 440 }, { headers: { 'X-Ajax-Expired': '1' } }]) {
    it(`of ${JSON.stringify(reply)} means that the session has expired`, async () => {
      await page();
      expect([(await answer(ALL, reply)).outcome, shown(), notice()]).to.eql([
        'expired',
        'old,old,old',
        'Your session has expired. Reload',
      ]);
    });
  }

  it('redirects by a header, but only to http and https', async () => {
    await page('onredirect="return false"');
    expect(await answer('', { headers: { 'X-Ajax-Redirect': '/next' } })).to.include({
      outcome: 'redirect',
      location: `${location.origin}/next`,
    });
    expect(await answer('', { headers: { 'X-Ajax-Redirect': 'javascript:alert(1)' } })).to.include({
      outcome: 'error',
      reason: 'bad-reply',
    });
  });

  it('after a redirect is applied if it has the fragments, and is a redirect if it is a login page', async () => {
    await page('render="out" onredirect="return false"');
    for (const [body, outcome, texts] of [
      ['<html><form>Log in</form><p id="auto">login</p>', 'redirect', 'old,old,old'],
      [ALL, 'success', 'new,old,new'],
    ]) {
      await click('button');
      await (await server.next()).reply('', { status: 303, headers: { Location: `${server.url}/then` } });
      expect([(await server.answer(body)).detail.outcome, shown()]).to.eql([outcome, texts]);
    }
  });

  it('is not asked for if beforesubmit is cancelled, and not applied if beforedomupdate is', async () => {
    const ajax = await page(
      'render="out" onbeforesubmit="return false" onbeforedomupdate="return false" focus-target="other"',
    );
    expect([(await ajax.run()).outcome, await server.count()]).to.eql(['cancelled', 0]);
    ajax.removeAttribute('onbeforesubmit');
    await answer(ALL);
    expect(shown()).to.equal('old,old,old');
  });

  it('moves the focus to focus-target', async () => {
    await page('render="out" focus-target="new"');
    await answer('<p id="out"><input id="new"></p>');
    await until(() => document.activeElement.id === 'new');
  });
});
