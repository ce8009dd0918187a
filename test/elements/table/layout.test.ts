import { $, $$, expect, frame, header, numbered, people, rows, textOf, until } from '../../support/table.js';

const box = () => $('.x-scroller');
const rect = (element) => element.getBoundingClientRect();

describe('the last row of a scrolling table with a footer', () => {
  const ID = '<x-column field="id" footer="Total"></x-column>';
  const isVisible = () =>
    textOf(rows().at(-1)) === '4999' && Math.abs(rect(rows().at(-1)).bottom - rect($('tfoot')).top) <= 1;

  it('is above the footer after a jump to the end', async () => {
    await people('', `<x-scrolling></x-scrolling>${ID}`, { rows: numbered(5000) });
    box().scrollTop = box().scrollHeight;
    await until(isVisible);
  });

  it('is above the footer after a jump to the end of the page', async () => {
    await people('', ID, { rows: numbered(5000) });
    scrollTo(0, document.documentElement.scrollHeight);
    await until(isVisible);
  });
});

describe('fixed columns', () => {
  const column = (id, fixed = '') => `<x-column id="${id}" field="name" width="150" ${fixed}></x-column>`;
  const scrolling = [...'cdefg'].map((id) => column(id)).join('');
  const COLUMNS = `<x-scrolling horizontal></x-scrolling>${column('a', 'fixed')}${column('b', 'fixed')}${scrolling}`;
  const frozen = () => $$('th.x-frozen[data-column]').map((th) => th.dataset.column).join(''); // prettier-ignore

  it('scroll with the others from the inside out where they would cover most of the width', async () => {
    await people('', COLUMNS, { css: '#t { width: 340px }' });
    await until(() => frozen() === 'a');
    box().scrollLeft = 150;
    const { x, y } = rect(header('c'));
    expect(document.elementFromPoint(x + 20, y + 10).closest('th')).to.equal(header('c'));
  });

  it('are fixed again when there is room', async () => {
    const table = await people('', COLUMNS, { css: '#t { width: 200px }' });
    await until(() => frozen() === '');
    table.style.width = '700px';
    await until(() => frozen() === 'ab');
  });

  it('scroll as a whole group', async () => {
    const group = `<x-column-group header="Who" fixed>${column('a')}${column('b')}</x-column-group>`;
    await people('', `<x-scrolling horizontal></x-scrolling>${group}${scrolling}`, { css: '#t { width: 340px }' });
    await until(() => frozen() === '');
  });
});

describe('the header of a column with a menu', () => {
  /** Returns the box of the first text in an element. */
  function textBox(element) {
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (!texts.nextNode().data.trim());
    const range = new Range();
    range.selectNode(texts.currentNode);
    return rect(range);
  }

  for (const [attributes, dir, side] of [
    ['field="age"', 'ltr', 'right'],
    ['field="name" align="right" sortable="false"', 'ltr', 'right'],
    ['field="age"', 'rtl', 'left'],
  ]) {
    it(`lines up with the cells of ${attributes} in ${dir}`, async () => {
      await people(
        `dir="${dir}"`,
        `<x-column-menu slot="column-menu"></x-column-menu><x-column id="n" ${attributes}></x-column>`,
        { css: '#t { width: min-content }' },
      );
      await frame();
      const [label, button] = [textBox(header('n')), rect($('.x-menu-button'))];
      expect(label[side]).to.be.closeTo(textBox(rows()[0])[side], 1);
      expect(button.right <= label.left || button.left >= label.right).to.equal(true);
    });
  }
});
