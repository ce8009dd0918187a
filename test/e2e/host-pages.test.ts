// Widgets in pages that other libraries run: real Turbo, htmx and Bootstrap.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { htmlPage, listen, open, ready, shows, site } from '../support/browser.js';

const LIBRARIES = {
  'turbo.js': '@hotwired/turbo/dist/turbo.es2017-umd.js',
  'htmx.js': 'htmx.org/dist/htmx.js',
  'bootstrap.js': 'bootstrap/dist/js/bootstrap.bundle.js',
  'bootstrap.css': 'bootstrap/dist/css/bootstrap.css',
};

/** Opens the first of `pages`. Each is markup, or a function that returns it for a request. */
async function openSite(head, pages, options) {
  const visits = [];
  const app = site()
    .get('/lib/:name', (c) =>
      c.body(readFileSync(`node_modules/${LIBRARIES[c.req.param('name')]}`), 200, {
        'Content-Type': c.req.path.endsWith('.css') ? 'text/css' : 'text/javascript',
      }),
    )
    .all('/:name', async (c) => {
      const page = pages[c.req.param('name')];
      visits.push(c.req.url.replace(/.*\//, ''));
      const script = `${head}<script type="module" src="/facetry/facetry.js"></script>`;
      return c.html(htmlPage(`<body>${page.call?.(undefined, c) ?? page}`, script));
    });
  // These libraries write inline styles, so their pages have no content security policy.
  const fetch = async (request) => {
    const response = await app.fetch(request);
    response.headers.delete('Content-Security-Policy');
    return response;
  };
  return { page: await open(`${await listen({ fetch })}/${Object.keys(pages)[0]}`, options), visits };
}

const cities = (first = 'Oslo') => `
  <x-data-table id="cities" page-size="2" label="Cities"><table>
    <thead><tr><th>Name</th><th>Size</th></tr></thead>
    <tbody>${[first, 'Bern', 'Rome'].map((name, at) => `<tr id="city-${at}"><td>${name}</td><td>${at}</td></tr>`).join('')}</tbody>
  </table></x-data-table>
  <x-tree value='[{"name":"Fruit"}]' label="Food"></x-tree>
  <ul><x-repeat value='["a","b"]' var="each"><template><li>#{each}</li></template></x-repeat></ul>
  <x-command-button value="Save"></x-command-button>`;

const SEEN = '#cities .x-table-view th, #cities .x-body-row td, .x-node, li, x-command-button button';

const sees = (page, text) =>
  page.waitForFunction(
    (selector, text) =>
      [...document.querySelectorAll(selector)].map((each) => each.textContent.trim()).join(' ') === text,
    { timeout: 20_000 },
    SEEN,
    text,
  );

for (const [library, script, wrap] of [
  ['Turbo', 'turbo.js', (markup) => markup],
  ['htmx', 'htmx.js', (markup) => `<div hx-boost="true">${markup}</div>`],
]) {
  test(`Back under ${library} brings the widgets back whole, twice in a row`, async () => {
    const { page, visits } = await openSite(`<script src="/lib/${script}"></script>`, {
      list: wrap(`<a id="away" href="/other">Other</a>${cities()}`),
      other: '<h1>Other</h1>',
    });
    for (let round = 0; round < 2; round++) {
      await sees(page, 'Name Size Oslo 0 Bern 1 Fruit a b Save');
      await page.click('#away');
      await shows(page, 'h1', 'Other');
      await page.evaluate(() => history.back());
    }
    await sees(page, 'Name Size Oslo 0 Bern 1 Fruit a b Save');
    await page.click('>>> [aria-label="Next page"]');
    await sees(page, 'Name Size Rome 2 Fruit a b Save');
    assert.equal(visits.filter((visit) => visit === 'list').length, 1, 'The library restores its own copy.');
  });
}

test('a page that Turbo refreshes by a morph shows the new rows, and a facet that it has gained', async () => {
  let loads = 0;
  const head = '<meta name="turbo-refresh-method" content="morph"><script src="/lib/turbo.js"></script>';
  const gained = () => cities('Riga').replace('</table>', '</table><div slot="above">New</div>');
  const { page } = await openSite(head, { list: () => (loads++ ? gained() : cities()) });
  await sees(page, 'Name Size Oslo 0 Bern 1 Fruit a b Save');
  const table = await page.$('#cities');
  await page.evaluate('Turbo.visit(location.href, { action: "replace" })');
  await sees(page, 'Name Size Riga 0 Bern 1 Fruit a b Save');
  await shows(page, '#cities > [slot=above]', 'New');
  assert.ok(await table.evaluate(({ isConnected }) => isConnected), 'Turbo has kept the element.');
});

const FILTERED = `<x-data-table id="cities" filterable value='[{"name":"Bern"},{"name":"Bergen"},{"name":"Oslo"}]'></x-data-table>`;

const showsRows = (page, count) =>
  page.waitForFunction((count) => document.querySelectorAll('.x-body-row').length === count, {}, count);

test('the user can type on in a column’s filter after each morph by Turbo', async () => {
  let loads = 0;
  const head = '<meta name="turbo-refresh-method" content="morph"><script src="/lib/turbo.js"></script>';
  const { page } = await openSite(head, { list: () => `<h1>${loads++}</h1>${FILTERED}` });
  await page.type('.x-filter', 'be');
  await showsRows(page, 2);
  for (const [at, key] of ['r', 'g'].entries()) {
    await page.evaluate('Turbo.visit(location.href, { action: "replace" })');
    await shows(page, 'h1', String(at + 1));
    await page.waitForSelector('.x-filter:focus', { timeout: 20_000 });
    await page.keyboard.type(key);
  }
  await showsRows(page, 1);
  assert.equal(await page.$eval('.x-filter', ({ value }) => value), 'berg');
});

async function openBootstrapModal(content) {
  const { page } = await openSite(
    '<link rel="stylesheet" href="/lib/bootstrap.css"><script src="/lib/bootstrap.js"></script>',
    {
      form: `<button id="open" data-bs-toggle="modal" data-bs-target="#modal">Open</button>
      <div id="modal" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${content}</div></div></div>`,
    },
  );
  await page.click('#open');
  await page.waitForSelector('#modal.show:focus');
  return page;
}

for (const [name, content, start] of [
  ['a date chooser', '<x-date-chooser id="own" value="2027-03-10"></x-date-chooser>', ['Alt', 'ArrowDown']],
  [
    'a select',
    `<x-select id="own"><x-select-items value='["Pear"]'></x-select-items></x-select>`,
    ['Alt', 'ArrowDown'],
  ],
  [
    'a menu',
    '<x-drop-down-menu id="own" label="File"><x-menu-item value="Open"></x-menu-item></x-drop-down-menu>',
    ['Enter'],
  ],
  ['a tooltip', '<button>Save</button><x-tooltip id="own" show-delay="0">Stores it</x-tooltip>', []],
  ['an in-place field', '<x-inplace-input id="own" value="Ada"></x-inplace-input>', ['Enter']],
]) {
  test(`Escape in ${name} inside a Bootstrap modal closes only that, and the next closes the modal`, async () => {
    const page = await openBootstrapModal(content);
    const active = '#own:is(:state(open), :state(editing))';
    await page.keyboard.press('Tab');
    for (const key of start) await page.keyboard.down(key);
    for (const key of start) await page.keyboard.up(key);
    await page.waitForSelector(active);
    await page.keyboard.press('Escape');
    await page.waitForFunction((active) => !document.querySelector(active), {}, active);
    assert.ok(await page.$('#modal.show'));
    await page.keyboard.press('Escape');
    await page.waitForSelector('#modal:not(.show)');
  });
}

test('Escape in a filled filter inside a Bootstrap modal only clears it, and the next closes the modal', async () => {
  const page = await openBootstrapModal(FILTERED);
  await page.type('.x-filter', 'os');
  await showsRows(page, 1);
  await page.keyboard.press('Escape');
  await showsRows(page, 3);
  assert.ok(await page.$('#modal.show .x-filter:placeholder-shown'));
  await page.keyboard.press('Escape');
  await page.waitForSelector('#modal:not(.show)');
});

const MENU = (
  mode,
  query = {},
) => `<form action="/menu"><x-panel-menu label="Mail" active-item="inbox" group-mode="${mode}">
  <x-panel-menu-item name="inbox" label="Inbox"></x-panel-menu-item><x-panel-menu-item id="link" name="sent" label="Sent" href="/other"></x-panel-menu-item>
  <x-panel-menu-group id="group" name="more" label="More" expanded="${query.more ?? false}"></x-panel-menu-group>
  </x-panel-menu><button id="save">Save</button></form>`;

test('in server mode, later submits carry the state of a panel menu’s group', async () => {
  const { page, visits } = await openSite('', { menu: (c) => MENU('server', c.req.query()) });
  for (const control of ['#group >>> button', '#save']) {
    await Promise.all([page.waitForNavigation(), page.click(control)]);
    await ready(page);
  }
  assert.deepEqual(visits, ['menu', 'menu?more=true', 'menu?more=true']);
});

test('a panel menu’s link does not stay selected when the user cancels leaving the page', async () => {
  const { page } = await openSite('', { menu: MENU('client'), other: '' });
  // The driver of Firefox answers the question by itself, so the page stands in for a user who stays.
  await page.evaluate(() => {
    document.querySelector('#link').addEventListener('click', (event) => {
      if (!navigator.userAgent.includes('Firefox')) return;
      event.preventDefault();
      dispatchEvent(new Event('beforeunload', { cancelable: true }));
    });
    addEventListener('beforeunload', (event) => event.preventDefault());
    window.changes = [];
    document.querySelector('x-panel-menu').onitemchange = ({ detail }) => window.changes.push(detail.newItem);
  });
  page.on('dialog', (dialog) => dialog.dismiss());
  await page.click('#link >>> a');
  await page.waitForFunction(() => window.changes.join() === 'sent,inbox', { timeout: 20_000 });
  assert.equal(await page.$eval('x-panel-menu', (menu) => menu.activeItem), 'inbox');
});

test('closing a panel that was restored after a submit gives the focus to the control before it', async () => {
  const { page } = await openSite('', {
    panel: `<a href="/panel">Home</a><button id="edit">Edit<x-component-control target="panel" operation="show"></x-component-control></button>
      <x-modal-panel id="panel" keep-visual-state header="Edit"><form><button id="save">Save</button></form></x-modal-panel>`,
  });
  await page.click('#edit');
  await Promise.all([page.waitForNavigation(), page.click('#save')]);
  await page.waitForSelector('#panel:state(open)');
  await page.$eval('#panel', (panel) => panel.hide());
  assert.equal(await page.evaluate(() => document.activeElement.id), 'edit');
});
