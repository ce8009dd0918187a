import { $, $$, expect, settled, show } from '../support/page.js';
import { eventually, seenIn, tick, translate } from './stage.js';

/** Shows markup, and translates it into capital letters. */
async function translated(markup) {
  const box = await show(`<div>${markup}</div>`);
  await eventually(() => expect(seenIn(box)).to.match(/open/));
  translate(box, (text) => text.toUpperCase());
  await tick();
  return box;
}

const sees = (box, pattern) => eventually(() => expect(seenIn(box)).to.match(pattern));

const OPEN = `value='[{"id":1,"status":"open"}]' row-key="id" var="order"`;
const TEMPLATE = '<template>Is #{order.status}</template>';

describe('after the browser has translated the page', () => {
  for (const [name, markup] of Object.entries({
    'a plain cell': `<x-data-table ${OPEN}><x-column field="status"></x-column></x-data-table>`,
    'a cell with a template': `<x-data-table ${OPEN}><x-column>${TEMPLATE}</x-column></x-data-table>`,
    'a tree table': `<x-tree-table ${OPEN}><x-tree-column field="status"></x-tree-column></x-tree-table>`,
    'a loop': `<x-repeat ${OPEN}>${TEMPLATE}</x-repeat>`,
    'a list': `<x-list ${OPEN}>${TEMPLATE}</x-list>`,
    'a tree': `<x-tree ${OPEN}><x-tree-node>${TEMPLATE}</x-tree-node></x-tree>`,
  })) {
    it(`${name} shows new data, also when that is translated again`, async () => {
      const box = await translated(markup);
      for (const status of ['paid', 'sent']) {
        box.firstChild.value = [{ id: 1, status }];
        await sees(box, new RegExp(status));
        expect(seenIn(box)).not.to.match(/OPEN|PAID/);
        translate(box, (text) => text.toUpperCase());
        await tick();
      }
    });
  }

  it('a text that has not changed stays translated', async () => {
    const box = await translated(`<x-data-table ${OPEN}><x-column field="status"></x-column></x-data-table>`);
    box.firstChild.value = [
      { id: 1, status: 'open' },
      { id: 2, status: 'paid' },
    ];
    await sees(box, /OPEN paid/);
  });

  it('a text in a shadow root follows its attribute', async () => {
    const box = await translated('<x-panel header="open"></x-panel>');
    box.firstChild.header = 'paid';
    await sees(box, /^paid$/);
  });

  it('a scrolling table shows the rows that it has scrolled to', async () => {
    const rows = Array.from({ length: 500 }, (_, at) => ({ status: `open ${at}` }));
    const box = await translated(
      `<x-data-table value='${JSON.stringify(rows)}'><x-scrolling></x-scrolling></x-data-table>`,
    );
    const scroller = $('.x-scroller');
    await eventually(() => {
      scroller.scrollTop = scroller.scrollHeight;
      expect($$('.x-body-row').at(-1).textContent).to.equal('open 499');
    });
    expect(seenIn(box)).not.to.match(/OPEN \d\b/);
  });

  it('a value that is written as text is submitted as it was written', async () => {
    await translated(`<form><x-input-textarea name="a">open</x-input-textarea>
      <x-select-one-radio name="b" value="open"><x-select-item>open</x-select-item></x-select-one-radio>
      <x-tab-set name="c" value="open"><x-tab-set-item>open</x-tab-set-item></x-tab-set></form>`);
    await settled();
    $('x-select-one-radio').shadowRoot.querySelector('input').click();
    expect(String(new URLSearchParams(new FormData($('form'))))).to.equal('a=open&b=open&c=open');
  });
});
