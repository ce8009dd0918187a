import { $, expect, mockServer, notice, once, reports, show, until } from '../../support/page.js';

const EXPIRED = { status: 403, headers: { 'X-Ajax-Expired': 'true' } };

describe('a session that an element finds expired as it loads', () => {
  const LOADERS = [
    '<x-data-table src="URL" custom-data-providing page-size="5"></x-data-table>',
    '<x-data-table src="URL"></x-data-table>',
    '<x-tree src="URL"></x-tree>',
    '<x-chart src="URL"></x-chart>',
    '<x-select src="URL" label="Fruit"></x-select>',
    '<x-list src="URL"></x-list>',
    '<x-day-table src="URL"></x-day-table>',
    '<x-push url="URL" address="news"></x-push>',
  ];
  for (const markup of LOADERS) {
    it(`is told by x-ajax-settings: ${markup}`, async () => {
      const server = mockServer();
      const stage = await show('<div><x-ajax-settings></x-ajax-settings></div>');
      const expired = once($('x-ajax-settings'), 'expired');
      stage.insertAdjacentHTML('beforeend', markup.replace('URL', server.url));
      await (await server.next()).reply('', EXPIRED);
      expect((await expired).detail).to.include({ outcome: 'expired', status: 403 });
      expect(notice()).to.include('Your session has expired. Reload');
      stage.remove();
      // What the element itself says of the failure is over by the next answer of the server.
      await server.count();
      reports();
    });
  }

  it('offers a reload and makes none under session-expiration="silent"', async () => {
    const server = mockServer();
    await show(
      `<x-ajax-settings session-expiration="silent"></x-ajax-settings><x-chart src="${server.url}"></x-chart>`,
    );
    await (await server.next()).reply('', { status: 419 });
    await until(() => notice()?.includes('Reload'));
  });

  it('is not told again by a try of x-push that left before the sign-in, and x-push goes on', async () => {
    const [stream, server] = [mockServer(), mockServer()];
    const push = `<x-push id="p" url="${stream.url}" address="news"></x-push>`;
    await show(`<x-ajax-settings session-expiration="none"></x-ajax-settings>${push}
      <x-ajax standalone url="${server.url}" render="p"></x-ajax>`);
    let told = 0;
    $('x-ajax-settings').addEventListener('expired', () => told++);
    await (await stream.next()).reply('', { status: 503 });
    const stale = await stream.next();
    const refused = $('x-ajax').run();
    await server.answer('', EXPIRED);
    await refused;
    const signedIn = $('x-ajax').run();
    await server.answer(push);
    await signedIn;
    await stale.reply('', EXPIRED);
    const message = once($('#p'), 'dataavailable');
    await (await stream.next()).reply('data: 7\n\n', { headers: { 'Content-Type': 'text/event-stream' } });
    expect([(await message).detail.data, told]).to.deep.equal([7, 1]);
  });

  it('stops x-push with no report, until it is re-rendered', async () => {
    const [stream, server] = [mockServer(), mockServer()];
    const push = `<x-push id="p" url="${stream.url}" address="news"></x-push>`;
    await show(`${push}<x-ajax standalone url="${server.url}" render="p"></x-ajax>`);
    const failed = once($('#p'), 'error');
    await (await stream.next()).reply('', EXPIRED);
    expect((await failed).detail).to.include({ reason: 'expired', retrying: false });
    $('x-ajax').run();
    await server.answer(push);
    const message = once($('#p'), 'dataavailable');
    await (await stream.next()).reply('data: 7\n\n', { headers: { 'Content-Type': 'text/event-stream' } });
    expect((await message).detail.data).to.equal(7);
  });
});
