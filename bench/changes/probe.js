// Runs in the page. Each change also marks a row on screen, which shows that the change has been drawn.
import { painted, timed } from '../probe.js';
import { makeRows } from '../rows.js';

export const compareText = new Intl.Collator('en', { numeric: true }).compare;

const CHANGED = 1000;

export function probe(mount) {
  const host = document.getElementById('host');
  let rows, field, peer, screen;
  let round = 0;

  /** Returns the id of a row in the middle of the screen. */
  function shownId() {
    if (screen) return screen.id[8];
    return Number(document.elementFromPoint(60, 320).textContent);
  }

  /** Rows from all over the data get the sorted value of another row. One on screen gets a code that can be looked for. */
  function nextChanges(code) {
    const step = Math.floor(rows.length / CHANGED);
    const shown = shownId();
    const ids = Array.from({ length: CHANGED - 1 }, (_, at) => at * step + ((at * 37 + round * 101) % step));
    const moved = ids
      .filter((id) => id !== shown)
      .map((id) => ({ ...rows[id], [field]: rows[(id * 7919 + round) % rows.length][field], quantity: round }));
    return [...moved, { ...rows[shown], code }];
  }

  return {
    async load(count, sorted, options) {
      rows = makeRows(count);
      field = sorted;
      peer = await mount(host, rows.slice(), field, options);
      await painted();
      screen = await peer.scrollTo(Math.floor(count * options.share));
      await painted();
    },
    async change() {
      const code = `Z${++round}`;
      const update = nextChanges(code);
      const { time } = await timed(async () => {
        performance.mark('step');
        // A peer that draws nothing gives the rows that it has read.
        const read = await peer.update(update);
        if (read) return (screen = read);
        return painted();
      });
      for (const row of update) rows[row.id] = row;
      return { time, isShown: screen ? screen.code.includes(code) : host.innerText.includes(code) };
    },
  };
}
