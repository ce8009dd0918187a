import { $, $$, expect, settled, show } from '../../support/page.js';

const fields = (count) => '<x-form-field label="A"><input></x-form-field>'.repeat(count);
const box = (element) => element.getBoundingClientRect();
const layout = (content, attributes, width) =>
  show(`<x-form-layout ${attributes}>${content}</x-form-layout>`, `x-form-layout { width: ${width}px }`);

/** How many fields each row has. */
const rows = () => [...Map.groupBy($$('x-form-field'), (each) => box(each).top).values()].map((row) => row.length);

describe('x-form-layout', () => {
  it('has one column unless it is given more', async () => {
    const tag = await layout(fields(2), '', 700);
    expect(rows()).to.eql([1, 1]);
    tag.columns = 2;
    await settled();
    expect(rows()).to.eql([2]);
  });

  for (const [width, expected] of [
    [760, [4]],
    [600, [3, 1]],
    [400, [2, 2]],
    [340, [1, 1, 1, 1]],
  ]) {
    it(`has ${expected[0]} of its 4 columns at ${width} pixels`, async () => {
      await layout(fields(4), 'columns="4"', width);
      expect(rows()).to.eql(expected);
    });
  }

  it('lets a field span columns, but no more than there are', async () => {
    const content = `<x-form-field label="A" span="2"><input></x-form-field>${fields(2)}`;
    await layout(content, 'columns="3"', 700);
    expect(rows()).to.eql([2, 1]);
    const narrow = await layout(content, 'columns="3"', 300);
    expect([narrow.scrollWidth, ...$$('input').map((each) => each.offsetWidth)]).to.eql([300, 300, 300, 300]);
  });

  it('lines up fields of different kinds, whether a label wraps or is missing', async () => {
    await layout(
      `<x-form-field label="${'A long label '.repeat(4)}" hint="Help"><x-select class="f"></x-select></x-form-field>
      <x-form-field label="B"><input class="f"></x-form-field>
      <x-form-field label="C"><x-date-chooser class="f"></x-date-chooser></x-form-field>
      <x-form-field><x-select-boolean-checkbox class="f">D</x-select-boolean-checkbox></x-form-field>`,
      'columns="4"',
      760,
    );
    expect(
      new Set($$('.f').map((each) => `${Math.round(box(each).top)} ${Math.round(box(each).height)}`)).size,
    ).to.equal(1);
  });

  it('gives other content a whole row, and puts the actions last, at the end', async () => {
    const tag = await layout(
      `<button slot="actions">A</button><button id="last" slot="actions">B</button><h3>Who</h3>${fields(2)}`,
      'columns="2"',
      700,
    );
    expect([$('h3').offsetWidth, rows()]).to.eql([700, [2]]);
    expect(box($('#last')).right).to.be.closeTo(box(tag).right, 1);
    expect(box($('button')).top)
      .to.equal(box($('#last')).top)
      .and.be.above(box($('input')).bottom);
  });

  it('keeps no room for actions that it lacks, and takes them when they come', async () => {
    const tag = await layout(fields(1), '', 700);
    expect(box(tag).bottom).to.be.closeTo(box($('input')).bottom, 1);
    tag.insertAdjacentHTML('beforeend', '<button slot="actions">A</button>');
    await new Promise(requestAnimationFrame);
    expect($('button').checkVisibility()).to.equal(true);
  });

  it('has a width of its own in a box that shrinks to its content', async () => {
    await show(
      `<div><x-form-layout columns="2">${fields(2)}</x-form-layout></div>`,
      'div:has(> x-form-layout) { width: fit-content }',
    );
    expect(rows()).to.eql([2]);
  });
});

describe("a form field in a grid of the page's own", () => {
  it('shows its label above its control', async () => {
    await show('<form><x-form-field label="Name"><input></x-form-field></form>', 'form { display: grid }');
    const label = $('.label', $('x-form-field').shadowRoot).getBoundingClientRect();
    expect(label.bottom).to.be.at.most($('input').getBoundingClientRect().top);
  });
});
