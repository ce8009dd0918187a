// Times the push hub. npm run bench -- push [--subscribers 1000,10000] [--transports sse,websocket] [--messages 30]
// Each measurement has a new process for the hub and one for all its clients. Each needs a file for each subscriber.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { WebSocket, WebSocketServer } from 'ws';
import { fromNodeRequest, nodeHandler, PushHub } from '../src/server/index.ts';

const { values } = parseArgs({
  options: {
    subscribers: { type: 'string', default: '1000,10000' },
    transports: { type: 'string', default: 'sse,websocket' },
    messages: { type: 'string', default: '30' },
    role: { type: 'string' },
  },
});
const WARM_UP = 5;
const CONNECTING_AT_ONCE = 100;
const PATIENCE_MS = 90_000;

/** Milliseconds on the system's monotonic clock, which the processes share. */
const now = () => Number(process.hrtime.bigint()) / 1e6;

function hubRole() {
  const hub = new PushHub({ authorize: () => true, maxConnections: 1_000_000 });
  const server = createServer(nodeHandler((request) => hub.eventStream(request)));
  new WebSocketServer({ server }).on('connection', (socket, incoming) =>
    hub.webSocket(socket, fromNodeRequest(incoming)),
  );
  return {
    listen: () => once(server.listen(0, '127.0.0.1'), 'listening').then(() => server.address().port),
    memory() {
      globalThis.gc();
      globalThis.gc();
      const { heapUsed, external, rss } = process.memoryUsage();
      return { heap: heapUsed + external, rss, connections: hub.connections };
    },
    async publish(number) {
      const start = now();
      await hub.publish('news', { number, text: 'x'.repeat(100) });
      return start;
    },
  };
}

function clientsRole() {
  let [count, arrived, times, finish] = [0, 0, []];
  const open = (transport, url, heard) =>
    transport === 'sse'
      ? get(`http:${url}`, { agent: false }, (response) => response.on('data', heard))
      : new WebSocket(`ws:${url}`).on('message', heard);
  const connect = (transport, url) =>
    new Promise((resolve, reject) =>
      open(transport, url, (piece) => {
        if (piece.includes('@open')) resolve(count++);
        if (piece.includes('event: news') && times.push(now()) === count) finish([times[count >> 1], times.at(-1)]);
      }).on('error', reject),
    );
  return {
    async connect({ transport, port, subscribers }) {
      while (count < subscribers) {
        const batch = { length: Math.min(CONNECTING_AT_ONCE, subscribers - count) };
        await Promise.all(Array.from(batch, () => connect(transport, `//127.0.0.1:${port}/?address=news`)));
      }
    },
    expect() {
      times = [];
      arrived = new Promise((resolve) => (finish = resolve));
    },
    arrivals: () => arrived,
  };
}

/** Starts a role in a process of its own, and returns the way to call its functions. */
function start(role) {
  const execArgv = [...process.execArgv, '--expose-gc'];
  const child = fork(import.meta.filename, ['--role', role], { execArgv, timeout: PATIENCE_MS });
  const ended = once(child, 'exit').then(() => Promise.reject(new Error(`The ${role} process ended. See ulimit -n.`)));
  const answer = () => Promise.race([once(child, 'message'), ended]).then(([{ result }]) => result);
  const ready = answer();
  return {
    call: (name, input) => ready.then(() => (child.send({ name, input }), answer())),
    stop: () => (child.kill(), ended.catch(() => {})),
  };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

async function measure(transport, subscribers) {
  const [hub, clients] = [start('hub'), start('clients')];
  try {
    const port = await hub.call('listen');
    // One client first, so that the code which it loads is not counted.
    await clients.call('connect', { transport, port, subscribers: 1 });
    const before = await hub.call('memory');
    await clients.call('connect', { transport, port, subscribers });
    const rounds = [];
    for (let number = -WARM_UP; number < Number(values.messages); number++) {
      await clients.call('expect');
      const sent = await hub.call('publish', number);
      const [half, all] = await clients.call('arrivals');
      if (number >= 0) rounds.push({ half: half - sent, all: all - sent });
    }
    const after = await hub.call('memory');
    if (after.connections !== subscribers) throw new Error(`Only ${after.connections} subscribers are connected.`);
    const all = median(rounds.map((round) => round.all));
    const figures = {
      'half have it, ms': median(rounds.map((round) => round.half)),
      'all have it, ms': all,
      'µs each': (all * 1000) / subscribers,
      'heap, MB': (after.heap - before.heap) / 1e6,
      'kB each': (after.heap - before.heap) / 1e3 / subscribers,
      'resident, MB': (after.rss - before.rss) / 1e6,
    };
    const rounded = Object.entries(figures).map(([name, figure]) => [name, Number(figure.toFixed(1))]);
    return { transport, subscribers, ...Object.fromEntries(rounded) };
  } finally {
    await Promise.all([hub.stop(), clients.stop()]);
  }
}

if (values.role) {
  const functions = values.role === 'hub' ? hubRole() : clientsRole();
  process.on('message', async ({ name, input }) => process.send({ result: await functions[name](input) }));
  process.on('disconnect', () => process.exit());
  process.send({});
} else {
  const rows = [];
  for (const transport of values.transports.split(','))
    for (const subscribers of values.subscribers.split(',')) rows.push(await measure(transport, Number(subscribers)));
  console.log(`The push hub on loopback: Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
  console.table(rows);
}
