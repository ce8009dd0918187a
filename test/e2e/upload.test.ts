import { Hono } from 'hono';
import { cors } from 'hono/cors';
import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { isFirefox } from '../../scripts/browser.js';
import { createApp } from '../../demo/app.js';
import { receiveFiles } from '../../demo/examples/server/receive-files.js';
import { UPLOAD_LIMIT } from '../../demo/examples/server/uploads.js';
import { htmlPage, listen, open, shows, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const origin = await listen(createApp());
const folder = mkdtempSync(join(tmpdir(), 'facetry-upload-'));
after(() => rmSync(folder, { recursive: true }));

function onDisk(name, content = 'a,b') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const receipt = (name, content = 'a,b') =>
  `The server got: ${name} (${content.length.toLocaleString('en')} bytes, SHA-256 ${createHash('sha256').update(content).digest('hex').slice(0, 12)}…)`;

/** Opens the system's picker by the keyboard. Firefox's driver cannot answer that, and fills the input behind it. */
async function pick(page, id, ...paths) {
  if (isFirefox)
    await (
      await page.waitForFunction((id) => document.getElementById(id).shadowRoot?.querySelector('input'), {}, id)
    ).uploadFile(...paths);
  else {
    const chooser = page.waitForFileChooser();
    await page.focus(`#${id} >>> .control`);
    await page.keyboard.press('Enter');
    await (await chooser).accept(paths);
  }
  await page.waitForSelector(`#${id} >>> li`);
}

const statuses = (page, id) => page.$$eval(`#${id} >>> .status`, (all) => all.map(({ textContent }) => textContent));

/** A page of one upload that sends to `/files` at once. */
const pageWith = (attributes = '', more = '') =>
  site().get('/', (c) => {
    c.header('Set-Cookie', 'session=1; SameSite=Strict');
    return c.html(
      htmlPage(`<x-file-upload id="f" url="/files" immediate-upload ${attributes}></x-file-upload>${more}`),
    );
  });

exceptInFirefox(test, 'the driver cannot slow the network')(
  'a slow upload shows its bytes, is cancelled, and arrives whole on a retry',
  async () => {
    const page = await open(`${origin}/upload`);
    const content = randomBytes(3_000_000);
    await pick(page, 'queue', onDisk('<b>.csv', content));
    await page.emulateNetworkConditions({ upload: 400_000, download: -1, latency: 0 });
    await page.click('#queue >>> .primary');
    const bar = await page.waitForSelector('#queue >>> li progress');
    await page.waitForFunction(({ value }) => value > 0, {}, bar);
    const share = await bar.evaluate(({ value }) => value);
    await page.waitForFunction(({ value }, before) => value > before && value < 1, {}, bar, share);
    assert.match((await statuses(page, 'queue'))[0], /^[\d.]+ [kM]B of 3 MB$/);
    await page.click('#queue >>> [aria-label="Cancel <b>.csv"]');
    await page.waitForSelector('#queue >>> .cancelled');
    await shows(page, '#last-file', '');
    await page.emulateNetworkConditions(null);
    await page.click('#queue >>> [aria-label="Retry <b>.csv"]');
    await shows(page, '#last-file', receipt('<b>.csv', content));
  },
);

test('each failure shows at its file, and the others arrive', async () => {
  const page = await open(`${origin}/upload`, { expected: /Failed to load resource/ });
  const paths = [onDisk('huge', Buffer.alloc(UPLOAD_LIMIT + 1)), onDisk('empty', ''), onDisk('gone'), onDisk('fine')];
  await pick(page, 'queue', ...paths);
  rmSync(paths[2]);
  await page.$eval('#queue', async (upload) => void (await upload.upload()));
  const [huge, ...others] = await statuses(page, 'queue');
  // Firefox may miss an answer that comes while it is still sending.
  if (!isFirefox || !huge.includes('could not be reached'))
    assert.equal(huge, 'This file is too large for the server.');
  assert.deepEqual(others, [
    'This file is empty.',
    'This file has changed or is gone. Choose it again.',
    '3 bytes · Uploaded',
  ]);
});

exceptInFirefox(test, 'the driver cannot drag files')(
  'a real drop and a real paste are checked, and a folder is refused',
  async () => {
    const page = await open(`${origin}/upload`);
    mkdirSync(join(folder, 'album.png'));
    const zone = await page.$('#pictures >>> .zone');
    await zone.scrollIntoView();
    const session = await page.createCDPSession();
    const files = [join(folder, 'album.png'), onDisk('notes.txt'), onDisk('cat.png')];
    const drag = { ...(await zone.clickablePoint()), data: { items: [], files, dragOperationsMask: 1 } };
    for (const type of ['dragEnter', 'dragOver']) await session.send('Input.dispatchDragEvent', { type, ...drag });
    await page.waitForSelector('#pictures:state(dragover)');
    await session.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
    await page.waitForSelector('#pictures:not(:state(dragover)) >>> .done');
    assert.deepEqual(await statuses(page, 'pictures'), [
      'A folder cannot be added. Choose the files inside it.',
      'This type of file is not accepted. Accepted: JPG, JPEG, PNG, GIF.',
      '3 bytes · Uploaded',
    ]);

    await page.browserContext().overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await page.focus('#pictures >>> .control');
    await page.evaluate(`navigator.clipboard.write([new ClipboardItem({
    'image/png': new Promise((resolve) => document.createElement('canvas').toBlob(resolve)) })])`);
    await page.keyboard.press('v', { commands: ['Paste'] });
    await page.waitForSelector('#pictures >>> .done + .done [title="image.png"]');
  },
);

test('with no url the file goes with its form, by Ajax and by a plain submit', async () => {
  const page = await open(`${origin}/upload`);
  await pick(page, 'sheet', onDisk('prices.csv'));
  await page.click('x-command-button[render] button');
  await shows(page, '#sheet-sent', receipt('prices.csv'));
  await page.waitForSelector('#sheet >>> li', { hidden: true });
  await pick(page, 'sheet', onDisk('Größe.csv'));
  await Promise.all([page.waitForNavigation(), page.click('#submit-sheet')]);
  await shows(page, '#sheet-sent', receipt('Größe.csv'));
});

test('of 1,600 files three are on their way at a time, in order, until the user clears the list', async () => {
  const names = [];
  const app = pageWith().post('/files', async (c) => {
    names.push((await receiveFiles(c.req.raw, 1000))[0].name);
    return names.length > 60 ? new Promise(() => {}) : c.body(null, 204);
  });
  const page = await open(await listen(app));
  await page.$eval('#f', (upload) => {
    let [open, begun] = [0, 0];
    upload.addEventListener('begin', () => (upload.counts = [++begun, Math.max(upload.counts?.[1] ?? 0, ++open)]));
    upload.addEventListener('complete', () => open--);
    const file = new Blob(['x']);
    upload.files = Array.from({ length: 1600 }, (_, at) => new File([file], String(at)));
    void upload.upload();
  });
  const tally = await page.waitForSelector('#f >>> .tally');
  await page.waitForFunction(({ textContent }) => textContent.trim() === '60 of 1,600 uploaded', {}, tally);
  await page.click('#f >>> .foot button');
  await page.waitForSelector('#f:not(:state(busy))');
  assert.deepEqual(await page.$eval('#f', ({ counts, files }) => [...counts, files.length]), [63, 3, 0]);
  assert.ok(names.every((name) => Number(name) < 63));
});

exceptInFirefox(test, 'the driver cannot slow the network')(
  'a redirect is followed only once the other files have arrived',
  async () => {
    const names = [];
    const app = pageWith()
      .post(
        '/files',
        async (c) => (names.push((await receiveFiles(c.req.raw, 1000))[0].name), c.redirect('/album', 303)),
      )
      .get('/album', (c) => c.html(htmlPage(`<p>${names.length}</p>`)));
    const page = await open(await listen(app));
    await page.emulateNetworkConditions({ upload: -1, download: -1, latency: 30 });
    await Promise.all([page.waitForNavigation(), pick(page, 'f', ...[...'abcdefghijkl'].map((name) => onDisk(name)))]);
    await shows(page, 'p', '12');
  },
);

test('no redirect takes a token to another origin, even one that agrees to it', async () => {
  const reached = [];
  const other = await listen(
    new Hono()
      .use((c, next) => (reached.push(`${c.req.method} ${c.req.header('X-CSRF-Token')}`), next()))
      .use(cors())
      .post('*', async (c) => c.json(Object.keys(await c.req.parseBody()))),
  );
  const cookies = [];
  // With no policy of the page's own, which would hide the lack of ours.
  const app = new Hono()
    .use(async (c, next) => (await next(), c.header('Content-Security-Policy', undefined)))
    .route(
      '/',
      pageWith('', '<meta name="csrf-token" content="secret"><input type="hidden" name="_csrf" value="secret">'),
    )
    .post('/files', async (c) => {
      const [{ name }] = await receiveFiles(c.req.raw, 1000);
      cookies.push(c.req.header('Cookie'));
      return name === 'own' ? c.redirect('/moved', 307) : c.redirect(other, Number(name));
    })
    .post('/moved', async (c) => c.json(await receiveFiles(c.req.raw, 1000)));
  const page = await open(await listen(app), { expected: /Content.Security.Policy/ });
  await pick(page, 'f', ...['302', '303', '307', '308', 'own'].map((name) => onDisk(name)));
  await page.$eval('#f', async (upload) => void (await upload.upload()));
  const failed = 'The request failed: the server could not be reached.';
  assert.deepEqual(await statuses(page, 'f'), [...Array(4).fill(failed), '3 bytes · Uploaded']);
  assert.deepEqual([reached, cookies], [[], Array(5).fill('session=1')]);

  // The page itself may still reach it, and so may an upload that names it, without the tokens.
  const fields = await page.$eval(
    '#f',
    (upload, url) => {
      void Object.assign(upload, { url, files: [new File(['x'], 'x')] }).upload();
      return new Promise((resolve) => upload.addEventListener('complete', ({ detail }) => resolve(detail.result)));
    },
    other,
  );
  assert.deepEqual([fields, reached], [['file'], ['OPTIONS undefined', 'POST undefined']]);
});

const post = (body, type = 'multipart/form-data; boundary=b') =>
  fetch(`${origin}/upload/files`, { method: 'POST', body, duplex: 'half', headers: { 'Content-Type': type } });
const head = (name) => `--b\r\nContent-Disposition: form-data; name="file"; filename="${name}"\r\n\r\n`;

test('the demo’s server takes a name for text, and refuses what is not whole', async () => {
  assert.ok((await (await post(`${head('../../x')}a,b\r\n--b--\r\n`)).text()).includes(receipt('../../x')));
  assert.equal((await post(`${head('cut')}a,b`)).status, 400);
  assert.equal((await post('{}', 'application/json')).status, 400);
  assert.equal((await post(`${`${head('x')}x\r\n`.repeat(2001)}--b--\r\n`)).status, 413);
});

test('the demo’s server stops a body that declares no length at its limit', async () => {
  let answered = false;
  async function* endless() {
    yield Buffer.from(head('endless'));
    while (!answered) yield Buffer.alloc(65_536);
  }
  const { status } = await post(endless());
  answered = true;
  assert.equal(status, 413);
});
