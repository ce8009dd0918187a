// What only a whole page shows: real double clicks, navigation, and downloads.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, open, ready, shows, site } from '../support/browser.js';
import { exceptInFirefox } from '../support/skip.js';

const testDoubleClick = exceptInFirefox(test, 'its driver cannot pause between the clicks of a double click');

/** A promise, and the function that fulfils it. */
function gate() {
  let release;
  const opened = new Promise((resolve) => (release = resolve));
  return { opened, release };
}

const noticeOf = async (page) => {
  const notice = await page.waitForSelector('.x-notice');
  return notice.evaluate(({ shadowRoot }) => shadowRoot.textContent.replace(/\s+/g, ' ').trim());
};

/** Clicks twice in one place, as a double click, and runs `between` after the first. */
async function doubleClick(page, selector, between) {
  const { x, y } = await (await page.$(selector)).clickablePoint();
  await page.mouse.move(x, y);
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    if (clickCount === 1) await between?.();
  }
}

/** Stops the clock by which a second press counts as part of the first, so that a slow machine is a fast user. */
const stopClock = (page) => page.evaluate(() => void Object.defineProperty(Event.prototype, 'timeStamp', { value: 0 }));

/** Serves `body`, and answers each POST with `reply(count)`. */
async function saving(body, reply) {
  const posts = [];
  const app = site()
    .get('/', (c) => c.html(htmlPage(body)))
    .post('/*', async (c) => c.html(reply(posts.push(await c.req.text()))));
  const page = await open(await listen(app));
  await stopClock(page);
  return { page, posts };
}

/** A later request shows that no earlier one is still to come, since they leave in order. */
async function finish(page) {
  await page.evaluate(async () => (await import('/facetry/facetry.js')).request(null, { params: { end: 1 } }));
}

testDoubleClick('a double click on Save saves once, also if the server answers between the clicks', async () => {
  const form =
    '<form method="post"><input name="a"><button>Save</button><x-ajax render="out"></x-ajax></form><p id="out"></p>';
  const { page, posts } = await saving(form, () => '<p id="out">Saved</p>');
  await page.type('input', 'x');
  await doubleClick(page, 'button', () => shows(page, '#out', 'Saved'));
  await finish(page);
  assert.deepEqual(posts, ['a=x', 'end=1']);
});

testDoubleClick(
  'the second click of a double click does not reach what the reply has put under the pointer',
  async () => {
    const box = (content) => `<div id="box">${content}</div>`;
    const row = '<a href="/row">Open the row</a><x-ajax method="post"></x-ajax>';
    const { page, posts } = await saving(box('<button>Close</button><x-ajax render="box"></x-ajax>'), () => box(row));
    await doubleClick(page, 'button', () => page.waitForSelector('a'));
    await finish(page);
    assert.deepEqual(posts, ['', 'end=1']);
  },
);

testDoubleClick('a double click on Delete spares the next row, for which the reply has reused the button', async () => {
  const list = (id) =>
    `<form id="row" method="post" action="/delete/${id}"><button>Delete</button><x-ajax render="row"></x-ajax></form>`;
  const { page, posts } = await saving(list(1), () => list(2));
  await doubleClick(page, 'button', () => page.waitForSelector('[action$="2"]'));
  await finish(page);
  assert.deepEqual(posts, ['', 'end=1']);
});

for (const [how, row] of Object.entries({
  'its address': (id) => `<button>Remove</button><x-ajax url="/remove/${id}" render="row"></x-ajax>`,
  'its value': (id) =>
    `<form method="post"><button name="remove" value="${id}">Remove</button><x-ajax render="row"></x-ajax></form>`,
})) {
  const list = (id) => `<div id="row"><b>${id}</b>${row(id)}</div>`;

  testDoubleClick(`a double click spares the next row, if a button names its record by ${how}`, async () => {
    const { page, posts } = await saving(list(1), () => list(2));
    await doubleClick(page, 'button', () => shows(page, 'b', '2'));
    await finish(page);
    assert.equal(posts.length, 2);
  });

  test(`a second Space spares the next row, if a button names its record by ${how}`, async () => {
    const { page, posts } = await saving(list(1), () => list(2));
    await page.focus('button');
    await page.keyboard.press('Space');
    await shows(page, 'b', '2');
    await page.keyboard.press('Space');
    await finish(page);
    assert.equal(posts.length, 2);
  });
}

testDoubleClick('with while-busy="ignore", a double click sends once, however fast the server is', async () => {
  const body = '<button>Pay</button><x-ajax render="out" while-busy="ignore"></x-ajax><p id="out"></p>';
  const { page, posts } = await saving(body, () => '<p id="out">Paid</p>');
  await doubleClick(page, 'button', () => shows(page, '#out', 'Paid'));
  await finish(page);
  assert.deepEqual(posts, ['', 'end=1']);
});

testDoubleClick('a double click on Cancel does not reach what the panel has covered', async () => {
  const { page, posts } = await saving(
    `<table width="100%" height="600"><tr><td>A row<x-ajax event="dblclick" for="@parent"></x-ajax></table>
    <x-modal-panel id="panel" header="Edit" open>
      <button id="cancel">Cancel<x-component-control target="panel" operation="hide"></x-component-control></button>
    </x-modal-panel>`,
    () => '',
  );
  await page.waitForSelector('#panel:state(open)');
  await doubleClick(page, '#cancel', () => page.waitForSelector('#panel:not(:state(open))'));
  await finish(page);
  assert.deepEqual(posts, ['end=1']);
});

testDoubleClick(
  'a double click on the day table’s Save sends once, also if a failure comes between the clicks',
  async () => {
    let posts = 0;
    const table = `<x-day-table day="2026-06-11" start-time="09:00" end-time="12:00" editable url="/book"></x-day-table>`;
    const app = site()
      .get('/', (c) => c.html(htmlPage(table)))
      .post('/', (c) => c.body(null, 204))
      .post('/book', (c) => c.text(`Failure ${++posts}`, 502));
    const page = await open(await listen(app), { expected: /status of 502/ });
    await stopClock(page);
    await page.locator('>>> .create').click();
    await page.locator('>>> .editor [name=name]').fill('Lunch');
    // The message of the first failure moves the button, and that of the second leaves it where it is.
    const failed = () =>
      page.waitForFunction('document.querySelector("x-day-table").shadowRoot.querySelector(".editor .problem")');
    await page.click('>>> .save');
    await failed();
    await doubleClick(page, '>>> .save', failed);
    await finish(page);
    assert.equal(posts, 2);
  },
);

testDoubleClick('a double click on "+1" counts twice', async () => {
  const button = (count) => `<p id="out"><button>${count}</button><x-ajax render="out"></x-ajax></p>`;
  const { page, posts } = await saving(button(0), button);
  await doubleClick(page, 'button', () => shows(page, 'button', '1'));
  await finish(page);
  assert.equal(posts.length, 3);
});

for (const field of ['<input name="a">', '<x-input-text name="a" label="A"></x-input-text>']) {
  test(`a second Enter in ${field.split(' ')[0]}> does not press the button that the first reply has brought`, async () => {
    const form = (button) => `<form id="f" method="post">${field}${button}<x-ajax for="f" render="f"></x-ajax></form>`;
    const { page, posts } = await saving(form('<button>Save</button>'), () =>
      form('<button name="force">Save anyway</button>'),
    );
    await page.focus('[name=a]');
    await page.keyboard.press('Enter');
    await shows(page, 'button', 'Save anyway');
    await page.keyboard.press('Enter');
    await page.waitForNetworkIdle({ idleTime: 100 });
    assert.deepEqual(posts, ['a=']);
  });
}

test('a second Enter after a save does not answer the dialog that its failure has opened', async () => {
  const body = `<form method="post"><input name="a"><button>Save</button><x-ajax></x-ajax></form>
    <x-ajax-settings session-expiration="none">
      <x-component-control event="expired" target="ended" operation="show"></x-component-control>
    </x-ajax-settings>
    <x-modal-panel id="ended" header="Your session has ended" closable="false">
      <button id="ok" autofocus>OK<x-component-control target="ended" operation="hide"></x-component-control></button>
    </x-modal-panel>`;
  const app = site()
    .get('/', (c) => c.html(htmlPage(body)))
    .post('/', (c) => c.body(null, 401));
  const page = await open(await listen(app), { expected: /status of 401/ });
  await stopClock(page);
  await page.type('input', 'x\n');
  await page.waitForSelector('#ok:focus');
  await page.keyboard.press('Enter');
  assert.equal(await page.$eval('#ended', (panel) => panel.matches(':state(open)')), true);
});

test('a redirect drops the requests that still wait', async () => {
  const [first, next] = [gate(), gate()];
  let posts = 0;
  const app = site()
    .get('/', (c) => c.html(htmlPage('<form method="post"><button>Sign up</button><x-ajax></x-ajax></form>')))
    .post('/', async (c) => (posts++, await first.opened, c.body(null, 204, { 'X-Ajax-Redirect': '/welcome' })))
    .get('/welcome', async (c) => (await next.opened, c.html(htmlPage('<h1>Welcome</h1>'))));
  const page = await open(await listen(app));
  await page.exposeFunction('completed', next.release);
  await page.$eval('x-ajax', (ajax) => {
    let count = 0;
    ajax.addEventListener('complete', () => ++count === 2 && window.completed());
  });
  await doubleClick(page, 'button');
  first.release();
  await shows(page, 'h1', 'Welcome');
  assert.equal(posts, 1);
});

test('the next page says so if a redirect has dropped a request with edits', async () => {
  const first = gate();
  const body = `<button>Finish</button><x-ajax></x-ajax>
    <form method="post"><input name="note"><x-ajax event="submit" for="@parent"></x-ajax></form>`;
  const app = site()
    .get('/', (c) => c.html(htmlPage(body)))
    .post('/', async (c) => (await first.opened, c.body(null, 204, { 'X-Ajax-Redirect': '/done' })))
    .get('/done', (c) => c.html(htmlPage('<h1>Done</h1>')));
  const page = await open(await listen(app));
  await page.click('button');
  await page.type('input', 'x\n');
  const arrived = page.waitForNavigation();
  first.release();
  await arrived;
  assert.match(await noticeOf(page), /not (been )?saved/);
});

for (const [name, target, expected] of [
  ['a login', '<input type="password" name="password">', 'Your session has expired. Reload'],
  [
    'another page',
    '<h1>Closed for the night</h1>',
    'This page is no longer updated: the server points to another page. Open',
  ],
]) {
  test(`a poll that is redirected to ${name} leaves the page and what was typed`, async () => {
    const typed = gate();
    const app = site()
      .get('/', (c) =>
        c.html(htmlPage('<input id="note"><x-poll url="/news" interval="50" render="out"></x-poll><p id="out"></p>')),
      )
      .post('/news', async (c) => (await typed.opened, c.redirect('/elsewhere')))
      .get('/elsewhere', (c) => c.html(htmlPage(target)));
    const page = await open(await listen(app), { waitUntil: 'load' });
    await page.type('#note', 'typed');
    typed.release();
    assert.equal(await noticeOf(page), expected);
    assert.equal(await page.$eval('#note', ({ value }) => value), 'typed');
  });
}

/** Saves, and is redirected to a page that `layout` draws with a message that shows only once. */
async function afterFlash(layout) {
  let flash = '';
  const app = site()
    .get('/', (c) =>
      c.html(htmlPage('<form method="post"><button>Save</button><x-ajax render="@form"></x-ajax></form>')),
    )
    .post('/', (c) => ((flash = 'Saved &lt;b&gt;.'), c.redirect('/list')))
    .get('/list', (c) => {
      const body = `<h1>List</h1><p role="status">3 items</p>${layout(flash)}`;
      flash = '';
      return c.html(htmlPage(body));
    });
  const page = await open(await listen(app));
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  return page;
}

test('a one-time message that is marked ajax-rendered shows in its place after a redirect, and only once', async () => {
  const page = await afterFlash((flash) => `<p id="flash" ajax-rendered>${flash}</p>`);
  await page.waitForFunction(() => document.querySelector('#flash').textContent === 'Saved <b>.', { timeout: 10_000 });
  await page.reload();
  await ready(page);
  assert.deepEqual([await page.$eval('#flash', (flash) => flash.textContent), await page.$('.x-notice')], ['', null]);
});

test('a one-time message that is not marked shows in a notice', async () => {
  const page = await afterFlash((flash) => flash && `<div class="alert">${flash}<button>×</button></div>`);
  assert.equal(await noticeOf(page), 'Saved <b>.');
});

for (const [disposition, name] of [
  ['attachment; filename="a \\"b\\".csv"', 'a "b".csv'],
  ["attachment; filename=x.csv; filename*=UTF-8''Gr%C3%BC%C3%9Fe.csv", 'Grüße.csv'],
  ['attachment', 'export'],
]) {
  test(`a reply with "${disposition}" is saved as ${name}`, async () => {
    const app = site()
      .get('/', (c) =>
        c.html(htmlPage('<button>Export</button><x-ajax url="/export" render="out"></x-ajax><p id="out"></p>')),
      )
      .post('/export', (c) => c.body(new Uint8Array([0, 255, 10]), 200, { 'Content-Disposition': disposition }));
    const page = await open(await listen(app));
    const saved = await page.evaluate(async () => {
      const files = [];
      const create = URL.createObjectURL;
      URL.createObjectURL = (blob) => (files.push(blob), create(blob));
      HTMLAnchorElement.prototype.click = function () {
        files.push(this.download);
      };
      const { outcome } = await document.querySelector('x-ajax').run();
      return [outcome, files[1], [...new Uint8Array((await files[0]?.arrayBuffer()) ?? [])]];
    });
    assert.deepEqual(saved, ['success', name, [0, 255, 10]]);
  });
}
