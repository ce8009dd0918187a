// Runs in the page. An action ends when the totals of the first groups, worked out here by a plain loop, can be seen.
import { painted, timed } from '../probe.js';
import { makeRows } from '../rows.js';

export const LEVELS = ['city', 'team'];

/** Returns the sum of `amount` and the mean of `score` for each pair of levels and, with `across`, each value of that field. */
function plainPass(rows, across) {
  const cities = new Map();
  const child = (parent, value, make) => parent.get(value) ?? parent.set(value, make()).get(value);
  const [map, totals] = [() => new Map(), () => ({ sum: 0, scores: 0, count: 0 })];
  for (const row of rows) {
    const cell = child(child(child(cities, row.city, map), row.team, map), across && row[across], totals);
    cell.sum += row.amount;
    cell.scores += row.score;
    cell.count++;
  }
  return cities;
}

/** Returns what must be seen for the city `Kraków` and its team `an`, both of which come first. */
function expectedTexts(rows, across) {
  const cells = plainPass(rows, across).get('Kraków').get('an');
  const { sum, scores, count } = cells.get([...cells.keys()].sort()[0]);
  return [String(sum), (scores / count).toFixed(2)];
}

export function probe(mount) {
  let rows, peer;
  return {
    async load(count) {
      rows = makeRows(count);
      peer = await mount?.(document.getElementById('host'), rows);
      await painted();
    },
    expected: (across) => expectedTexts(rows, across),
    act: (across, expected) =>
      timed(async () => {
        performance.mark('step');
        if (!peer) return plainPass(rows, across);
        // A peer that draws nothing gives the numbers that it has read.
        const numbers = await peer.group(across);
        const seen = () => numbers ?? document.getElementById('host').innerText.replaceAll(',', '').split(/\s+/);
        if (!numbers) await painted();
        for (let frames = 0; !expected.every((text) => seen().includes(text)); frames++) {
          if (numbers || frames > 600) throw new Error(`The totals ${expected} are not shown.`);
          await painted();
        }
      }),
    openAndSort: () => peer.openAndSort(),
  };
}
