import { DomUtils, parseDocument } from 'htmlparser2';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createApp } from '../../demo/app.js';
import { GALLERIES } from '../../demo/examples/galleries.js';
import { FAMILIES } from '../../demo/site/families.js';
import { listen, open, shows } from '../support/browser.js';

const app = createApp();
const origin = await listen(app);
const tags = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap((each) => each.declarations);
const DEMOS = FAMILIES.flatMap(({ demos = {} }) => Object.keys(demos));

const settled = (page) => page.waitForSelector('html:not([data-settling]) main');

async function visit(path, width = 1280) {
  const page = await open('about:blank', { waitUntil: 'load' });
  await page.setViewport({ width, height: 800 });
  await page.goto(origin + path);
  await settled(page);
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses a key that leads to another page, and returns that page's address. */
async function follow(page, key) {
  await Promise.all([page.waitForNavigation(), press(page, key)]);
  await settled(page);
  return page.url().slice(origin.length);
}

async function tabTo(page, text) {
  const isThere = (text) => document.activeElement.textContent.trim() === text;
  for (let left = 40; !(await page.evaluate(isThere, text)); left--) {
    assert.ok(left, `Tab does not reach ${text}`);
    await press(page, 'Tab');
  }
}

const pages = new Map();

/** A page as the server sends it. */
async function read(path) {
  if (pages.has(path)) return pages.get(path);
  const response = await app.request(path);
  const all = DomUtils.findAll(() => true, parseDocument(await response.text()).children);
  const values = (name) => all.flatMap(({ attribs }) => attribs[name] ?? []);
  const stages = all.filter(({ attribs }) => attribs.class === 'stage');
  const live = DomUtils.findAll(() => true, stages).map(({ name }) => name);
  return pages.set(path, { status: response.status, ids: values('id'), links: values('href'), live }).get(path);
}

test('every tag has a page with a live example and all of its API', async () => {
  const { links: navigation } = await read('/manual');
  for (const { tagName, attributes, members, events, slots, cssParts, cssStates } of tags) {
    const path = `/elements/${tagName}`;
    const { ids, live } = await read(path);
    assert.ok(navigation.includes(path), `${path} is not in the navigation`);
    assert.ok(live.includes(tagName), `${tagName} has no example`);
    const kinds = {
      attribute: attributes?.filter(({ description }) => !description?.startsWith('The same as')),
      property: members?.filter(({ kind, attribute }) => kind === 'field' && !attribute),
      method: members?.filter(({ kind }) => kind === 'method'),
      event: events,
      slot: slots,
      part: cssParts,
      state: cssStates,
    };
    const wanted = Object.entries(kinds).flatMap(([kind, all = []]) =>
      all.map(({ name }) => `${kind}-${name || 'default'}`),
    );
    assert.deepEqual([tagName, wanted.filter((id) => !ids.includes(id))], [tagName, []]);
  }
});

test('every guide is in the navigation, every link of the manual leads somewhere, and no id is there twice', async () => {
  const guides = readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `/guides/${file.slice(0, -3)}` : []));
  const { links: navigation } = await read('/manual');
  const paths = ['/manual', ...guides, ...GALLERIES.map(({ path }) => path)];
  const faults = paths.filter((path) => !navigation.includes(path));
  for (const path of [...paths, ...DEMOS, ...tags.map(({ tagName }) => `/elements/${tagName}`)]) {
    const { ids, links } = await read(path);
    faults.push(...ids.filter((id, at) => ids.indexOf(id) !== at).map((id) => `${path}: two of #${id}`));
    // An address with an expression is in an example's template.
    for (const href of links.filter((each) => /^[/#]/.test(each) && !/^\/$|#\{|\?/.test(each))) {
      const [target, anchor] = href.split('#');
      const found = await read(target || path);
      if (found.status !== 200 || (anchor && !found.ids.includes(anchor))) faults.push(`${path}: ${href}`);
    }
  }
  assert.deepEqual(faults, []);
});

test('an example names no id of another, since a page may show it alone', () => {
  const REFERENCE = /\s(?:for|render|re-render|target|target-panel|attach-to|drag-indicator)="([^"]+)"/g;
  const strays = GALLERIES.flatMap(({ examples }) => examples).flatMap(({ title, markup }) =>
    [...markup.matchAll(REFERENCE)]
      .flatMap(([, ids]) => ids.split(' '))
      .filter((id) => !id.startsWith('@') && !markup.includes(` id="${id}"`))
      .map((id) => `${title}: ${id}`),
  );
  assert.deepEqual(strays, []);
});

test('a page that is not there says so, and only files that a guide links to are served', async () => {
  for (const path of ['/elements/x-none', '/guides/none', '/examples/none.js', '/files/package-lock.json'])
    assert.deepEqual([path, (await read(path)).status], [path, 404]);
  assert.equal((await app.request('/files/docs/screenshot.png')).headers.get('Content-Type'), 'image/png');
});

test("on a tag's page an example has its script, its styles and its server, and a full submit stays there", async () => {
  const page = await visit('/elements/x-push');
  await page.waitForSelector('#bell:state(connected)');
  await page.click('.stage x-command-button');
  await page.waitForFunction("rung.value.startsWith('The bell rang at')");

  await page.goto(`${origin}/elements/x-skin`);
  const radius = await page.$eval('.teal', (each) =>
    getComputedStyle(each).getPropertyValue('--x-panel-border-radius'),
  );
  assert.equal(radius, '2px');

  await page.goto(`${origin}/elements/x-progress-bar`);
  await settled(page);
  await page.click('#job button');
  await page.waitForFunction("document.querySelector('#import').value > 0");

  await page.goto(`${origin}/elements/x-focus`);
  await settled(page);
  await page.focus('[name=town]');
  assert.equal(await follow(page, 'Enter'), '/elements/x-focus?gallery=widget');
  await page.waitForSelector('[name=town]:focus');
});

for (const width of [1280, 375]) {
  test(`the navigation works by keyboard and marks the page, at ${width} pixels`, async () => {
    const page = await visit('/manual', width);
    if (width < 600) await press(page, 'Tab', 'Tab', 'Enter');
    await tabTo(page, 'Drag and drop');
    await press(page, 'Enter');
    await tabTo(page, 'x-drop-target');
    assert.equal(await follow(page, 'Enter'), '/elements/x-drop-target');
    await shows(page, '#site-nav [open] [aria-current=page]', 'x-drop-target');
    assert.equal(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'), true);
  });
}

test('search finds tags, attributes, events, examples and headings', async () => {
  const BEST = {
    '<x-tab>': '/elements/x-tab',
    calend: '/elements/x-calendar',
    'pageSize data table': '/elements/x-data-table#attribute-page-size',
    dataavailable: '/elements/x-push#event-dataavailable',
    'clocks go': '/day-table#example-the-clocks-go-back',
    'saved state': '/guides/table#saved-state',
    zzzz: undefined,
  };
  for (const [query, href] of Object.entries(BEST)) {
    const [best] = await (await app.request(`/manual/suggestions?${new URLSearchParams({ query })}`)).json();
    assert.deepEqual([query, best?.value], [query, href]);
  }
});

test('a key reaches search, which goes to a suggestion or lists all results, and a field keeps its slash', async () => {
  const page = await visit('/guides/ajax');
  await page.keyboard.type('/frozen-columns');
  await page.waitForSelector('#site-search >>> [part=hit]::-p-text(frozen-columns)', { visible: true });
  await press(page, 'ArrowDown');
  assert.equal(await follow(page, 'Enter'), '/elements/x-extended-data-table#attribute-frozen-columns');
  await page.waitForFunction(
    () => Math.abs(document.querySelector(':target').getBoundingClientRect().top) < innerHeight,
  );

  await page.goto(`${origin}/fields`);
  await settled(page);
  await page.type('main [name=name]', 'a/b');
  assert.equal(await page.$eval('main [name=name]', ({ value }) => value), 'a/b');
  await page.keyboard.down('Control');
  await press(page, 'k');
  await page.keyboard.up('Control');
  await page.keyboard.type('<b>zzzz');
  await follow(page, 'Enter');
  assert.match(await page.$eval('.lead', ({ textContent }) => textContent), /^Nothing matches “<b>zzzz”/);
});

test('skin, scheme and density are chosen by keyboard, and the next page has them without any module', async () => {
  const page = await visit('/manual');
  await tabTo(page, 'Appearance');
  await press(page, 'Enter');
  await page.waitForSelector('[name=skin]:focus');
  await page.keyboard.type('ruby\n');
  await press(page, 'Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'ArrowDown', 'Escape');
  await page.waitForSelector('#site-look:focus');
  const look = () =>
    page.evaluate(() => {
      const style = getComputedStyle(document.documentElement);
      return ['--x-header-background-color', 'color-scheme', '--x-spacing'].map((name) => style.getPropertyValue(name));
    });
  const chosen = ['light-dark(#900000, #7a0c0c)', 'dark', '0.65em'];
  assert.deepEqual(await look(), chosen);

  await page.goto(`${origin}/guides/skins`);
  await settled(page);
  const values = await page.$$eval('.appearance [name]', (fields) => fields.map(({ value }) => value));
  assert.deepEqual(values, ['ruby', 'dark', 'compact']);

  // Modules run after the first paint, so what needs none cannot flash.
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    /\/(site|facetry)\.js$/.test(request.url())
      ? request.respond({ contentType: 'text/javascript', body: '' })
      : request.continue(),
  );
  await page.goto(`${origin}/guides/ajax`);
  assert.deepEqual(await look(), chosen);
});
