import assert from 'node:assert/strict';
import { test } from 'node:test';
import { backOffice } from '../../demo/back-office/app.js';

const OSLO = { id: 1, name: 'Oslo', country: 'Norway', population: 580000, latitude: 59.9, longitude: 10.7 };

/** A guest who has opened the page. */
async function guest(options) {
  const app = backOffice({ cities: [OSLO], ...options });
  const page = await app.request('/');
  const [, token] = /name="csrf-token" content="(.*?)"/.exec(await page.text());
  const usual = { Cookie: page.headers.get('Set-Cookie').split(';')[0], 'X-CSRF-Token': token, 'X-Ajax-Source': '-' };
  const send = (method, path, body, headers) =>
    app.request(`/office/${path}`, { method, body, headers: { ...usual, ...headers } });
  const names = async () => (await (await send('GET', 'data/cities')).json()).rows.map(({ name }) => name);
  const upload = (content) => {
    const body = new FormData();
    body.append('file', new File([content], 'a.csv'));
    return send('POST', 'imports', body, { 'X-Ajax-Render': 'import-result' });
  };
  return { app, send, names, upload };
}

test('a write needs the session and its token, and a read the session', async () => {
  const { app, send, names } = await guest();
  const writes = [
    ['POST', 'cities', new URLSearchParams({ ...OSLO, version: 1, name: 'Christiania' })],
    ['DELETE', 'cities/1?version=1'],
    ['POST', 'grid', JSON.stringify({ remove: ['1'], versions: { 1: 1 } })],
    ['POST', 'imports', new FormData()],
    ['DELETE', 'session'],
  ];
  for (const [method, path, body] of writes)
    for (const headers of [{ 'X-CSRF-Token': '' }, { 'X-CSRF-Token': crypto.randomUUID() }, { Cookie: '' }])
      assert.equal((await send(method, path, body, headers)).status, 403);
  assert.deepEqual(await names(), ['Oslo']);
  assert.equal((await app.request('/office/data/cities')).status, 403);
  assert.equal((await app.request('/office/session', { method: 'POST' })).status, 403);
});

for (const [kind, content] of Object.entries({
  'without a column': 'City,Country,Population,Long.\nOslo,Norway,580000,10.7',
  'without coordinates': 'City,Country,Population\nOslo,Norway,580000',
  'with rounded coordinates': 'City,Country,Population,Lat.,Long.\nOslo,Norway,580000,59.902,10.7',
})) {
  test(`importing an export ${kind} adds no city twice`, async () => {
    const { send, names, upload } = await guest();
    const [, id] = /name="import" value="(.*?)"/.exec(await (await upload(content)).text());
    const report = async () => (await send('GET', `imports/${id}`, null, { 'X-Ajax-Render': 'import-result' })).text();
    let text = await report();
    while (!text.includes('added')) text = await new Promise((resolve) => setImmediate(() => resolve(report())));
    assert.deepEqual([/0 cities added, 1 line refused/.test(text), await names()], [true, ['Oslo']]);
  });
}

test('the server checks a city whatever the page has checked, and names what is wrong with a request', async () => {
  const { send, names } = await guest();
  for (const [change, message] of [
    [{ name: ' ' }, /Fill in this field/],
    [{ population: '-1' }, /from 0 to 100 million/],
    [{ longitude: 'east' }, /Enter a number/],
    [{ country: '<Narnia>' }, /“&#60;Narnia&#62;” is not a known country/],
  ]) {
    const response = await send('POST', 'cities', new URLSearchParams({ ...OSLO, version: 1, ...change }));
    assert.equal(response.status, 422);
    assert.match(await response.text(), message);
  }
  assert.deepEqual(await names(), ['Oslo']);
  assert.equal((await send('POST', 'cities', '{}')).status, 415);
  assert.equal((await send('GET', 'data/sizes?filterCriteria=x')).status, 400);
  assert.equal((await send('GET', 'data/cities?place=Norway/huge')).status, 404);
});

test("the table's changes are saved as a whole or not at all, and a repeated request changes nothing", async () => {
  const { send, names } = await guest();
  const post = async (changes, key = crypto.randomUUID()) => {
    const response = await send('POST', 'grid', JSON.stringify(changes), { 'Idempotency-Key': key });
    return [response.status, await response.json()];
  };
  const bergen = { id: 'new-1', name: 'Bergen', country: 'Norway', population: 290000 };
  const rename = (before) => [{ key: '1', values: { name: 'Christiania' }, before: { name: before } }];

  const [status, { errors }] = await post({ update: rename('Oslo'), add: [{ ...bergen, population: 1.5 }] });
  assert.deepEqual([status, errors['new-1'].population], [422, ['Enter a whole number.']]);
  const stale = [409, { rows: [{ ...OSLO, version: 1 }], remove: [] }];
  assert.deepEqual(await post({ update: rename('Kristiania'), add: [bergen] }), stale);
  assert.deepEqual(await post({ remove: ['1'], versions: { 1: 7 } }), stale);
  for (const nonsense of [null, { add: 'Bergen' }, { update: [null] }]) assert.equal((await post(nonsense))[0], 400);
  assert.deepEqual(await names(), ['Oslo']);

  const first = await post({ add: [bergen] }, 'once');
  assert.deepEqual([first[0], await post({ add: [bergen] }, 'once')], [200, first]);
  assert.deepEqual(await names(), ['Oslo', 'Bergen']);
});

test('what a page reloads by itself keeps no session alive', async () => {
  let minutes = 0;
  const { send } = await guest({ idleMinutes: 5, now: () => minutes * 60_000 });
  const statusAt = async (time, path) => ((minutes = time), (await send('GET', path)).status);
  assert.equal(await statusAt(4, 'data/cities'), 200);
  assert.equal(await statusAt(8, 'changes'), 200);
  assert.equal(await statusAt(8, 'data/cities'), 200);
  assert.equal(await statusAt(9, 'data/cities'), 403);
});

test('an import shows its progress, and a file that cannot be read is refused with the cause', async () => {
  const { send, upload } = await guest();
  const lines = Array.from({ length: 2000 }, (_, at) => `Place ${at},no,${at}`);
  let reply = await (await upload(['City,Country,Population', ...lines, 'Last,no,-1'].join('\n'))).text();
  const [, id] = /name="import" value="(.*?)"/.exec(reply);
  const shown = new Set();
  while (reply.includes('x-progress-bar')) {
    shown.add(/([\d,]+) of 2,001 lines/.exec(reply)[1]);
    await new Promise(setImmediate);
    reply = await (await send('GET', `imports/${id}`, undefined, { 'X-Ajax-Render': 'import-result' })).text();
  }
  assert.ok(shown.size > 1);
  assert.match(reply, /2,000 cities added, 1 line refused/);
  assert.deepEqual(await (await send('GET', `imports/${id}/refused`)).json(), [
    { line: 2002, cause: 'Population: Enter a number from 0 to 100 million.', text: 'Last,no,-1' },
  ]);
  const refused = await upload('City,Country\nOslo,Norway');
  assert.equal(refused.status, 422);
  assert.match(await refused.text(), /The header lacks “Population”/);
});
