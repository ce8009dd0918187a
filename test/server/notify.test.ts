import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ajaxRedirect, ajaxResponse, notifyHeaders } from '../../src/server/index.js';

const request = new Request('http://127.0.0.1/', { headers: { 'X-Ajax-Source': '-' } });
const read = (headers) => JSON.parse(decodeURIComponent(new Headers(headers).get('X-Ajax-Notify')));

test('notifyHeaders puts any text into the header of a reply', async () => {
  const saved = { summary: '保存\r\n100% \ud800', detail: '"7"', level: 'success' };
  const { headers } = await ajaxResponse(request, { headers: notifyHeaders(saved, 'Next') });
  assert.deepEqual(read(headers), [saved, { summary: 'Next' }]);
});

test('notifyHeaders goes with a redirect', () => {
  const { headers } = ajaxRedirect(request, '/list', { headers: notifyHeaders('Saved') });
  assert.deepEqual(read(headers), [{ summary: 'Saved' }]);
});

test('notifyHeaders shortens long texts to what a proxy accepts', () => {
  const headers = notifyHeaders({ summary: 'Imported', detail: '😀'.repeat(5000) });
  assert.ok(headers['X-Ajax-Notify'].length <= 3000);
  assert.match(read(headers)[0].detail, /^😀{100,}…$/u);
});

test('notifyHeaders throws for what is no notification, and for too many', () => {
  for (const bad of [null, '', { detail: 'x' }, { summary: 'x', detail: 1 }])
    assert.throws(() => notifyHeaders(bad), /summary and detail are texts/);
  assert.throws(() => notifyHeaders({ summary: 'x', level: 'green' }), /one of success, info.*"green"/);
  assert.throws(() => notifyHeaders(...Array(200).fill('Saved')), /200 notifications do not fit/);
});
