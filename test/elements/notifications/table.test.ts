import { toasts, until } from '../../support/page.js';
import { editing, linesWithUrl } from '../../support/saving.js';

describe("a table's saving request", () => {
  it('shows the notifications in its reply', async () => {
    const server = await linesWithUrl();
    editing().setValues(1, { qty: 9 });
    const headers = { 'X-Ajax-Notify': encodeURIComponent('[{"summary":"Stock reserved"}]') };
    await (await server.next()).reply('', { status: 204, headers });
    await until(() => toasts()[0] === 'Stock reserved');
  });
});
