import { provide, scopeOf } from '../../../src/index.js';
import {
  $,
  $$,
  click,
  expect,
  frame,
  mockServer,
  once,
  record,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { script, set, texts } from './support.js';

const USERS = `<x-for-each items="#{shop.items}"><template><p>#{row.name}</p></template></x-for-each>
  <x-data-table value="#{shop.items}"><x-column field="name"></x-column></x-data-table>
  <x-select-items value="#{shop.items}"></x-select-items>`;
const shop = (...names) => ({ items: names.map((name) => ({ name })) });
const choices = (list = $('x-select-items').choices()) =>
  Array.from({ length: list.length }, (_, at) => list.at(at).label);
const seen = (...names) =>
  until(() => [texts('p'), texts('.x-cell'), choices()].every((each) => each.join() === names.join()));

describe('x-data', () => {
  it('serves the page when it arrives after its users, changes and is removed', async () => {
    const stage = await show(`<div>${USERS}</div>`);
    stage.insertAdjacentHTML('beforeend', `<x-data var="shop">${script(shop('Tea'))}</x-data>`);
    await seen('Tea');
    $('script', stage).textContent = JSON.stringify(shop('Tea', 'Jam'));
    await seen('Tea', 'Jam');
    $('x-data').remove();
    await seen();
  });

  it('serves only its content when it has some, and tells of a change in place after refresh()', async () => {
    const data = await show(
      `<x-data var="shop">${USERS}<template><b id="n">#{fn:length(shop.items)}</b></template></x-data><i></i>`,
    );
    await set(data, { value: shop('Tea') });
    await seen('Tea');
    data.value.items.push({ name: 'Jam' });
    data.value.items = [...data.value.items];
    data.refresh();
    await seen('Tea', 'Jam');
    expect([textOf($('#n')), scopeOf($('i')).shop]).to.eql(['2', undefined]);
  });

  it('gives a name back to the one that had it before', async () => {
    provide({ who: 'script' });
    await show(
      `<x-data var="who" value='"a"'></x-data><x-data var="who" value='"b"'></x-data><x-for-each end="0"><template><p>#{who}</p></template></x-for-each>`,
    );
    for (const expected of ['b', 'a', 'script']) {
      await until(() => texts('p')[0] === expected);
      $$('x-data').at(-1)?.remove();
    }
  });

  it('fetches src, holds its template back until then, and keeps its data when a refresh fails', async () => {
    const server = mockServer();
    const data = await show(
      `<x-data var="user" src="${server.url}"><template><p>Hello, #{user.name}</p></template></x-data>`,
    );
    expect([texts('p'), data.matches(':state(loading)')]).to.eql([[], true]);
    const loaded = once(data, 'load');
    await (await server.next()).reply('\ufeff{"name":"Zoë"}', { encoding: 'utf16le' });
    await loaded;
    expect(texts('p')).to.eql(['Hello, Zoë']);
    const failed = once(data, 'error');
    data.refresh();
    await (await server.next()).reply('<!doctype html><title>Log in</title>');
    expect((await failed).detail.message).to.contain('It is a web page');
    expect([texts('p'), reports().length, data.matches(':state(error)')]).to.eql([['Hello, Zoë'], 1, true]);
  });

  it('names a value within each row of a loop, where ids stay those of the row', async () => {
    const loop = await show(
      `<x-for-each id="l" items="[1,2]"><template><x-data var="row" value="#{row * 10}"><template><p id="p">#{row}</p></template></x-data></template></x-for-each>`,
    );
    expect([texts('p'), $('p').id]).to.eql([['10', '20'], 'l:0:p']);
    await set(loop, { items: [3] });
    expect(texts('p')).to.eql(['30']);
  });

  it('settles on an expression that makes a new array each time, and stops one that depends on itself', async () => {
    await show('<x-data var="pair" value="#{[1, 2]}"></x-data><x-data var="again" value="#{[pair]}"></x-data>');
    await frame();
    expect([scopeOf(document).again, reports()]).to.eql([[[1, 2]], []]);
    await show('<x-data var="more" value="#{more + 1}"></x-data>');
    await frame();
    expect(reports().join()).to.contain('"more" changes without end');
  });
});

describe('x-load-bundle', () => {
  /** Answers the requests for a bundle's files from `files`, by the end of their names. */
  async function serve(server, count, files) {
    const loaded = Promise.race(['load', 'error'].map((each) => once($('x-load-bundle'), each)));
    for (let at = 0; at < count; at++) {
      const { url, reply } = await server.next();
      const body = files[url.split('/').at(-1)];
      await reply(body, { status: body ? 200 : 404 });
    }
    return loaded;
  }

  it('falls back from de_AT to de to the base, fills in values, and follows lang', async () => {
    const server = mockServer();
    const files = {
      'm.properties': 'hello=Hello\nbye=Bye\nonly=Base\ncart.size={0} items for {1}',
      'm_de.properties': 'hello=Hallo\nbye=Tsch\\u00fcss\ncart.size={0} Artikel für {1}',
      'm_de_AT.properties': 'hello=Servus',
    };
    const stage = await show(`<div lang="de-AT"><x-load-bundle basename="${server.url}/m" var="msg"><template>
      <p>#{msg.hello} #{msg['bye']} #{msg.only}</p><p>#{msg.format('cart.size', 1.5, '{0}')}</p><p>#{msg.format('nope')}</p></template></x-load-bundle></div>`);
    await serve(server, 3, files);
    expect(texts('p')).to.eql(['Servus Tschüss Base', '1,5 Artikel für {0}', '???nope???']);
    stage.lang = 'fr';
    await serve(server, 2, files);
    expect(texts('p')[0]).to.equal('Hello Bye Base');
  });

  it('reads nested JSON in the locale that it is given, for the whole page', async () => {
    const server = mockServer();
    await show(`<x-for-each end="0"><template><p>#{t.cart.title} #{t['cart.title']}</p></template></x-for-each>
      <x-load-bundle basename="${server.url}/m.json" locale="sv" var="t"></x-load-bundle>`);
    await serve(server, 2, { 'm_sv.json': '{"cart":{"title":"Korg"}}' });
    await until(() => texts('p')[0] === 'Korg Korg');
  });

  it('names the files when there is none', async () => {
    const server = mockServer();
    await show(`<x-load-bundle basename="${server.url}/m" locale="sv" var="t"></x-load-bundle>`);
    expect((await serve(server, 2, {})).type).to.equal('error');
    expect(reports().join()).to.contain('m_sv.properties');
  });
});

describe('x-states', () => {
  const STATES = `<x-state name="login" value='{"title":"Login Existing User","link":"(To register)","okBtn":"Login"}' outcomes="switch:register"></x-state>
    <x-state name="register" value='{"title":"Register New User","link":"(To login)","okBtn":"Register","showConfirm":true}' outcomes='{"switch":"login","lost":"nowhere"}'></x-state>`;

  it("switches the manual's dialog between login and register, and sends only what is no outcome", async () => {
    const server = mockServer();
    const states =
      await show(`<x-states var="state">${STATES}<template><form action="${server.url}" method="post"><h2>#{state.title}</h2>
      <x-command-link action="switch">#{state.link}</x-command-link><input name="user" required><input name="confirm" rendered="#{state.showConfirm}">
      <x-command-button action="ok">#{state.okBtn}</x-command-button></form></template></x-states>`);
    const changed = once(states, 'statechange');
    await type('input', 'ada');
    await click('x-command-link a');
    expect((await changed).detail).to.eql({ state: 'register', oldState: 'login', outcome: 'switch' });
    await until(() => texts('h2,a,button').join() === 'Register New User,(To login),Register');
    expect([states.currentState, document.activeElement.localName]).to.eql(['register', 'a']);
    await click('x-command-button button');
    const { body, headers } = await server.answer('', { status: 204 }, $('x-command-button'));
    expect([body, headers['x-ajax-action'], await server.count()]).to.eql(['user=ada&confirm=', 'ok', 1]);
  });

  it('is switched by a button, an x-ajax and a menu item, through an inner x-states that lacks the outcome', async () => {
    const server = mockServer();
    const command = `action="switch" url="${server.url}"`;
    const states =
      await show(`<x-states current-state="register">${STATES}<x-states var="inner"><x-state name="only"></x-state>
      <x-command-button ${command}>A</x-command-button><button id="b">B<x-ajax ${command}></x-ajax></button>
      <button id="c">C<x-popup-menu event="click"><x-menu-item ${command}>D</x-menu-item></x-popup-menu></button></x-states></x-states>`);
    const [heard, begun] = [record(states, 'statechange'), record($('x-ajax'), 'begin complete')];
    for (const target of ['x-command-button button', '#b', '#c']) await click(target);
    await until(() => $('x-menu-item').checkVisibility());
    await click('x-menu-item');
    expect([heard.length, begun, states.currentState, await server.count()]).to.eql([3, [], 'login', 0]);
  });

  it('navigates from script, serves the page without content, and names a state that is not there', async () => {
    const states = await show(
      `<x-states>${STATES}</x-states><x-for-each end="0"><template><p>#{state.okBtn}</p></template></x-for-each>`,
    );
    expect([states.navigate('toString'), states.navigate('switch')]).to.eql([false, true]);
    await until(() => texts('p')[0] === 'Register');
    $$('x-state')[1].value = { okBtn: 'Join' };
    await until(() => texts('p')[0] === 'Join');
    states.navigate('lost');
    states.setAttribute('current-state', 'gone');
    await settled();
    expect(reports().join()).to.contain('leads to "nowhere"').and.contain('There are login, register');
  });
});
