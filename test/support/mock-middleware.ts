import { buffer } from 'node:stream/consumers';

/**
 * A real server that a test answers for. A request to /mock/ID/… is held open; the test fetches it from
 * /mock-next/ID, and posts the reply to /mock-reply/NUMBER.
 */
export function mockMiddleware() {
  const mocks = new Map();
  const held = [];
  const mockOf = (id) => mocks.get(id) ?? mocks.set(id, { arrived: [], waiting: [], count: 0 }).get(id);

  return async (context, next) => {
    const [, kind, id] = /^\/(mock(?:-\w+)?)\/([^/]+)/.exec(context.path) ?? [];
    if (!kind) return next();
    const body = (await buffer(context.req)).toString();
    const mock = mockOf(id);
    if (kind === 'mock-count') context.body = { count: mock.count };
    else if (kind === 'mock-next')
      context.body = mock.arrived.shift() ?? (await new Promise((resolve) => mock.waiting.push(resolve)));
    else if (kind === 'mock-reply') context.body = (held[id](JSON.parse(body)), {});
    else {
      const { method, headers, url } = context;
      const reply = await new Promise((resolve) => {
        const request = { number: held.push(resolve) - 1, method, headers, url, body };
        mock.count++;
        if (mock.waiting.length) mock.waiting.shift()(request);
        else mock.arrived.push(request);
      });
      context.respond = false;
      context.res.writeHead(reply.status ?? 200, { 'Content-Type': 'text/html; charset=utf-8', ...reply.headers });
      if (reply.drop) context.res.write('<p', () => context.res.destroy());
      else context.res.end(Buffer.from(reply.body, reply.encoding));
    }
  };
}
