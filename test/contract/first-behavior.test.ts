// This test has a page of its own, because the first behaviour starts the observer that all the later ones share.
import { $, expect, show } from '../support/page.js';
import { eventually, painted } from './stage.js';

// Only Chromium lets a page ask for a collection.
(window.gc ? it : it.skip)('the first behaviour of a page is collected after its removal', async () => {
  await show('<div><button>Go</button><x-ajax url="/go"></x-ajax></div>');
  const first = new WeakRef($('x-ajax'));
  await show('<p></p>');
  await eventually(async () => {
    await painted();
    await window.gc({ type: 'major', execution: 'async' });
    expect(first.deref()?.localName).to.be.undefined;
  });
});
