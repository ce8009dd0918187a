import { mockServer } from './page.js';

const sum = (rows) => rows.reduce((total, { qty }) => total + qty, 0);
const FUNCTIONS = { sum, count: (rows) => rows.length, max: (rows) => Math.max(...rows.map(({ qty }) => qty)) };

function answer(all, query) {
  const json = (name) => JSON.parse(query.get(name) ?? 'null');
  const [groupBy, groupPath, asked] = [json('groupBy'), json('groupPath'), json('summaries')];
  const criteria = (node) => (node?.criteria ? node.criteria.flatMap(criteria) : node ? [node] : []);
  const passes = (row) => criteria(json('filterCriteria')).every(({ expression, arg1 }) => row[expression] === arg1);
  const rows = all.filter((row) => passes(row) && (!groupPath || row.shelf === groupPath[0]));
  const [column, sign] = [query.get('sortColumnId') ?? 'id', query.get('sortAscending') === 'false' ? -1 : 1];
  rows.sort((a, b) => sign * (a[column] > b[column] ? 1 : a[column] < b[column] ? -1 : 0));
  const summariesOf = (some) =>
    asked ? Object.fromEntries(Object.entries(asked).map(([id, name]) => [id, FUNCTIONS[name](some)])) : undefined;
  const start = Number(query.get('pageStart'));
  const page = (list) => list.slice(start, start + Number(query.get('pageSize')));
  const common = { totalRowCount: rows.length, summaries: summariesOf(rows), groupBy };
  if (!groupBy || groupPath) return { ...common, rows: page(rows) };
  const groups = [...Map.groupBy(rows, ({ shelf }) => shelf)]
    .sort()
    .map(([value, some]) => ({ value, count: some.length, summaries: summariesOf(some) }));
  return { ...common, groups: page(groups), totalGroupCount: groups.length };
}

/**
 * Answers a table's queries over HTTP. Row n has the quantity n, and lies on shelf A if n is odd. An answer is made when
 * its request arrives, and is sent once `held` has settled.
 */
export function stockServer(length) {
  const mock = mockServer();
  let isOpen = true;
  const server = {
    url: mock.url,
    rows: Array.from({ length }, (_, at) => ({ id: at + 1, name: `P${at + 1}`, qty: at + 1, shelf: 'AB'[at % 2] })),
    asked: 0,
    answered: 0,
    held: undefined,
    isDown: false,
    /** Holds the answers until the returned function is called. */
    hold() {
      const { promise, resolve } = Promise.withResolvers();
      server.held = promise;
      return resolve;
    },
    change(id, values) {
      const at = server.rows.findIndex((row) => row.id === id);
      server.rows[at] = { ...server.rows[at], ...values };
      return server.rows[at];
    },
    /** Ends the wait for the next request, which would use up one of the browser's few connections. */
    async close() {
      isOpen = false;
      await fetch(mock.url);
    },
  };
  const serve = async (request) => {
    const body = answer(server.rows, request.query);
    server.asked++;
    await server.held;
    await request.json(body, { status: server.isDown ? 503 : 200 });
    server.answered++;
  };
  void (async () => {
    while (isOpen) void serve(await mock.next());
  })();
  return server;
}
