import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@redis/client';
import { freePort } from './free-port.js';
import { until } from './streams.js';

/** The options of a test that needs Redis. In CI it must run. */
export const needsRedis = {
  skip: !process.env.CI && spawnSync('redis-server', ['--version']).status !== 0 && 'redis-server is not installed',
};

/** Starts a process that is killed when the test ends. `output` has what it printed. */
export function launch(t, command, args) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const running = { output: '', signal: (name) => child.kill(name), kill: () => (child.kill('SIGKILL'), exited) };
  child.stdout.on('data', (text) => (running.output += text));
  t.after(running.kill);
  return running;
}

/** A Redis of the test's own, on a free loopback port. It saves only when told to, or by its `settings`. */
export async function startRedis(t, ...settings) {
  const [port, dir] = [await freePort(), mkdtempSync(join(tmpdir(), 'facetry-redis-'))];
  const url = `redis://127.0.0.1:${port}`;
  let server;
  const redis = {
    url,
    kill: () => server.kill(),
    signal: (name) => server.signal(name),
    async start() {
      const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', dir, '--save', '', ...settings];
      server = launch(t, 'redis-server', args);
      await until(() => /ready to accept connections/i.test(server.output));
    },
    async send(...command) {
      const client = await createClient({ url }).connect();
      return client.sendCommand(command).finally(() => client.destroy());
    },
  };
  await redis.start();
  t.after(() => rmSync(dir, { recursive: true, force: true }));
  return redis;
}

/** A server process with a hub on that Redis. */
export async function startHubProcess(t, redis) {
  const child = launch(t, process.execPath, ['--import', 'tsx', 'test/support/hub-process.ts', redis.url]);
  const [origin] = await until(() => /^http\S+(?=\n)/.exec(child.output));
  const publish = async (address, data) => {
    const response = await fetch(`${origin}/?address=${address}`, { method: 'POST', body: JSON.stringify(data) });
    if (!response.ok) throw new Error(await response.text());
  };
  return { origin, publish, kill: child.kill };
}
