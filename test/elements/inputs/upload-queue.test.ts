import {
  $,
  click,
  expect,
  mockServer,
  notice,
  once,
  press,
  record,
  reports,
  show,
  textOf,
  until,
} from '../../support/page.js';
import { bring, button, file, focused, heard, inside, lines, listed } from '../../support/upload.js';
import { received, sent } from './contract.js';

const [a, b, c, d, e] = [...'abcde'].map((name) => file(name));
const DONE = '4 bytes · Uploaded';
const TEXT = { 'Content-Type': 'text/plain' };

async function page(attributes = '', { children = '', after = '' } = {}) {
  const server = mockServer();
  await show(
    `<form><x-file-upload id="f" name="f" label="Files" url="${server.url}" ${attributes}>${children}</x-file-upload>${after}</form>`,
  );
  /** The next requests, by the names of their files. */
  const arrivals = async (count) => {
    const requests = {};
    while (count--) {
      const request = await server.next();
      requests[await received(request)] = request;
    }
    return requests;
  };
  return { field: $('#f'), server, arrivals };
}

describe('x-file-upload, with a url', () => {
  it('sends on Upload, with all that a request has, and applies the reply', async () => {
    const { field, server } = await page(
      'execute="album" render="list" action="store" status="busy" focus-target="album" upload-label="Send" done-label="Safe" required',
      {
        children:
          '<x-param name="bytes" value="event.detail.file.size" no-escape></x-param><i slot="progress">Busy</i>',
        after: `<input id="album" name="album" value="Oslo"><input name="other"><input type="hidden" name="_csrf" value="t1">
          <meta name="csrf-token" content="t2"><p id="list"></p><x-status name="busy"></x-status>`,
      },
    );
    const events = record(
      field,
      'filesubmit beforesubmit begin progress beforedomupdate success complete uploadcomplete',
    );
    const [progress, success] = [once(field, 'progress'), once(field, 'success')];
    await bring.pick(a);
    expect([sent(), field.validationMessage, await server.count()]).to.eql([[], 'Upload a file.', 0]);
    await click(button('Send'));
    const { body, headers, reply } = await server.next();
    expect(
      [...(await new Response(body, { headers }).formData())].map(([name, value]) => `${name}=${value.name ?? value}`),
    ).to.eql(['album=Oslo', 'bytes=4', '_csrf=t1', 'f=a']);
    expect(headers).to.include({
      'x-ajax-source': 'f',
      'x-ajax-action': 'store',
      'x-ajax-render': 'list',
      'x-csrf-token': 't2',
      referer: location.href,
    });
    expect([$('x-status').matches(':state(busy)'), $('i').checkVisibility(), focused()]).to.eql([true, true, 'Send']);
    await reply('<p id="list">One</p>');
    await listed('a: 4 bytes · Safe');
    expect([...new Set(events)].join(' ')).to.equal(
      'filesubmit beforesubmit begin progress beforedomupdate success complete uploadcomplete',
    );
    expect((await progress).detail).to.include({ file: a, loaded: 4, total: 4 });
    expect([(await success).detail.file === a, textOf($('#list')), $(':focus').id]).to.eql([true, 'One', 'album']);
    expect([field.validity.valid, $('i').checkVisibility()]).to.eql([true, false]);
    await heard('1 of 1 uploaded');
    await until(() => !$('iframe'));
  });

  it('sends three at a time, holds up no other request, and tells of each failure at its file', async () => {
    const other = mockServer();
    const { field, server, arrivals } = await page('render="list"', {
      after: `<p id="list"></p><x-ajax standalone url="${other.url}"></x-ajax>`,
    });
    await bring.drop(a, b, c, d, e, file('f'), file('g'));
    const result = field.upload();
    const first = await arrivals(3);
    void $('x-ajax').run();
    await other.answer('');
    expect([await server.count(), lines()[3]]).to.eql([3, 'd: 4 bytes · Waiting']);
    await expect(field).to.be.accessible();
    await first.a.reply('', { status: 413 });
    await first.b.json({ message: '<b>Row 3</b> has no price.' }, { status: 422 });
    await heard('b was not uploaded. <b>Row 3</b> has no price.');
    await first.c.reply('<h1>Stack trace</h1>', { status: 500 });
    const next = await arrivals(3);
    await next.d.reply('', { drop: true });
    await next.e.reply('Not a sheet.', { status: 422, headers: TEXT });
    await next.f.reply('<p id="list">Refused</p>', { status: 422 });
    await (await server.next()).reply('', { status: 204 });
    const { uploaded, failed } = await result;
    await listed(
      'a: This file is too large for the server.',
      'b: <b>Row 3</b> has no price.',
      'c: The request failed: the server answered with status 500.',
      'd: The request failed: the server could not be reached.',
      'e: Not a sheet.',
      'f: The server refused this file.',
      `g: ${DONE}`,
    );
    expect([uploaded.length, failed.length, notice(), textOf($('#list'))]).to.eql([1, 6, undefined, 'Refused']);
    expect(textOf(inside('.tally'))).to.equal('1 of 7 uploaded, 6 failed');
    await click(button('Retry failed'));
    expect([Object.keys(await arrivals(3)).sort(), focused()]).to.eql([['a', 'b', 'c'], 'Choose files']);
  });

  it('cancels and retries by the keyboard, and keeps the focus', async () => {
    const { field, arrivals } = await page('immediate-upload');
    field.focus();
    await bring.paste(a, b, c, d, e);
    const first = await arrivals(3);
    await press('Tab', 'End', 'Enter', 'Home');
    expect([focused(), lines()[4]]).to.eql(['Cancel a', 'e: 4 bytes · Cancelled']);
    await press('Enter');
    await until(() => focused() === 'Remove a');
    await press('Shift+Tab');
    expect(focused()).to.equal('Retry a');
    await press('Enter');
    expect(focused()).to.equal('Cancel a');
    for (const { reply } of [first.b, first.c]) await reply();
    for (const { reply } of Object.values(await arrivals(2))) await reply();
    await listed(...[...'abcd'].map((name) => `${name}: ${DONE}`), 'e: 4 bytes · Cancelled');
    expect(focused()).to.equal('Remove a');
  });

  it('shows the reply that came last, and outlasts its own re-rendering', async () => {
    const { field, arrivals } = await page('immediate-upload execute="@form" render="f list"', {
      after: '<p id="list"></p>',
    });
    await bring.drop(a, b);
    const requests = await arrivals(2);
    await requests.b.reply(`${field.outerHTML}<p id="list">b</p>`);
    await until(() => textOf($('#list')) === 'b');
    await requests.a.reply(`${field.outerHTML}<p id="list">b a</p>`);
    await listed(`a: ${DONE}`, `b: ${DONE}`);
    expect(textOf($('#list'))).to.equal('b a');
  });

  it('loses no file in a queue that merges, and can drop all replies but the last', async () => {
    const { field, server } = await page('immediate-upload queue="q" delay="5" ignore-dup-responses render="list"', {
      after: '<x-queue name="q"></x-queue><p id="list"></p>',
    });
    await bring.drop(a, b, c);
    const shown = [];
    for (const name of 'abc') {
      await server.answer(`<p id="list">${name}</p>`, {}, field);
      shown.push(textOf($('#list')));
    }
    await listed(...[...'abc'].map((name) => `${name}: ${DONE}`));
    expect(shown).to.eql(['', '', 'c']);
  });

  it('times out, in the words of server-error-label', async () => {
    const { field } = await page('immediate-upload timeout="30" server-error-label="Try later"');
    const error = once(field, 'error');
    await bring.drop(a);
    expect((await error).detail.reason).to.equal('timeout');
    await listed('a: Try later');
  });

  it('counts a file as arrived if only its reply is of no use', async () => {
    const { field, server } = await page('immediate-upload render="list" method="get"', { after: '<p id="list"></p>' });
    await bring.drop(a);
    expect((await server.answer('<p></p>', {}, field)).method).to.equal('POST');
    await listed(`a: ${DONE}`);
    expect(notice()).to.match(/“list” is missing/);
    expect(reports().join()).to.match(/cannot carry a file/);
  });

  it('holds the waiting files back once the session has expired', async () => {
    const { arrivals } = await page('immediate-upload queue="q"');
    await bring.drop(a, b);
    await (await arrivals(1)).a.reply('', { status: 401 });
    await listed('a: Your session has expired.', 'b: 4 bytes');
    expect([notice(), button('Upload').ariaDisabled]).to.satisfy(
      ([words, off]) => /expired/.test(words) && off === 'false',
    );
  });

  it('tells of a redirect to another page', async () => {
    const { field, server } = await page('immediate-upload onredirect="return false"');
    await bring.drop(a);
    await (await server.next()).reply('', { status: 303, headers: { Location: `${server.url}/login` } });
    const { detail } = await server.answer('<h1>Sign in</h1>', {}, field);
    expect([detail.outcome, new URL(detail.location).pathname]).to.eql(['redirect', `${server.url}/login`]);
    await listed('a: 4 bytes · Sent');
  });

  it('leaves out a file whose filesubmit is cancelled', async () => {
    const { field, server } = await page(`onfilesubmit="return event.detail.file.name !== 'a'"`);
    field.files = [a, b];
    void field.upload();
    expect(await received(await server.answer('', {}, field))).to.eql(['b']);
    await listed('a: 4 bytes · Cancelled', `b: ${DONE}`);
  });

  const ends = {
    'clear()': (field) => field.clear(),
    'a reset': ({ form }) => form.reset(),
    removal: (field) => field.remove(),
  };
  for (const [name, end] of Object.entries(ends)) {
    it(`stops all on ${name}`, async () => {
      const { field, server, arrivals } = await page('immediate-upload');
      await bring.drop(a, b, c, d);
      await arrivals(3);
      const complete = once(field, 'uploadcomplete');
      end(field);
      expect([(await complete).detail, await server.count()]).to.eql([{ uploaded: [], failed: [] }, 3]);
      await until(() => !$('iframe'));
    });
  }
});
