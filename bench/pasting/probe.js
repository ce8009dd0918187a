// Runs in the page. A paste ends when its first cell can be seen, and an undo when that cell has gone again.
import { painted, timed } from '../probe.js';

/** Four columns of text, five of numbers and one of dates. */
export const COLUMNS = ['text', 'text', 'text', 'text', 'number', 'number', 'number', 'number', 'number', 'date'].map(
  (type, at) => ({ field: `c${at}`, type }),
);

function valueOf(word, row, at) {
  const { type } = COLUMNS[at];
  const number = row * 10 + at + word.length * 1000;
  if (type === 'date') return new Date(Date.UTC(2020, 0, number % 3000)).toISOString().slice(0, 10);
  return type === 'text' ? `${word}-${row}-${at}` : number / 4;
}

const valuesOf = (word, length) => Array.from({ length }, (_, row) => COLUMNS.map((_, at) => valueOf(word, row, at)));

async function untilShown(isShown) {
  for (let frames = 0; frames < 600; frames++) {
    await painted();
    if (document.getElementById('host').innerText.includes('pasted-1-0') === isShown) return;
  }
  throw new Error('The table does not show the result.');
}

export function probe(mount) {
  let peer, data;
  return {
    /** With `isNew`, the table starts with one row, and the paste adds the others. */
    async load(count, isNew, withHtml) {
      const rows = valuesOf('old', isNew ? 1 : count).map((values, id) => ({
        id,
        ...Object.fromEntries(values.map((value, at) => [COLUMNS[at].field, value])),
      }));
      const pasted = valuesOf('pasted', count);
      const cell = (value) => `<td${typeof value === 'number' ? ` sdval="${value}" sdnum="1033;"` : ''}>${value}</td>`;
      data = new DataTransfer();
      data.setData('text/plain', pasted.map((values) => values.join('\t')).join('\n'));
      if (withHtml)
        data.setData(
          'text/html',
          `<table>${pasted.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</table>`,
        );
      peer = await mount(document.getElementById('host'), rows, isNew);
      await painted();
    },
    paste: () =>
      timed(async () => {
        performance.mark('step');
        const event = new ClipboardEvent('paste', { clipboardData: data, bubbles: true, cancelable: true });
        peer.pasteTarget().dispatchEvent(event);
        await untilShown(true);
      }),
    undo: () =>
      timed(async () => {
        performance.mark('step');
        peer.undo();
        await untilShown(false);
      }),
    /** Returns the first cell of the last row. */
    last: () => peer.last(),
  };
}
