import { attr, dataOf, define, FacetryElement, provide } from '../../src/kit/index.js';
import { expect, settled, show, textOf } from '../support/page.js';

class Total extends FacetryElement {
  static tag = 'acme-total';

  @attr.data() amounts = [];

  view() {
    return (dataOf(this, 'amounts', this.amounts) ?? []).reduce((sum, each) => sum + each, 0);
  }
}
define(Total);

describe('an element built on the kit', () => {
  it('takes an object as JSON, as a property and as an expression', async () => {
    const total = await show('<acme-total amounts="[1, 2]"></acme-total>');
    const shown = async () => (await settled(), textOf(total.shadowRoot));
    expect(await shown()).to.equal('3');
    total.amounts = [4];
    expect(await shown()).to.equal('4');
    total.setAttribute('amounts', '#{prices}');
    provide({ prices: [5, 6] });
    expect(await shown()).to.equal('11');
  });
});
