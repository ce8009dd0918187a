import { expect, mockServer, show } from '../../support/page.js';

/** The query with which a page of `x-push` elements connects. */
async function queryFor(addresses) {
  const server = mockServer();
  await show(addresses.map((address) => `<x-push url="${server.url}" address="${address}"></x-push>`).join(''));
  const { query, reply } = await server.next();
  await show('');
  await reply();
  return query;
}

describe('the request of x-push', () => {
  it('adds two addresses as JSON, for a server that keeps the last of a repeated name', async () => {
    const query = await queryFor(['lobby@chat', 'news']);
    expect([query.getAll('address'), query.get('addresses')]).to.eql([['lobby@chat', 'news'], '["lobby@chat","news"]']);
  });

  it('sends a single address once', async () => {
    expect(String(await queryFor(['news']))).to.equal('address=news');
  });

  it('leaves the JSON out where it would make the URL too long for a server', async () => {
    const query = await queryFor(Array.from({ length: 40 }, (_, at) => `${'a'.repeat(150)}${at}`));
    expect([query.getAll('address').length, query.has('addresses')]).to.eql([40, false]);
  });
});
