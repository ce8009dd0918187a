import { Hono } from 'hono';
import { cors } from 'hono/cors';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, listen, site } from '../support/site.js';
import { page, serve } from '../support/webkit.js';

const ROWS = 100_000;
const rows = JSON.stringify(Array.from({ length: ROWS }, (_, id) => ({ id, name: `Row ${id}` })));

/** Shows markup in a form, whose submit leads to a page that lists what was sent. */
async function show(markup) {
  const app = site()
    .get('/', (c) => c.html(htmlPage(`<form action="/sent">${markup}<button id="send">Send</button></form>`)))
    .get('/sent', (c) =>
      c.html(htmlPage(`<p id="sent">${Object.entries(c.req.query()).join(' ').replaceAll('<', '&lt;')}</p>`)),
    )
    .get('/rows.json', (c) => c.body(rows));
  await page.goto(await serve(app));
  await page.until(() => !$(':not(:defined)'));
}

async function sends(fields) {
  await page.click('#send');
  await page.shows('#sent', fields);
}

const lacks = (selector) => page.until((selector) => !$(selector), selector);

/** Waits until a popup hangs just below an element. */
const hangsBelow = (popup, anchor) =>
  page.until(
    (...selectors) => {
      const [popup, anchor] = selectors.map((each) => $(each)?.getBoundingClientRect());
      return popup?.height > 40 && Math.abs(popup.top - anchor.bottom) < 12 && popup.left < anchor.right;
    },
    popup,
    anchor,
  );

test('the editor formats a selection, makes a link and a table, and submits them', async () => {
  await show('<x-editor id="notes" name="notes" label="Notes" value="<p>a</p>"></x-editor>');
  await page.run(() => $('#notes').focus());
  await page.press('End', 'Enter', 'b', 'c', 'Shift+ArrowLeft');
  await page.click('#notes >>> [data-tool=bold]');
  await page.click('#notes >>> [data-tool=link]');
  await page.press('/', 'd', 'Enter');
  await page.click('#notes >>> [data-tool=table]');
  await page.press('Tab', 'e');
  const row = '<tr><td></td><td></td><td></td></tr>';
  await sends(
    'notes,<p>a</p><p>b<a href="/d"><strong>c</strong></a></p>' +
      `<table><tbody><tr><th></th><th>e</th><th></th></tr>${row}${row}</tbody></table>`,
  );
});

test('a menu opens by mouse and by keys, leads into a submenu, and gives the focus back', async () => {
  await show(`<x-drop-down-menu id="file" label="File">
    <x-menu-item id="new" label="New"></x-menu-item>
    <x-menu-group id="save" label="Save"><x-menu-item id="pdf" label="PDF"></x-menu-item></x-menu-group>
  </x-drop-down-menu>`);
  await page.run(() => {
    window.chosen = [];
    for (const id of ['new', 'pdf']) $(`#${id}`).addEventListener('click', () => window.chosen.push(id));
  });
  // The keys come first, since a pointer that rests over the menu would move the focus too.
  await page.run(() => $('#file').focus());
  await page.press('Enter');
  await page.has('#new >>> .row:focus');
  await page.press('ArrowDown');
  await page.has('#save >>> .row:focus');
  await page.press('ArrowRight');
  await page.has('#pdf >>> .row:focus');
  await page.press('Enter');
  await page.has('#file >>> button:focus[aria-expanded=false]');
  await page.click('#file >>> button');
  await hangsBelow('#file >>> :popover-open', '#file');
  await page.click('#new >>> .row');
  await page.has('#file >>> button:focus[aria-expanded=false]');
  assert.deepEqual(await page.run(() => window.chosen), ['pdf', 'new']);
});

test('a context menu opens on a right click, and closes on Escape', async () => {
  await show('<p id="pad">Here<x-context-menu id="menu"><x-menu-item label="Cut"></x-menu-item></x-context-menu></p>');
  await page.click('#pad', 2);
  await page.has('#menu >>> :popover-open');
  await page.press('Escape');
  await lacks('#menu >>> :popover-open');
});

test('a modal panel is as tall as its content, keeps Tab inside, and closes on Escape', async () => {
  await show(`<button type="button" id="open">Open<x-component-control target="panel" operation="show"></x-component-control></button>
    <x-modal-panel id="panel" header="Name"><input id="first" aria-label="First"> <input id="last" aria-label="Last"></x-modal-panel>`);
  await page.click('#open');
  await page.has('#panel >>> dialog:modal');
  await page.type('#last', 'Ada');
  const [panel, field] = await page.run(() =>
    ['#panel >>> dialog', '#last'].map((each) => $(each).getBoundingClientRect().toJSON()),
  );
  assert.ok(panel.bottom > field.bottom && panel.height < 300, JSON.stringify([panel, field]));
  for (let left = 4; left; left--) {
    await page.press('Tab');
    await page.has('#panel:focus-within');
  }
  await page.press('Escape');
  await page.has('#open:focus');
  await lacks('#panel >>> dialog:modal');
});

test('a select takes a click, keys and typed text, and submits its value', async () => {
  const OPTIONS = '<option value="a">Apple</option><option value="b">Banana</option><option value="c">Cherry</option>';
  await show(`<x-select id="one" name="one" label="One">${OPTIONS}</x-select>
    <x-select id="two" name="two" label="Two" enable-manual-input>${OPTIONS}</x-select>`);
  await page.click('#one >>> .box');
  await hangsBelow('#one >>> :popover-open', '#one');
  await page.click('#one >>> [role=option]');
  await page.shows('#one >>> .control', 'Apple');
  await page.press('ArrowDown', 'ArrowDown', 'Enter');
  await page.shows('#one >>> .control', 'Banana');
  await page.type('#two >>> input', 'cherry');
  await page.press('Tab');
  await page.has('#send:focus');
  await sends('one,b two,c');
});

test('a date chooser takes a day from its calendar and from typed text', async () => {
  await show(`<x-date-chooser id="from" name="from" label="From" value="2024-03-05"></x-date-chooser>
    <x-date-chooser id="to" name="to" label="To"></x-date-chooser>`);
  await page.click('#from >>> .opener');
  await page.has('#from >>> td:focus');
  await hangsBelow('#from >>> :popover-open', '#from');
  await page.press('PageDown');
  await page.click('#from >>> td[aria-label*="April 9"]');
  await lacks('#from >>> :popover-open');
  await page.type('#to >>> input', 'May 2, 2024');
  await sends('from,2024-04-09 to,2024-05-02');
});

test('validation holds a submit back, tells why, and lets it through once the fields are right', async () => {
  await show(`<input id="name" name="name" aria-label="Name"><x-validate-length minimum="3"></x-validate-length>
    <x-message for="name"></x-message>
    <x-input-text id="town" name="town" label="Town" required></x-input-text>`);
  await page.type('#name', 'Al');
  await page.click('#send');
  await page.has('#name:focus[aria-invalid=true]');
  await page.has('#town >>> [aria-invalid=true]');
  await page.until(() => /3/.test($('x-message').textContent + $('x-message').shadowRoot?.textContent));
  await page.press('End', 'f');
  await lacks('#name[aria-invalid=true]');
  await page.type('#town >>> input', 'Oslo');
  await sends('name,Alf town,Oslo');
});

test('a scrolling table draws only the rows in view, under a header that stays, down to the last', async () => {
  await show(`<x-data-table src="rows.json" row-key="id" label="Rows">
    <x-scrolling></x-scrolling><x-single-row-selection name="row"></x-single-row-selection><x-column field="name" header="Name"></x-column>
  </x-data-table>`);
  await page.click('.x-body-row');
  await page.press('Control+End');
  await page.shows('[aria-selected=true]', `Row ${ROWS - 1}`);
  await page.until(() =>
    ['th', '[aria-selected=true]'].every((selector) => {
      const { x, y, height } = $(selector).getBoundingClientRect();
      return $(selector).contains(document.elementFromPoint(x + 20, y + height / 2));
    }),
  );
  assert.ok((await page.run(() => document.querySelectorAll('.x-body-row').length)) < 200);
  await sends(`row,${ROWS - 1}`);
});

test('an upload arrives, and a redirect does not take it to another origin', async () => {
  const reached = [];
  const other = await listen(new Hono().use((c, next) => (reached.push(c.req.method), next())).use(cors()));
  // With no policy of the page's own, which would hide the lack of ours.
  const app = new Hono()
    .use(async (c, next) => (await next(), c.header('Content-Security-Policy', undefined)))
    .route('/', site())
    .get('/', (c) =>
      c.html(htmlPage('<meta name="csrf-token" content="secret"><x-file-upload url="/files"></x-file-upload>')),
    )
    .post('/files', async (c) =>
      (await c.req.parseBody()).file.name === 'away' ? c.redirect(other, 307) : c.json({}),
    );
  await page.goto(await serve(app));
  await page.has('x-file-upload:defined');
  await page.run(() => {
    void Object.assign($('x-file-upload'), { files: ['home', 'away'].map((name) => new File(['a,b'], name)) }).upload();
  });
  await page.shows('x-file-upload >>> li .status', '3 bytes · Uploaded');
  await page.shows('x-file-upload >>> li + li .status', 'The request failed: the server could not be reached.');
  assert.deepEqual(reached, []);
});

test('text that is edited in place is underlined, and a select’s text cannot be selected', async () => {
  await show('<x-inplace-input label="Name" value="Ada"></x-inplace-input><x-select label="One"></x-select>');
  await page.until(() =>
    [...$('x-inplace-input').shadowRoot.querySelectorAll('*')].some(
      (each) => getComputedStyle(each).textDecorationStyle === 'dashed',
    ),
  );
  await page.until(() => getComputedStyle($('x-select >>> .shown')).webkitUserSelect === 'none');
});

test('the keys copy a range of cells and paste it, also from cells that cannot be edited', async () => {
  await show(`<x-data-table row-key="id" value='[{"id":1,"code":"a","name":"x"},{"id":2,"code":"b","name":"y"}]'>
    <x-cell-editing></x-cell-editing><x-multiple-cell-selection></x-multiple-cell-selection>
    <x-column field="code"></x-column><x-column field="name" editable></x-column></x-data-table>`);
  await page.click('.x-body-row > :first-child');
  await page.press('Shift+ArrowDown');
  await page.press('Control+c');
  await page.click('.x-body-row > :last-child');
  await page.press('Control+v');
  await page.shows('.x-body-row + .x-body-row > :last-child', 'b');
});
