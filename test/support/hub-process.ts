// A server whose hub is on the Redis named by the argument. A GET subscribes, and a POST publishes. It prints its origin.
import { createClient } from '@redis/client';
import { createServer } from 'node:http';
import { nodeHandler, PushHub } from '../../src/server/index.js';

const hub = new PushHub({ authorize: () => true, redis: createClient({ url: process.argv[2] }), onError() {} });
const server = createServer(
  nodeHandler(async (request) => {
    if (request.method === 'GET') return hub.eventStream(request);
    return new Response(await hub.publish(new URL(request.url).searchParams.get('address'), await request.json()));
  }),
).listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
