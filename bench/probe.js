// Runs in the page. It knows a grid only by what is on screen: the ids in its first column.
import { makeRows, QUERY } from './rows.js';

export const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function idAt(y) {
  let element = document.elementFromPoint(60, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(60, y)) && inner !== element;) element = inner;
  return /^\d+$/.test(element?.textContent.trim()) ? Number(element.textContent) : undefined;
}

const idsOnScreen = () =>
  [...new Set(Array.from({ length: 28 }, (_, at) => idAt(20 + at * 20)))].filter((id) => id !== undefined);

export async function until(right) {
  do await painted();
  while (!right(idsOnScreen()));
}

export const startsWith = (expected) => (ids) => expected.slice(0, 10).every((id, at) => ids[at] === id);

function scroller(root = document) {
  const all = (parent) =>
    [...parent.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? all(element.shadowRoot) : []),
    ]);
  return all(root)
    .filter((element) => element.scrollHeight > 50_000 && /auto|scroll/.test(getComputedStyle(element).overflowY))
    .sort((a, b) => b.clientWidth - a.clientWidth)[0];
}

/** The milliseconds that `action` takes, from a task of its own, and the longest task meanwhile if any is long. */
export async function timed(action) {
  let longest = 0;
  const observer = new PerformanceObserver(
    (list) => (longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration))),
  );
  await painted();
  observer.observe({ type: 'longtask' });
  await painted();
  const start = performance.now();
  await action();
  const time = performance.now() - start;
  await painted();
  return { time, longest: Math.max(longest, ...observer.takeRecords().map(({ duration }) => duration)) };
}

export function probe(mount) {
  let rows, grid, box;
  const consecutive = (rank) => (ids) => ids.length >= 10 && ids.every((id, at) => rank(id) === rank(ids[0]) + at);
  const scrollTo = (share) => (box.scrollTop = share * (box.scrollHeight - box.clientHeight));
  const near = (share, rank) => (ids) => consecutive(rank)(ids) && Math.abs(rank(ids[0]) / rows.length - share) < 0.02;
  return {
    makeRows: (count, order) => void (rows = makeRows(count, order)),
    paint: () =>
      timed(() => {
        grid = mount(document.getElementById('host'), rows, new Intl.Collator('en', { numeric: true }).compare);
        return until(startsWith([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]));
      }),
    findScroller: () => void (box = scroller()),
    sort: (field, expected) => timed(async () => (await grid.sort(field), until(startsWith(expected)))),
    async filter(expected) {
      let shown;
      const { time } = await timed(async () => {
        const start = performance.now();
        let counted = false;
        const counting = Promise.resolve(grid.filter(QUERY)).then(() => (counted = true));
        await until(startsWith(expected));
        shown = performance.now() - start;
        // A grid may paint the first rows that match while it still looks for the others.
        if (!counted) await counting.then(painted);
      });
      return { time: shown, complete: time };
    },
    sortAndJump: (expected) =>
      timed(async () => {
        await grid.sort('amount');
        await until(startsWith(expected));
        scrollTo(0.5);
        await until(near(0.5, (id) => rows[id].amount));
      }),
    async steps(count) {
      for (let step = 0; step < count; step++) {
        box.scrollTop += 120;
        await painted();
      }
    },
    async jumps(count) {
      for (let jump = 1; jump <= count; jump++) {
        scrollTo(((jump * 7) % 19) / 20 + 0.02);
        await new Promise((resolve) => setTimeout(resolve, 120));
      }
    },
    scrolled: () => until((ids) => consecutive((id) => id)(ids) && ids[0] > 20),
  };
}
