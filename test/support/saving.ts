import { $, click, editing, frame, LINES, lines, mockServer, once, rows, settled } from './editing.js';

export * from './editing.js';

export const cellAt = (row, column = 0) => rows()[row].cells[column];
export const NO_CHANGES = { add: [], update: [], remove: [] };

/** Presses the button of the notice that has this label. */
export const pressInNotice = (label) =>
  click([...$('.x-notice').shadowRoot.querySelectorAll('button')].find(({ textContent }) => textContent === label));

let current;

// A request without a reply would hold up those of the next test, which wait in the same queue.
afterEach(async () => {
  if (!current) return;
  const { server, received } = current;
  current = undefined;
  const finish = (request) => request.reply('', { status: 204 });
  await Promise.all(received.map(finish));
  await frame();
  for (let count = received.length; count < (await server.count()); count++) await finish(await server.next());
});

/** A table of lines that saves row by row. `next` gives the next request, with its JSON as `changes`. */
export async function linesWithUrl(attributes = '', options = {}) {
  const server = mockServer();
  const received = [];
  current = { server, received };
  await lines(`url="${server.url}" insertable removable ${attributes}`, options);
  const next = async () => {
    const request = await server.next();
    received.push(request);
    /** Replies, and waits for the event that the tag then fires. */
    const answer = async (event, value, replyOptions) => {
      const fired = once(editing(), event);
      await (value === undefined ? request.reply('', replyOptions) : request.json(value, replyOptions));
      const { detail } = await fired;
      await settled();
      return detail;
    };
    return { ...request, changes: JSON.parse(request.body), answer };
  };
  return { ...server, next };
}

export const json = (value) => `<script type="application/json">${JSON.stringify(value)}</script>`;

/** The markup of an order's form, as a server renders it. */
export const orderForm = (
  action,
  {
    attributes = 'field-name="lines-{index}-{field}"',
    rows = LINES,
    errors,
    table = '',
    children = '',
    after = '',
  } = {},
) => `
  <form id="order" method="post" action="${action}">
    <x-data-table id="t" var="p" row-key="id" label="Lines" ${table}>
      <x-cell-editing ${attributes} insertable removable>${errors ? json(errors) : ''}</x-cell-editing>
      <x-column field="product" editable required></x-column>
      <x-column field="qty" type="number" editable min="1"></x-column>
      ${children}${rows ? json(rows) : ''}
    </x-data-table>
    ${after}
  </form>`;

export const fieldsOf = (body = new FormData($('form'))) => Object.fromEntries(new URLSearchParams(body));

/** The cells that are marked as invalid, as pairs of a row's and a column's position. */
export const invalidCells = () =>
  rows().flatMap((tr, row) =>
    [...tr.cells].flatMap((td, column) => (td.matches('.x-invalid-cell') ? [[row, column]] : [])),
  );
