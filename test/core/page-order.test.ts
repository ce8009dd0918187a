import { precedes } from '../../src/core/dom/page-order.js';
import { $$, expect, show } from '../support/page.js';

it('orders nodes as they are read, through shadow roots', async () => {
  const box = await show('<div><p><b></b></p><p></p></div>');
  const [first, child, second] = $$('*', box);
  const inside = (host) => host.attachShadow({ mode: 'open' }).appendChild(document.createElement('i'));
  const nodes = [box, first, inside(first), child, second, inside(second)];
  for (const [at, a] of nodes.entries())
    expect(nodes.map((b) => precedes(a, b))).to.eql(nodes.map((_, other) => at < other));
});
