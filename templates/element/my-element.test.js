import { expect, fixture, oneEvent } from '@open-wc/testing';
import './index.ts';

describe('my-element', () => {
  it('adds its step at a click, and tells of it', async () => {
    const element = await fixture('<my-element count="1" step-size="2">Visitors</my-element>');
    const told = oneEvent(element, 'countchange');
    element.shadowRoot.querySelector('button').click();
    expect((await told).detail).to.deep.equal({ count: 3 });
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('output').textContent).to.equal('3');
  });

  it('is accessible', async () => {
    await expect(await fixture('<my-element>Visitors</my-element>')).to.be.accessible();
  });
});
