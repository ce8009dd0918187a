// Runs in the page. As for the table, a grid is known only by the ids on screen.
import { painted, startsWith, timed, until } from '../probe.js';
import { QUERY } from '../rows.js';
import { makeTree } from './nodes.js';

export function probe(mount) {
  let roots, grid;
  const showing = (action) => async (ids) => {
    let time;
    const { time: complete } = await timed(async () => {
      const start = performance.now();
      let counted = false;
      const counting = Promise.resolve(action()).then(() => (counted = true));
      await until(startsWith(ids));
      time = performance.now() - start;
      // A grid may paint its first rows while it still counts the others.
      if (!counted) await counting.then(painted);
    });
    return { time, complete };
  };
  return {
    makeTree: (count) => void (roots = makeTree(count)),
    open: showing(() => void (grid = mount(document.getElementById('host'), roots))),
    expand: showing(() => grid.expandAll()),
    filter: showing(() => grid.filter(QUERY)),
  };
}
