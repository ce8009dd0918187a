// Runs in the page. Each library gets the same text, and is timed until the layout is done.
import htmx from 'htmx.org';
import { Idiomorph } from 'idiomorph';
import morphdom from 'morphdom';
import { request } from '../../dist/ajax/request.js';

const [ROWS, COLUMNS, EDITED] = [1000, 10, 500];
const ids = [...Array(ROWS).keys()];

function markup(order, changed = () => false) {
  const cell = (row, column) =>
    `<td class="c${column}">${changed(row * COLUMNS + column) ? 'new' : 'old'} ${(row * 7919 + column * 104729) % 100_000}` +
    `${row === EDITED && !column ? '<input id="note" name="note">' : ''}</td>`;
  const rows = order.map(
    (row) =>
      `<tr id="r${row}">${ids
        .slice(0, COLUMNS)
        .map((at) => cell(row, at))
        .join('')}</tr>`,
  );
  return `<table id="t"><tbody>${rows.join('')}</tbody></table>`;
}

const CASES = {
  '1 % of the cells changed': () => markup(ids, (at) => (at * 37) % 100 === 0),
  'All changed': () => markup(ids, () => true),
  'Rows reversed': () => markup(ids.toReversed()),
  'One row prepended': () => markup([ROWS, ...ids]),
};

const LIBRARIES = {
  // The whole request, but for the network: reading the page and the reply is timed as well.
  Facetry(_, html) {
    window.fetch = async () => new Response(html);
    return request(null, { url: 'http://127.0.0.1/', render: 't' });
  },
  idiomorph: (table, html) => Idiomorph.morph(table, html),
  morphdom: (table, html) => morphdom(table, html),
  htmx: (table, text) =>
    htmx.swap({ text, target: table, sourceElement: table.parentNode, swap: 'outerMorph settle:0' }),
  innerHTML: (table, html) => (table.parentNode.innerHTML = html),
};

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

window.bench = {
  cases: Object.keys(CASES),
  libraries: Object.keys(LIBRARIES),
  async measure(library, name) {
    const host = document.querySelector('#host');
    const html = CASES[name]();
    host.innerHTML = markup(ids);
    const field = document.querySelector('#note');
    field.focus();
    document.execCommand('insertText', false, 'typed text');
    field.setSelectionRange(2, 4);
    await painted();

    const start = performance.now();
    await LIBRARIES[library](host.firstChild, html);
    host.getBoundingClientRect();
    const time = performance.now() - start;

    const expected = Object.assign(document.createElement('div'), { innerHTML: html });
    if (host.textContent !== expected.textContent) throw new Error(`${library} drew the wrong table for "${name}".`);
    const { id, value, selectionStart, selectionEnd } = document.activeElement;
    return { time, kept: [id, value, selectionStart, selectionEnd].join() === 'note,typed text,2,4' };
  },
};
