import { $, click, expect, mockServer, record, reports, show, textOf } from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));
afterEach(() => {
  for (const name of ['csrftoken', 'XSRF-TOKEN']) document.cookie = `${name}=; max-age=0; path=/`;
});

async function send(page, attributes, body = '', options = { status: 204 }) {
  await show(`<div>${page}<button id="go">Go</button><x-ajax url="${server.url}" ${attributes}></x-ajax></div>`);
  await click('#go');
  return server.answer(body, options);
}
const token = (name) => `<input type="hidden" name="${name}" value="t">`;

describe('PUT, PATCH and DELETE', () => {
  for (const name of ['authenticity_token', '_token']) {
    it(`travel as a POST with _method on a page with ${name}`, async () => {
      expect(await send(token(name), 'method="delete"')).to.include({
        method: 'POST',
        body: `_method=DELETE&${name}=t`,
      });
    });
  }

  it('travel as a POST with the cookie of Laravel, but not with that of Spring', async () => {
    document.cookie = 'XSRF-TOKEN=eyJpdiI6Ing; path=/';
    expect((await send('', 'method="put"')).method).to.equal('POST');
    document.cookie = 'XSRF-TOKEN=4bfd1575-3ad1; path=/';
    expect((await send('', 'method="put"')).method).to.equal('PUT');
  });

  it('follow method-override', async () => {
    const never = `${token('_token')}<x-ajax-settings method-override="false"></x-ajax-settings>`;
    expect((await send(never, 'method="patch"')).method).to.equal('PATCH');
    const always = '<x-ajax-settings method-override></x-ajax-settings>';
    expect(await send(always, 'method="patch"')).to.include({ method: 'POST', body: '_method=PATCH' });
  });

  it('carry the token of Django in a header, from its field or its cookie', async () => {
    const { method, headers } = await send(token('csrfmiddlewaretoken'), 'method="delete"');
    expect([method, headers['x-csrftoken']]).to.eql(['DELETE', 't']);
    document.cookie = 'csrftoken=c; path=/';
    expect((await send('', 'method="put"')).headers['x-csrftoken']).to.equal('c');
    expect((await send('', 'method="get"')).headers).not.to.have.property('x-csrftoken');
  });
});

describe('headers on x-ajax-settings', () => {
  const settings = (headers) => `<x-ajax-settings headers='${JSON.stringify(headers)}'></x-ajax-settings>`;

  it('go with a request, and replace Accept', async () => {
    const { headers } = await send(settings({ 'X-Requested-With': 'XMLHttpRequest', accept: 'application/json' }), '');
    expect(headers).to.include({ 'x-requested-with': 'XMLHttpRequest', accept: 'application/json' });
  });

  it('go with the load of a src', async () => {
    await show(`<div>${settings({ 'X-Tenant': '7' })}<x-tree src="${server.url}"></x-tree></div>`);
    const load = await server.next();
    await load.json([]);
    expect(load.headers['x-tenant']).to.equal('7');
  });

  it('are reported and left out if they cannot be sent', async () => {
    const { headers, detail } = await send(
      settings({ 'X A': '1', 'X-B': 'a\nb', 'Content-Type': 'x/y', 'X-C': 'ok' }),
      '',
    );
    expect([headers['x-c'], detail.outcome]).to.eql(['ok', 'success']);
    expect(reports().map((each) => /header "(.*?)"/.exec(each)[1])).to.eql(['X A', 'X-B', 'Content-Type']);
  });
});

describe('a reply', () => {
  const encodings = {
    'a meta charset': ['<!doctype html><meta charset="ISO-8859-1">', 'latin1', 'text/html'],
    'a meta http-equiv': [
      '<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-1">',
      'latin1',
      'text/html',
    ],
    'an XML declaration': ['<?xml version="1.0" encoding="ISO-8859-1"?>', 'latin1', 'text/html'],
    'a byte order mark, against its header': ['\ufeff', 'utf16le', 'text/html; charset=iso-8859-1'],
    'its header, against its meta': ['<meta charset="iso-8859-1">', 'utf8', 'text/html; charset=utf-8'],
    'nothing but a comment': ['<!-- <meta charset="iso-8859-1"> -->', 'utf8', 'text/html'],
  };
  for (const [name, [head, encoding, type]] of Object.entries(encodings)) {
    it(`is decoded by ${name}`, async () => {
      await send('<p id="out"></p>', 'render="out"', `${head}<p id="out">Grüße</p>`, {
        encoding,
        headers: { 'Content-Type': type },
      });
      expect(textOf($('#out'))).to.equal('Grüße');
    });
  }

  it('is parsed as SVG for a place in a drawing', async () => {
    const reply = '<p>Note</p><g id="dots"><circle r="1"/><circle r="2"/><linearGradient/></g>';
    await send('<svg><g id="dots"></g></svg>', 'render="dots"', reply, {});
    const shapes = [...$('#dots').children].map((each) => each.constructor);
    expect(shapes).to.eql([SVGCircleElement, SVGCircleElement, SVGLinearGradientElement]);
  });

  it('is parsed as part of a table for a caption that follows other markup', async () => {
    await send(
      '<table><caption id="c"></caption></table>',
      'render="c"',
      '<p>Note</p><caption id="c">New</caption>',
      {},
    );
    expect(textOf($('caption'))).to.equal('New');
  });
});

describe('a press that asks for more than a request', () => {
  const presses = {
    formtarget: '<form id="f"><button id="go" formtarget="_blank">Print</button><x-ajax></x-ajax></form>',
    'formtarget, heard on the form':
      '<form id="f"><button id="go" formtarget="_blank">Print</button><x-ajax for="f"></x-ajax></form>',
    'the target of the form': '<form id="f" target="_blank"><button id="go">Print</button><x-ajax></x-ajax></form>',
    'formmethod="dialog"':
      '<form id="f"><button id="go" formmethod="dialog">Close</button><x-ajax for="f"></x-ajax></form>',
    'the target of a link': '<p><a id="go" href="/help" target="_blank">Help</a><x-ajax></x-ajax></p>',
    download: '<p><a id="go" href="/file" download>Save</a><x-ajax></x-ajax></p>',
  };
  for (const [name, markup] of Object.entries(presses)) {
    it(`is left to the browser: ${name}`, async () => {
      const holder = (await show(markup)).parentElement;
      const heard = record($('x-ajax'), 'event');
      const defaults = [];
      holder.addEventListener($('form') ? 'submit' : 'click', (event) => {
        defaults.push(!event.defaultPrevented);
        event.preventDefault();
      });
      await click('#go');
      expect([heard, defaults]).to.eql([[], [true]]);
    });
  }

  it('is sent if formtarget is _self', async () => {
    await show(
      `<form target="_blank" action="${server.url}"><button formtarget="_self">Go</button><x-ajax></x-ajax></form>`,
    );
    await click('button');
    expect((await server.answer('', { status: 204 })).detail.outcome).to.equal('success');
  });
});
