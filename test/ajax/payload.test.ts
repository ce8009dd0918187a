import { provide, request } from '../../src/index.js';
import { $, click, expect, mockServer, once, press, show, type } from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));

const form = (content, attributes = 'method="post"') =>
  show(`<form id="f" action="${server.url}" ${attributes}>${content}</form><p id="out"></p>`);
const sent = async (target = 'button') => (await click(target), server.answer('', { status: 204 }));

describe('what x-ajax sends', () => {
  it('is the whole form for a submit button, with the submitter and what formdata listeners add', async () => {
    await form(
      '<input name="a" value="1 é"><input name="action" value="x"><input type="checkbox" name="c"><button name="op" value="save">s</button><x-ajax></x-ajax>',
    );
    $('form').addEventListener('formdata', ({ formData }) => formData.append('extra', 'yes'));
    expect(await sent()).to.include({ method: 'POST', body: 'a=1+%C3%A9&action=x&op=save&extra=yes' });
  });

  it('is the form that a command and its fields name in their form attribute, inside another form', async () => {
    const other = mockServer();
    await show(`<div><form><input name="outer" value="1"><x-input-text name="code" value="A" form="coupon"></x-input-text>
      <x-command-button name="op" value="Apply" form="coupon"></x-command-button></form>
      <form id="coupon" method="post" action="${other.url}"></form></div>`);
    await click('button');
    const done = once($('x-command-button'), 'complete');
    const request = await other.next();
    await request.reply('', { status: 204 });
    await done;
    expect(request).to.include({ method: 'POST', body: 'code=A&op=Apply' });
  });

  it('is only the field for a field, even among others of its name', async () => {
    await form('<input name="q" value="1"><input id="b" name="q"><x-ajax></x-ajax><input name="z" value="3">');
    await type('#b', '2');
    await press('Tab');
    expect((await server.answer('')).body).to.equal('q=2');
  });

  const narrowing = {
    'execute="a" process="b"': 'a=1&b=2',
    'execute="@none" render="box"': 'c=3',
    'execute="a" render="box" execute-rendered-components="false"': 'a=1',
    'ajax-single': '',
    'execute="loose"': 'loose=4',
  };
  for (const [attributes, body] of Object.entries(narrowing)) {
    it(`is "${body}" with ${attributes}`, async () => {
      await form(
        `<input id="a" name="a" value="1"><input id="b" name="b" value="2"><p id="box"><input name="c" value="3"></p><button>s</button><x-ajax ${attributes}></x-ajax></form><input id="loose" name="loose" value="4"><form>`,
      );
      expect((await sent()).body).to.equal(body);
    });
  }

  it('is multipart when there is a file', async () => {
    await form('<input type="file" name="f"><button>s</button><x-ajax></x-ajax>');
    const transfer = new DataTransfer();
    transfer.items.add(new File(['content'], 'a.txt'));
    $('input').files = transfer.files;
    expect((await sent()).body)
      .to.include('filename="a.txt"')
      .and.include('content');
  });

  it('goes where the browser would send it', async () => {
    await form(
      `<input name="a" value="1"><button formaction="${server.url}/other?old=1" formmethod="get">s</button><x-ajax></x-ajax>`,
    );
    expect(await sent()).to.include({ method: 'GET', url: `${server.url}/other?a=1` });
    await show(`<a href="${server.url}?page=2">next<x-ajax></x-ajax></a>`);
    expect(await sent('a')).to.include({ method: 'GET', url: `${server.url}?page=2` });
  });

  it('is sent once for Enter in a field', async () => {
    await form('<input name="a"><button name="op" value="go">s</button><x-ajax event="submit"></x-ajax>');
    await type('input', 'x');
    await press('Enter');
    expect([(await server.answer('')).body, await server.count()]).to.eql(['a=x&op=go', 1]);
  });

  it('says in percent-encoded headers what it is for', async () => {
    await form(
      '<button id="é">s</button><x-ajax render="out @form" action="save ü" listener="a b" immediate bypass-updates limit-render></x-ajax>',
    );
    expect((await sent()).headers).to.include({
      'x-ajax-source': '%C3%A9',
      'x-ajax-event': 'click',
      'x-ajax-render': 'out f',
      'x-ajax-execute': 'f',
      'x-ajax-action': 'save%20%C3%BC a b',
      'x-ajax-options': 'immediate bypass-updates limit-render',
    });
  });

  it('has the values of x-param, which are expressions only with no-escape', async () => {
    provide({ width: 7 });
    await form(
      '<input name="a" value="field"><button>s</button><x-ajax><x-param name="a" value="#{width}" assign-to="b"></x-param><x-param name="w" value="width + 1" no-escape></x-param></x-ajax>',
    );
    expect(decodeURIComponent((await sent()).body)).to.equal('a=#{width}&b=#{width}&w=8');
  });

  it('is nothing while a field is invalid, unless immediate, or while it is disabled', async () => {
    await form('<input name="a" required><button>s</button><x-ajax></x-ajax>');
    await click('button');
    expect(document.activeElement).to.equal($('input'));
    Object.assign($('x-ajax'), { immediate: true, disabled: true });
    expect((await $('x-ajax').run()).outcome).to.equal('cancelled');
    $('x-ajax').disabled = false;
    await sent();
    expect(await server.count()).to.equal(1);
  });

  it('can be sent from script, which gets the result', async () => {
    await form('<input id="a" name="a" value="1">');
    const done = request('a', { params: { list: [1, 2] } });
    const received = await server.next();
    await received.json({ ok: 1 });
    expect([received.body, (await done).result]).to.eql(['a=1&list=1&list=2', { ok: 1 }]);
  });
});

describe('tokens', () => {
  const hidden = (name) => `<input type="hidden" name="${name}" value="t">`;

  for (const name of [
    '_method',
    'csrfmiddlewaretoken',
    'authenticity_token',
    '_token',
    '_csrf',
    '__RequestVerificationToken',
    'jakarta.faces.ViewState',
  ]) {
    it(`${name} goes with a POST that does not execute it`, async () => {
      await form(`${hidden(name)}<button>s</button><x-ajax execute="@none"></x-ajax>`);
      expect((await sent()).body).to.equal(`${name}=t`);
    });
  }

  it('are read when a waiting request leaves', async () => {
    await form(`${hidden('_token')}<meta name="csrf-token" content="m"><button>s</button><x-ajax></x-ajax>`);
    await click('button');
    await click('button');
    $('input').value = $('form meta').content = 'new';
    await server.answer('');
    const { body, headers } = await server.answer('');
    expect([body, headers['x-csrf-token']]).to.eql(['_token=new', 'new']);
  });

  it('are never in an address, and neither is a password or a file', async () => {
    await form(
      `${hidden('_csrf')}<input type="password" name="p" value="x"><input type="file" name="f"><input name="a" value="1"><button>s</button><x-ajax method="get"></x-ajax>`,
    );
    expect((await sent()).url).to.equal(`${server.url}?a=1`);
  });
});
