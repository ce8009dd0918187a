import { request } from '../../../src/index.js';
import {
  $,
  click,
  expect,
  mockServer,
  notice,
  once,
  press,
  record,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';

let server;
beforeEach(() => (server = mockServer()));
const STEP = '<form><h2>One</h2><input name="a"><button name="op" value="next">Next</button></form>';

async function serve(body, options) {
  const received = await server.next();
  const done = once($('x-include'), 'navigate');
  await received.reply(body, options);
  await done;
  await settled();
  return received;
}

async function wizard(view = STEP, attributes = '') {
  const include = await show(`<x-include id="w" view-id="${server.url}/steps/1" ${attributes}>Wait</x-include>`);
  expect([textOf(include), include.matches(':state(loading)')]).to.eql(['Wait', true]);
  await serve(view);
  return include;
}

describe('x-include', () => {
  it('posts a form to its view, follows a redirect to the next, and takes the focus there', async () => {
    await wizard();
    await type('input', 'x');
    await press('Enter', 'Enter');
    const post = await server.next();
    await post.reply('', { status: 303, headers: { Location: '2' } });
    await serve('<h2>Two</h2><x-command-button action="back" value="Back"></x-command-button>');
    expect([post.method, post.url, post.body]).to.eql(['POST', `${server.url}/steps/1`, 'a=x&op=next']);
    expect(textOf(document.activeElement)).to.equal('Two');
    await click('x-command-button');
    const back = await serve(STEP);
    expect([back.url, back.headers['x-ajax-action'], await server.count()]).to.eql([
      `${server.url}/steps/2`,
      'back',
      4,
    ]);
  });

  it('posts a command to the view although the form is around it', async () => {
    await show(`<form action="/page"><x-include src="${server.url}/1"></x-include></form>`);
    await serve('<input name="a" value="1"><x-command-link>Next</x-command-link>');
    await click('a');
    const { method, url, body } = await serve('Done');
    expect([method, url, body, textOf($('x-include'))]).to.eql(['POST', `${server.url}/1`, 'a=1', 'Done']);
  });

  it('stays on a step that is refused or fails, with what was typed', async () => {
    const heard = record(await wizard(), 'navigate error');
    await type('input', 'x');
    await click('button');
    await server.answer(STEP.replace('<input', '<input value="x" aria-invalid="true"'), { status: 422 }, $('form'));
    expect([heard, document.activeElement]).to.eql([[], $('input')]);
    await click('button');
    await server.answer('<h1>Oops</h1>', { status: 500 }, $('form'));
    expect([heard, $('input').value, textOf($('h2')), !!notice()]).to.eql([['error'], 'x', 'One', true]);
  });

  it('takes its own id out of a whole page, and does not take in a login page', async () => {
    const include = await wizard(`<!doctype html><h1>Site</h1><x-include id="w">${STEP}</x-include>`);
    expect($('h1')).to.be.null;
    $('form').addEventListener('redirect', (event) => event.preventDefault());
    await click('button');
    await (await server.next()).reply('', { status: 302, headers: { Location: '../login' } });
    const { detail } = await server.answer('<!doctype html><h1>Sign in</h1>', {}, $('form'));
    expect([detail.outcome, textOf(include)]).to.eql(['redirect', 'OneNext']);
  });

  it('leaves a request that names its own fragments partial', async () => {
    await wizard(
      '<form action="check"><input name="a"><x-ajax event="input" render="hint"></x-ajax><p id="hint"></p></form>',
    );
    await type('input', 'x');
    const { url } = await server.answer('<p id="hint">Free</p>');
    expect([url, textOf($('#hint')), $('input').value]).to.eql([`${server.url}/steps/check`, 'Free', 'x']);
  });

  it('keeps its view when the page around it is re-rendered', async () => {
    const page = `<div id="page"><x-include id="w" view-id="${server.url}/1">Wait</x-include></div>`;
    await show(page);
    await serve(STEP);
    await type('input', 'x');
    const done = request(null, { url: server.url, render: 'page', executeRenderedComponents: false });
    await (await server.next()).reply(page);
    await done;
    expect([textOf($('x-include')), $('input').value]).to.eql(['OneNext', 'x']);
  });

  for (const [attributes, render] of [
    ['ajax-rendered', ''],
    ['', 'w'],
  ]) {
    it(`loads its view again after a request from outside, with "${attributes || 'render'}"`, async () => {
      await wizard(STEP, attributes);
      await type('input', 'x');
      const done = request(null, { url: server.url, render });
      await (await server.next()).reply('');
      const again = await server.next();
      await again.reply(STEP.replace('One', 'Uno'));
      await until(() => textOf($('h2')) === 'Uno');
      expect([(await done).outcome, again.url, $('input').value]).to.eql(['success', `${server.url}/steps/1`, 'x']);
    });
  }

  it('lets a newer navigation cancel an older, and offers to try a failed one again', async () => {
    const include = await wizard();
    const older = include.navigate('2');
    await server.next();
    const newer = include.navigate('3');
    await (await server.next()).reply('', { status: 404 });
    expect([(await older).outcome, (await newer).outcome]).to.eql(['cancelled', 'error']);
    await settled();
    expect([textOf(include.shadowRoot), notice(), textOf($('h2'))]).to.eql([
      'The request failed: the server answered with status 404.Try again',
      undefined,
      'One',
    ]);
    await click($('button', include.shadowRoot));
    expect((await serve('Three')).url).to.equal(`${server.url}/steps/3`);
    const refreshed = include.refresh();
    await (await server.next()).reply('Drei');
    await refreshed;
    expect([textOf(include), textOf(include.shadowRoot)]).to.eql(['Drei', '']);
  });
});

describe('a request from inside x-include', () => {
  it('does not send a box of a GET form that is no longer ticked', async () => {
    const view = '<form method="get"><input type="checkbox" name="open"><button>Find</button></form>';
    await show(`<x-include src="${server.url}"></x-include>`);
    await serve(view);
    const queries = [];
    for (const answer of [view.replace('name=', 'checked name='), view]) {
      await click('input');
      await click('button');
      queries.push(String((await serve(answer)).query));
    }
    expect(queries).to.eql(['open=on', '']);
  });

  it('goes to the view from a link that only runs script', async () => {
    await show(`<x-include src="${server.url}"></x-include>`);
    await serve('<a href="javascript:void(0)">Do<x-ajax action="do" render="out"></x-ajax></a><p id="out"></p>');
    await click('a');
    await server.answer('<p id="out">Done</p>');
    expect(textOf($('#out'))).to.equal('Done');
  });
});
