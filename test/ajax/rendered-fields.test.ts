import { request } from '../../src/index.js';
import { $, click, expect, mockServer, notice, reports, show, type } from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));

const sent = async (target = '#go') => (await click(target), server.answer('', { status: 204 }));
const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;

describe('the fields that go along because they are re-rendered', () => {
  const editAndDelete = (attributes) =>
    show(`<main id="main">
      <form method="post" action="${server.url}">${hidden('_method', 'patch')}<input name="title" value="A">
        <button id="go">Save</button><x-ajax ${attributes}></x-ajax></form>
      <form id="remove" method="post" action="${server.url}">${hidden('_method', 'delete')}${hidden('why', 'old')}</form>
    </main>`);

  it('are none of another form, so that Save does not delete', async () => {
    await editAndDelete('render="main"');
    expect((await sent()).body).to.equal('_method=patch&title=A');
  });

  it('are joined by a form that execute names, but never by its _method', async () => {
    await editAndDelete('execute="@all"');
    expect((await sent()).body).to.equal('_method=patch&title=A&why=old');
  });

  it('include no _method for a sender without a form', async () => {
    await show(`<div><button id="go">Reload</button><x-ajax url="${server.url}" render="main"></x-ajax>
      <form id="main" method="post" action="${server.url}">${hidden('_method', 'delete')}${hidden('page', '2')}</form></div>`);
    expect((await sent()).body).to.equal('page=2');
  });

  for (const method of ['get', 'post']) {
    it(`do not replace or repeat a name in the address of a ${method}`, async () => {
      await show(`<div><button id="go">Open</button><x-ajax url="${server.url}?id=2" method="${method}" render="box"></x-ajax>
        <p id="box">${hidden('id', '1')}${hidden('tab', 'a')}</p></div>`);
      const { query, body } = await sent();
      expect([query.getAll('id'), body || `tab=${query.get('tab')}`]).to.eql([['2'], 'tab=a']);
    });
  }

  it('do not repeat a name of the form of the sender', async () => {
    await show(`<div><form method="post" action="${server.url}">${hidden('id', '2')}<button id="go">Save</button>
      <x-ajax render="box"></x-ajax></form><p id="box">${hidden('id', '1')}${hidden('tab', 'a')}</p></div>`);
    expect((await sent()).body).to.equal('id=2&tab=a');
  });

  it('are left out, with one warning, when they would make an address longer than 2,000 characters', async () => {
    const rows = Array.from({ length: 120 }, (_, at) => `<input name="form-${at}-quantity" value="1">`).join('');
    await show(`<div><input id="q" name="q" value="x"><button id="go">Reload</button>
      <x-ajax url="${server.url}" method="get" execute="q" render="rows"></x-ajax><p id="rows">${rows}</p></div>`);
    expect([String((await sent()).query), String((await sent()).query)]).to.eql(['q=x', 'q=x']);
    expect(reports())
      .to.have.length(1)
      .and.match(/longer than 2000 characters/);
  });
});

describe('a popup that is filled anew', () => {
  const editor = (id, note) => `<form id="editor">${hidden('id', id)}<input name="note" value="${note}"></form>`;

  for (const [tag, open, close] of [
    ['dialog', 'show', 'close'],
    ['x-modal-panel', 'show', 'hide'],
  ]) {
    it(`sends nothing of a cancelled <${tag}>, and shows the server's values`, async () => {
      await show(`<div><button id="go">Edit</button><x-ajax url="${server.url}" method="get" render="editor"></x-ajax>
        <${tag} id="popup">${editor(1, '')}</${tag}></div>`);
      $('#popup')[open]();
      await $('#popup').updateComplete;
      await type('[name=note]', 'cancelled');
      $('#popup')[close]();
      await $('#popup').updateComplete;
      $('#go').click();
      const { query } = await server.answer(editor(1, ''));
      expect([String(query), $('[name=note]').value]).to.eql(['', '']);
    });
  }

  for (const [id, expected] of [
    [2, ''],
    [1, 'typed'],
  ]) {
    it(`${expected ? 'keeps' : 'drops'} typed text when an open form is rendered for record ${id} after record 1`, async () => {
      await show(`<div><button id="go">Edit</button><x-ajax url="${server.url}?id=${id}" method="get" render="editor"></x-ajax>
        ${editor(1, '')}</div>`);
      await type('[name=note]', 'typed');
      await click('#go');
      await server.answer(editor(id, ''));
      expect($('[name=note]').value).to.equal(expected);
    });
  }
});

describe('a field that a reply reuses for another record', () => {
  const DISCARDED = 'The page now shows another record, so this text was not saved: typed';
  const rows = {
    'its form': (id) => `<form method="post" action="/notes/${id}"><input name="note"></form>`,
    'its x-ajax': (id) => `<input name="note"><x-ajax url="/notes/${id}" event="never"></x-ajax>`,
  };
  for (const [name, row] of Object.entries(rows)) {
    const list = (...ids) => `<ul id="list">${ids.map((id) => `<li>${row(id)}</li>`).join('')}</ul>`;
    const typeDuringRequest = async (reply) => {
      await show(
        `<div><button id="go">Delete</button><x-ajax url="${server.url}" render="list"></x-ajax>${list(1, 2, 3)}</div>`,
      );
      await click('#go');
      await type('li:nth-child(2) input', 'typed');
      await server.answer(reply);
      return [$('li:nth-child(2) input').value, notice()];
    };

    it(`loses what was typed meanwhile, which a notice shows, if ${name} names the record`, async () => {
      expect(await typeDuringRequest(list(2, 3))).to.eql(['', DISCARDED]);
    });

    it(`keeps what was typed if ${name} still names the same record`, async () => {
      expect(await typeDuringRequest(list(1, 2))).to.eql(['typed', undefined]);
    });
  }

  it('keeps what is typed while its own form is saved and gets an id', async () => {
    const editor = (action) =>
      `<form id="f" method="post" action="${action}"><input name="note"><button id="go">Save</button><x-ajax render="f"></x-ajax></form>`;
    await show(editor(server.url));
    await click('#go');
    await type('input', 'typed');
    await server.answer(editor(`${server.url}/7`));
    expect([$('input').value, notice()]).to.eql(['typed', undefined]);
  });

  it('keeps what is typed when a poll changes only the query of the action', async () => {
    const editor = (step) => `<form id="f" action="/flow?execution=${step}"><input name="note"></form>`;
    await show(`<div>${editor('s1')}<x-poll url="${server.url}" interval="10" render="f"></x-poll></div>`);
    await type('input', 'typed');
    $('x-poll').addEventListener('complete', () => $('x-poll').stop());
    await server.answer(editor('s2'), {}, $('x-poll'));
    expect([$('input').value, notice()]).to.eql(['typed', undefined]);
  });
});

describe('_method', () => {
  const edit = (content) =>
    show(
      `<form method="post" action="${server.url}/7">${hidden('_method', 'patch')}<input name="a" value="1">${content}</form>`,
    );

  it('does not go to a url other than the action', async () => {
    await edit(`<button id="go">Preview</button><x-ajax url="${server.url}/preview"></x-ajax>`);
    expect((await sent()).body).to.equal('a=1');
  });

  it('goes to a url that is the action', async () => {
    await edit(`<button id="go">Save</button><x-ajax url="${server.url}/7?draft"></x-ajax>`);
    expect((await sent()).body).to.equal('_method=patch&a=1');
  });

  it('does not go with an upload', async () => {
    await edit(`<x-file-upload name="file" url="${server.url}/files" immediate-upload></x-file-upload>`);
    const files = new DataTransfer();
    files.items.add(new File(['text'], 'a.txt'));
    const picker = $('input[type=file]', $('x-file-upload').shadowRoot);
    picker.files = files.files;
    picker.dispatchEvent(new Event('change'));
    const { body } = await server.answer('', { status: 204 }, $('x-file-upload'));
    expect(body).to.include('a.txt').and.not.include('_method');
  });

  it('goes as the value of the pressed button', async () => {
    await edit(
      `<button id="go" name="_method" value="delete" formaction="${server.url}/8">Delete</button><x-ajax></x-ajax>`,
    );
    expect((await sent()).body).to.equal('_method=patch&a=1&_method=delete');
  });

  it('goes with a form that execute names, from a sender outside it, to its action', async () => {
    await edit('');
    $('form').id = 'f';
    void request(null, { url: `${server.url}/7`, execute: 'f' });
    expect((await server.answer('', { status: 204 }, document.head)).body).to.equal('_method=patch&a=1');
  });
});

describe('a checkbox that saves itself', () => {
  it('comes after its twin outside a form too, and no other row overrides it', async () => {
    const row = (id) => `<li>${hidden('done', 0)}<input type="checkbox" id="${id}" name="done" value="1"></li>`;
    await show(
      `<div><x-ajax for="go" url="${server.url}" render="list"></x-ajax><ul id="list">${row('a')}${row('go')}${row('b')}</ul></div>`,
    );
    expect((await sent()).body).to.equal('done=0&done=1');
  });

  const box = (name, id = 'go') => `<input type="checkbox" id="${id}" name="${name}" value="1" checked>`;
  const cases = {
    Rails: [hidden('p[on]', 0) + box('p[on]'), 'p%5Bon%5D=0'],
    Spring: [box('on') + hidden('_on', 'on'), '_on=on'],
    'rows that repeat the name': [
      hidden('on[]', 'a') + box('on[]', 'other') + hidden('on[]', 'b') + box('on[]'),
      'on%5B%5D=b',
    ],
  };
  for (const [name, [fields, body]] of Object.entries(cases)) {
    it(`sends its hidden twin when it is unticked, for ${name}`, async () => {
      await show(
        `<form method="post" action="${server.url}">${fields}<input name="other"><x-ajax for="go"></x-ajax></form>`,
      );
      expect((await sent()).body).to.equal(body);
    });
  }
});
