import { expect, settled, show } from '../support/page.js';

describe('text that a framework writes into an empty node', () => {
  for (const tag of ['x-menu-item', 'x-toolbar', 'x-toolbar-group', 'x-progress-bar']) {
    it(`shows in ${tag}`, async () => {
      const host = await show(`<${tag}></${tag}>`);
      const text = host.appendChild(new Text());
      await settled();
      text.data = 'Late';
      await settled();
      const range = new Range();
      range.selectNode(text);
      expect(range.getBoundingClientRect().width).to.be.above(0);
    });
  }
});
